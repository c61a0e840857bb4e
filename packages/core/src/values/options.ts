import { platform } from '../platform/platform.js';
import { show } from './show.js';

export type DiffStyle = 'unified' | 'table' | 'context' | 'normal';

/**
 * How a failed comparison is shown.
 *
 * @example
 * Report.test('renders', { diff: { style: 'table', titles: ['want', 'got'] } }, (self, t) => {
 *   t.equal(self.render(), self.golden);
 * });
 */
export interface DiffOptions {
  /** `unified` unless `--diff` or ROLECALL_DIFF says otherwise. */
  style?: DiffStyle;
  /** Unchanged lines around each change; 3 by default. */
  context?: number;
  /** What the two sides are called; `['expected', 'actual']` by default. */
  titles?: readonly [expected: string, actual: string];
}

interface Setting<Value> {
  fallback: Value;
  variable: string;
  flag: string;
  parse(text: string): unknown;
  accepts(value: unknown): value is Value;
  /** What to write instead, as an option, and in the variable where that differs. */
  remedy: string;
  textRemedy?: string;
}

const STYLES: readonly unknown[] = ['unified', 'table', 'context', 'normal'];

const SETTINGS: { [Name in keyof Required<DiffOptions>]: Setting<Required<DiffOptions>[Name]> } = {
  style: {
    fallback: 'unified',
    variable: 'ROLECALL_DIFF',
    flag: '--diff',
    parse: (text) => text,
    accepts: (value): value is DiffStyle => STYLES.includes(value),
    remedy: 'Use unified, table, context or normal.',
  },
  context: {
    fallback: 3,
    variable: 'ROLECALL_DIFF_CONTEXT',
    flag: '--diff-context',
    parse: (text) => (/^\d+$/.test(text) ? Number(text) : text),
    accepts: (value): value is number =>
      value === Infinity || (Number.isInteger(value) && Number(value) >= 0),
    remedy: 'Use a whole number of lines, 0 or more.',
  },
  titles: {
    fallback: ['expected', 'actual'],
    variable: 'ROLECALL_DIFF_TITLES',
    flag: '--diff-titles',
    parse: (text) => text.split(',').map((title) => title.trim()),
    accepts: (value): value is [string, string] =>
      Array.isArray(value) && value.length === 2 && isTitle(value[0]) && isTitle(value[1]),
    remedy: "Use two titles, the expected side first: ['want', 'got'].",
    textRemedy: 'Use two titles with a comma between them, the expected side first: want,got.',
  },
};

const isTitle = (value: unknown): boolean => typeof value === 'string' && value.trim() !== '';

type Variables = Readonly<Record<string, string | undefined>>;

const textOf = (variable: string, variables?: Variables): string | undefined =>
  variables?.[variable] ?? platform.env(variable);

function fromEnvironment({ variable, parse }: Setting<unknown>, variables?: Variables): unknown {
  const text = textOf(variable, variables)?.trim();
  return text ? parse(text) : undefined;
}

/**
 * Throws if `options`, or a ROLECALL_DIFF variable, holds something that a diff could not use.
 * `variables` take precedence over the environment's.
 */
export function checkDiffOptions(options: DiffOptions = {}, variables?: Variables): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new TypeError(`The option "diff" is ${show(options)}. Use an object such as { style: 'table' }.`);
  }
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(SETTINGS, name)) {
      throw new TypeError(`There is no option "diff.${name}". Use style, context or titles.`);
    }
    const { accepts, remedy }: Setting<unknown> = SETTINGS[name as keyof DiffOptions];
    if (value !== undefined && !accepts(value)) {
      throw new TypeError(`The option "diff.${name}" is ${show(value)}. ${remedy}`);
    }
  }
  for (const setting of Object.values<Setting<unknown>>(SETTINGS)) {
    const { variable, flag, accepts, remedy, textRemedy = remedy } = setting;
    const value = fromEnvironment(setting, variables);
    if (value !== undefined && !accepts(value)) {
      throw new TypeError(`${flag} (${variable}) is ${show(textOf(variable, variables))}. ${textRemedy}`);
    }
  }
}

/** Fills in what `options` leaves out. A bad value gives way to the next, so that a failure is always shown. */
export function resolveDiffOptions(options: DiffOptions | undefined): Required<DiffOptions> {
  const choose = <Value>(given: unknown, setting: Setting<Value>): Value =>
    [given, fromEnvironment(setting)].find(setting.accepts) ?? setting.fallback;
  return {
    style: choose(options?.style, SETTINGS.style),
    context: choose(options?.context, SETTINGS.context),
    titles: choose(options?.titles, SETTINGS.titles),
  };
}
