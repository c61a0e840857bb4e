// Writes the same TypeScript suite in each runner's dialect.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const MODULES = 20;

/** Past this many blocks a file declares them in a loop, as a person would. */
const MOST_WRITTEN_OUT = 1000;

const libraryModule = (n) => `import { z } from 'zod';
${n > 0 ? `import { scale${n - 1} } from './m${n - 1}.js';` : ''}
export const Item${n} = z.object({ id: z.number().int(), name: z.string().min(1), tags: z.array(z.string()) });
export type Item${n} = z.infer<typeof Item${n}>;
export enum Kind${n} { Small, Large }
export class Store${n} {
  constructor(private readonly items: Item${n}[] = []) {}
  add(item: Item${n}): number { return this.items.push(item); }
  kind(): Kind${n} { return this.items.length > 10 ? Kind${n}.Large : Kind${n}.Small; }
}
export function scale${n}(value: number): number { return ${n > 0 ? `scale${n - 1}(value) + 1` : 'value'}; }
`;

const HEAD = `import { z } from 'zod';
import { scale19 } from '../lib/index.js';
const Account = z.object({ id: z.number(), name: z.string() });
const make = () => ({ id: 1, name: 'ada' });
`;

const withHook = (imports, beforeEach, test, equal, tail = '') => ({
  head: `${imports}\n${HEAD}let account: z.infer<typeof Account>;\n${beforeEach}(() => { account = Account.parse(make()); });\n`,
  block: (name, i) =>
    `${test}(${name}, () => { ${equal(`scale19(account.id + ${i})`, `${i} + 20`)}; ${equal('account.name', "'ada'")}; });\n`,
  tail,
});
const expect = (actual, expected) => `expect(${actual}).toBe(${expected})`;
const strict = (actual, expected) => `assert.equal(${actual}, ${expected})`;
const NODE_ASSERT = "import assert from 'node:assert/strict';";

const DIALECTS = {
  rolecall: {
    head: `import { runMe, suite } from 'rolecall';\n${HEAD}const Suite = suite('accounts').has('account', make, { schema: Account, scope: 'test' });\n`,
    block: (name, i) =>
      `Suite.test(${name}, ({ account }, t) => { t.equal(scale19(account.id + ${i}), ${i} + 20); t.equal(account.name, 'ada'); });\n`,
    tail: 'runMe(Suite);\n',
  },
  uvu: withHook(
    "import { suite } from 'uvu';\nimport * as assert from 'uvu/assert';\nconst test = suite('accounts');",
    'test.before.each',
    'test',
    (a, e) => `assert.is(${a}, ${e})`,
    'test.run();\n',
  ),
  // Inside a describe, or each file's hook would run for every test of every file.
  mocha: { ...withHook(NODE_ASSERT, "describe('accounts', () => {\nbeforeEach", 'it', strict, '});\n') },
  jest: withHook('', 'beforeEach', 'test', expect),
  vitest: withHook("import { beforeEach, expect, test } from 'vitest';", 'beforeEach', 'test', expect),
  rstest: withHook("import { beforeEach, expect, test } from '@rstest/core';", 'beforeEach', 'test', expect),
  node: withHook(
    `import { beforeEach, test } from 'node:test';\n${NODE_ASSERT}`,
    'beforeEach',
    'test',
    strict,
  ),
  bun: withHook("import { beforeEach, expect, test } from 'bun:test';", 'beforeEach', 'test', expect),
};

const JEST_CONFIG = {
  transform: { '\\.ts$': '@swc/jest' },
  moduleNameMapper: { '^(\\.\\.?/.*)\\.js$': '$1' },
};

export function writeProject(dir, files) {
  rmSync(dir, { recursive: true, force: true });
  for (const [name, text] of Object.entries({
    'package.json': '{ "type": "module" }',
    'tsconfig.json':
      '{ "compilerOptions": { "target": "es2022", "module": "nodenext", "strict": true, "skipLibCheck": true, "noEmit": true } }',
    ...files,
  })) {
    mkdirSync(dirname(join(dir, name)), { recursive: true });
    writeFileSync(join(dir, name), text);
  }
}

