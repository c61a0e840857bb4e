// Runs a suite of test/adopted under its own runner, and as a role. Verdicts are `[name, 'pass' | 'fail' | 'skip']`.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { root, run } from '../../../../test/support/project.js';

export const folder = join(root, 'test/adopted');
const tool = (path) => join(root, 'node_modules', path);

async function json(args, env, stream = 'stdout') {
  const { [stream]: text, output } = await run(process.execPath, args, {
    cwd: folder,
    env,
    timeout: 300_000,
  });
  assert.match(text, /^[[{]/m, output);
  return JSON.parse(text.slice(text.search(/^[[{]/m)));
}

const verdict = (state) => ({ passed: 'pass', failed: 'fail' })[state] ?? 'skip';

const fromJest = ({ testResults: [file] }) =>
  file.assertionResults.map((test) => [
    [...test.ancestorTitles, test.title].join(' > '),
    verdict(test.status),
  ]);

export const under = {
  tape: (suite, env) => json(['under-tape.cjs', suite], env),
  aplus: (_, env) => json(['under-aplus.cjs'], env),
  mocha: (suite) =>
    json([
      tool('mocha/bin/mocha.js'),
      '--exit',
      '-t',
      '60000',
      '-R',
      './mocha-reporter.cjs',
      `suites/${suite}`,
    ]),
  jest: (suite) =>
    json([
      tool('jest/bin/jest.js'),
      '--json',
      '--config',
      JSON.stringify({ testRegex: suite, transform: {} }),
    ]).then(fromJest),
  vitest: (suite, env) =>
    json([tool('vitest/vitest.mjs'), 'run', '--reporter=json'], { ...env, SUITE: suite }).then(fromJest),
};

/** Asserts that both give the same tests the same verdicts in the same order. Gives the role's result. */
export async function compare(runner, suite, env) {
  const [theirs, result] = await Promise.all([
    under[runner](suite, env),
    json(['adopt.js', suite], env, 'stderr'),
  ]);
  const ours = result.blocks.map(({ name, status }) => [name.replace(/ #\d+$/, ''), status]);
  const lines = (verdicts) => verdicts.map(([name, status], index) => `${index} ${status} ${name}`);
  assert.deepEqual(lines(ours), lines(theirs));
  assert.deepEqual(result.errors, []);
  assert.equal(new Set(result.blocks.map(({ name }) => name)).size, ours.length);
  return { ...result, failed: result.blocks.filter(({ status }) => status === 'fail') };
}
