// What the two halves of `t.import` agree on. The hooks may be on another thread, so they are told all in a specifier.
import { installedPackageOf, isProjectFile } from './files.js';

/** On globalThis. Its value is a `CopyImporter`. */
export const COPIES_KEY = 'rolecall.import.v1';
/** The same, in generated code. */
export const COPIES = `globalThis[Symbol.for("${COPIES_KEY}")]`;

/** Starts a specifier. A `CopyRequest` follows, as JSON. */
export const COPY_SCHEME = 'rolecall-copy:';
/** In the URL of each module of a copy. */
export const COPY_QUERY = /[?&]rolecall-copy=(\d+)/;

export interface CopyRequest {
  id: number;
  specifier: string;
  parentURL: string;
  /** Only the module itself is fresh. */
  alone: boolean;
  replacements: { key: string; names: string[] }[];
}

/** Whether a copied module gets a copy of a file that it loads. A package is copied whole, and its dependencies are not. */
export function isCopiedWith(importer: string, file: string): boolean {
  if (file.endsWith('.node')) return false;
  const folder = installedPackageOf(file);
  return isProjectFile(file) || (folder !== undefined && folder === installedPackageOf(importer));
}
