// The hooks for `import`. They are synchronous, so that they serve each way of installing them.
import { dirname, extname, isAbsolute, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { unknownKind, withImportLine, withRemedy } from './advice.js';
import { ASSET_QUERY, isAsset } from './assets.js';
import { compile } from './compile.js';
import { isCommonJs, isCompiled } from './compiled-files.js';
import { COPY_QUERY, COPY_SCHEME, isCopiedWith, type CopyRequest } from './copy-protocol.js';
import {
  assetFacade,
  commonJsFacade,
  jsonFacade,
  replacementFacade,
  required,
  requiredAsMain,
} from './facades.js';
import { COMPILED, projectFolder, inStoredCase, isProjectFile, readText } from './files.js';
import { ALL_NAMES, namesWanted } from './interop.js';
import { RELATIVE, resolveLeniently, resolveSource } from './resolution.js';
import { withInlineMap } from './source-maps.js';
import { tsconfigFor } from './tsconfig.js';

export interface Resolved {
  url: string;
  format?: string | null | undefined;
  shortCircuit?: boolean | undefined;
}

export interface Loaded {
  format: string;
  source: string;
  shortCircuit: true;
}

export interface HookData {
  inlineMaps: boolean;
}

/** Marks a CommonJS module whose importer wants these names from it. */
const NAMES = /[?&]rolecall-names=([^&#]*)/;

/** Starts a specifier that says where it is resolved from, which `import()` cannot: a URL follows, and a space. */
export const FROM = 'rolecall-from:';

/** Stands for a module in the working directory. */
export const PROJECT_URL = pathToFileURL(join(projectFolder, 'rolecall.js')).href;

/** Only asynchronous hooks give a promise. */
type Eventual<Value> = Value | Promise<Value>;

/** Node's own resolution, or that of hooks that were registered earlier. */
type Next = (specifier: string, parentURL: string | undefined) => Eventual<Resolved>;

interface Found extends Resolved {
  file?: string;
}

interface Copy {
  alone: boolean;
  /** The URL of each replacement, by that of what it replaces, or by a specifier that leads nowhere. */
  replaced: Map<string, string>;
}

function after<From, To>(
  start: () => Eventual<From>,
  take: (value: From) => Eventual<To>,
  recover = (error: unknown): Eventual<To> => {
    throw error;
  },
): Eventual<To> {
  let value: Eventual<From>;
  try {
    value = start();
  } catch (error) {
    return recover(error);
  }
  return value instanceof Promise ? value.then(take, recover) : take(value);
}

function withQuery(url: string, query: string): string {
  return url.replace(/(#.*)?$/, (hash) => `${url.includes('?') ? '&' : '?'}${query}${hash}`);
}

const fileOf = (url: string | undefined): string | undefined =>
  url?.startsWith('file:') ? fileURLToPath(url) : undefined;

const hasOtherExtension = (file: string): boolean =>
  !/^(\.([cm]?[jt]s|[jt]sx|json|node|wasm))?$/.test(extname(file));

/** To tsc a specifier is a path, and to Node a URL. It is tried as each. */
function findWith(look: typeof resolveSource, specifier: string, importer: string): Found | undefined {
  const query = /(?!^)[?#].*/s.exec(specifier)?.[0] ?? '';
  const whole = look(specifier, importer, 'import');
  const file = whole ?? (query ? look(specifier.slice(0, -query.length), importer, 'import') : undefined);
  if (file === undefined) return undefined;
  const { href } = pathToFileURL(file);
  return { url: whole ? href : new URL(href + query).href, file };
}

export class ImportHooks {
  readonly #data: HookData;
  readonly #onLoad: (file: string) => void;
  /** Whether other hooks may come after these. They must see what they would without us, so no short cut is taken. */
  readonly #shared: () => boolean;
  readonly #found = new Map<string, Found>();
  readonly #copies = new Map<string, Copy>();
  /** Who imports each file or URL that may turn out to be of no known kind. */
  readonly #askedFor = new Map<string, { specifier: string; importer: string }>();
  /** The program's entry point. */
  #main: string | undefined;

  constructor(data: HookData, onLoad: (file: string) => void, shared = (): boolean => false) {
    this.#data = data;
    this.#onLoad = onLoad;
    this.#shared = shared;
  }

  /** It returns a promise only if `next` does. */
  resolve(specifier: string, parentURL: string | undefined, next: Next): Eventual<Resolved> {
    if (specifier.startsWith(FROM)) {
      const space = specifier.indexOf(' ');
      return this.resolve(specifier.slice(space + 1), specifier.slice(FROM.length, space), next);
    }
    if (specifier.startsWith(COPY_SCHEME))
      return this.#startCopy(JSON.parse(specifier.slice(COPY_SCHEME.length)) as CopyRequest, next);
    const id = parentURL && COPY_QUERY.exec(parentURL)?.[1];
    const copy = id ? this.#copies.get(id) : undefined;
    const unresolved = copy?.replaced.get(specifier);
    if (unresolved) return { url: unresolved, shortCircuit: true };
    const importer = fileOf(parentURL);
    return after(
      () => this.#find(specifier, parentURL, importer, next),
      (found): Resolved => {
        const replacement = copy?.replaced.get(found.url);
        if (replacement) return { url: replacement, shortCircuit: true };
        const { file, format } = found;
        if (file === undefined) {
          if (importer !== undefined && !/^(data|node):/.test(found.url))
            this.#askedFor.set(found.url, { specifier, importer });
          return { ...found, shortCircuit: true };
        }
        if (parentURL === undefined) this.#main = found.url;
        if (importer !== undefined && hasOtherExtension(file))
          this.#askedFor.set(file, { specifier, importer });
        const isCopied = copy && !copy.alone && isCopiedWith(importer!, file);
        const url = isCopied ? withQuery(found.url, `rolecall-copy=${id}`) : found.url;
        const isPlain = format === 'module' || importer === undefined || ASSET_QUERY.test(url);
        const names = isPlain ? [] : namesWanted(importer, specifier, file);
        return {
          url: names.length > 0 ? withQuery(url, `rolecall-names=${names.join(',')}`) : url,
          format,
          shortCircuit: true,
        };
      },
    );
  }

  /** The module, unless it is left to Node. With `leaveAssets`, so is one that another hook may know better. */
  load(url: string, format: string | null | undefined, leaveAssets = false): Loaded | undefined {
    const file = fileOf(url);
    if (file === undefined) return undefined;
    this.#onLoad(file);
    const query = ASSET_QUERY.exec(url)?.[1];
    const source =
      query !== undefined || (isAsset(file) && !leaveAssets)
        ? assetFacade(file, query)
        : this.#sourceOf(url, file, format);
    return source === undefined ? undefined : { format: 'module', source, shortCircuit: true };
  }

  /** For Node's loader: `load`, then the hooks that were registered earlier, and then what is left of the assets. */
  loadOr<Other extends { format?: string | null | undefined }>(
    url: string,
    format: string | null | undefined,
    next: () => Eventual<Other>,
  ): Eventual<Loaded | Other> {
    const own = this.load(url, format, true);
    const file = fileOf(url);
    const asker = file === undefined && this.#askedFor.get(url);
    if (asker)
      return after(
        next,
        (other) => other,
        (error) => {
          const { specifier, importer } = asker;
          throw withImportLine(withRemedy(error, specifier, importer), specifier, importer);
        },
      );
    if (own || file === undefined || !hasOtherExtension(file)) return own ?? next();
    const refuse = (): never => {
      const { specifier, importer } = this.#askedFor.get(file) ?? { specifier: file, importer: file };
      throw withImportLine(unknownKind(file, specifier), specifier, importer);
    };
    return after<Other, Loaded | Other>(
      next,
      (other) => (other.format ? other : (this.load(url, format) ?? (this.#shared() ? other : refuse()))),
      (error) => {
        if ((error as NodeJS.ErrnoException).code !== 'ERR_UNKNOWN_FILE_EXTENSION') throw error;
        return this.load(url, format) ?? refuse();
      },
    );
  }

  #sourceOf(url: string, file: string, format: string | null | undefined): string | undefined {
    const copy = COPY_QUERY.exec(url)?.[1];
    const value = (): string => (url === this.#main ? requiredAsMain(file) : required(file, copy));
    const names = NAMES.exec(url)?.[1]!.split(',');
    if (names) return commonJsFacade(file, value(), names);
    // Any other query asks for an instance of its own.
    if (file.endsWith('.json')) return jsonFacade(file, copy || !/[?#]/.test(url) ? value() : undefined);
    if (isCompiled(file)) {
      const compiled = compile(file, 'import');
      if (compiled.format === 'commonjs') return commonJsFacade(file, value(), [ALL_NAMES]);
      return this.#data.inlineMaps ? withInlineMap(compiled, file) : compiled.code;
    }
    if (copy && isCommonJs(file)) return commonJsFacade(file, value(), undefined);
    // Node's own asynchronous read takes four trips to the thread pool.
    return format === 'module' && !isProjectFile(file) && !this.#shared() ? readText(file) : undefined;
  }

  #find(
    specifier: string,
    parentURL: string | undefined,
    importer: string | undefined,
    next: Next,
  ): Eventual<Found> {
    const key = keyOf(specifier, importer ?? parentURL ?? '');
    const known = this.#found.get(key);
    if (known && !this.#shared()) return known;
    const keep = (found: Found): Found => (found.file !== undefined && this.#found.set(key, found), found);
    const own = importer === undefined ? undefined : findWith(resolveSource, specifier, importer);
    if (own && !(this.#shared() && RELATIVE.test(specifier))) return keep(own);
    return after(
      () => next(specifier, parentURL),
      // Ours stands unless another hook leads elsewhere.
      (resolved) =>
        keep(own && resolved.url === new URL(specifier, parentURL).href ? own : withFile(resolved)),
      (error) => {
        const from = importer ?? fileURLToPath(PROJECT_URL);
        // A URL may name an x.js that is x.ts.
        const found =
          own ??
          findWith(resolveLeniently, specifier.startsWith('file:') ? pathOf(specifier) : specifier, from);
        if (found) return keep(found);
        throw withImportLine(withRemedy(error, specifier, from), specifier, from);
      },
    );
  }

  #startCopy({ id, specifier, parentURL, alone, replacements }: CopyRequest, next: Next): Eventual<Resolved> {
    const replaced = new Map<string, string>();
    this.#copies.set(String(id), { alone, replaced });
    const find = (asked: string): Eventual<Found> => this.#find(asked, parentURL, fileOf(parentURL), next);
    const from = (index: number): Eventual<Resolved> => {
      if (index === replacements.length)
        return after(
          () => find(specifier),
          ({ url, file, format }) => ({
            url: file === undefined ? url : withQuery(url, `rolecall-copy=${id}`),
            format,
            shortCircuit: true,
          }),
        );
      const { key, names } = replacements[index]!;
      const note = (target: string): Eventual<Resolved> => {
        replaced.set(
          target,
          `data:text/javascript,${encodeURIComponent(replacementFacade(id, index, names))}`,
        );
        return from(index + 1);
      };
      return after(
        () => find(key),
        ({ url }) => note(url),
        (error) => {
          // A package that is not installed can be replaced all the same.
          if (RELATIVE.test(key)) throw error;
          return note(key);
        },
      );
    };
    return from(0);
  }
}

function pathOf(specifier: string): string {
  const url = new URL(specifier);
  return fileURLToPath(url) + url.search + url.hash;
}

function withFile(resolved: Resolved): Found {
  const given = fileOf(resolved.url);
  if (given === undefined) return resolved;
  const file = inStoredCase(given);
  const query = /[?#].*/s.exec(resolved.url)?.[0] ?? '';
  return { ...resolved, file, url: file === given ? resolved.url : pathToFileURL(file).href + query };
}

/** Modules of one kind, in one folder and under one tsconfig.json, resolve alike. */
function keyOf(specifier: string, importer: string): string {
  const config = isAbsolute(importer) && isProjectFile(importer) ? tsconfigFor(importer)?.file : '';
  return `${dirname(importer)}\0${COMPILED.test(importer)}\0${config}\0${specifier}`;
}
