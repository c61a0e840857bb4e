import { realpathSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { COMPILED, isFile, isProjectFile } from './files.js';
import { tsconfigFor } from './project.js';

const EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx', '.mts', '.mjs', '.cts', '.cjs', '.json'];
const SOURCES: Record<string, string[]> = {
  '.js': ['.ts', '.tsx'],
  '.jsx': ['.tsx'],
  '.mjs': ['.mts'],
  '.cjs': ['.cts'],
};

/** The file that a path means. For TypeScript `x.js` is x.ts first, so that stale output beside it is never tested. */
export function findSource(path: string, importer: string): string | undefined {
  const extension = /\.([cm]?js|jsx)$/.exec(path)?.[0] ?? '';
  const sources = (SOURCES[extension] ?? []).map((source) => path.slice(0, -extension.length) + source);
  const typed = COMPILED.test(importer);
  const extensions = typed ? EXTENSIONS : ['.js', '.json', ...EXTENSIONS];
  const found =
    (typed ? [...sources, path] : [path, ...sources]).find(isFile) ??
    extensions.map((each) => path + each).find(isFile) ??
    (isFile(join(path, 'package.json'))
      ? undefined
      : extensions.map((each) => join(path, `index${each}`)).find(isFile));
  return found && realpathSync.native(found);
}

/** Resolves what TypeScript allows and Node does not. Returns nothing for what is left to Node. */
export function resolveSource(specifier: string, importer: string): string | undefined {
  if (isBuiltin(specifier)) return undefined;
  if (!isProjectFile(importer) && !COMPILED.test(importer)) return undefined;
  if (/^\.\.?(\/|$)/.test(specifier) || isAbsolute(specifier)) {
    const folder = /(^|\/)\.{0,2}$/.test(specifier);
    return findSource(resolve(dirname(importer), specifier, folder ? 'index' : ''), importer);
  }
  if (/^[a-z]+:/.test(specifier)) return undefined;
  for (const path of tsconfigFor(importer)?.paths?.(specifier) ?? []) {
    const found = findSource(resolve(path), importer);
    if (found) return found;
  }
  return undefined;
}
