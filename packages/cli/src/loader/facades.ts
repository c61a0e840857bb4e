// ES modules that stand in for what `import` cannot load as it is.
import { commonJsExports } from './commonjs-exports.js';
import { readText } from './files.js';
import { ALL_NAMES } from './interop.js';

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

/** It goes through `require`, so that both kinds of importer share one instance. */
export function commonJsFacade(file: string, names = [ALL_NAMES]): string {
  const value = `process.getBuiltinModule('module').createRequire(import.meta.url)(${JSON.stringify(file)})`;
  return facade(
    value,
    "value?.__esModule && 'default' in value ? value.default : value",
    names.flatMap((name) => (name === ALL_NAMES ? commonJsExports(file) : name)),
  );
}
