// The errors that Node's loader gives, with its codes and words, since programs look for them.
import { fileURLToPath } from 'node:url';
import { missingExportRemedy } from '../loader/advice.js';
import { sourcePlace } from '../loader/source-maps.js';
import type { AMBIGUOUS } from './exports.js';
import { ObjectRecord, type SourceRecord } from './records.js';
import type { Imported } from './syntax.js';

export function nodeError(code: string, message: string, Kind: ErrorConstructor = Error): Error {
  return Object.assign(new Kind(message), { code });
}

/** Gives an error the place in a module's text that it is about, as its only frame. */
export function placed<Thrown>(
  error: Thrown,
  { url, code }: { url: string; code: string },
  offset: number,
): Thrown {
  if (!(error instanceof Error)) return error;
  const lines = code.slice(0, offset).split(/\r\n?|[\n\u2028\u2029]/);
  const place = sourcePlace(url, lines.length, lines.at(-1)!.length + 1);
  return Object.assign(error, { stack: `${error.name}: ${error.message}\n    at ${place}` });
}

export function linkError(
  from: SourceRecord,
  { request, name, at }: Imported,
  found: typeof AMBIGUOUS | undefined,
): Error {
  const { specifier } = from.text.syntax.requests[request]!;
  const target = from.dependencies[request]!;
  const message = found
    ? `The requested module '${specifier}' contains conflicting star exports for name '${name}'`
    : target instanceof ObjectRecord && !target.isBuiltin
      ? `Named export '${name}' not found. The requested module '${specifier}' is a CommonJS module, which may not support all module.exports as named exports.\nImport its default export, and take '${name}' from that.`
      : `The requested module '${specifier}' does not provide an export named '${name}'`;
  return placed(new SyntaxError(found ? message : message + missingExportRemedy(from.file)), from.text, at);
}

export function notFound(url: string, parentURL: string, isFolder: boolean): Error {
  const [file, from] = [url, parentURL].map((each) =>
    each.startsWith('file:') ? fileURLToPath(each) : each,
  );
  const error = isFolder
    ? nodeError(
        'ERR_UNSUPPORTED_DIR_IMPORT',
        `Directory import '${file}' is not supported resolving ES modules imported from ${from}`,
      )
    : nodeError('ERR_MODULE_NOT_FOUND', `Cannot find module '${file}' imported from ${from}`);
  return Object.assign(error, { url });
}
