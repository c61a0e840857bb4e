import assert from 'node:assert/strict';
import { test } from 'node:test';
import { project } from '../../../test/support/project.js';
import { dependency, failures, oneBlock, results } from './command.js';
import { block, file, run, saved } from './report-formats.js';

const PASSED = saved([file('a.test.ts', [run('r', [block('b')])])]);

test("a user's reporter gets the results of ours, in order, and cannot change them", async () => {
  const p = project({
    'a.test.js': oneBlock("t.ok(true, 'shown')"),
    'b.test.js': oneBlock('t.fail()'),
    'mine.ts': `import { defineReporter, type FileReport } from 'rolecall/config';
      const later = () => new Promise((go) => setTimeout(go, 30));
      export default defineReporter(({ write }) => ({
        start: (files) => write('start ' + files + '\\n'),
        async file(report: FileReport) { await later(); write(report.file + ' ' + report.runs[0].blocks[0].assertions[0].ok + '\\n'); report.ok = true; },
        async end(report) { await later(); console.log('end', report.files.map(({ ok }) => ok)); report.ok = true; report.files.length = 0; },
      }));`,
  });
  const alone = await p.rolecall(['-j1', '--reporter', './mine.ts']);
  assert.deepEqual(
    [alone.code, alone.stdout],
    [1, 'start a.test.js,b.test.js\na.test.js true\nb.test.js false\nend [ true, false ]\n'],
  );
  const beside = await results(p, ['-j1', '--reporter', 'mine.ts=out/mine.txt']);
  assert.deepEqual(
    [beside.blocks, /FAILED/.test(beside.stdout)],
    [['pass run > block', 'fail run > block'], true],
  );
  assert.match(p.read('out/mine.txt'), /b.test.js false\n$/);
});

test('it may be CommonJS or a package, may stand beside one of ours, and reads saved results', async () => {
  const p = project({
    ...dependency(
      'counter',
      "module.exports = ({ write }) => ({ end: ({ files }) => write(files.length + ' counted\\n') });",
    ),
    'old.cts': "export default () => ({ end() { console.log('from CommonJS'); } });",
  });
  const { code, stdout } = await p.rolecall(
    ['report', '--reporter=pretty', '--reporter=counter', '--reporter=./old.cts'],
    { input: PASSED },
  );
  assert.equal(code, 0);
  assert.match(stdout, /1 counted\nfrom CommonJS\n[^]*PASSED/);
});

test('it may be a package that can only be imported', async () => {
  const p = project({
    'node_modules/@acme/modern/package.json': '{ "type": "module", "exports": { "import": "./main.js" } }',
    'node_modules/@acme/modern/main.js':
      'export default ({ write }) => ({ end: ({ ok }) => write(`${ok}`) });',
  });
  const { code, output } = await p.rolecall(['report', '--reporter=@acme/modern'], { input: PASSED });
  assert.deepEqual([code, output], [0, 'true']);
});

test('one that goes wrong fails the command, and the other reports say so', async () => {
  for (const [methods, message] of [
    [
      "file() { throw new Error('broken'); }",
      /The reporter .\/mine.js failed in file\(\): broken \(mine.js:1\)/,
    ],
    ["end: () => Promise.reject(new Error('offline'))", /failed in end\(\): offline/],
    ['end() { process.exit(0); }', /process.exit\(0\) was called/],
    ['end: () => new Promise(() => {})', /a promise that never settles/],
  ]) {
    const p = project({ 'mine.js': `export default () => ({ ${methods} });` });
    const { code, report, blocks } = await results(p, ['report', '--reporter=./mine.js'], { input: PASSED });
    assert.deepEqual([code, blocks], [1, ['pass r > b']]);
    assert.match(failures(report), message);
  }
});

test('one that cannot be used is wrong usage', async () => {
  const p = project({
    'object.js': 'export default { end() {} };',
    'class.js': 'export default class Mine { end() {} }',
    'number.js': 'export default () => ({ start() {}, file: 3 });',
    'throws.js': "\nthrow new Error('early');",
    'a.test.js': oneBlock(),
  });
  for (const [name, message] of [
    ['./missing.ts', /--reporter names .\/missing.ts, which does not exist/],
    ['./object.js', /must export a function that returns an object with start, progress, file or end/],
    ['./class.js', /must export a function .* It gives \[class Mine\]/],
    ['./number.js', /must export a function .* file: 3/],
    ['./throws.js', /could not be loaded: early \(throws.js:2\)/],
  ]) {
    const { code, stderr } = await p.rolecall([`--reporter=${name}`]);
    assert.equal(code, 2);
    assert.match(stderr, message);
  }
});
