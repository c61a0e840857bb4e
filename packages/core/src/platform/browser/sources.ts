import type { Sources } from '../interface.js';
import { page } from './page.js';

type Place = Parameters<Sources['isInternal']>[0];

const INTERNAL =
  /\/node_modules\/(rolecall\/dist|@vitest|vitest|mocha)\/|\/deps\/(rolecall|@?vitest)[^/]*$|\/__vitest_browser__\/|\/mocha(\.min)?\.js(\?|$)/;

function placeOf({ stack = '' }: Error): Place | undefined {
  const [, file, line, column] = /([a-z][\w+.-]*:\/\/\S+):(\d+):(\d+)\)?$/m.exec(stack) ?? [];
  return file ? { file, line: Number(line), column: Number(column) } : undefined;
}

/** A bundler may put the core and the tests in one file, so the core is known by where it starts and ends. */
const start = placeOf(new Error());
let end: Place | undefined;

/** Takes an error that the core's last statement made. This module is its first. */
export function markEndOfCore(marker: Error): void {
  end = placeOf(marker);
}

function compare(a: Place, b: Place): number {
  return a.line - b.line || a.column - b.column;
}

export const sources: Sources = {
  fileOf: (name) => (/^[a-z][\w+.-]*:\/\//.test(name) ? name : undefined),

  isInternal(place) {
    if (INTERNAL.test(place.file)) return true;
    return place.file === start?.file && !!end && compare(start, place) <= 0 && compare(place, end) <= 0;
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
