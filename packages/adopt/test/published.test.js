// Suites from npm, unchanged, get the verdicts that their own runners give.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { compare } from './support/verdicts.js';

const SUITES = [
  { name: 'abstract-level', runner: 'tape', file: 'level.cjs', least: 1400 },
  { name: 'promises-aplus-tests', runner: 'aplus', file: 'aplus.cjs', least: 872 },
  { name: '@keyv/test-suite', runner: 'vitest', file: 'keyv.js', least: 30 },
];

for (const { name, runner, file, least } of SUITES) {
  describe(name, { concurrency: 2 }, () => {
    test('passes a good implementation', async () => {
      const { ok, blocks } = await compare(runner, file);
      assert.ok(ok);
      assert.ok(blocks.filter(({ status }) => status === 'pass').length >= least);
    });

    test('fails a broken one, at its own lines', async () => {
      const { ok, failed } = await compare(runner, file, { BROKEN: '1' });
      assert.ok(!ok && failed.length > 0);
      for (const { errors, assertions } of failed) {
        const [first] = [...assertions.filter((assertion) => !assertion.ok), ...errors];
        assert.ok(first.at.file.includes(`node_modules/${name}/`), first.at.file);
      }
    });
  });
}
