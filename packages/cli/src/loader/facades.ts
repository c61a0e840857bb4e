// ES modules that stand in for what `import` cannot load as it is.
import { createRequire } from 'node:module';
import { compile } from './compile.js';
import { COMPILED, readText } from './files.js';
import { ALL_NAMES } from './interop.js';
import { resolveSource } from './resolution.js';

/** The name keeps coverage from taking the facade for the file itself. */
function facade(value: string, defaultExport: string, names: Iterable<string>): string {
  const named = [...new Set(names)].filter(
    (name) => name !== 'default' && name !== '__esModule' && name.isWellFormed(),
  );
  return [
    `const value = ${value};`,
    `export default ${defaultExport};`,
    ...named.map(
      (name, i) =>
        `const $${i} = value?.[${JSON.stringify(name)}]; export { $${i} as ${JSON.stringify(name)} };`,
    ),
    '//# sourceURL=rolecall:facade',
  ].join('\n');
}

export function jsonFacade(file: string): string {
  const text = readText(file);
  try {
    const value: unknown = JSON.parse(text);
    const names =
      typeof value === 'object' && value !== null && !Array.isArray(value) ? Object.keys(value) : [];
    return facade(`JSON.parse(${JSON.stringify(text)})`, 'value', names);
  } catch (error) {
    throw new SyntaxError(`${file} is not valid JSON: ${(error as Error).message}`);
  }
}

function exportedNames(file: string, seen: Set<string>): string[] {
  if (seen.has(file)) return [];
  seen.add(file);
  try {
    const { parse } = require('cjs-module-lexer') as typeof import('cjs-module-lexer');
    const { exports, reexports } = COMPILED.test(file)
      ? compile(file, 'require').exported!
      : parse(readText(file));
    const sources = reexports.map(
      (specifier) => resolveSource(specifier, file) ?? createRequire(file).resolve(specifier),
    );
    return [...exports, ...sources.flatMap((source) => exportedNames(source, seen))];
  } catch {
    // Requiring it will say what is wrong.
    return [];
  }
}

/** It goes through `require`, so that both kinds of importer share one instance. */
export function commonJsFacade(file: string, names = [ALL_NAMES]): string {
  const value = `process.getBuiltinModule('module').createRequire(import.meta.url)(${JSON.stringify(file)})`;
  return facade(
    value,
    "value?.__esModule && 'default' in value ? value.default : value",
    names.flatMap((name) => (name === ALL_NAMES ? exportedNames(file, new Set()) : name)),
  );
}
