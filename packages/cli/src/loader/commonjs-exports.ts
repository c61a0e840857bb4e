import { createRequire } from 'node:module';
import { cached } from './cache.js';
import { compile } from './compile.js';
import { isCompiled } from './compiled-files.js';
import { readText } from './files.js';
import { resolveSource } from './resolution.js';

type Lexed = { exports: string[]; reexports: string[] };

function lex(file: string): Lexed {
  if (isCompiled(file)) return compile(file, 'require').exported!;
  const source = readText(file);
  return cached(`${file}.exports`, source, () =>
    (require('cjs-module-lexer') as typeof import('cjs-module-lexer')).parse(source),
  );
}

function attempt(find: () => string[]): string[] {
  try {
    return find();
  } catch {
    // Requiring it will say what is wrong.
    return [];
  }
}

/** The names that Node can see in a CommonJS module's text, and in that of those that it re-exports. */
export function commonJsExports(file: string, seen = new Set<string>()): string[] {
  if (seen.has(file) || /\.(json|node)$/.test(file)) return [];
  seen.add(file);
  return attempt(() => {
    const { exports, reexports } = lex(file);
    const inherited = reexports.flatMap((specifier) =>
      attempt(() =>
        commonJsExports(
          resolveSource(specifier, file, 'require') ?? createRequire(file).resolve(specifier),
          seen,
        ),
      ),
    );
    return [...exports, ...inherited];
  });
}
