// Bundled, and then run on each runtime and in a browser.
import { isDeepEqual } from '../../src/values/equality.ts';
import { snapshotText } from '../../src/values/snapshot-text.ts';

export { difference } from '../../src/values/difference.ts';
export { isDeepEqual, snapshotText };

class Money {
  #cents;
  constructor(cents) {
    this.#cents = cents;
  }
  get cents() {
    return this.#cents;
  }
  get negated() {
    return new this.constructor(-this.#cents);
  }
}
class Point {
  x = 1;
  get double() {
    return this.x * 2;
  }
}
class Registry extends Map {}
class HttpError extends Error {
  status = 404;
}

export function samples() {
  const loop = { list: [] };
  loop.list.push(loop);
  const form = new FormData();
  form.set('a', 'b');
  return {
    primitives: [undefined, null, true, -0, NaN, 1e21, 10n, '', Symbol.for('a'), Symbol.iterator],
    text: "it's\r\n\ta \\ \n\n饺子 👨‍👩‍👧 \u{a0}\u{1b}\u{2028}\ud800",
    keys: { b: 1, 'a b': 2, 10: 3, 9: 4, ä: 5, Z: 6, [Symbol.for('key')]: 7 },
    holes: Object.assign([], { 2: 'a', length: 4, named: true }),
    map: new Map([
      ['b', 1],
      [{ a: 1 }, 2],
    ]),
    set: new Set([2, 'a', 1]),
    bytes: [Uint8Array.from({ length: 18 }, (_, at) => at), Float64Array.of(-0), Uint8Array.of(1).buffer],
    dates: [new Date(0), new Date(NaN)],
    pattern: Object.assign(/a\/\d/gi, { lastIndex: 1 }),
    boxed: [Object(1), Object('a')],
    errors: [
      new TypeError('a\nb', { cause: 1 }),
      new HttpError('gone'),
      new AggregateError([1]),
      new DOMException('a', 'AbortError'),
    ],
    web: [
      new URL('https://example.com/a'),
      new URLSearchParams('a=1'),
      new Headers({ B: '1', a: '2' }),
      form,
      new AbortController(),
    ],
    classes: [new Money(1), new Point(), new Registry(), Object.create(null)],
    loop,
  };
}

/** The text of the samples, if they equal a second set. */
export const sampleText = () => isDeepEqual(samples(), samples()) && `${snapshotText(samples())}\n`;
