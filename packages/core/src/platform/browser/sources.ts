import type { Sources } from '../interface.js';
import { page } from './page.js';

type Place = Parameters<Sources['isInternal']>[0];

const INTERNAL =
  /\/node_modules\/(rolecall\/dist|@vitest|vitest|mocha)\/|\/deps\/(rolecall|@?vitest)[^/]*$|\/__vitest_browser__\/|\/mocha(\.min)?\.js(\?|$)/;

function placeOf({ stack = '' }: Error): Place | undefined {
  const [, file, line, column] = /([a-z][\w+.-]*:\/\/\S+):(\d+):(\d+)\)?$/m.exec(stack) ?? [];
  return file ? { file, line: Number(line), column: Number(column) } : undefined;
}

/** A bundler may put rolecall and the tests in one file, so each of its modules is known by where it starts and ends. */
const ranges: [Place, Place][] = [];

/** Takes errors that the first and the last statement of a module made. */
export function markInternal(first: Error, last: Error): void {
  const [start, end] = [placeOf(first), placeOf(last)];
  if (start && end?.file === start.file) ranges.push([start, end]);
}

/** This module is the first in the core. */
export const startOfCore = new Error();

function compare(a: Place, b: Place): number {
  return a.line - b.line || a.column - b.column;
}

export const sources: Sources = {
  fileOf: (name) => (/^[a-z][\w+.-]*:\/\//.test(name) ? name : undefined),

  isInternal(place) {
    if (INTERNAL.test(place.file)) return true;
    return ranges.some(
      ([start, end]) => place.file === start.file && compare(start, place) <= 0 && compare(place, end) <= 0,
    );
  },

  read(file) {
    try {
      if (new URL(file).origin !== page.location?.origin) return undefined;
      // An assertion is named at once, so this cannot wait.
      const request = new page.XMLHttpRequest();
      request.open('GET', file, false);
      request.send();
      return request.status === 200 ? request.responseText : undefined;
    } catch {
      return undefined;
    }
  },
};
