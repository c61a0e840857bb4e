// ES modules that stand in for what `import` cannot load as it is.
import { assetOf } from './assets.js';
import { commonJsExports } from './commonjs-exports.js';
import { COPIES } from './copy-protocol.js';
import { readText } from './files.js';
import { ALL_NAMES } from './interop.js';

const MODULE = "process.getBuiltinModule('module')";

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

/** Through `require`, both kinds of importer share one instance. `copy` is the id of the copy that the file is in. */
export function required(file: string, copy?: string): string {
  const path = JSON.stringify(file);
  return copy === undefined
    ? `${MODULE}.createRequire(${path})(${path})`
    : `${COPIES}.require(${copy}, ${path})`;
}

/** So that `require.main` is the program's entry point. */
export const requiredAsMain = (file: string): string =>
  `${MODULE}._load(${JSON.stringify(file)}, null, true)`;

/** Without `value`, the data is the facade's own. */
export function jsonFacade(file: string, value: string | undefined): string {
  const text = readText(file);
  try {
    const data: unknown = JSON.parse(text);
    const names = typeof data === 'object' && data !== null && !Array.isArray(data) ? Object.keys(data) : [];
    return facade(value ?? `JSON.parse(${JSON.stringify(text)})`, 'value', names);
  } catch (error) {
    throw new SyntaxError(`${file} is not valid JSON: ${(error as Error).message}`);
  }
}

/** Without `wanted`, it is the module as Node would show it. */
export function commonJsFacade(file: string, value: string, wanted: readonly string[] | undefined): string {
  return facade(
    value,
    wanted ? "value?.__esModule && 'default' in value ? value.default : value" : 'value',
    (wanted ?? [ALL_NAMES]).flatMap((name) => (name === ALL_NAMES ? commonJsExports(file) : name)),
  );
}

export function assetFacade(file: string, query: string | undefined): string {
  const { value, names } = assetOf(file, query);
  return facade(value, 'value', names);
}

export function replacementFacade(copy: number, index: number, names: readonly string[]): string {
  return facade(
    `${COPIES}.replacement(${copy}, ${index})`,
    names.includes('default') ? 'value.default' : 'value',
    names,
  );
}
