// The Map and Set example: a published role that nests another, on the built-in classes and on packages from npm.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { before, test } from 'node:test';
import { root, run } from './support/project.js';

const SET_BLOCKS = 19;
const MAP_BLOCKS = 6 + SET_BLOCKS;

const example = (name) => join(root, 'examples', name);
const tsc = join(root, 'node_modules/typescript/bin/tsc');

async function succeeds(command, args, name) {
  const { code, stdout, output } = await run(command, args, { cwd: example(name), timeout: 300_000 });
  assert.equal(code, 0, output);
  return stdout;
}

/** For each run of an example's test script, how many blocks it has, and those that did not pass. */
async function outcomes(name) {
  const { files } = JSON.parse(await succeeds('npm', ['--silent', 'test', '--', '--reporter', 'json'], name));
  return Object.fromEntries(
    files
      .flatMap(({ runs }) => runs)
      .map(({ description, blocks }) => [
        description,
        [
          blocks.length,
          ...blocks
            .filter(({ status }) => status !== 'pass')
            .map((block) => `${block.status}: ${block.name}`),
        ],
      ]),
  );
}

before(() => succeeds('npm', ['--silent', 'run', 'build'], 'collections'));

test('the roles and their consumers type-check', async () => {
  for (const name of ['collections', 'collections-matrix']) await succeeds(process.execPath, [tsc], name);
});

test('the built-in classes pass every block, and each broken map fails its own', async () => {
  assert.deepEqual(await outcomes('collections'), {
    'testing with Set': [SET_BLOCKS],
    'testing with Map': [MAP_BLOCKS],
    'testing with broken maps': [6],
  });
});

test('the packages from npm differ only where they are marked', async () => {
  assert.deepEqual(await outcomes('collections-matrix'), {
    Map: [MAP_BLOCKS],
    'MobX map': [MAP_BLOCKS, 'todo: gets the very object that was set'],
    'Vue map': [
      MAP_BLOCKS,
      'todo: gets the very object that was set',
      'todo: keys > lists the very object that was added',
    ],
    'quick-lru': [MAP_BLOCKS],
    Set: [SET_BLOCKS],
    'MobX set': [SET_BLOCKS, 'todo: finds an object', 'todo: lists the very object that was added'],
    'Vue set': [SET_BLOCKS, 'todo: lists the very object that was added'],
  });
});
