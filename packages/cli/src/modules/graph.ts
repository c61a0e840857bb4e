// The records of every module that this process has imported, by URL, and how they depend on each other.
import { isBuiltin } from 'node:module';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { recorder } from '../coverage/recording/index.js';
import { commonJsExports } from '../loader/commonjs-exports.js';
import type { CommonJs } from './commonjs.js';
import { syntaxErrorIn, type ImportCallback } from './dynamic-import.js';
import { nodeError, placed } from './errors.js';
import { NeedsNodeLoader } from './needs-node-loader.js';
import { Instance, ObjectRecord, SourceRecord, type ModuleRecord } from './records.js';
import type { Source, Sources } from './sources.js';
import { syntaxOf } from './syntax.js';
import { isUnchanging } from './unchanging.js';

/** What the graph needs of the registry that it is part of. */
export interface Registry {
  readonly sources: Sources;
  readonly commonJs: CommonJs;
  useBuiltin(name: string, load: () => unknown): unknown;
  importFrom(url: string, file: string | undefined): ImportCallback;
  /** A module's text is not what it was. */
  changed(): void;
}

interface Entry {
  record: ModuleRecord;
  code: string;
  unchanging: boolean;
}

const { getBuiltinModule } = process;
const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
/** The names under which `import` offers the whole of a CommonJS module's exports. */
const WHOLE = major > 23 || (major === 23 && minor > 0) ? ['default', 'module.exports'] : ['default'];

export class Graph {
  readonly #registry: Registry;
  readonly #entries = new Map<string, Entry>();
  /** The records that the present file can reach: those that it has fetched, and those that are kept. */
  readonly inUse = new Map<string, ModuleRecord>();
  readonly #builtins = new Map<string, ObjectRecord>();

  constructor(registry: Registry) {
    this.#registry = registry;
  }

  /** The record for a URL, with all that it imports. `source` stands for its file's. It throws if any is missing. */
  fetch(url: string, source?: Source): ModuleRecord {
    const known = this.inUse.get(url);
    if (known) return known;
    const added: ModuleRecord[] = [];
    const take = (each: string, given?: Source): ModuleRecord => {
      if (this.inUse.has(each)) return this.inUse.get(each)!;
      const record = this.#recordFor(each, given);
      this.inUse.set(each, record);
      added.push(record);
      return record;
    };
    try {
      const root = take(url, source);
      // The loop also takes those that it adds.
      for (const record of added) if (record instanceof SourceRecord) this.#fetchDependencies(record, take);
      return root;
    } catch (error) {
      for (const record of added) this.inUse.delete(record.url);
      throw error;
    }
  }

