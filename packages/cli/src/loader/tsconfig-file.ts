// Reads one tsconfig.json or jsconfig.json, with those that it extends, as tsc does.
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { isFile, readText, realPath } from './files.js';
import { noteLastingInput } from './inputs.js';
import { findPackage, targetsOf } from './packages.js';

/** The options that bear on running code. Paths are absolute, and names such as `ESNext` are in lower case. */
export interface CompilerOptions {
  allowJs?: boolean;
  baseUrl?: string;
  customConditions?: string[];
  declarationDir?: string;
  emitDecoratorMetadata?: boolean;
  esModuleInterop?: boolean;
  experimentalDecorators?: boolean;
  importsNotUsedAsValues?: string;
  isolatedModules?: boolean;
  jsx?: string;
  jsxFactory?: string;
  jsxFragmentFactory?: string;
  jsxImportSource?: string;
  module?: string;
  moduleResolution?: string;
  moduleSuffixes?: string[];
  outDir?: string;
  paths?: Record<string, string[]>;
  preserveValueImports?: boolean;
  rootDir?: string;
  rootDirs?: string[];
  strict?: boolean;
  strictNullChecks?: boolean;
  target?: string;
  useDefineForClassFields?: boolean;
  verbatimModuleSyntax?: boolean;
}

export interface TsConfig {
  file: string;
  options: CompilerOptions;
  files?: string[];
  include?: string[];
  exclude?: string[];
  /** The files of the projects that it refers to. */
  references: string[];
}

type Json = Record<string, unknown>;
/** `pathsFrom` is the folder of the file that gave `paths`. */
type Layer = Omit<TsConfig, 'file'> & { pathsFrom?: string };

const isObject = (value: unknown): value is Json =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isText = (value: unknown): value is string => typeof value === 'string';
const isTexts = (value: unknown): value is string[] => Array.isArray(value) && value.every(isText);

const KINDS = {
  'true or false': (value: unknown) => typeof value === 'boolean',
  'a string': isText,
  'an array of strings': isTexts,
  'a string or an array of strings': (value: unknown) => isText(value) || isTexts(value),
  'an object': isObject,
  'an object whose values are arrays of strings': (value: unknown) =>
    isObject(value) && Object.values(value).every(isTexts),
  'an array such as [{ "path": "../lib" }]': (value: unknown) =>
    Array.isArray(value) && value.every((each) => isObject(each) && isText(each['path'])),
};

const OPTIONS: Record<keyof CompilerOptions, keyof typeof KINDS> = {
  allowJs: 'true or false',
  baseUrl: 'a string',
  customConditions: 'an array of strings',
  declarationDir: 'a string',
  emitDecoratorMetadata: 'true or false',
  esModuleInterop: 'true or false',
  experimentalDecorators: 'true or false',
  importsNotUsedAsValues: 'a string',
  isolatedModules: 'true or false',
  jsx: 'a string',
  jsxFactory: 'a string',
  jsxFragmentFactory: 'a string',
  jsxImportSource: 'a string',
  module: 'a string',
  moduleResolution: 'a string',
  moduleSuffixes: 'an array of strings',
  outDir: 'a string',
  paths: 'an object whose values are arrays of strings',
  preserveValueImports: 'true or false',
  rootDir: 'a string',
  rootDirs: 'an array of strings',
  strict: 'true or false',
  strictNullChecks: 'true or false',
  target: 'a string',
  useDefineForClassFields: 'true or false',
  verbatimModuleSyntax: 'true or false',
};

const NAMES = ['importsNotUsedAsValues', 'jsx', 'module', 'moduleResolution', 'target'];
const FOLDERS = ['baseUrl', 'declarationDir', 'outDir', 'rootDir'];
const CONFIG_DIR = '${configDir}';

const STRING = /"(?:\\.|[^"\\\n])*"/.source;
const COMMENT_OR_SPACE = new RegExp(`${STRING}|(//.*|/\\*[^]*?\\*/|[^\\S \\t\\r\\n]|\\u200b)`, 'g');
const LAST_COMMA = new RegExp(`${STRING}|(,)(?=\\s*[\\]}])`, 'g');

function unusable(file: string, problem: string, line = 1): Error {
  const error = new Error(`${file} cannot be used: ${problem}`);
  return Object.assign(error, { stack: `Error: ${error.message}\n    at ${file}:${line}:1` });
}

const lineAt = (text: string, offset: number): number =>
  text.slice(0, Math.max(offset, 0)).split('\n').length;

/** V8 gives no position for some mistakes. The shortest start of the text that has the mistake ends at it. */
function offsetOfMistake(json: string): number {
  const isWrong = (length: number): boolean => {
    try {
      return (JSON.parse(json.slice(0, length)), false);
    } catch (error) {
      const { message } = error as Error;
      return !message.includes('end of JSON') && Number(/position (\d+)/.exec(message)?.[1] ?? 0) < length;
    }
  };
  let [right, wrong] = [0, json.length];
  while (wrong - right > 1) {
    const middle = (right + wrong) >> 1;
    if (isWrong(middle)) wrong = middle;
    else right = middle;
  }
  return right;
}

