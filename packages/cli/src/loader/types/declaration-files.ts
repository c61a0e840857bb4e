// Finds the declaration files in which a const enum may be.
import { isBuiltin } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { cached } from '../cache.js';
import { DECLARATIONS, isFile, isProjectFile, readText, stampOf } from '../files.js';
import { findPackage, targetsOf } from '../packages.js';
import { RELATIVE, resolveSource } from '../resolution.js';
import type { TsConfig } from '../tsconfig-file.js';
import { covers } from '../tsconfig.js';

const CONST_ENUM = /\bconst\s+enum\s+([\w$]+)/g;
const RELATIVE_IMPORT = /(?<=\bfrom\s*['"])\.[^'"]*/g;

const declarationsAt = (path: string): string | undefined =>
  [path.replace(/(\.d)?\.([cm]?)[jt]s$/, '.d.$2ts'), `${path}.d.ts`, join(path, 'index.d.ts')].find(
    (each) => DECLARATIONS.test(each) && isFile(each),
  );

/** The file that describes a module, unless that module is run from its source. */
export function declarationsOf(specifier: string, importer: string): string | undefined {
  if (RELATIVE.test(specifier)) return declarationsAt(resolve(dirname(importer), specifier));
  if (isBuiltin(specifier) || resolveSource(specifier, importer, 'import')) return undefined;
  for (const name of [specifier, `@types/${specifier.replace(/^@([^/]+)\//, '$1__')}`]) {
    const request = findPackage(name, dirname(importer));
    if (!request) continue;
    const { exports, folder, types, typings } = request.owner;
    const named = exports || request.subpath ? undefined : (types ?? typings);
    const paths = named
      ? [resolve(folder, named)]
      : targetsOf(request, ['types', 'node', 'import', 'require']);
    const found = paths.map(declarationsAt).find(Boolean);
    if (found) return found;
  }
  return undefined;
}

function findConstEnums(entry: string): string[] {
  const files = new Set([entry]);
  const names: string[] = [];
  // The loop also takes those that it adds.
  for (const file of files) {
    const source = readText(file);
    for (const [, name] of source.matchAll(CONST_ENUM)) names.push(name!);
    for (const from of source.match(RELATIVE_IMPORT) ?? []) files.add(declarationsOf(from, file) ?? file);
  }
  return names;
}

const known = new Map<string, string[]>();

/** The names of the const enums in a package's declarations, whether or not it exports them. */
export function constEnumNames(entry: string): string[] {
  const key = `${entry}\n${stampOf(entry)}`;
  const find = (): string[] => findConstEnums(entry);
  // An installed package changes only as a whole.
  if (!known.has(key)) known.set(key, isProjectFile(entry) ? find() : cached(`${entry}.enums`, key, find));
  return known.get(key)!;
}

const globals = new Map<TsConfig, string[]>();

/** A project's own declaration files that have a const enum. */
export function globalDeclarations(config: TsConfig): string[] {
  if (!globals.has(config)) {
    const { globSync } = require('tinyglobby') as typeof import('tinyglobby');
    const folders = config.include?.map((pattern) => pattern.replace(/[\\/][^\\/]*[*?].*/, ''));
    const files = [...(config.files ?? []), ...(folders ?? [dirname(config.file)])].flatMap((cwd) =>
      isFile(cwd)
        ? cwd
        : globSync('**/*.d.ts', { cwd, ignore: ['**/node_modules/**'] }).map((file) => join(cwd, file)),
    );
    globals.set(
      config,
      [...new Set(files)].filter(
        (file) => DECLARATIONS.test(file) && covers(config, file) && readText(file).match(CONST_ENUM),
      ),
    );
  }
  return globals.get(config)!;
}
