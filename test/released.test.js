// What earlier releases promised, and what users stored with them. test/released/ is never regenerated: a release
// that adds a name adds its line to surface.txt, and one that changes a format adds a folder beside v1.
import assert from 'node:assert/strict';
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { project, root } from './support/project.js';
import { surface } from './support/surface.js';
import { parseTap } from './support/tap.js';

const released = (name) => join(root, 'test/released', name);

test('the build has exactly the public surface that is on record', () => {
  const recorded = readFileSync(released('surface.txt'), 'utf8').trim().split('\n');
  const built = surface().trim().split('\n');
  const broken = recorded.filter((line) => !built.includes(line));
  const unrecorded = built.filter((line) => !recorded.includes(line));
  assert.deepEqual({ broken, unrecorded }, { broken: [], unrecorded: [] });
});

/** The packed role comes with the copy of rolecall that it was built with, which `ownCopy` keeps or removes. */
async function consumer(ownCopy) {
  const target = project({ 'node_modules/queue-behaviour/.keep': '' }, { link: ['@types/node'] });
  const folder = target.path('node_modules/queue-behaviour');
  const unpacked = await target.run('tar', [
    '-xzf',
    released('v1/queue-behaviour.tgz'),
    '--strip-components=1',
    '-C',
    folder,
  ]);
  assert.equal(unpacked.code, 0, unpacked.output);
  if (!ownCopy) rmSync(join(folder, 'node_modules'), { recursive: true });
  cpSync(released('v1/consumer'), target.dir, { recursive: true });
  return target;
}

const verdicts = ({ files }) =>
  files.flatMap(({ file, runs }) =>
    runs.flatMap(({ description, blocks }) =>
      blocks.map(({ role, name, status }) => [file, description, role, name, status].join(' | ')),
    ),
  );

const saved = JSON.parse(readFileSync(released('v1/report.json'), 'utf8'));

for (const ownCopy of [true, false]) {
  const made = ownCopy ? 'its own copy of rolecall' : 'this rolecall';

  test(`a version 1 role, made by ${made}, gives the verdicts that it gave then`, async () => {
    const target = await consumer(ownCopy);
    const { code, stdout, output } = await target.rolecall(['--reporter', 'json']);
    assert.equal(code, 1, output);
    assert.deepEqual(verdicts(JSON.parse(stdout)), verdicts(saved));

    const plain = await target.node(['--import', 'rolecall/register', 'queue.test.ts']);
    assert.deepEqual(
      parseTap(plain.stdout).points.map(({ ok }) => ok),
      saved.files[0].runs.map(({ ok }) => ok),
    );
  });

  test(`its declarations, typed by ${made}, still catch a missing fixture and nothing else`, async () => {
    const target = await consumer(ownCopy);
    const { stdout } = await target.node([join(root, 'node_modules/typescript/bin/tsc')]);
    const errors = stdout.split('\n').filter((line) => /error TS/.test(line));
    assert.deepEqual(
      errors.map((line) => line.split('(')[0]),
      ['incomplete.ts'],
      stdout,
    );
    assert.match(stdout, /'queue'/);
  });
}

test('a version 1 JSON report opens whole', async () => {
  const { code, stdout } = await project().rolecall([
    'report',
    released('v1/report.json'),
    '--reporter',
    'json',
  ]);
  assert.equal(code, 1);
  const { version: _now, ...read } = JSON.parse(stdout);
  const { version: _then, ...written } = saved;
  assert.deepEqual(read, written);
});

test('a version 1 TAP report opens with the same verdicts', async () => {
  const { code, stdout } = await project().rolecall([
    'report',
    released('v1/report.tap'),
    '--reporter',
    'json',
  ]);
  assert.deepEqual([code, verdicts(JSON.parse(stdout))], [1, verdicts(saved)]);
});
