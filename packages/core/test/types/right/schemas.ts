import { role, runMe, suite } from 'rolecall';
import * as v from 'valibot';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';
import { exact } from '../exact.js';

export const Zod4 = role('zod 4').requires({
  mode: z.enum(['fast', 'slow']),
  kind: z.literal('file'),
  port: z.coerce.number(),
  words: z.string().transform((text) => text.split(' ')),
  anything: z.unknown(),
  retries: z.number().default(3),
  label: z.string().optional(),
  size: z.string().default('1').transform(Number),
  limits: z.object({ low: z.number().default(0) }).prefault({}),
  small: mini.optional(mini.number()),
});
const zod4 = new Zod4();
exact<'fast' | 'slow'>()(zod4.mode);
exact<'file'>()(zod4.kind);
exact<number>()(zod4.port);
exact<string[]>()(zod4.words);
exact<unknown>()(zod4.anything);
exact<number>()(zod4.retries);
exact<string | undefined>()(zod4.label);
exact<number>()(zod4.size);
exact<{ low: number }>()(zod4.limits);
exact<number | undefined>()(zod4.small);
runMe(Zod4, { mode: 'fast', kind: 'file', port: '80', words: 'a b', anything: 1 });

export const Zod3 = role('zod 3').requires({
  length: z3.string().transform((text) => text.length),
  retries: z3.number().default(3),
  label: z3.string().optional(),
  sort: z3.custom<(list: number[]) => number[]>(),
});
exact<number>()(new Zod3().length);
exact<number>()(new Zod3().retries);
exact<string | undefined>()(new Zod3().label);
runMe(Zod3, { length: 'abc', sort: (list) => list.sort() });

export const Valibot = role('valibot')
  .requires({
    length: v.pipe(
      v.string(),
      v.transform((text) => text.length),
    ),
    retries: v.optional(v.number(), 3),
    label: v.optional(v.string()),
  })
  .has('mode', () => 'fast', { schema: v.picklist(['fast', 'slow']) });
exact<number>()(new Valibot().length);
exact<number>()(new Valibot().retries);
exact<'fast' | 'slow'>()(new Valibot().mode);
runMe(Valibot, { length: 'abc', mode: 'slow' });

export const Checked = suite('schemas on .has')
  .has('mode', () => 'fast', { schema: z.enum(['fast', 'slow']) })
  .has('later', (self) => (self.mode === 'fast' ? 'a' : 'b'), { schema: z.enum(['a', 'b', 'c']) })
  .has('nested', () => ({ mode: 'fast', pair: [1, 'a'], on: true }), {
    schema: z.object({
      mode: z.enum(['fast']),
      on: z.literal(true),
      pair: z.tuple([z.number(), z.string()]),
    }),
  })
  .has('list', () => [], { schema: z.array(z.string()) })
  .has('port', () => '80', { schema: z.coerce.number(), dispose: (raw) => exact<string>()(raw) })
  .has('lazy', async () => '80', { schema: z.string().transform(Number) })
  .has('eager', async () => 'a', { schema: z.enum(['a', 'b']), eager: true })
  .has('double', () => (n) => n * 2, { schema: z.custom<(n: number) => number>() })
  .has('parsed', () => JSON.parse('{}'), { schema: z.object({ a: z.number() }) });
const checked = new Checked();
exact<'fast' | 'slow'>()(checked.mode);
exact<'a' | 'b' | 'c'>()(checked.later);
exact<[number, string]>()(checked.nested.pair);
exact<string[]>()(checked.list);
exact<number>()(checked.port);
exact<Promise<number>>()(checked.lazy);
exact<'a' | 'b'>()(checked.eager);
exact<{ a: number }>()(checked.parsed);
runMe(Checked, { mode: 'slow', port: 8080, lazy: '1', eager: 'b' });
runMe(Checked, { lazy: Promise.resolve('1') });

const Rescoped = Checked.has('mode', (self, previous) => previous(), { scope: 'test' })
  .has('eager', (self, previous) => previous())
  .has('nested', (self, previous) => ({ ...previous(), pair: [2, 'b'] }))
  .has('lazy', (self, previous) => previous(), { eager: true })
  .has('port', () => '81', { schema: z.coerce.number().min(1) });
exact<'fast' | 'slow'>()(new Rescoped().mode);
exact<'a' | 'b'>()(new Rescoped().eager);
exact<number>()(new Rescoped().lazy);
exact<number>()(new Rescoped().port);
