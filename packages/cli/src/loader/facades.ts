// ES modules that stand in for what `import` cannot load as it is.
import { assetOf } from './assets.js';
import { commonJsExports } from './commonjs-exports.js';
import { COPIES } from './copy-protocol.js';
import { readText } from './files.js';
import { ALL_NAMES, IMPORT_CALL } from './interop.js';

const MODULE = "process.getBuiltinModule('module')";

/** The name keeps coverage from taking the facade for the file itself. */
function facade(value: string, defaultExport: string, names: Iterable<string>, rest = ''): string {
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
    rest,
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

const INTEROP_DEFAULT = "value?.__esModule && 'default' in value ? value.default : value";

/** `import()` takes a module that exports `then` for a promise, and so gives this object in place of its namespace. */
const ALL_MEMBERS = `const all = Object.create(Object(value), { default: { value: ${INTEROP_DEFAULT}, enumerable: true }, then: {}, [Symbol.toStringTag]: { value: 'Module' } });
for (const key of Object.keys(Object(value))) if (!Object.hasOwn(all, key)) Object.defineProperty(all, key, { get: () => value[key], enumerable: true });
export const then = (resolve) => resolve(all);`;

/** Without `wanted`, it is the module as Node would show it. */
export function commonJsFacade(file: string, value: string, wanted: readonly string[] | undefined): string {
  const names = (wanted ?? [ALL_NAMES]).flatMap((name) =>
    name === ALL_NAMES ? commonJsExports(file) : name,
  );
  const listed = names.filter((name) => name !== IMPORT_CALL);
  const isCalled = listed.length < names.length && !names.includes('then');
  return facade(value, wanted ? INTEROP_DEFAULT : 'value', listed, isCalled ? ALL_MEMBERS : '');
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
