// Each runner's API, used rightly and wrongly, gets the verdicts that the runner itself gives.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compare } from './support/verdicts.js';

const SUITES = {
  tape: 'tape-api.cjs',
  mocha: 'mocha-api.cjs',
  jest: 'jest-api.cjs',
  vitest: 'vitest-api.js',
};
/** These assert on what the tests before them did, so they must pass under both. */
const WITNESSES = /order$|^(capture|captureFn|intercept|spies are undone|has repeated|retries > counts)$/;

for (const [runner, suite] of Object.entries(SUITES)) {
  test(`the verdicts are those of ${runner}`, async () => {
    const { blocks, failed } = await compare(runner, suite);
    assert.ok(failed.length > 10 && failed.length < blocks.length - 10);
    const witnesses = blocks.filter(({ name }) => WITNESSES.test(name));
    assert.deepEqual(new Set(witnesses.map(({ status }) => status)), new Set(['pass']));
    for (const { name, errors, assertions } of failed) {
      for (const { at, phase } of [...errors, ...assertions.filter(({ ok }) => !ok)]) {
        assert.ok(at.file.endsWith(suite), `"${name}" points at ${at.file}`);
        assert.notEqual(phase, 'uncaught', `a mark could not excuse "${name}"`);
      }
    }
  });
}
