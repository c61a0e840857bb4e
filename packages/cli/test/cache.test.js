import assert from 'node:assert/strict';
import { readdirSync, statSync, utimesSync } from 'node:fs';
import { describe, test } from 'node:test';
import { project } from '../../../test/support/project.js';
import { assertPassed, oneBlock, results } from './command.js';

const CACHE = 'node_modules/.cache/rolecall';
const FILES = {
  'a.test.ts': oneBlock('t.note(String(value))', "import { value } from './value.js';"),
  'value.ts': 'export const value: number = 111;',
};

async function valueIn(p) {
  const ended = await results(p);
  assertPassed(ended, 1);
  return ended.file('a.test.ts').runs[0].blocks[0].notes[0].text;
}

/** Leaves nothing but the content to tell that the file has changed. */
function rewrite(p, name, from, to) {
  const { atime, mtime } = statSync(p.path(name));
  p.write(name, p.read(name).replace(from, to));
  utimesSync(p.path(name), atime, mtime);
}

const entries = (p) => readdirSync(p.path(CACHE)).map((name) => `${CACHE}/${name}`);
/** The cache also holds what is known of each module's syntax. */
const compiled = (p) => entries(p).filter((name) => name.includes('.ts.module.'));

describe('the compile cache', { concurrency: 2 }, () => {
  test('is used, and follows a source file whose size and time stay the same', async () => {
    const p = project(FILES);
    assert.equal(await valueIn(p), '111');
    const inodes = () => compiled(p).map((name) => statSync(p.path(name)).ino);
    const before = inodes();
    rewrite(p, 'value.ts', '111', '222');
    assert.equal(await valueIn(p), '222');
    assert.deepEqual(
      inodes().map((inode, i) => inode === before[i]),
      [true, false],
    );
  });

  test('follows tsconfig.json and what it extends', async () => {
    const p = project({
      ...FILES,
      'value.ts': 'class A { field?: number } export const value = Object.keys(new A()).length;',
      'tsconfig.json': '{ "extends": "./base.json" }',
      'base.json': '{ "compilerOptions": { "useDefineForClassFields": true  } }',
      'next.json': '{ "compilerOptions": { "useDefineForClassFields": true  } }',
    });
    assert.equal(await valueIn(p), '1');
    rewrite(p, 'base.json', 'true ', 'false');
    assert.equal(await valueIn(p), '0');
    rewrite(p, 'tsconfig.json', 'base', 'next');
    assert.equal(await valueIn(p), '1');
  });

  test('spares a later run the compiler and the parsers', async () => {
    const p = project({
      ...FILES,
      'tsconfig.json': '{ /* a comment */ "compilerOptions": { "outDir": "dist" } }',
      'index.cts': "export { value } from './value.js';",
      'main.cjs': "require('./index.cts'); console.log(Object.keys(require.cache).join('\\n'));",
    });
    const libraries = async () => {
      const { stdout } = await p.node(['--require', 'rolecall/register', 'main.cjs']);
      return stdout.split('\n').filter((file) => /node_modules.*\.c?js$/.test(file));
    };
    assert.match(String(await libraries()), /esbuild/);
    assert.deepEqual(await libraries(), []);
  });

  test('may be corrupt', async () => {
    const p = project(FILES);
    await valueIn(p);
    for (const damage of [
      (text) => text.replace('value = 111', 'value = 999'),
      (text) => text.slice(0, -20),
    ]) {
      for (const name of entries(p)) p.write(name, damage(p.read(name)));
      assert.equal(await valueIn(p), '111');
    }
  });

  test('may be impossible to write', async () => {
    assert.equal(await valueIn(project({ ...FILES, [CACHE]: 'a file in place of the folder' })), '111');
  });

  test('may be shared by runs that fill it at once', async () => {
    const p = project(FILES);
    assert.deepEqual(await Promise.all([valueIn(p), valueIn(p), valueIn(p)]), ['111', '111', '111']);
    assert.equal(compiled(p).length, 2);
  });
});
