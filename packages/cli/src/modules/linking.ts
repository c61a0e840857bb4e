// Ties each import of a graph of modules to its variable, and decides which imports must be live.
import { linkError } from './errors.js';
import { Exports } from './exports.js';
import { isMutable, readerOf, valueOf } from './namespace.js';
import { NAMESPACE, ObjectRecord, SourceRecord, type Binding, type ModuleRecord } from './records.js';

/** Each module that is new under `root`, with a number that it shares with those that it forms a cycle with. */
function findCycles(root: ModuleRecord): Map<ModuleRecord, number> {
  const cycles = new Map<ModuleRecord, number>();
  const indexes = new Map<ModuleRecord, number>();
  const open: ModuleRecord[] = [];
  const visit = (record: ModuleRecord): number => {
    if (record.instance.status !== 'new' || cycles.has(record)) return Infinity;
    const known = indexes.get(record);
    if (known !== undefined) return known;
    const index = indexes.size;
    indexes.set(record, index);
    const depth = open.push(record) - 1;
    let lowest = index;
    for (const dependency of record.dependencies) lowest = Math.min(lowest, visit(dependency));
    if (lowest === index) for (const member of open.splice(depth)) cycles.set(member, index);
    return lowest;
  };
  visit(root);
  return cycles;
}

export class Linker {
  exports = new Exports();
  #bindings = new WeakMap<SourceRecord, Binding[]>();
  /** Modules with a top-level `await` that cannot be evaluated for a few more ticks. */
  readonly #starting: Promise<unknown>[] = [];
  #started: Promise<unknown> | undefined;

  /** For when a module's text has changed, and with it perhaps what other modules' imports lead to. */
  forgetBindings(): void {
    this.exports = new Exports();
    this.#bindings = new WeakMap();
  }

  /** Resolves when all that has been linked can be evaluated. Without a top-level `await` that is so at once. */
  get ready(): Promise<unknown> | undefined {
    if (this.#starting.length > 0) this.#started = Promise.all([this.#started, ...this.#starting.splice(0)]);
    return this.#started;
  }

  /** Links all that is new under `root`, or throws and links nothing. Returns what it linked. */
  link(root: ModuleRecord): ModuleRecord[] {
    const cycles = findCycles(root);
    const sources = [...cycles.keys()].filter((record) => record instanceof SourceRecord);
    for (const record of sources) this.#bindingsOf(record);
    const inCycle = (record: SourceRecord, position: number): boolean =>
      cycles.get(record.dependencies[record.text.syntax.imports[position]!.request]!) === cycles.get(record);
    const early = this.#calledEarly(sources, inCycle);

    for (const record of cycles.keys()) {
      if (record instanceof ObjectRecord) record.instantiate();
      else this.#instantiate(record, (position) => early.has(record) || inCycle(record, position));
    }
    for (const record of cycles.keys()) record.instance.status = 'linked';
    for (const record of early) record.instance.bindImports!();
    return [...cycles.keys()];
  }

  #bindingsOf(record: SourceRecord): Binding[] {
    let bindings = this.#bindings.get(record);
    if (bindings) return bindings;
    const follow = (imported: Parameters<Exports['follow']>[1]): Binding => {
      const binding = this.exports.follow(record, imported);
      if (typeof binding !== 'object') throw linkError(record, imported, binding);
      return binding;
    };
    bindings = record.text.syntax.imports.map(follow);
    for (const source of record.exports.values()) if (typeof source === 'object') follow(source);
    this.#bindings.set(record, bindings);
    return bindings;
  }

  /** The modules whose function declarations a cycle lets others call before those modules are evaluated. */
  #calledEarly(
    sources: SourceRecord[],
    inCycle: (record: SourceRecord, position: number) => boolean,
  ): Set<SourceRecord> {
    const early = new Set<SourceRecord>();
    const opened = new Set<ModuleRecord>();
    const expose = ({ record, index }: Binding): void => {
      if (record.instance.status !== 'new') return;
      if (index === NAMESPACE) {
        if (opened.has(record)) return;
        opened.add(record);
        for (const [, member] of this.exports.all(record)) expose(member);
      } else if (record instanceof SourceRecord && record.text.syntax.variables[index]!.hoisted) {
        early.add(record);
      }
    };
    for (const record of sources)
      this.#bindingsOf(record).forEach((binding, position) => inCycle(record, position) && expose(binding));
    // The loop also takes those that it adds.
    for (const record of early) this.#bindingsOf(record).forEach(expose);
    return early;
  }

  /** `isEarly` tells whether an import can be used before the module that it leads to has been evaluated. */
  #instantiate(record: SourceRecord, isEarly: (position: number) => boolean): void {
    const { imports } = record.text.syntax;
    const { exports } = this;
    const bindings = this.#bindingsOf(record);
    const isLive = bindings.map((binding, position) => {
      if (imports[position]!.assigned || isMutable(binding)) return true;
      const isThere =
        binding.index === NAMESPACE || (binding.record instanceof ObjectRecord && binding.record.isBuiltin);
      return !isThere && isEarly(position);
    });
    const starting = record.instantiate(
      isLive.includes(true) ? imports.flatMap(({ local }, position) => (isLive[position] ? local : [])) : [],
      () => bindings.map((binding, position) => (isLive[position] ? readerOf : valueOf)(binding, exports)),
    );
    if (starting) this.#starting.push(starting);
  }
}
