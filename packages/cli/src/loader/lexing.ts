// The names that Node can see in a CommonJS module's text.
import { createRequire } from 'node:module';
import { cached } from './cache.js';
import { readText } from './files.js';
import { resolveSource } from './resolution.js';

export type Lexed = { exports: string[]; reexports: string[] };

export function lexJavaScript(file: string): Lexed {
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

/** A module's own names, and those of the modules that it re-exports. */
export function visibleExports(file: string, lex = lexJavaScript, seen = new Set<string>()): string[] {
  if (seen.has(file) || /\.(json|node)$/.test(file)) return [];
  seen.add(file);
  return attempt(() => {
    const { exports, reexports } = lex(file);
    const inherited = reexports.flatMap((specifier) =>
      attempt(() =>
        visibleExports(
          resolveSource(specifier, file, 'require') ?? createRequire(file).resolve(specifier),
          lex,
          seen,
        ),
      ),
    );
    return [...exports, ...inherited];
  });
}
