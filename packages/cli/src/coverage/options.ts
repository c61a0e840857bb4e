import { show, suggest } from 'rolecall/engine/input';
import type { z as Zod, ZodType } from 'zod/v4';

/**
 * The config key `coverage`, when it is more than `true` or `false`.
 *
 * @example
 * export default defineConfig({ coverage: { include: 'src', thresholds: { lines: 90 }, html: true } });
 */
export interface CoverageConfig {
  /** With `false`, coverage is measured only under `--coverage`. */
  enabled?: boolean;
  /** The files, folders and globs that count, whether or not a test loads them. By default, the files that are loaded. */
  include?: string | readonly string[];
  exclude?: string | readonly string[];
  /** Percentages of the total. Below one of them, the command fails. */
  thresholds?: { lines?: number; statements?: number; functions?: number; branches?: number };
  /** Also writes coverage/index.html. */
  html?: boolean;
}

export interface CoverageSettings extends Omit<CoverageConfig, 'include' | 'exclude'> {
  include?: string[];
  exclude?: string[];
}

export const METRICS = ['statements', 'branches', 'functions', 'lines'] as const;

function schemaOf(z: typeof Zod): ZodType {
  const flag = z.boolean('true or false');
  const paths = (least: number, wanted: string): ZodType => {
    const path = z.string(wanted).min(1, wanted);
    return z.union([path.transform((one) => [one]), z.array(path).min(least, wanted)], wanted);
  };
  const range = 'a percentage from 0 to 100';
  const percentage = z.number(range).min(0, range).max(100, range).optional();
  const thresholds = Object.fromEntries(METRICS.map((metric) => [metric, percentage]));
  return z.strictObject({
    enabled: flag.optional(),
    include: paths(1, 'a path or a glob, or an array of one or more').optional(),
    exclude: paths(0, 'a path or a glob, or an array of them').optional(),
    thresholds: z.strictObject(thresholds, 'an object such as { lines: 90 }').optional(),
    html: flag.optional(),
  });
}

/** Checks the object in the config file `name`. Each mistake is a sentence. */
export function parseCoverageConfig(
  config: object,
  name: string,
): { settings?: CoverageSettings; mistakes: string[] } {
  const result = schemaOf((require('zod/v4') as typeof import('zod/v4')).z).safeParse(config);
  if (result.success) return { settings: result.data as CoverageSettings, mistakes: [] };
  const mistakes = result.error.issues.flatMap((issue) => {
    const key = ['coverage', ...issue.path].join('.');
    if (issue.code === 'unrecognized_keys') {
      const known = issue.path.length > 0 ? METRICS : ['enabled', 'include', 'exclude', 'thresholds', 'html'];
      return issue.keys.map(
        (wrong) => `${name} has an unknown key "${key}.${wrong}". ${suggest(wrong, known)}`,
      );
    }
    const value = issue.path.reduce<unknown>((part, step) => Reflect.get(part as object, step), config);
    return `In ${name}, "${key}" must be ${issue.message}, and is ${show(value)}.`;
  });
  return { mistakes };
}
