import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { project, root } from '../../../test/support/project.js';

const USAGE = `
import { role } from 'rolecall';
import { combinations, compareSections, labelOf, parseSpec } from 'rolecall/cases';
import { z } from 'zod';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function holds<_ extends true>(): void;

for (const row of combinations({ mode: ['a', 'b'], list: [[1], [2, 3]], size: { one: 1, big: Number.MAX_VALUE } })) {
  holds<Same<typeof row, { mode: 'a' | 'b'; list: number[]; size: number }>>();
  // @ts-expect-error
  labelOf(row, 'mood');
}
// @ts-expect-error
combinations({ mode: 1 });

const blocks = parseSpec('', {
  requires: ['a'],
  sectionFilters: { a: ['chomp', Number, (text) => text.trim(), (lines: string[]) => lines.length] },
  customFilters: { add: (text, argument) => text + argument },
});
for (const { sections } of blocks) holds<Same<[typeof sections.a, typeof sections.b], [string, unknown]>>();
for (const { sections } of parseSpec('')) holds<Same<typeof sections.a, unknown>>();
for (const { sections } of parseSpec('', { requires: { n: z.coerce.number() } })) {
  holds<Same<typeof sections.n, number>>();
}

const Sized = role('Sized').requires({ size: z.number() });
compareSections(Sized, blocks, 'a', 'b', { when: (self) => self.size > 1, timeout: 3 });
// @ts-expect-error
compareSections(Sized, blocks, 'a', 'b', { timeot: 3 });
// @ts-expect-error
compareSections(class {}, blocks, 'a', 'b');
`;

test('rows, sections and filters are typed without a cast', async () => {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: 'nodenext',
    skipLibCheck: true,
    types: ['node'],
  };
  const files = { 'usage.ts': USAGE, 'tsconfig.json': JSON.stringify({ compilerOptions }) };
  const { code, output } = await project(files, { link: ['@types/node'] }).node([
    join(root, 'node_modules/typescript/bin/tsc'),
  ]);
  assert.deepEqual([code, output], [0, '']);
});
