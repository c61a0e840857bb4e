// Finds and reads modules, through the same hooks that Node's loader is given in a process of its own.
import fs from 'node:fs';
import { dirname, extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readText } from '../loader/files.js';
import { ImportHooks } from '../loader/import-hooks.js';
import { packageType } from '../loader/packages.js';
import { needsInlineMaps } from '../loader/source-maps.js';
import { notFound } from './errors.js';
import { NeedsNodeLoader } from './needs-node-loader.js';

// Taken before a test can replace it.
const { statSync } = fs;

/** Node's own resolution of an import. It gives a URL whether or not a file is there. */
export type NodeResolve = (specifier: string, parentURL: string) => string;

export interface Source {
  code: string;
  /** Nothing where the text decides, as in a package with no "type". */
  format: 'module' | 'commonjs' | undefined;
}

const DATA_URL = /^data:(?:text|application)\/javascript[^,]*?(;base64)?,(.*)$/is;

export class Sources {
  readonly #hooks = new ImportHooks({ inlineMaps: needsInlineMaps() }, () => {});
  readonly #nodeResolve: NodeResolve;

  constructor(nodeResolve: NodeResolve) {
    this.#nodeResolve = nodeResolve;
  }

  resolve(specifier: string, parentURL: string): string {
    const resolved = this.#hooks.resolve(specifier, parentURL, (asked, from = parentURL) => {
      const url = this.#nodeResolve(asked, from);
      const stats = url.startsWith('file:')
        ? statSync(fileURLToPath(url), { throwIfNoEntry: false })
        : undefined;
      if (url.startsWith('file:') && !stats?.isFile()) throw notFound(url, from, stats !== undefined);
      return { url };
    });
    return (resolved as { url: string }).url;
  }

  /** `import.meta.resolve`, which also answers for a file that is not there. */
  resolveLoosely(specifier: string, parentURL: string): string {
    try {
      return this.resolve(specifier, parentURL);
    } catch (error) {
      const { url } = error as { url?: string };
      if (url === undefined) throw error;
      return url;
    }
  }

  read(url: string, file: string | undefined): Source {
    if (file === undefined) return readDataUrl(url);
    const compiled = this.#hooks.load(url, undefined);
    if (compiled) return { code: compiled.source, format: 'module' };
    const extension = extname(file);
    if (!['.js', '.mjs', '.cjs', ''].includes(extension))
      throw new NeedsNodeLoader(`it imports a ${extension} file`);
    const type =
      extension === '.mjs' ? 'module' : extension === '.cjs' ? 'commonjs' : packageType(dirname(file));
    return { code: readText(file), format: type === 'module' || type === 'commonjs' ? type : undefined };
  }
}

function readDataUrl(url: string): Source {
  const [, base64, body] = DATA_URL.exec(url) ?? [];
  if (body === undefined) throw new NeedsNodeLoader(`it imports a ${new URL(url).protocol} URL`);
  const { unescape } = require('node:querystring') as typeof import('node:querystring');
  const code = base64 ? Buffer.from(body, 'base64') : unescape(body);
  return { code: code.toString(), format: 'module' };
}
