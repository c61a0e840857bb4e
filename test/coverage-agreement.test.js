// Coverage against Istanbul's, count for count, however the code is run.
import assert from 'node:assert/strict';
import { before, describe, test } from 'node:test';
import { assertPassed, oneBlock, results } from '../packages/cli/test/command.js';
import { CORPUS, SUPPORT } from './coverage/corpus.js';
import { instrument, itemsOf } from './coverage/istanbul.js';
import { project, runtimes, unlessInstalled } from './support/project.js';

const IMPORT = "import { runCorpus } from './run-corpus.js';";
const FILES = {
  ...SUPPORT,
  'rolecall.config.json': JSON.stringify({ timeout: 100_000, coverage: { enabled: false, include: 'src' } }),
  'roles.test.js': oneBlock('await runCorpus()', IMPORT),
  'node.test.js': `import test from 'node:test'; ${IMPORT} test('corpus', runCorpus);`,
  'child.js': `${IMPORT} await runCorpus();`,
  'fork.test.js': oneBlock(
    "t.equal((await once(fork('child.js'), 'exit'))[0], 0)",
    "import { fork } from 'node:child_process'; import { once } from 'node:events';",
  ),
};

describe('coverage agrees with Istanbul', { concurrency: 2 }, () => {
  let expected;

  before(async () => {
    const instrumented = Object.entries(CORPUS).map(([name, text]) => [name, instrument(name, text)]);
    const save = "await runCorpus(); writeFileSync('istanbul.json', JSON.stringify(__coverage__))";
    const p = project({
      ...FILES,
      ...Object.fromEntries(instrumented),
      'roles.test.js': oneBlock(save, `${IMPORT} import { writeFileSync } from 'node:fs';`),
    });
    assertPassed(await results(p, ['roles.test.js']), 1);
    expected = JSON.parse(p.read('istanbul.json'));
    assert.deepEqual(Object.keys(expected).sort(), Object.keys(CORPUS).sort());
  });

  function assertAgrees(p, names, show) {
    const actual = JSON.parse(p.read('coverage/coverage-final.json'));
    const differences = names.flatMap((file) => {
      const [ours, theirs] = [itemsOf(actual[file], show), itemsOf(expected[file], show)];
      return [
        ...ours.filter((item) => !theirs.includes(item)).map((item) => `${file} ours:     ${item}`),
        ...theirs.filter((item) => !ours.includes(item)).map((item) => `${file} Istanbul: ${item}`),
      ];
    });
    assert.ok(differences.length === 0, differences.join('\n'));
  }

  const ways = [
    ...['modules', 'warm', 'process', 'none'].map((mode) => [`--isolation=${mode}`, 'roles.test.js']),
    ['node.test.js'],
    ['fork.test.js'],
  ].map((args) => ['this Node', process.execPath, args]);
  for (const name of ['node22', 'node24'])
    for (const mode of ['modules', 'process'])
      ways.push([name, runtimes[name], [`--isolation=${mode}`, 'roles.test.js']]);

  for (const [name, node, args] of ways) {
    test(`on ${name}, with ${args.join(' ')}`, { skip: unlessInstalled(node) }, async () => {
      const p = project({ ...FILES, ...CORPUS });
      assertPassed(await results(p, ['--coverage', ...args], { node }), 1);
      assertAgrees(p, Object.keys(CORPUS));
    });
  }

  test('in a child that has no loader of ours, on what ran, less default values and throws', async () => {
    const names = Object.keys(CORPUS).filter((name) =>
      /(branches|logical|loops|semicolons|ignored)\.[cm]js$/.test(name),
    );
    const p = project({
      ...FILES,
      ...CORPUS,
      'child.js': `${IMPORT} ${names.map((name) => `await import('./${name}');`).join(' ')}`,
      'spawn.test.js': oneBlock(
        "execFileSync(process.execPath, ['child.js'], { env: {} })",
        "import { execFileSync } from 'node:child_process';",
      ),
    });
    assertPassed(await results(p, ['--coverage', 'spawn.test.js']), 1);
    assertAgrees(p, names, Boolean);
  });
});
