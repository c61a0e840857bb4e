// The hooks for `require`. These two are not documented, but they are all that Node 20 has, and later ones honour them.
import Module from 'node:module';
import { isAbsolute } from 'node:path';
import { compile } from './compile.js';
import { COMPILED } from './files.js';
import { findSource, resolveSource } from './resolution.js';
import { withInlineMap } from './source-maps.js';

interface Internals {
  _extensions: Record<
    string,
    (module: { _compile(code: string, file: string, format: string): void }, file: string) => void
  >;
  _resolveFilename(
    request: string,
    parent: { filename?: string | null } | undefined,
    isMain: boolean,
    options?: { paths?: string[] },
  ): string;
}

export function hookRequire(inlineMaps: boolean): void {
  const internals = Module as unknown as Internals;
  for (const extension of ['.ts', '.tsx', '.cts', '.mts', '.jsx']) {
    const value: Internals['_extensions'][string] = (module, file) => {
      const compiled = compile(file, 'require');
      module._compile(inlineMaps ? withInlineMap(compiled, file) : compiled.code, file, 'commonjs');
    };
    // Not enumerable, so that Node does not try these extensions inside dependencies.
    Object.defineProperty(internals._extensions, extension, {
      value,
      enumerable: false,
      writable: true,
      configurable: true,
    });
  }

  const usual = internals._resolveFilename;
  internals._resolveFilename = function (request, parent, isMain, options): string {
    const own = parent?.filename && !options?.paths ? resolveSource(request, parent.filename) : undefined;
    try {
      return usual.call(this, own ?? request, parent, isMain, options);
    } catch (error) {
      // A package's `imports` or `exports` may have led to an x.js that is x.ts. Only the message has its path.
      const missing = /^Cannot find module '(.+)'$/.exec((error as Error).message)?.[1];
      const source = missing && isAbsolute(missing) ? findSource(missing, '') : undefined;
      if (source === undefined || !COMPILED.test(source)) throw error;
      return source;
    }
  };
}