  /** Every record that is not kept will be evaluated afresh. */
  forget(isKept: (file: string) => boolean): void {
    const kept = new Set(
      [...this.inUse.values()].filter(
        ({ url, file, instance }) =>
          file !== undefined &&
          instance.status === 'evaluated' &&
          !instance.failure &&
          isKept(file) &&
          !/[?&]rolecall-(again|copy)/.test(url),
      ),
    );
    // A module cannot outlast one whose variables it uses.
    const isLost = (record: ModuleRecord): boolean => !kept.has(record) && !record.url.startsWith('node:');
    for (let size = 0; size !== kept.size;) {
      size = kept.size;
      for (const record of kept) if (record.dependencies.some(isLost)) kept.delete(record);
    }
    for (const [url, record] of this.inUse) {
      if (kept.has(record)) continue;
      this.inUse.delete(url);
      if (record instanceof ObjectRecord && record.isBuiltin) record.takeValuesAgain();
      else record.instance = new Instance();
      // Such a URL is usually made up to get a fresh copy, and never comes again.
      if (record.file === undefined || /[?#](?!rolecall-names=)/.test(url)) this.#entries.delete(url);
    }
  }

  /** For a test file, which is seldom evaluated twice. */
  dropCompiled(url: string): void {
    if (!this.inUse.has(url)) this.#entries.delete(url);
  }

  /** What `syncBuiltinESMExports` does. */
  syncBuiltins(): void {
    for (const record of this.#builtins.values())
      if (record.instance.status !== 'new') record.takeValuesAgain();
    for (const { instance, dependencies } of this.inUse.values()) {
      if (instance.hasStarted && dependencies.length > 0) instance.bindImports!();
    }
  }

  #fetchDependencies(record: SourceRecord, take: (url: string) => ModuleRecord): void {
    const { requests } = record.text.syntax;
    const urls =
      record.resolved ??
      requests.map(({ specifier, at }) => {
        try {
          return this.#registry.sources.resolve(specifier, record.url);
        } catch (error) {
          throw placed(error, record.text, at);
        }
      });
    try {
      record.dependencies = urls.map((url) => take(url));
    } catch (error) {
      // A test has removed a file since. Resolving again finds another, or says who wants it.
      if (!record.resolved || (error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
      record.resolved = undefined;
      this.#registry.changed();
      return this.#fetchDependencies(record, take);
    }
    record.resolved = urls;
    requests.forEach(({ type }, i) => checkType(urls[i]!, type));
  }

  #recordFor(url: string, given: Source | undefined): ModuleRecord {
    if (url.startsWith('node:')) return this.#builtin(url);
    const entry = this.#entries.get(url);
    if (entry?.unchanging && !given) return entry.record;
    const file = entry?.record.file ?? (url.startsWith('file:') ? fileURLToPath(url) : undefined);
    const source = given ?? this.#registry.sources.read(url, file);
    // A CommonJS module's names also depend on those that it re-exports.
    if (entry?.code === source.code && entry.record instanceof SourceRecord) return entry.record;
    const record = this.#make(url, file, source);
    if (
      entry?.code === source.code &&
      String((entry.record as ObjectRecord).names) === String((record as ObjectRecord).names)
    )
      return entry.record;
    if (entry) this.#registry.changed();
    this.#entries.set(url, {
      record,
      code: source.code,
      unchanging: file !== undefined && isUnchanging(file),
    });
    return record;
  }

  #builtin(url: string): ModuleRecord {
    if (!isBuiltin(url)) throw nodeError('ERR_UNKNOWN_BUILTIN_MODULE', `No such built-in module: ${url}`);
    const exports = this.#registry.useBuiltin(url, () => getBuiltinModule(url)) as object;
    let record = this.#builtins.get(url);
    if (!record)
      this.#builtins.set(
        url,
        (record = new ObjectRecord(url, undefined, ['default'], Object.keys(exports), () => exports)),
      );
    else if (record.instance.status !== 'new') record.takeValuesAgain();
    return record;
  }

  #make(url: string, file: string | undefined, { code, format }: Source): ModuleRecord {
    const { commonJs, sources } = this.#registry;
    if (file !== undefined && format !== 'module' && !commonJs.isEsModule(file, code, format))
      return new ObjectRecord(url, file, WHOLE, commonJsExports(file), () => commonJs.load(file));

    const slot =
      file === undefined
        ? 'data'
        : file + (url.includes('?rolecall-') ? url.slice(url.indexOf('?')).replace(/\d+/g, '') : '');
    const paths = file === undefined ? {} : { dirname: dirname(file), filename: file };
    const resolve = (specifier: string): string => sources.resolveLoosely(`${specifier}`, url);
    const meta = (): object => ({
      __proto__: null,
      ...paths,
      ...(HAS_MAIN && { main: false }),
      resolve,
      url,
    });
    code = recorder?.prepare(url, code) ?? code;
    try {
      return new SourceRecord(
        { url, slot, code, syntax: syntaxOf(code, slot) },
        file,
        this.#registry.importFrom(url, file),
        meta,
      );
    } catch (error) {
      const { pos } = error as { pos?: number };
      if (pos === undefined) throw error;
      const real = syntaxErrorIn(code);
      throw real
        ? placed(real, { url, code }, pos)
        : new NeedsNodeLoader('it loads a module with very new syntax');
    }
  }
}

const HAS_MAIN = major > 24 || (major === 24 && minor >= 2) || (major === 22 && minor >= 18);

/** Node's loader knows which types there are, and what to say of a wrong one. */
export function checkType(url: string, type: string | undefined): void {
  if (type !== undefined && !(type === 'json' && /\.json($|[?#])/.test(url)))
    throw new NeedsNodeLoader(`it imports a module with { type: '${type}' }`);
}
