// Adds the place and the remedy to what Node says of an import that cannot be met.
import { extname, isAbsolute } from 'node:path';
import { isCompiled } from './compiled-files.js';
import { isFile, isProjectFile, readText } from './files.js';
import { RELATIVE } from './resolution.js';
import { tsconfigFor } from './tsconfig.js';

function remedyFor(code: unknown, specifier: string, importer: string): string | undefined {
  if (code === 'ERR_PACKAGE_PATH_NOT_EXPORTED')
    return 'Import a path that the package lists under "exports".';
  if (code === 'ERR_PACKAGE_IMPORT_NOT_DEFINED') return 'Add it to "imports" in package.json.';
  if (
    !/MODULE_NOT_FOUND$|^ERR_UNSUPPORTED_(DIR_IMPORT|ESM_URL_SCHEME)$|^ERR_INVALID_MODULE_SPECIFIER$/.test(
      String(code),
    )
  )
    return undefined;
  if (RELATIVE.test(specifier) || isAbsolute(specifier)) return 'Check the path, or generate the file first.';
  const config = tsconfigFor(importer)?.file ?? 'a tsconfig.json';
  return `Install or build the package. If "${specifier}" is a bundler's alias, add it to "paths" in ${config}. If it has only types, use "import type".`;
}

/** JavaScript keeps Node's own words, which it would get anywhere else. */
export function withRemedy(error: unknown, specifier: string, importer: string): unknown {
  if (!(error instanceof Error) || !isProjectFile(importer) || !isCompiled(importer)) return error;
  const remedy = remedyFor((error as NodeJS.ErrnoException).code, specifier, importer);
  if (remedy === undefined) return error;
  const [message, stack] = [`${error.message}\n${remedy}`, error.stack];
  return Object.assign(error, { stack: stack?.replace(error.message, () => message), message });
}

/** Node names the importer of a module that it cannot find, but no line. For `require`, its own frames may fill the stack. */
export function withImportLine(error: unknown, specifier: string, importer: string): unknown {
  if (!(error instanceof Error) || !('code' in error) || !isProjectFile(importer) || !isFile(importer))
    return error;
  if (error.stack?.includes(`${importer}:`)) return error;
  const source = readText(importer);
  const quoted = specifier.replace(
    /[^\w/-]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  const found = new RegExp(
    `(?<=\\b(?:from|import|require)\\s*\\(?\\s*)['"\`]${quoted}['"\`](?<!^\\s*(?://|\\*|import type\\b).*)`,
    'm',
  ).exec(source);
  if (!found) return error;
  const lines = source.slice(0, found.index).split(/\r\n?|\n/);
  const place = `${importer}:${lines.length}:${lines.at(-1)!.length + 1}`;
  return Object.assign(error, { stack: `${error.name}: ${error.message}\n    at ${place}` });
}

export function unknownKind(file: string, specifier: string): Error {
  const message = `Unknown file extension "${extname(file)}" for ${file}\nImport "${specifier}?raw" for its text, or load a module hook for such files with --preload.`;
  return Object.assign(new TypeError(message), { code: 'ERR_UNKNOWN_FILE_EXTENSION' });
}

/** For "does not provide an export named". Empty for JavaScript. */
export function missingExportRemedy(importer: string | undefined): string {
  return importer !== undefined && /\.[cm]?tsx?$/.test(importer)
    ? '\nIf it is a type, write "import type" or "export type". If it is a const enum in a package\'s declarations, write its value.'
    : '';
}
