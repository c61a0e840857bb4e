import { existsSync } from 'node:fs';
import type { Flags } from './flags.js';
import { flagOf, UsageError, type Options } from './table.js';

export const CONFIG_FILES = ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs', 'json'].map(
  (extension) => `rolecall.config.${extension}`,
);

function configFile({ config }: Flags): string | undefined {
  if (config !== undefined && !existsSync(config))
    throw new UsageError(`--config names ${config}, which does not exist.`);
  const found = config === undefined ? CONFIG_FILES.filter((name) => existsSync(name)) : [config];
  if (found.length > 1)
    throw new UsageError(
      `There are ${found.length} config files: ${found.join(' and ')}. Keep one, or choose with --config.`,
    );
  return found[0];
}

export function parseShard(shard: string): [index: number, count: number] {
  const [index = 0, count = 0] = /^\d+\/\d+$/.test(shard) ? shard.split('/').map(Number) : [];
  if (index < 1 || index > count)
    throw new UsageError(`--shard takes i/n with i from 1 to n, as in --shard 1/4, and got "${shard}".`);
  return [index, count];
}

function check({ shard, watch, list, explain, inspectBrk }: Options): void {
  if (shard !== undefined) parseShard(shard);
  if (watch && (list || explain || (inspectBrk ?? false) !== false))
    throw new UsageError('--watch cannot be combined with --list, --explain or --inspect-brk.');
}

/** Flags win over the environment, and that over the config file. `exclude` and `exec` add up. */
export async function resolveOptions(flags: Flags): Promise<Options> {
  const file = configFile(flags);
  const config = file === undefined ? {} : await (await import('./config-file.js')).readConfig(file);
  const { ROLECALL_GREP, ROLECALL_DIFF, ROLECALL_DIFF_CONTEXT, ROLECALL_DIFF_TITLES } = process.env;
  const options: Options = {
    ...config,
    ...(ROLECALL_GREP && { grep: ROLECALL_GREP }),
    // Workers read these variables for themselves.
    ...(ROLECALL_DIFF && { diff: undefined }),
    ...(ROLECALL_DIFF_CONTEXT && { diffContext: undefined }),
    ...(ROLECALL_DIFF_TITLES && { diffTitles: undefined }),
    ...flags,
    exclude: [...(config.exclude ?? []), ...(flags.exclude ?? [])],
    exec: [
      ...(flags.exec ?? []),
      ...(config.exec ?? []).map((producer) =>
        flags.files ? producer : { ...producer, configured: undefined },
      ),
    ],
  };
  check(options);
  return options;
}

function defined(variables: Options['env'] = {}): Record<string, string> {
  return Object.fromEntries(
    Object.entries(variables).flatMap(([name, value]) => (value === undefined ? [] : [[name, value]])),
  );
}

/** What the tests' environment gains: the config's `env`, and the variables that carry options to the core. */
export function testVariables({
  env,
  diff,
  diffContext,
  diffTitles,
  update,
}: Options): Record<string, string> {
  return {
    ...defined(env),
    ...defined({
      ROLECALL_DIFF: diff,
      ROLECALL_DIFF_CONTEXT: diffContext?.toString(),
      ROLECALL_DIFF_TITLES: diffTitles,
      ROLECALL_UPDATE: update && [...new Set(update)].join(','),
    }),
  };
}

/** The flags that a command to rerun one block must repeat, because they change what the block does. */
export function rerunArguments(flags: Flags): string[] {
  return (['config', 'preload', 'setup', 'timeout', 'stopOnFailure', 'failOnWarnings'] as const).flatMap(
    (key) =>
      [flags[key] ?? []]
        .flat()
        .flatMap((value) =>
          value === true
            ? [flagOf(key)]
            : value === false
              ? [flagOf(key).replace('--', '--no-')]
              : [flagOf(key), String(value)],
        ),
  );
}
