import assert from 'node:assert/strict';
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { project, root } from '../../../test/support/project.js';

const BUILT = join(root, 'dist/stored.cjs');
const { KnownFailuresFile } = createRequire(import.meta.url)(BUILT);
const RELEASED = readFileSync(join(root, 'test/released/known-failures/v1.json'), 'utf8').replaceAll(
  '\r',
  '',
);

const reasons = (file, run) => [...file.read(run)].map(([block, { reason }]) => [block, reason]);
const findings = (failing, dropped = []) => ({ failing: new Map(failing), dropped });

function fileOf(content) {
  const p = project(content === undefined ? {} : { 'known.json': content }, { link: false });
  return { p, file: new KnownFailuresFile(p.path('known.json')) };
}

test('the released file opens however it was saved, and an update that changes nothing leaves its bytes', () => {
  const crlf = RELEASED.replaceAll('\n', '\r\n');
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const forms = [
    RELEASED,
    `\ufeff${crlf}`,
    utf16(`\ufeff${crlf}`),
    utf16(`\ufeff${crlf}`).swap16(),
    utf16(crlf),
  ];
  for (const form of forms) {
    const { p, file } = fileOf(form);
    assert.deepEqual(
      new Map(reasons(file, 'FileStore')),
      new Map(Object.entries(JSON.parse(RELEASED).runs.FileStore)),
    );
    assert.deepEqual([...file.read('testing with Café')], [['keeps 日本語', { reason: 'fails', line: 12 }]]);
    file.update('FileStore', findings([['9', 'another reason']], ['never there']));
    assert.deepEqual(readFileSync(p.path('known.json')), Buffer.from(form));
  }
});

test('it is written as it was released, whatever the order of the updates', () => {
  const p = project({}, { link: false });
  const file = new KnownFailuresFile(pathToFileURL(p.path('new/folder/known.json')));
  assert.deepEqual(reasons(file, 'constructor'), []);
  file.update('all pass', findings([], ['a']));
  assert.equal(p.has('new'), false);
  for (const [run, blocks] of Object.entries(JSON.parse(RELEASED).runs).toReversed())
    file.update(run, findings(Object.entries(blocks).toReversed()));
  assert.equal(p.read('new/folder/known.json'), RELEASED);
  assert.deepEqual(readdirSync(p.path('new/folder')), ['known.json']);
});

test('an update keeps reasons, other blocks, other runs, line ends, links and permissions', () => {
  const runs = { a: { kept: 'mine', passes: 'x', 'not run': 'y' }, b: { only: 'z' }, c: { other: 'w' } };
  const p = project({ 'real.json': `${JSON.stringify({ runs, version: 1 })}\r\n` }, { link: false });
  symlinkSync('real.json', p.path('known.json'));
  chmodSync(p.path('real.json'), 0o640);
  const file = new KnownFailuresFile(p.path('known.json'));
  file.update('a', findings(Object.entries({ kept: 'generated', added: 'generated' }), ['passes']));
  file.update('b', findings([], ['only']));
  assert.deepEqual(JSON.parse(p.read('real.json')).runs, {
    a: { added: 'generated', kept: 'mine', 'not run': 'y' },
    c: { other: 'w' },
  });
  assert.doesNotMatch(p.read('real.json'), /[^\r]\n/);
  assert.ok(lstatSync(p.path('known.json')).isSymbolicLink());
  assert.equal(statSync(p.path('real.json')).mode & 0o777, 0o640);
});

