// Every option once. The flag parser, the config schema and --help are all made from this table.
import type { CoverageSettings } from '../coverage/options.js';
import type { Config } from './config-type.js';

export type Kind =
  | { type: 'flag' | 'commands' | 'variables' }
  /** `bare` lets it stand without a value, which must then follow an `=`. */
  | { type: 'text'; bare?: true }
  | { type: 'list'; of?: readonly string[] }
  | { type: 'choice'; of: readonly [string, ...string[]] }
  | { type: 'number'; min: number; max?: number; bare?: true };

export type Option = Kind & { value?: string; short?: string; help: string };

export const SECTIONS = {
  Choosing: {
    exclude: { type: 'list', value: 'glob', help: 'leave out files or folders' },
    grep: { type: 'text', short: 't', value: 'pattern', help: 'only blocks whose "run > block" matches' },
    role: { type: 'list', value: 'name', help: 'only the blocks of this role' },
    tag: { type: 'list', value: 'tag', help: 'only blocks with this tag' },
    skipTag: { type: 'list', value: 'tag', help: 'leave out blocks with this tag' },
    shard: { type: 'text', value: 'i/n', help: 'only part i of n of the files' },
    timings: { type: 'list', value: 'report', help: 'balance the shards by the times in a saved report' },
    exec: {
      type: 'commands',
      value: 'command glob',
      help: 'also run these files with a command that prints TAP',
    },
    list: { type: 'flag', help: 'list runs and blocks, and run nothing' },
    explain: { type: 'flag', help: 'show roles, hook order and fixtures, and run nothing' },
  },
  Running: {
    jobs: { type: 'number', min: 1, short: 'j', value: 'n', help: 'files at a time (default: the cores)' },
    isolation: {
      type: 'choice',
      of: ['modules', 'warm', 'process', 'none'],
      value: 'mode',
      help: 'modules (default), warm, process or none',
    },
    preload: { type: 'list', value: 'module', help: 'load it once in each worker, and keep it' },
    setup: { type: 'list', value: 'module', help: 'evaluate it afresh before each file' },
    timeout: { type: 'number', min: 1, value: 'ms', help: 'time limit for a block (default: 5000)' },
    retry: { type: 'number', min: 0, value: 'n', help: 'try a failed block n more times' },
    bail: { type: 'flag', help: 'stop after the first failed block' },
    stopOnFailure: { type: 'flag', help: 'end a block at its first failed assertion' },
    failOnWarnings: { type: 'flag', help: 'give every suite the FailOnWarnings role' },
    shuffle: {
      type: 'number',
      min: 0,
      max: 2 ** 32 - 1,
      bare: true,
      value: 'seed',
      help: 'run files and blocks in random order',
    },
    watch: { type: 'flag', help: 'rerun the files that a change affects' },
    inspectBrk: {
      type: 'number',
      min: 0,
      max: 65_535,
      bare: true,
      value: 'port',
      help: 'wait for a debugger: one process, no time limits',
    },
  },
  Reporting: {
    reporter: {
      type: 'list',
      value: 'name[=file]',
      help: 'pretty (default), tap, junit, json, github, matrix, badge or ./yours.ts',
    },
    verbose: { type: 'flag', help: 'show every run and block' },
    coverage: { type: 'flag', help: 'print coverage, and write coverage/lcov.info' },
    diff: {
      type: 'choice',
      of: ['unified', 'table', 'context', 'normal'],
      value: 'style',
      help: 'unified (default), table, context or normal',
    },
    diffContext: { type: 'number', min: 0, value: 'n', help: 'unchanged lines around a change (default: 3)' },
    diffTitles: {
      type: 'text',
      value: 'a,b',
      help: 'what a diff calls its sides (default: expected,actual)',
    },
  },
} as const satisfies Record<string, Partial<Record<keyof Config, Option>>>;

export const CONFIG_OPTIONS: Record<keyof Config, Option> = {
  files: { type: 'list', help: '' },
  env: { type: 'variables', help: '' },
  ...SECTIONS.Choosing,
  ...SECTIONS.Running,
  ...SECTIONS.Reporting,
};

/** Flags that have no key in a config file. */
export const COMMAND_OPTIONS = {
  changed: {
    type: 'text',
    bare: true,
    value: 'ref',
    help: "only the files that git's changes reach (default: since HEAD)",
  },
  failed: { type: 'flag', help: 'only the files that failed last time' },
  update: {
    type: 'list',
    of: ['snapshots', 'known-failures'],
    value: 'what',
    help: 'rewrite the stored snapshots or known-failures',
  },
  config: { type: 'text', value: 'file', help: 'read options from it (default: rolecall.config.*)' },
  help: { type: 'flag', short: 'h', help: 'show this' },
  version: { type: 'flag', short: 'v', help: 'show the version' },
} as const satisfies Record<string, Option>;

type ListKey = { [K in keyof Config]-?: readonly string[] extends Config[K] ? K : never }[keyof Config];

/** A foreign TAP producer. Without `files` it runs the files that the command names. */
export interface Producer {
  command: string;
  files?: string;
  /** From the config file, so that it adds no files when the command names some. */
  configured?: true;
}

/** Options as they are once read: every list is an array. */
export type Options = Omit<Config, ListKey | 'exec' | 'coverage'> & { [K in ListKey]?: string[] } & {
  exec?: Producer[];
  coverage?: boolean;
  /** The object that the config gave for `coverage`, which outlasts the flag. */
  coverageSettings?: CoverageSettings;
  update?: string[];
  changed?: boolean | string;
  failed?: boolean;
  /** The config file and the modules that it loaded, as absolute paths. */
  configFiles?: string[];
};

export function flagOf(key: string): string {
  return `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** The command was called wrongly. It exits with 2, and has run nothing. */
export class UsageError extends Error {}
