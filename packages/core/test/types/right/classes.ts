import { role, runMe, suite } from 'rolecall';
import { z } from 'zod';
import { exact } from '../exact.js';
import { Finder } from '../stores.js';

export class Counter extends role('Counter')
  .requires({ start: z.number() })
  .has('log', async () => ['']) {
  static limit = 3;
  #count = this.start;
  private step = 1;
  protected unit = 'clicks';
  readonly bump = () => (this.#count += this.step);

  constructor(args?: { start: number }) {
    super(args);
  }

  get count(): number {
    return this.#count;
  }

  async reset() {
    await this.clear('log');
    exact<boolean>()(this.isBuilt('start'));
    return (await this.rebuild('log')).length;
  }

  static {
    this.before('setup', (self) => self.reset());
    this.after('reset', (self) => self.bump());
    this.test('sees private members', (self, t) => t.equal(self.#count + self.step, this.limit, self.unit));
  }
}

export class Wider extends Counter.has('start', () => 1, { readonly: true }).has(
  'log',
  (self, previous) => previous(),
  { eager: true },
) {
  override async reset() {
    return this.unit.length + this.log.length + (await super.reset());
  }
}
exact<number>()(Wider.limit);
runMe(Wider);
runMe(Counter, { start: 1 });
runMe(new Counter({ start: 1 }));

export class Walker extends suite('Walker')
  .with(Finder, Counter)
  .has('dir', () => '.') {
  find() {
    return [this.dir, this.unit];
  }
}
runMe(Walker, { start: 1 });

class Lister extends role('Lister') {
  find() {
    return ['a'];
  }
}
runMe(suite('from another role').with(Finder, Lister), { dir: '.' });
runMe(suite('one by one').with(Finder).with(Lister), { dir: '.' });

export class Codec extends role('Codec') {
  send(text: string, times = 1): string {
    return text.repeat(times);
  }

  async load(id: number) {
    return { id };
  }

  parse(text: string): number;
  parse(bytes: number[], radix: number): number[];
  parse(input: string | number[], radix?: number): number | number[] {
    return typeof input === 'string' ? parseInt(input, radix) : input;
  }

  first<T>(list: T[]): T | undefined {
    return list[0];
  }
}
const Wrapped = suite('modifiers').with(Codec);
Wrapped.before('send', (self, text, times) => [exact<string>()(text), exact<number | undefined>()(times)]);
Wrapped.after('send', () => {});
Wrapped.around('send', (self, original, text) => original(text.trim()));
Wrapped.around('load', async (self, original, id) => ({ id: (await original(id)).id + 1 }));
Wrapped.before('parse', (self) => self.description);
Wrapped.before('parse', (self, input) => exact<string | number[]>()(input));
Wrapped.around('parse', (self, original, ...args) => (exact<number>()(original('1')), original(...args)));
Wrapped.around(
  'first',
  (self, original, list) => (exact<number | undefined>()(original([1 + 1])), original(list)),
);
Wrapped.around('eachTest', (self, t, run) => exact<Promise<void>>()(run()), { own: true });

Wrapped.each([1, 2], 'numbers', (self, t, n) => exact<number>()(n));
Wrapped.each(
  [
    ['a', 1],
    ['b', 2],
  ],
  ([text]) => text,
  (self, t, row) => exact<[string, number]>()(row),
);
Wrapped.each(new Map([['a', 1]]), 'entries', { timeout: 1 }, (self, t, [, n]) => exact<number>()(n));
Wrapped.each([{ mode: 'a' }, { mode: 'b' }] as const, 'constant', (self, t, { mode }) =>
  exact<'a' | 'b'>()(mode),
);
Wrapped.each(
  [
    { description: 'one', setup: () => [1] },
    { description: 'two', setup: () => [2], skip: true },
  ],
  '',
  (self, t, row) => {
    exact<number[]>()(row.setup());
    exact<boolean | undefined>()(row.skip);
  },
);

export class Named extends role('Named').requires({ name: z.string() }) {
  constructor(name: string) {
    super({ name });
  }
}
runMe(new Named('a'), 'with a constructor of its own');

export abstract class Sorter extends role('Sorter').has('sample', () => [2, 1]) {
  abstract readonly stable: boolean;
  abstract sort(list: number[]): number[];
  protected log(): void {}
}
export const LongSorter = Sorter.has('sample', (self, previous) => self.sort([...previous(), 3]));
export class Native extends LongSorter.requires({ reverse: z.boolean().default(false) }) {
  readonly stable = true;
  sort(list: number[]) {
    this.log();
    return this.reverse ? list.toReversed() : list;
  }
}
runMe(Native);

export abstract class Sized<T> extends role('Sized') {
  abstract make(): T[];
}
export class Numbers extends suite('Numbers').with(Sized<number>) {
  make() {
    return [1];
  }
}
exact<number[]>()(
  new (class extends Sized<number> {
    make = () => [1 + 1];
  })().make(),
);
runMe(Numbers);
