// Finds packages, and reads their package.json.
import Module from 'node:module';
import { dirname, join, resolve } from 'node:path';
import type { PathConditions, PathConditionsMap } from 'resolve-pkg-maps';
import { isFile, isFolder, readText, realPath, upwards } from './files.js';
import { noteLastingInput } from './inputs.js';

export interface Package {
  folder: string;
  name?: string;
  version?: string;
  type?: string;
  main?: string;
  module?: string;
  types?: string;
  typings?: string;
  tsconfig?: string;
  exports?: PathConditions | null;
  imports?: PathConditionsMap;
}

/** A bare specifier, split into its package and the rest. For a `#name`, the rest is all of it. */
export interface PackageRequest {
  owner: Package;
  subpath: string;
}

interface PlugAndPlay {
  findPnpApi?(from: string): { resolveToUnqualified(name: string, from: string): string | null } | null;
}

/** The package that a folder is in. */
export const packageAround = upwards('package.json', (path): Package | undefined => {
  if (!isFile(path)) return undefined;
  noteLastingInput(path);
  try {
    return { ...(JSON.parse(readText(path)) as object), folder: dirname(path) };
  } catch (error) {
    throw new SyntaxError(`${path} is not valid JSON: ${(error as Error).message}`, { cause: error });
  }
});

export const packageType = (folder: string): string | undefined => packageAround(folder)?.type;

/** The package whose root is this folder, even if it has no package.json. */
export const packageAt = (folder: string): Package =>
  (isFile(join(folder, 'package.json')) && packageAround(folder)) || { folder };

function installedFolder(name: string, from: string): string | undefined {
  try {
    const api = (Module as PlugAndPlay).findPnpApi?.(from);
    if (api) return resolve(api.resolveToUnqualified(name, join(from, '/'))!);
  } catch {
    return undefined;
  }
  for (let folder = from; ; folder = dirname(folder)) {
    const path = join(folder, 'node_modules', name);
    if (isFolder(path)) return realPath(path);
    if (dirname(folder) === folder) return undefined;
  }
}

/** Which package a bare specifier means, in the folder `from`. */
export function findPackage(specifier: string, from: string): PackageRequest | undefined {
  const own = packageAround(from);
  if (specifier.startsWith('#')) return own?.imports && { owner: own, subpath: specifier };
  const [, name, subpath = ''] = /^((?:@[^/]+\/)?[^/]+)(?:\/(.*))?$/s.exec(specifier) ?? [];
  if (name === undefined) return undefined;
  if (own?.name === name && own.exports) return { owner: own, subpath };
  const folder = installedFolder(name, from);
  return folder === undefined ? undefined : { owner: packageAt(folder), subpath };
}

/** The paths that a package offers for a request, best first. They may lack an extension, or not exist. */
export function targetsOf({ owner, subpath }: PackageRequest, conditions: readonly string[]): string[] {
  const inOwner = (paths: unknown[]): string[] =>
    paths.filter((path) => typeof path === 'string').map((path) => resolve(owner.folder, path));
  const isPrivate = subpath.startsWith('#');
  if (!isPrivate && !owner.exports) return inOwner(subpath ? [subpath] : [owner.main, 'index', owner.module]);
  const { resolveExports, resolveImports } = require('resolve-pkg-maps') as typeof import('resolve-pkg-maps');
  try {
    if (!isPrivate) return inOwner(resolveExports(owner.exports!, subpath, conditions));
    return resolveImports(owner.imports!, subpath, conditions).flatMap((target) => {
      if (target.startsWith('.')) return inOwner([target]);
      const other = target.startsWith('#') ? undefined : findPackage(target, owner.folder);
      return other ? targetsOf(other, conditions) : [];
    });
  } catch {
    // Node says what is wrong with the request or the map.
    return [];
  }
}
