// The hooks for `require`. These two are not documented, but they are all that Node 20 has, and later ones honour them.
import Module from 'node:module';
import { withImportLine, withRemedy } from './advice.js';
import { ASSET_QUERY, assetOf, isAsset } from './assets.js';
import { compile, type Compiled } from './compile.js';
import { isCompiled } from './compiled-files.js';
import { inStoredCase, isProjectFile, readText } from './files.js';
import { noteInput } from './inputs.js';
import { resolveLeniently, resolveSource } from './resolution.js';
import { withInlineMap } from './source-maps.js';

interface NodeModule {
  exports: unknown;
  _compile(code: string, file: string, format: string): void;
}

type Handler = (module: NodeModule, file: string) => void;

interface Internals {
  _extensions: Record<string, Handler>;
  _resolveFilename(
    request: string,
    parent: { filename?: string | null } | undefined,
    isMain: boolean,
    options?: { paths?: string[] },
  ): string;
}

const internals = Module as unknown as Internals;

/** Whether `require` can give the instance of an ES module that `import` gives. */
export type CanShare = (file: string) => boolean;

const USES_EXPORTS = /\bmodule\.exports\b|\bexports[.[]/;

function loadCompiled(inlineMaps: boolean, canShare: CanShare): Handler {
  /** One that is asked for again has been deleted from `require.cache`, to have it evaluated again. */
  const shared = new WeakSet<object>();
  return (module, file) => {
    const run = (compiled: Compiled): void =>
      module._compile(inlineMaps ? withInlineMap(compiled, file) : compiled.code, file, compiled.format);
    const own = compile(file, 'import');
    if (own.format === 'commonjs') return run(own);
    if (!USES_EXPORTS.test(own.code) && canShare(file)) {
      const { exports } = module;
      try {
        run(own);
        if (!shared.has(module.exports as object)) return void shared.add(Object(module.exports) as object);
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'ERR_REQUIRE_CYCLE_MODULE') throw error;
      }
      module.exports = exports;
    }
    run(compile(file, 'require'));
  };
}

function hookLoading(compiled: Handler): void {
  const { _extensions: handlers } = internals;
  // Not enumerable, so that Node does not try these extensions inside dependencies.
  for (const extension of ['.ts', '.tsx', '.cts', '.mts', '.jsx'])
    Object.defineProperty(handlers, extension, {
      value: compiled,
      enumerable: false,
      writable: true,
      configurable: true,
    });

  // Node gives this one every extension that it does not know.
  const script = handlers['.js']!;
  handlers['.js'] = (module, name) => {
    const asked = ASSET_QUERY.exec(name);
    if (!asked && !isAsset(name))
      return isCompiled(name) ? compiled(module, name) : script.call(handlers, module, name);
    const file = name.slice(0, asked?.index);
    noteInput(file);
    module._compile(
      `module.exports = ${assetOf(file, asked?.[1]).value};\n//# sourceURL=rolecall:facade`,
      name,
      'commonjs',
    );
  };

  const json = handlers['.json']!;
  handlers['.json'] = (module, file) => {
    try {
      json.call(handlers, module, file);
    } catch (error) {
      // It may be UTF-16, or a test may have replaced what Node reads files with.
      try {
        module.exports = JSON.parse(readText(file));
      } catch {
        throw error;
      }
    }
  };
}

function hookResolution(): void {
  const usual = internals._resolveFilename;
  internals._resolveFilename = function resolve(request, parent, isMain, options): string {
    const importer = options?.paths ? undefined : parent?.filename;
    if (!importer) return usual.call(this, request, parent, isMain, options);
    const asked = ASSET_QUERY.exec(request);
    if (asked && isProjectFile(importer))
      return `${resolve.call(this, request.slice(0, asked.index), parent, isMain, options)}?${asked[1]}`;
    const own = resolveSource(request, importer, 'require');
    try {
      return inStoredCase(usual.call(this, own ?? request, parent, isMain, options));
    } catch (error) {
      const found = resolveLeniently(request, importer, 'require');
      if (found === undefined || !(isCompiled(importer) || isCompiled(found)))
        throw withImportLine(withRemedy(error, request, importer), request, importer);
      return found;
    }
  };
}

export function hookRequire(inlineMaps: boolean, canShare: CanShare = () => true): void {
  hookLoading(loadCompiled(inlineMaps, canShare));
  hookResolution();
}
