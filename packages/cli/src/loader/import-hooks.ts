// The hooks for `import`. They are synchronous, so that they serve each way of installing them.
import { fileURLToPath, pathToFileURL } from 'node:url';
import { compile } from './compile.js';
import { commonJsFacade, jsonFacade } from './facades.js';
import { COMPILED, isProjectFile, readText } from './files.js';
import { namesWanted } from './interop.js';
import { findSource, resolveSource } from './resolution.js';
import { withInlineMap } from './source-maps.js';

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

const RELATIVE = /^\.\.?\//;
/** Marks a CommonJS module whose importer wants these names from it. */
const NAMES = /[?&]rolecall-names=([^&#]*)/;

interface Known extends Resolved {
  file: string;
}

function withQuery(url: string, query: string): string {
  return url.replace(/(#.*)?$/, (hash) => `${url.includes('?') ? '&' : '?'}${query}${hash}`);
}

/** Marks a specifier to be resolved from the working directory. `import()` has no other way to say where from. */
export const FROM_PROJECT = 'rolecall-from-project:';

/** The same, for a module that is to be evaluated again. A number follows, and a space. */
export const AFRESH = 'rolecall-afresh:';

/** Node's own resolution, or that of hooks that were registered earlier. */
type Next = (specifier: string, parentURL: string | undefined) => Resolved | Promise<Resolved>;

export class ImportHooks {
  readonly #data: HookData;
  readonly #onLoad: (file: string) => void;
  /** Whether other hooks may come after these. They must see what they would without us, so no short cut is taken. */
  readonly #shared: () => boolean;
  readonly #resolved = new Map<string, Known>();

  constructor(data: HookData, onLoad: (file: string) => void, shared = (): boolean => false) {
    this.#data = data;
    this.#onLoad = onLoad;
    this.#shared = shared;
  }

  /** It returns a promise only if `next` does. */
  resolve(specifier: string, parentURL: string | undefined, next: Next): Resolved | Promise<Resolved> {
    if (specifier.startsWith(AFRESH)) {
      const [, count, rest] = /^(\d+) (.*)/s.exec(specifier.slice(AFRESH.length))!;
      const again = (resolved: Resolved): Resolved => ({
        ...resolved,
        url: withQuery(resolved.url, `rolecall-again=${count}`),
      });
      const answer = this.resolve(FROM_PROJECT + rest!, parentURL, next);
      return 'then' in answer ? answer.then(again) : again(answer);
    }
    if (specifier.startsWith(FROM_PROJECT))
      return this.resolve(specifier.slice(FROM_PROJECT.length), pathToFileURL('preload.ts').href, next);
    const own = this.#resolveAlone(specifier, parentURL);
    if (own && !(this.#shared() && RELATIVE.test(specifier))) return own;
    // Ours stands unless another hook leads elsewhere.
    const accept = (resolved: Resolved): Resolved =>
      own && resolved.url === new URL(specifier, parentURL).href
        ? own
        : this.#accept(specifier, parentURL, resolved);
    const recover = (error: unknown): Resolved => own ?? this.#recover(specifier, parentURL, error);
    try {
      const answer = next(specifier, parentURL);
      return 'then' in answer ? answer.then(accept, recover) : accept(answer);
    } catch (error) {
      return recover(error);
    }
  }

  /** The answer, if it can be had without asking Node. */
  #resolveAlone(specifier: string, parentURL: string | undefined): Resolved | undefined {
    const known = this.#resolved.get(keyOf(specifier, parentURL));
    if (known && !this.#shared()) return this.#answer(known, specifier, parentURL);
    if (!parentURL?.startsWith('file:')) return undefined;
    const file = resolveSource(specifier, fileURLToPath(parentURL));
    return file === undefined
      ? undefined
      : this.#accept(specifier, parentURL, { url: pathToFileURL(file).href });
  }

  /** Takes Node's answer. */
  #accept(specifier: string, parentURL: string | undefined, resolved: Resolved): Resolved {
    if (!resolved.url.startsWith('file:')) return resolved;
    const file = fileURLToPath(resolved.url);
    const known = { ...resolved, file };
    this.#resolved.set(keyOf(specifier, parentURL), known);
    return this.#answer(known, specifier, parentURL);
  }

  /** Takes Node's refusal. A package's `imports` or `exports` may have led to an x.js that is x.ts. */
  #recover(specifier: string, parentURL: string | undefined, error: unknown): Resolved {
    const { url } = error as { url?: string };
    const file = url?.startsWith('file:') ? findSource(fileURLToPath(url), '') : undefined;
    if (file === undefined || !COMPILED.test(file)) throw error;
    const query = /(?!^)[?#].*/.exec(specifier)?.[0] ?? '';
    return this.#accept(specifier, parentURL, { url: pathToFileURL(file).href + query });
  }

  /** The module, unless it is left to Node. */
  load(url: string, format: string | null | undefined): Loaded | undefined {
    if (!url.startsWith('file:')) return undefined;
    const file = fileURLToPath(url);
    this.#onLoad(file);
    const names = NAMES.exec(url)?.[1]!.split(',');
    const source = names ? commonJsFacade(file, names) : this.#sourceOf(file, format);
    return source === undefined ? undefined : { format: 'module', source, shortCircuit: true };
  }

  #sourceOf(file: string, format: string | null | undefined): string | undefined {
    if (file.endsWith('.json')) return jsonFacade(file);
    // Node's own asynchronous read takes four trips to the thread pool.
    if (!COMPILED.test(file))
      return format === 'module' && !isProjectFile(file) && !this.#shared() ? readText(file) : undefined;
    const compiled = compile(file, 'import');
    if (compiled.format === 'commonjs') return commonJsFacade(file);
    return this.#data.inlineMaps ? withInlineMap(compiled, file) : compiled.code;
  }

  #answer(known: Known, specifier: string, parentURL = ''): Resolved {
    const { format, file, url } = known;
    const names =
      format !== 'module' && parentURL.startsWith('file:')
        ? namesWanted(fileURLToPath(parentURL), specifier, file)
        : [];
    return {
      url: names.length > 0 ? withQuery(url, `rolecall-names=${names.join(',')}`) : url,
      format,
      shortCircuit: true,
    };
  }
}

/** Modules of one kind in one folder resolve alike. */
function keyOf(specifier: string, parentURL = ''): string {
  const path = parentURL.split('?', 1)[0]!;
  return `${path.slice(0, path.lastIndexOf('/'))} ${COMPILED.test(path)} ${specifier}`;
}