/** Returns the test files' names. */
export function writeSuite(dir, dialect, fileCount, blockCount) {
  const { head, block, tail } = DIALECTS[dialect];
  const numbers = (count) => Array.from({ length: count }, (_, n) => n);
  const blocks = (file) =>
    blockCount > MOST_WRITTEN_OUT
      ? `for (let i = 0; i < ${blockCount}; i++) ${block('`case ${i}`', 'i')}`
      : numbers(blockCount)
          .map((i) => block(`'case ${file}.${i}'`, i))
          .join('');
  const tests = numbers(fileCount).map((file) => [`test/f${file}.test.ts`, head + blocks(file) + tail]);
  writeProject(dir, {
    ...(dialect === 'jest' && { 'package.json': JSON.stringify({ jest: JEST_CONFIG }) }),
    ...Object.fromEntries(numbers(MODULES).map((n) => [`lib/m${n}.ts`, libraryModule(n)])),
    'lib/index.ts': numbers(MODULES)
      .map((n) => `export * from './m${n}.js';\n`)
      .join(''),
    ...Object.fromEntries(tests),
  });
  return tests.map(([name]) => name);
}

/** For each real stack: a file's imports, and its block. */
export const STACKS = {
  mongoose: [
    "import mongoose from 'mongoose';\nconst User = mongoose.model('User', new mongoose.Schema({ name: { type: String, required: true } }));",
    "t.ok(new User({}).validateSync()); t.equal(new User({ name: 'a' }).name, 'a');",
  ],
  'fastify and date-fns': [
    "import fastify from 'fastify';\nimport { addDays } from 'date-fns';",
    "const app = fastify().get('/', () => addDays(new Date(2020, 0, 1), 1).getDate()); t.equal((await app.inject('/')).body, '2'); await app.close();",
  ],
  'React with jsdom': [
    "import 'global-jsdom/register';\nimport { createElement } from 'react';\nimport { cleanup, render, screen } from '@testing-library/react';",
    "render(createElement('h1', null, 'hello')); t.ok(screen.getByText('hello')); cleanup();",
  ],
};

export function writeStack(dir, [imports, block], fileCount) {
  const text = `import { suite } from 'rolecall';\n${imports}\nexport const S = suite('S');\nS.test('works', async (_, t) => { ${block} });\n`;
  writeProject(dir, Object.fromEntries(Array.from({ length: fileCount }, (_, n) => [`f${n}.test.ts`, text])));
}

/** One suite that nests a role of ten blocks `count` times. */
export function writeNests(dir, count) {
  writeProject(dir, {
    'a.test.ts': `import { role, runMe, suite } from 'rolecall';\nimport { z } from 'zod';
const Inner = role('Inner').requires({ n: z.number() });
for (let i = 0; i < 10; i++) Inner.test('block ' + i, ({ n }, t) => t.ok(n >= 0));
const Outer = suite('Outer');
for (let i = 0; i < ${count}; i++) Outer.nest('nest ' + i, Inner, { n: () => i });
runMe(Outer);\n`,
  });
}

/** One suite composed of `roles` roles, each with `fixtures` fixtures and a block that reads them all. */
export function writeComposition(dir, roles, fixtures) {
  const names = Array.from({ length: roles }, (_, r) => `R${r}`);
  const role = (name) => {
    const keys = Array.from({ length: fixtures }, (_, f) => `${name}f${f}`);
    const declarations = keys.map((key, f) => `.has('${key}', () => ${f}, { schema: z.number() })`).join('');
    return `const ${name} = role('${name}')${declarations};\n${name}.test('reads', (self, t) => { ${keys.map((key, f) => `t.equal(self.${key} + 1, ${f + 1});`).join(' ')} });\n`;
  };
  writeProject(dir, {
    'a.test.ts': `import { role, runMe, suite } from 'rolecall';\nimport { z } from 'zod';\n${names.map(role).join('')}runMe(suite('all').with(${names}));\n`,
  });
}
