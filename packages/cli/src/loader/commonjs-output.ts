// Where programs can tell esbuild's CommonJS from tsc's, this makes it behave as tsc's. No mapped position moves.

/** Each replaces a piece of one of esbuild's helpers. */
const HELPERS: [usual: string, wanted: string][] = [
  // In a cycle, an export that has no value yet is undefined, and does not throw.
  [
    '__defProp(target, name, { get: all[name], enumerable: true });',
    '__defProp(target, name, { get: ((read) => () => { try { return read(); } catch {} })(all[name]), enumerable: true });',
  ],
  ['{ get: () => from[key], enumerable:', '{ get: () => from[key], configurable: true, enumerable:'],
  // The namespace of a compiled ES module is its exports, and no copy.
  [
    'var __toESM = (mod, isNodeMode, target) => (',
    'var __toESM = (mod, isNodeMode, target) => !isNodeMode && mod?.__esModule ? mod : (',
  ],
];

const NAMESPACE_IMPORT = /^(var (?!import_)([\w$]+) = )__toESM(?=\(require\(".*"\)\);$)/gm;
const CONSTANT_EXPORT =
  /\bexport\s+(?:(?:async\s+)?function\b\s*\*?|const\s|(?:abstract\s+)?class\s)\s*([\w$]+)|\bexport\s+(default)\b/g;

/** Without `esModuleInterop`, `import * as request` is what `require` gives, so it can be called. */
export function likeTsc(
  code: string,
  source: string,
  exported: readonly string[],
  hasInterop: boolean,
): string {
  let text = HELPERS.reduce((all, [usual, wanted]) => all.replace(usual, wanted), code);
  if (!hasInterop)
    text = text.replace(NAMESPACE_IMPORT, (usual, start: string, name: string) =>
      code.includes(`${name}.default`) ? usual : start.padEnd(usual.length),
    );
  const constants = [...source.matchAll(CONSTANT_EXPORT)]
    .map(([, name, other]) => (name ?? other)!)
    .filter((name) => name === 'default' || exported.includes(name));
  if (constants.length === 0 || !code.includes('module.exports = __toCommonJS(')) return text;
  // Spies replace only plain properties.
  return `${text}for (const name of ${JSON.stringify(constants)}) if (__getOwnPropDesc(module.exports, name)?.configurable) __defProp(module.exports, name, { value: module.exports[name], writable: true });\n`;
}
