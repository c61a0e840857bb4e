// Evaluates a linked graph in the order that the language gives: ECMA-262, "Cyclic Module Records".
import { SourceRecord, type Instance, type ModuleRecord } from './records.js';

export function awaits(record: ModuleRecord): boolean {
  return record instanceof SourceRecord && record.text.syntax.awaits;
}

export class Evaluator {
  #asyncCount = 0;
  /** Runs one module's own code. */
  readonly #execute: (record: ModuleRecord) => unknown;

  /** Called after each unbroken series of modules. */
  readonly #paused: () => void;

  constructor(execute: (record: ModuleRecord) => unknown, paused: () => void) {
    this.#execute = execute;
    this.#paused = paused;
  }

  /** It returns a promise only if a top-level `await` has yet to end. */
  evaluate(record: ModuleRecord): Promise<void> | undefined {
    const stack: ModuleRecord[] = [];
    try {
      this.#visit(record, stack, 0);
    } catch (error) {
      for (const { instance } of stack) [instance.status, instance.failure] = ['evaluated', { error }];
      throw error;
    } finally {
      this.#paused();
    }
    const { instance } = record.instance.cycleRoot ?? record;
    if (instance.failure) throw instance.failure.error;
    return instance.asyncOrder > 0 ? (instance.completion ??= deferred()).promise : undefined;
  }

  #visit(record: ModuleRecord, stack: ModuleRecord[], next: number): number {
    const { instance } = record;
    if (instance.failure) throw instance.failure.error;
    if (instance.status !== 'linked') return next;
    instance.status = 'evaluating';
    instance.index = instance.lowestIndex = next++;
    const depth = stack.push(record) - 1;

    for (const dependency of new Set(record.dependencies)) {
      next = this.#visit(dependency, stack, next);
      let awaited = dependency.instance;
      if (awaited.status === 'evaluating') {
        instance.lowestIndex = Math.min(instance.lowestIndex, awaited.lowestIndex);
      } else {
        awaited = awaited.cycleRoot!.instance;
        if (awaited.failure) throw awaited.failure.error;
      }
      if (awaited.asyncOrder > 0) {
        instance.pendingDependencies++;
        (awaited.waiting ??= []).push(record);
      }
    }

    if (instance.pendingDependencies > 0 || awaits(record)) {
      instance.asyncOrder = ++this.#asyncCount;
      if (instance.pendingDependencies === 0) this.#executeAsync(record);
    } else {
      this.#execute(record);
    }

    if (instance.lowestIndex !== instance.index) return next;
    for (const { instance: member } of stack.splice(depth)) {
      member.status = member.asyncOrder > 0 ? 'evaluating-async' : 'evaluated';
      member.cycleRoot = record;
    }
    return next;
  }

  #executeAsync(record: ModuleRecord): void {
    const { instance } = record;
    // If its file has ended meanwhile, the record belongs to another.
    (this.#execute(record) as Promise<unknown>).then(
      () => record.instance === instance && this.#fulfilled(instance),
      (error: unknown) => record.instance === instance && rejected(instance, error),
    );
  }

  #fulfilled(instance: Instance): void {
    if (instance.status === 'evaluated') return;
    finish(instance);
    const ready = gatherReady(instance, new Set());
    for (const record of [...ready].sort((a, b) => a.instance.asyncOrder - b.instance.asyncOrder)) {
      if (record.instance.status === 'evaluated') continue;
      try {
        if (awaits(record)) {
          this.#executeAsync(record);
        } else {
          this.#execute(record);
          finish(record.instance);
        }
      } catch (error) {
        rejected(record.instance, error);
      }
    }
    this.#paused();
  }
}

function finish(instance: Instance): void {
  [instance.status, instance.asyncOrder] = ['evaluated', 0];
  instance.completion?.resolve();
}

/** The modules that waited for nothing but this one, or for one of those. */
function gatherReady({ waiting = [] }: Instance, ready: Set<ModuleRecord>): Set<ModuleRecord> {
  for (const record of waiting) {
    const { instance } = record;
    if (ready.has(record) || instance.failure || instance.cycleRoot?.instance.failure) continue;
    if (--instance.pendingDependencies > 0) continue;
    ready.add(record);
    if (!awaits(record)) gatherReady(instance, ready);
  }
  return ready;
}

function rejected(instance: Instance, error: unknown): void {
  if (instance.status === 'evaluated') return;
  [instance.status, instance.failure, instance.asyncOrder] = ['evaluated', { error }, 0];
  for (const record of instance.waiting ?? []) rejected(record.instance, error);
  instance.completion?.reject(error);
}

function deferred(): NonNullable<Instance['completion']> {
  let settle!: { resolve(): void; reject(error: unknown): void };
  const promise = new Promise<void>((resolve, reject) => (settle = { resolve, reject }));
  return { promise, ...settle };
}
