// What a bundler would make of a stylesheet, an image, or a file that is asked for with `?raw` or `?url`.
import fs from 'node:fs';
import { extname, relative, sep } from 'node:path';
import { projectFolder, readText } from './files.js';

// Taken before a test can replace it.
const { readFileSync } = fs;

const STYLESHEET = /\.(css|less|sass|scss|styl|stylus|pcss|postcss)$/i;
const CSS_MODULE = /\.module\.\w+$/;
const MEDIA =
  /\.(a?png|avif|bmp|cur|gif|ico|jfif|jpe?g|jxl|svg|tiff?|webp|aac|flac|m4a|mov|mp3|mp4|ogg|opus|vtt|wav|webm|eot|otf|ttf|woff2?|pdf|txt|webmanifest)$/i;
const MEDIA_TYPES: Record<string, string> = { svg: 'image/svg+xml', jpg: 'image/jpeg', txt: 'text/plain' };

/** Finds the way in which a specifier or URL asks for a file. */
export const ASSET_QUERY = /[?&](raw|url|inline|no-inline)(?=$|[&#])/;

export interface Asset {
  /** An expression for the default export. */
  value: string;
  /** Its members that can be imported by name. */
  names: string[];
}

export const isAsset = (file: string): boolean => STYLESHEET.test(file) || MEDIA.test(file);

/** Each class is its own name. A preprocessor can make up names that the text does not show, so any name is one. */
function cssModule(file: string): Asset {
  const classes = [...readText(file).matchAll(/\.(-?[a-z_][\w-]*)(?=[^;{}]*\{)/gi)].map(([, name]) => name!);
  const camelCase = classes.map((name) =>
    name.replace(/-+(\w)/g, (_, letter: string) => letter.toUpperCase()),
  );
  const names = [...classes, ...camelCase];
  const listed = JSON.stringify(Object.fromEntries(names.map((name) => [name, name])));
  const get =
    "(all, key) => typeof key === 'symbol' || key in all || /^(then|toJSON|__esModule)$/.test(key) ? all[key] : key";
  return { value: `new Proxy(${listed}, { get: ${get} })`, names };
}

function dataUrl(file: string): string {
  const extension = extname(file).slice(1).toLowerCase();
  const type =
    MEDIA_TYPES[extension] ??
    (/^(a?png|avif|bmp|gif|jpeg|webp)$/.test(extension) ? `image/${extension}` : 'application/octet-stream');
  return `data:${type};base64,${readFileSync(file, 'base64')}`;
}

/** `query` is one of `ASSET_QUERY`'s words. */
export function assetOf(file: string, query: string | undefined): Asset {
  const text = (value: string): Asset => ({ value: JSON.stringify(value), names: [] });
  const isStylesheet = STYLESHEET.test(file);
  if (query === 'raw' || (query === 'inline' && isStylesheet)) return text(readText(file));
  if (query === 'inline') return text(dataUrl(file));
  if (query === undefined && isStylesheet) return CSS_MODULE.test(file) ? cssModule(file) : text('');
  return text(
    `/${relative(projectFolder, file)
      .replaceAll(sep, '/')
      .replace(/^public\//, '')}`,
  );
}
