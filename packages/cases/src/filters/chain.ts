// Works out which filters a section gets, and runs them. An error here finishes the sentence "The section … ".
import { words } from '../spec/blanks.js';
import { messageOf, quote } from '../spec/error.js';
import type { Filters, SpecFilter, SpecOptions } from '../spec/types.js';
import { DATA_FILTERS } from './data.js';
import { unescapeBlanks } from './escapes.js';
import { type Filter, type FilterValue, listOf, single, valueOf } from './filter.js';
import { LIST_FILTERS } from './lists.js';
import { TEXT_FILTERS } from './text.js';

export interface Step {
  written: string;
  argument: string | undefined;
  filter: Filter;
}

type Call = string | SpecFilter;

const DEFAULTS = ['norm', 'trim'];

/** Without a limit, a repeated section whose value never settles takes quadratic time. */
const MAX_PASSES = 20;

const callsIn = (filters: Filters = []): Call[] =>
  [filters].flat().flatMap((call): Call[] => (typeof call === 'string' ? words(call) : [call]));

const fromUserFunction =
  (custom: SpecFilter): Filter =>
  (input, argument) => {
    const value: unknown = Reflect.apply(custom, undefined, [
      valueOf(input),
      argument && unescapeBlanks(argument),
    ]);
    return Array.isArray(value) ? listOf(value) : single(value);
  };

/** `-name` drops what came before it, and `+name` moves to the end. Going backwards keeps this linear. */
function applyPrefixes(calls: readonly Call[]): Call[] {
  const dropped = new Set<string>();
  const kept: Call[] = [];
  const last: Call[] = [];
  for (const call of calls.toReversed()) {
    if (typeof call !== 'string') kept.push(call);
    else if (call.startsWith('-')) dropped.add(call.slice(1));
    else if (call.startsWith('+')) last.push(call.slice(1));
    else if (!dropped.has(call)) kept.push(call);
  }
  return [...last, ...kept].toReversed();
}

export class Chains {
  readonly defaults: readonly Step[];
  readonly #filters = new Map(Object.entries({ ...TEXT_FILTERS, ...LIST_FILTERS, ...DATA_FILTERS }));
  readonly #forAll: Call[];
  readonly #byName: ReadonlyMap<string, Filters>;
  readonly #known = new Map<string, readonly Step[]>();

  constructor({ filters, sectionFilters = {}, customFilters = {}, allowEval }: SpecOptions) {
    if (!allowEval) this.#filters.delete('eval');
    for (const [name, custom] of Object.entries(customFilters))
      this.#filters.set(name, fromUserFunction(custom));
    this.#forAll = [...DEFAULTS, ...callsIn(filters)];
    this.#byName = new Map(Object.entries(sectionFilters));
    this.defaults = DEFAULTS.map((call) => this.#step(call));
  }

  of(section: string, written: string): readonly Step[] {
    const byName = this.#byName.get(section);
    const key = byName === undefined ? ` ${written}` : `${section} ${written}`;
    let chain = this.#known.get(key);
    if (!chain) {
      chain = applyPrefixes([...this.#forAll, ...callsIn(byName), ...words(written)]).map((call) =>
        this.#step(call),
      );
      this.#known.set(key, chain);
    }
    return chain;
  }

  #step(call: Call): Step {
    if (typeof call !== 'string')
      return { written: call.name || 'function', argument: undefined, filter: fromUserFunction(call) };
    const [name = ''] = call.split('=', 1);
    const filter = this.#filters.get(name);
    if (!filter) throw new Error(this.#whyUnusable(name));
    return { written: call, argument: name === call ? undefined : call.slice(name.length + 1), filter };
  }

  #whyUnusable(name: string): string {
    if (name === 'eval') {
      return 'has the filter "eval", which runs JavaScript.\nPass { allowEval: true } if you trust the spec.';
    }
    let remedy = `Add it to customFilters, or use one of: ${[...this.#filters.keys()].toSorted().join(', ')}.`;
    if (/^\W/.test(name))
      remedy = "A section's name is ASCII letters, digits and _. If the line is data, set sectionDelimiter.";
    if (name.startsWith(':')) remedy = 'For a one-line value, put a space after the colon.';
    return `has the unknown filter ${quote(name)}.\n${remedy}`;
  }
}

/** A few filters that each double a text would otherwise end the process. */
function bounded(flow: FilterValue): FilterValue {
  let length = 0;
  for (const item of flow.items) if (typeof item === 'string') length += item.length;
  if (length <= 100_000_000) return flow;
  throw new Error('it made more than 100,000,000 characters, the limit for a section.');
}

function applyOnce(chain: readonly Step[], input: FilterValue, file: string | undefined): FilterValue {
  return chain.reduce((flow, { written, argument, filter }) => {
    try {
      return bounded(filter(flow, argument, file));
    } catch (cause) {
      throw new Error(`failed in the filter ${quote(written)}: ${messageOf(cause)}`, { cause });
    }
  }, input);
}

/** Test::Base keeps the last of a repeated section, and filters it once for each time that its name appears. */
export function applyChain(
  chain: readonly Step[],
  text: string,
  times: number,
  file: string | undefined,
): unknown {
  let flow = single(text);
  for (let pass = 0; pass < times; pass++) {
    if (pass === MAX_PASSES) throw new Error('is repeated too often. Keep one of them.');
    const before = valueOf(flow);
    flow = applyOnce(chain, flow, file);
    if (valueOf(flow) === before) break;
  }
  return valueOf(flow);
}
