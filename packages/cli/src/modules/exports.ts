// Which variable each exported name leads to, through `export … from` and `export *`.
import { NAMESPACE, ObjectRecord, type Binding, type ModuleRecord, type SourceRecord } from './records.js';
import type { Imported } from './syntax.js';

export const AMBIGUOUS = 'ambiguous';
type Resolution = Binding | typeof AMBIGUOUS | undefined;

/** Remembers its answers, so a new one is needed when a module's text changes. */
export class Exports {
  readonly #all = new WeakMap<ModuleRecord, [string, Binding][]>();

  /** What one of a module's imports or re-exports leads to. */
  follow(
    from: SourceRecord,
    { request, name }: Imported,
    asked = new Map<ModuleRecord, Set<string>>(),
  ): Resolution {
    const record = from.dependencies[request]!;
    return name === undefined ? { record, index: NAMESPACE } : this.#resolve(record, name, asked);
  }

  /** The members of a module's namespace, sorted by name. */
  all(record: ModuleRecord): [string, Binding][] {
    let members = this.#all.get(record);
    if (!members) {
      members = [...namesOf(record, new Set())].sort().flatMap((name): [string, Binding][] => {
        const binding = this.#resolve(record, name, new Map());
        return typeof binding === 'object' ? [[name, binding]] : [];
      });
      this.#all.set(record, members);
    }
    return members;
  }

  #resolve(record: ModuleRecord, name: string, asked: Map<ModuleRecord, Set<string>>): Resolution {
    const own = record instanceof ObjectRecord ? record.indexOf(name) : record.exports.get(name);
    if (typeof own === 'number') return { record, index: own };
    if (record instanceof ObjectRecord || (!own && record.text.syntax.stars.length === 0)) return undefined;
    const names = asked.get(record) ?? new Set();
    if (names.has(name)) return undefined;
    asked.set(record, names.add(name));
    if (own) return this.follow(record, own, asked);
    if (name === 'default') return undefined;

    let found: Binding | undefined;
    for (const request of record.text.syntax.stars) {
      const next = this.#resolve(record.dependencies[request]!, name, asked);
      if (
        next === AMBIGUOUS ||
        (found && next && (found.record !== next.record || found.index !== next.index))
      )
        return AMBIGUOUS;
      found ??= next;
    }
    return found;
  }
}

/** A `default` that comes through `export *` is among them, and resolves to nothing. */
function namesOf(record: ModuleRecord, seen: Set<ModuleRecord>, names = new Set<string>()): Set<string> {
  if (seen.has(record)) return names;
  seen.add(record);
  for (const name of record instanceof ObjectRecord ? record.names : record.exports.keys()) names.add(name);
  if (!(record instanceof ObjectRecord))
    for (const request of record.text.syntax.stars) namesOf(record.dependencies[request]!, seen, names);
  return names;
}