test('a damaged file is an error with its line, and is never overwritten', () => {
  const within = (lines) => `{\n"version": 1,\n"runs": { "r": {\n${lines}\n}}}`;
  const cases = [
    [within('"a": "x",'), 4, /no comma after the last entry/],
    [within('"a": "x"\n"b": "y"'), 5, /Expected a comma or }, and found `"b": "y"`/],
    [within('"a": "x",\n"a": "y"'), 5, /"a" is also on line 4/],
    [within('<<<<<<< HEAD'), 4, /Expected a name in double quotes, and found `<<<<<<< HEAD`/],
    [within('"a": true'), 4, /Expected a reason/],
    [within('"a": " "'), 4, /reason is empty/],
    [within('"a": "C:\\dir"'), 4, /write a backslash as/],
    [Buffer.from(within('"a": "Zoë"'), 'latin1'), 4, /Save it as UTF-8/],
    [`${within('')}\n}`, 6, /Expected the end of the file/],
    [within('"a": "x"').slice(0, -2), 5, /found the end of the file/],
    ['{\n"runs": [],\n"version": 2\n}', 3, /reads version 1, and the file has 2\. Upgrade rolecall/],
    ['{ "runs": {} }', 1, /Write "version": 1/],
    ['{ "version": 1,\n"run": {} }', 2, /Only "version" and "runs"/],
    ['[]', 1, /Expected "version" and "runs"/],
  ];
  for (const [content, line, pattern] of cases) {
    const { p, file } = fileOf(content);
    const isRight = ({ message }) => message.startsWith(`${file.path}:${line}: `) && pattern.test(message);
    assert.throws(() => file.read('r'), isRight);
    assert.throws(() => file.update('r', findings([['b', 'x']])), isRight);
    assert.deepEqual(readFileSync(p.path('known.json')), Buffer.from(content));
  }
});

test('a path that cannot be used is an error', () => {
  assert.throws(() => new KnownFailuresFile('https://example.com/a.json'), /Give a path or a file: URL/);
  assert.throws(() => new KnownFailuresFile(root).read('r'), /cannot be read: EISDIR/);
});

const script = (code) => [
  '-e',
  `const fs = require('fs'), file = new (require(${JSON.stringify(BUILT)}).KnownFailuresFile)('known.json');
   const add = (block) => file.update('r', { failing: new Map([[block, 'x']]), dropped: [] });
   ${code}`,
];

test('processes that update one file at once lose nothing', async () => {
  const { p, file } = fileOf();
  const code = `fs.writeFileSync('ready' + process.pid, '');
    const timer = setInterval(() => {
      if (fs.readdirSync('.').filter((name) => name.startsWith('ready')).length < 3) return;
      clearInterval(timer);
      for (let i = 0; i < 100; i++) add(process.pid + ' ' + i);
    }, 2);`;
  for (const { output } of await Promise.all([1, 2, 3].map(() => p.node(script(code)))))
    assert.equal(output, '');
  assert.equal(file.read('r').size, 300);
  assert.equal(p.has('known.json.lock'), false);
});

const beforeRename = (action) => `const { renameSync } = fs;
  fs.renameSync = (...args) => { fs.renameSync = renameSync; ${action}; renameSync(...args); };
  add('first');`;

test('a process that is killed while it writes leaves the old file, and holds nobody up', async () => {
  const { p, file } = fileOf(RELEASED);
  assert.equal((await p.node(script(beforeRename('process.kill(process.pid, 9)')))).signal, 'SIGKILL');
  assert.deepEqual([p.read('known.json'), p.has('known.json.lock')], [RELEASED, true]);
  file.update('r', findings([['second', 'x']]));
  assert.deepEqual([reasons(file, 'r'), p.has('known.json.lock')], [[['second', 'x']], false]);
});

test('a process that stalls while it writes loses the lock, and not its update', async () => {
  const { p, file } = fileOf();
  const stalled = p.start(
    process.execPath,
    script(
      beforeRename(`fs.writeSync(1, 'stalled');
        while (!fs.existsSync('known.json')) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20)`),
    ),
  );
  await stalled.printed('stalled');
  file.update('r', findings([['second', 'x']]));
  assert.equal((await stalled.done).code, 0);
  assert.deepEqual([...file.read('r').keys()], ['first', 'second']);
});
