// What package.json and tsconfig.json say about a source file.
import { dirname, resolve } from 'node:path';
import type { TsConfigResult } from 'get-tsconfig';
import { isFile, readText, upwards } from './files.js';

export interface TsConfig {
  options: NonNullable<TsConfigResult['config']['compilerOptions']>;
  /** The files that `paths` and `baseUrl` offer for a bare specifier. */
  paths: ((specifier: string) => string[]) | null;
}

export const packageType = upwards('package.json', (path) => {
  if (!isFile(path)) return undefined;
  try {
    return (JSON.parse(readText(path)) as { type?: string }).type ?? 'none';
  } catch (error) {
    throw new SyntaxError(`${path} is not valid JSON: ${(error as Error).message}`, { cause: error });
  }
});

/** A solution-style tsconfig.json, as Vite makes, has no options of its own and leaves them to those it refers to. */
function candidates(path: string): TsConfigResult[] {
  const { parseTsconfig } = require('get-tsconfig') as typeof import('get-tsconfig');
  const config = parseTsconfig(path);
  const referred = config.files?.length === 0 && !config.include ? (config.references ?? []) : [];
  const files = referred.map((reference) =>
    resolve(dirname(path), reference.path, reference.path.endsWith('.json') ? '' : 'tsconfig.json'),
  );
  return [
    ...files.filter(isFile).map((file) => ({ path: file, config: parseTsconfig(file) })),
    { path, config },
  ];
}

const nearest = upwards('tsconfig.json', (path) => {
  if (!isFile(path)) return undefined;
  const { createFilesMatcher, createPathsMatcher } = require('get-tsconfig') as typeof import('get-tsconfig');
  try {
    return candidates(path).map((found, index, all) => ({
      covers: index === all.length - 1 ? () => true : createFilesMatcher(found),
      options: found.config.compilerOptions ?? {},
      paths: createPathsMatcher(found),
    }));
  } catch (error) {
    throw new Error(`${path} cannot be used: ${(error as Error).message}`, { cause: error });
  }
});

/** The nearest tsconfig.json applies even to a file that it excludes, as it often does the tests. */
export function tsconfigFor(file: string): TsConfig | undefined {
  return nearest(dirname(file))?.find(({ covers }) => covers(file));
}
