// The hooks for `import`. They are synchronous, so that they serve both `registerHooks` and the thread of `register`.
import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { compile } from './compile.js';
import { commonJsFacade, jsonFacade } from './facades.js';
import { COMPILED, isProjectFile } from './files.js';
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
  /** One counter, shared between threads. While it is above 0, project modules get a URL of their own for each value. */
  generation: Int32Array;
  inlineMaps: boolean;
}

const STAMP = /[?&]rolecall=\d+/;

/** Marks a specifier to be resolved from the working directory. `import()` has no other way to say where from. */
export const FROM_PROJECT = 'rolecall-from-project:';

export function redirected<Context>(specifier: string, context: Context): [string, Context] {
  if (!specifier.startsWith(FROM_PROJECT)) return [specifier, context];
  return [specifier.slice(FROM_PROJECT.length), { ...context, parentURL: pathToFileURL('preload.ts').href }];
}

export class ImportHooks {
  readonly #data: HookData;
  readonly #onLoad: (file: string) => void;
  /** Project modules that were resolved in generation 0, and so stay loaded. */
  readonly #kept = new Set<string>();
  readonly #resolved = new Map<string, Resolved & { own: boolean }>();

  constructor(data: HookData, onLoad: (file: string) => void) {
    this.#data = data;
    this.#onLoad = onLoad;
  }

  /** The answer, if it can be had without asking Node. */
  resolve(specifier: string, parentURL: string | undefined): Resolved | undefined {
    const known = this.#resolved.get(keyOf(specifier, parentURL));
    if (known) return this.#stamp(known);
    if (!parentURL?.startsWith('file:') || isBuiltin(specifier)) return undefined;
    const file = resolveSource(specifier, fileURLToPath(parentURL));
    return file === undefined
      ? undefined
      : this.accept(specifier, parentURL, { url: pathToFileURL(file).href });
  }

  /** Takes Node's answer. */
  accept(specifier: string, parentURL: string | undefined, resolved: Resolved): Resolved {
    if (!resolved.url.startsWith('file:')) return resolved;
    const known = { ...resolved, own: isProjectFile(fileURLToPath(resolved.url)) };
    this.#resolved.set(keyOf(specifier, parentURL), known);
    return this.#stamp(known);
  }

  /** Takes Node's refusal. A package's `imports` or `exports` may have led to an x.js that is x.ts. */
  recover(specifier: string, parentURL: string | undefined, error: unknown): Resolved {
    const { url } = error as { url?: string };
    const file = url?.startsWith('file:') ? findSource(fileURLToPath(url), '') : undefined;
    if (file === undefined || !COMPILED.test(file)) throw error;
    return this.accept(specifier, parentURL, { url: pathToFileURL(file).href });
  }

  /** The module, unless it is left to Node. */
  load(url: string, format: string | null | undefined): Loaded | undefined {
    if (!url.startsWith('file:')) return undefined;
    const file = fileURLToPath(url);
    this.#onLoad(file);
    const source = this.#sourceOf(file, format);
    return source === undefined ? undefined : { format: 'module', source, shortCircuit: true };
  }

  #sourceOf(file: string, format: string | null | undefined): string | undefined {
    if (file.endsWith('.json')) return jsonFacade(file);
    // Node's own asynchronous read takes four trips to the thread pool.
    if (!COMPILED.test(file))
      return format === 'module' && !isProjectFile(file) ? readFileSync(file, 'utf8') : undefined;
    const compiled = compile(file, 'import');
    if (compiled.format === 'commonjs') return commonJsFacade(file);
    return this.#data.inlineMaps ? withInlineMap(compiled, file) : compiled.code;
  }

  #stamp({ url, format, own }: Resolved & { own: boolean }): Resolved {
    const generation = Atomics.load(this.#data.generation, 0);
    if (own && generation === 0) this.#kept.add(url);
    if (!own || this.#kept.has(url) || STAMP.test(url)) return { url, format, shortCircuit: true };
    const stamped = url.replace(/(#.*)?$/, `${url.includes('?') ? '&' : '?'}rolecall=${generation}$1`);
    return { url: stamped, format, shortCircuit: true };
  }
}

/** Modules of one kind in one folder resolve alike. */
function keyOf(specifier: string, parentURL = ''): string {
  const path = parentURL.split('?', 1)[0]!;
  return `${path.slice(0, path.lastIndexOf('/'))} ${COMPILED.test(path)} ${specifier}`;
}
