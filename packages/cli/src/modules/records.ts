// A module as the language's specification sees it. A record lasts as long as its text; its state lasts one file.
import type { ImportCallback } from './dynamic-import.js';
import { compileModule, type Accessors, type ModuleFunction, type ModuleText } from './module-function.js';
import { DEFAULT } from './syntax.js';

export type Status = 'new' | 'linked' | 'evaluating' | 'evaluating-async' | 'evaluated';

/** What an imported name leads to: the variable at `index` of a module, or with `NAMESPACE` its namespace. */
export interface Binding {
  record: ModuleRecord;
  index: number;
}

export const NAMESPACE = -1;

/** One evaluation of a module. What an earlier file's code still holds keeps reading its own. */
export class Instance {
  status: Status = 'new';
  failure: { error: unknown } | undefined;
  namespace: object | undefined;
  requiredNamespace: object | undefined;
  hasStarted = false;
  read!: Accessors['read'];
  /** Gives each import its value. */
  bindImports: (() => void) | undefined;
  /** Runs the module's own code. Only one with a top-level `await` returns a promise. */
  execute!: () => unknown;

  // The bookkeeping of evaluation.ts.
  index = 0;
  lowestIndex = 0;
  cycleRoot: ModuleRecord | undefined;
  /** Above 0 while it waits for a top-level `await`, its own or a dependency's: its place among those that do. */
  asyncOrder = 0;
  pendingDependencies = 0;
  waiting: ModuleRecord[] | undefined;
  completion: { promise: Promise<void>; resolve(): void; reject(error: unknown): void } | undefined;
}

abstract class BaseRecord {
  instance = new Instance();
  /** In the order of the requests. */
  dependencies: readonly ModuleRecord[] = [];
  readonly url: string;
  /** Nothing for one of Node's modules or a `data:` URL. */
  readonly file: string | undefined;

  constructor(url: string, file: string | undefined) {
    this.url = url;
    this.file = file;
  }
}

/** An ES module. */
export class SourceRecord extends BaseRecord {
  readonly text: ModuleText;
  readonly exports: Map<string, ModuleText['syntax']['exports'][number][1]>;
  /** Where each request leads, once that is known. */
  resolved: string[] | undefined;
  readonly #functions = new Map<string, ModuleFunction>();
  readonly #onImport: ImportCallback;
  readonly #makeMeta: () => object;

  constructor(text: ModuleText, file: string | undefined, onImport: ImportCallback, makeMeta: () => object) {
    super(text.url, file);
    this.text = text;
    this.exports = new Map(text.syntax.exports);
    this.#onImport = onImport;
    this.#makeMeta = makeMeta;
  }

  /** Makes the module's variables. It can be evaluated once the promise, if there is one, has resolved. */
  instantiate(live: readonly string[], imports: () => unknown[]): Promise<unknown> | undefined {
    const { instance, text } = this;
    const key = live.join();
    if (!this.#functions.has(key)) this.#functions.set(key, compileModule(text, live, this.#onImport));
    const run = this.#functions.get(key)!;
    const steps = run(this.#makeMeta(), (read, bind) => {
      instance.read = read;
      instance.bindImports = () => bind(imports());
    });
    const started = steps.next();
    instance.execute = () => (instance.bindImports!(), steps.next());
    const anonymous = text.syntax.variables.findIndex(({ name, hoisted }) => hoisted && name === DEFAULT);
    if (anonymous >= 0) Object.defineProperty(instance.read(anonymous), 'name', { value: 'default' });
    return text.syntax.awaits ? (started as Promise<unknown>) : undefined;
  }
}

/** CommonJS, or one of Node's modules: names whose values are taken from an object once it is there. */
export class ObjectRecord extends BaseRecord {
  readonly names: readonly string[];
  readonly #indexes: Map<string, number>;
  readonly #load: () => unknown;
  #values: unknown[] = [];

  /** `whole` are the names that stand for the object itself. */
  constructor(
    url: string,
    file: string | undefined,
    whole: string[],
    members: Iterable<string>,
    load: () => unknown,
  ) {
    super(url, file);
    this.names = [...new Set([...whole, ...members])];
    this.#indexes = new Map(this.names.map((name, index) => [name, index]));
    this.#load = () => {
      const object = load() as Record<string, unknown>;
      this.names.forEach((name, i) => (this.#values[i] = i < whole.length ? object : memberOf(object, name)));
    };
  }

  get isBuiltin(): boolean {
    return this.file === undefined;
  }

  indexOf(name: string): number | undefined {
    return this.#indexes.get(name);
  }

  instantiate(): void {
    const values: unknown[] = (this.#values = []);
    this.instance.read = (index) => values[index];
    this.instance.execute = this.isBuiltin ? () => {} : this.#load;
    // Node evaluates its own modules as soon as they are linked.
    if (this.isBuiltin) this.#load();
  }

  /** What `syncBuiltinESMExports` does. */
  takeValuesAgain(): void {
    this.#load();
  }
}

function memberOf(object: Record<string, unknown>, name: string): unknown {
  try {
    return Object.hasOwn(object, name) ? object[name] : undefined;
  } catch {
    // Node, too, leaves a name undefined if its getter throws.
    return undefined;
  }
}

export type ModuleRecord = SourceRecord | ObjectRecord;
