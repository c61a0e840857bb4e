// Files of known failures under each runner, where ROLECALL_UPDATE stands for --update.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { project } from '../../../test/support/project.js';
import { hosts, runUnder, statuses } from './support/hosts.js';

const RUNS = { run: { fixed: 'was', old: 'mine' }, 'all skipped': { gone: 'was' } };

const bodyFor = (file) => `
  const Base = suite('S'); Base.knownFailures(${JSON.stringify(file)});
  const S = Base.with(), Skipped = Base.with();
  for (const name of ['old', 'new']) S.test(name, (_self, t) => t.fail('it broke'));
  S.test('fixed', () => {});
  Skipped.test('off', { skip: 'off' }, () => {});
  runMe(S, 'run'); runMe(Skipped, 'all skipped');`;

for (const host of Object.values(hosts)) {
  test(`${host.title} reads and updates them`, { skip: host.skip }, async () => {
    const file = project({ 'known.json': JSON.stringify({ version: 1, runs: RUNS }) }).path('known.json');
    const { report, code } = await runUnder(host, [bodyFor(file)]);
    assert.deepEqual(statuses(report, 'run'), { old: host.shows.todo, new: 'fail', fixed: 'fail' });
    assert.match(report.failures, /"all skipped" does not have, or has several of: "gone"/);
    const updated = await runUnder(host, [bodyFor(file)], { env: { ROLECALL_UPDATE: 'known-failures' } });
    assert.deepEqual([code !== 0, updated.code], [true, 0], updated.output);
    assert.deepEqual(JSON.parse(readFileSync(file, 'utf8')).runs, { run: { new: 'it broke', old: 'mine' } });
  });
}
