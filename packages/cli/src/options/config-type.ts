import type { CoverageConfig } from '../coverage/options.js';

/**
 * The options of the `rolecall` command. Each key but `files` and `env` is a flag in camel case, and a flag wins over the config file.
 * Paths are relative to the working directory.
 */
export interface Config {
  /** Files, folders and globs to run when the command names none. */
  files?: string | readonly string[];
  exclude?: string | readonly string[];
  /** Foreign TAP producers, as `{ glob: command }`. */
  exec?: Readonly<Record<string, string>>;
  shard?: `${number}/${number}`;
  /** Saved reports, by whose times the shards are balanced. */
  timings?: string | readonly string[];
  grep?: string;
  role?: string | readonly string[];
  tag?: string | readonly string[];
  skipTag?: string | readonly string[];
  list?: boolean;
  explain?: boolean;
  jobs?: number;
  isolation?: 'modules' | 'warm' | 'process' | 'none';
  /** Modules that each worker loads once, and keeps. */
  preload?: string | readonly string[];
  /** Modules that are evaluated afresh before each file. */
  setup?: string | readonly string[];
  /** Environment variables for the tests. They win over the shell's, and one that is `undefined` is left alone. */
  env?: Readonly<Record<string, string | undefined>>;
  timeout?: number;
  retry?: number;
  bail?: boolean;
  stopOnFailure?: boolean;
  failOnWarnings?: boolean;
  /** `true`, or a seed. */
  shuffle?: boolean | number;
  watch?: boolean;
  coverage?: boolean | CoverageConfig;
  /** `true`, or a port. */
  inspectBrk?: boolean | number;
  /** Each is `name` or `name=file`. A name may be the path of a reporter of your own. */
  reporter?: string | readonly string[];
  verbose?: boolean;
  diff?: 'unified' | 'table' | 'context' | 'normal';
  diffContext?: number;
  /** As `'expected,actual'`. */
  diffTitles?: string;
}