/** JSON with comments and trailing commas. */
function parse(file: string, text: string): Json {
  const blank = (match: string, found?: string): string => (found ? match.replace(/[^\n]/g, ' ') : match);
  const json = text.replace(COMMENT_OR_SPACE, blank).replace(LAST_COMMA, blank);
  let value: unknown;
  try {
    value = json.trim() === '' ? {} : JSON.parse(json);
  } catch {
    const line = lineAt(json, offsetOfMistake(json));
    throw unusable(
      file,
      `it is not valid JSON at line ${line}. Look for a missing comma, quote or bracket.`,
      line,
    );
  }
  if (!isObject(value)) throw unusable(file, 'it must hold an object.');
  return value;
}

function findBase(name: string, folder: string): string | undefined {
  const asFile = (path: string): string[] => [path, `${path}.json`];
  if (/^\.\.?[\\/]/.test(name) || isAbsolute(name))
    return asFile(resolve(folder, name.replaceAll('\\', '/'))).find(isFile);
  const request = /^\.\.?$/.test(name)
    ? { owner: { folder: resolve(folder, name) }, subpath: '' }
    : findPackage(name, folder);
  if (!request) return undefined;
  const { owner, subpath } = request;
  const offered = subpath || owner.exports ? targetsOf(request, ['node', 'require', 'types']) : [];
  const usual = subpath ? [] : [resolve(owner.folder, owner.tsconfig ?? 'tsconfig.json')];
  const found = [...offered, ...usual]
    .flatMap((path) => [...asFile(path), join(path, 'tsconfig.json')])
    .find((path) => path.endsWith('.json') && isFile(path));
  return found && realPath(found);
}

/** `chain` holds the files that extend this one, starting with the project's own. */
function readLayer(file: string, chain: readonly string[]): Layer {
  noteLastingInput(file);
  const text = readText(file);
  const json = parse(file, text);
  const folder = dirname(file);
  const refuse = (word: string, problem: string): Error =>
    unusable(file, problem, lineAt(text, text.indexOf(JSON.stringify(word))));
  const read = <Value>(from: Json, key: string, kind: keyof typeof KINDS): Value | undefined => {
    if (from[key] === undefined || from[key] === null) return undefined;
    if (!KINDS[kind](from[key])) throw refuse(key, `"${key}" must be ${kind}.`);
    return from[key] as Value;
  };
  const expand = (path: string): string =>
    path.replaceAll('\\', '/').replace(CONFIG_DIR, () => `${dirname(chain[0] ?? file)}/`);
  const absolute = (path: string): string => resolve(folder, expand(path));

  let layer: Layer = { options: {}, references: [] };
  for (const name of [
    read<string | string[]>(json, 'extends', 'a string or an array of strings') ?? [],
  ].flat()) {
    const found = findBase(name, folder);
    if (found === undefined)
      throw refuse(
        name,
        `it extends "${name}", which was not found. Install or generate that, or mend the path.`,
      );
    if (found === file || chain.includes(found)) throw refuse(name, `through "${name}" it extends itself.`);
    const base = readLayer(found, [...chain, file]);
    layer = { ...layer, ...base, options: { ...layer.options, ...base.options } };
  }

  const given = read<Json>(json, 'compilerOptions', 'an object') ?? {};
  for (const [key, kind] of Object.entries(OPTIONS)) {
    if (!(key in given)) continue;
    let value = read(given, key, kind);
    if (isText(value))
      value = NAMES.includes(key) ? value.toLowerCase() : FOLDERS.includes(key) ? absolute(value) : value;
    if (key === 'rootDirs' && isTexts(value)) value = value.map(absolute);
    if (key === 'paths' && value) {
      value = mapPaths(value as Record<string, string[]>, expand);
      layer.pathsFrom = folder;
    }
    Reflect.set(layer.options, key, value);
  }
  for (const key of ['files', 'include', 'exclude'] as const) {
    const paths = read<string[]>(json, key, 'an array of strings');
    if (paths) layer[key] = paths.map(absolute);
  }

  const references = read<{ path: string }[]>(json, 'references', 'an array such as [{ "path": "../lib" }]');
  // They are not inherited.
  layer.references = (chain.length === 0 && references ? references : []).map(({ path }) => {
    const target = path.endsWith('.json') ? absolute(path) : join(absolute(path), 'tsconfig.json');
    if (!isFile(target))
      throw refuse(path, `it refers to "${path}", and ${target} is not there. Mend or remove the reference.`);
    return target;
  });
  return layer;
}

function mapPaths(
  paths: Record<string, string[]>,
  change: (path: string) => string,
): Record<string, string[]> {
  return Object.fromEntries(
    Object.entries(paths).map(([pattern, targets]) => [pattern, targets.map(change)]),
  );
}

const known = new Map<string, TsConfig>();

export function readTsConfig(file: string): TsConfig {
  if (!known.has(file)) {
    const { pathsFrom, ...layer } = readLayer(file, []);
    const { options } = layer;
    if (basename(file) === 'jsconfig.json') options.allowJs ??= true;
    options.paths &&= mapPaths(options.paths, (path) => resolve(options.baseUrl ?? pathsFrom!, path));
    known.set(file, { file, ...layer });
  }
  return known.get(file)!;
}
