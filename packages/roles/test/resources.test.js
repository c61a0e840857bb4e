import assert from 'node:assert/strict';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { connect } from 'node:net';
import { join } from 'node:path';
import { test } from 'node:test';
import { capture, suite } from 'rolecall';
import { HttpServer, InTempDir, TempDir } from 'rolecall/roles';
import { project } from '../../../test/support/project.js';

const statuses = ({ blocks }) => blocks.map(({ status }) => status);

test('importing the roles loads neither zod nor node:http, and patches nothing', async () => {
  const { stdout, stderr } = await project({
    'a.cjs': `require('rolecall');
      const state = () => [console.warn, process.emitWarning, process.eventNames().length, Reflect.ownKeys(globalThis).length];
      const before = state();
      require('rolecall/roles');
      const loaded = [...Object.keys(require.cache), ...process.moduleLoadList].filter((name) => /zod|NativeModule http$/.test(name));
      console.log(JSON.stringify([loaded, state().every((value, index) => value === before[index])]));`,
  }).node(['a.cjs']);
  assert.equal(stdout, '[[],true]\n', stderr);
});

test('TempDir gives each block its own directory, and removes it whatever the block did', async () => {
  const outside = project({ 'keep.txt': '' }, { link: false });
  const dirs = [];
  const S = suite('s').with(TempDir);
  S.after('eachTest', ({ tempDir }) => void dirs.push(tempDir));
  S.test('throws', () => assert.fail('broken'));
  S.test('removes it', ({ tempDir }, t) => t.doesNotThrow(() => rmSync(tempDir, { recursive: true })));
  S.test('locks and links', ({ tempDir }, t) => {
    mkdirSync(join(tempDir, 'locked'));
    symlinkSync(outside.dir, join(tempDir, 'locked/link'));
    chmodSync(join(tempDir, 'locked'), 0);
    t.pass();
  });
  assert.deepEqual(statuses(await capture(S)), ['fail', 'pass', 'pass']);
  assert.equal(new Set(dirs).size, 3);
  assert.deepEqual(dirs.filter(existsSync), []);
  assert.ok(outside.has('keep.txt'));
});

test('TempDir can last for the run, and leaves a directory that was passed in', async () => {
  const dirs = [];
  const S = suite('s')
    .with(TempDir)
    .has('tempDir', (self, previous) => previous(), { scope: 'run' });
  S.each([1, 2], 'reads', ({ tempDir }, t) => t.ok(dirs.push(tempDir)));
  await capture(S);
  assert.equal(dirs[0], dirs[1]);
  assert.ok(!existsSync(dirs[0]));
  const { dir } = project({}, { link: false });
  assert.ok((await capture(S, { tempDir: dir })).ok);
  assert.ok(existsSync(dir));
});

test('InTempDir changes back after a throw, a timeout and a block that moved', async () => {
  const home = process.cwd();
  const visits = [];
  const S = suite('s').with(InTempDir, TempDir);
  S.before('eachTest', ({ tempDir }) => void visits.push([process.cwd(), tempDir]));
  S.test('throws', () => assert.fail('broken'));
  S.test('hangs', { timeout: 20 }, () => new Promise(() => {}));
  S.test('moves', (self, t) => {
    mkdirSync('deeper');
    process.chdir('deeper');
    t.doesNotThrow(() => writeFileSync('a.txt', ''));
  });
  assert.deepEqual(statuses(await capture(S)), ['fail', 'fail', 'pass']);
  assert.equal(process.cwd(), home);
  assert.equal(new Set(visits.map(([cwd]) => cwd)).size, 3);
  for (const [cwd, tempDir] of visits) assert.deepEqual([cwd, existsSync(cwd)], [tempDir, false]);
});

async function assertClosed(url) {
  const [error] = await once(connect(new URL(url).port, '127.0.0.1'), 'error');
  assert.equal(error.code, 'ECONNREFUSED');
}

test('HttpServer serves on loopback, and closes a connection whose answer never ends', async () => {
  const urls = [];
  let body;
  const S = suite('s').with(HttpServer);
  S.each([1, 2], 'asks', async ({ url }, t) => {
    urls.push(url);
    const response = await fetch(url);
    body = response.text().then(
      () => 'ended',
      () => 'cut',
    );
    t.equal(response.status, 200);
  });
  assert.ok((await capture(S, { handler: (request, response) => response.write('…') })).ok);
  assert.match(urls[0], /^http:\/\/127\.0\.0\.1:\d+$/);
  assert.equal(urls[0], urls[1]);
  assert.equal(await body, 'cut');
  await assertClosed(urls[0]);
});

test('HttpServer follows the scope of its handler, and a handler that was assigned', async () => {
  let built = 0;
  const answers = [];
  const S = suite('s')
    .with(HttpServer)
    .has(
      'handler',
      async () => {
        const id = ++built;
        return (request, response) => response.end(String(id));
      },
      { scope: 'test', eager: true },
    );
  const ask = async ({ url }, t) => t.ok(answers.push(await (await fetch(url)).text()));
  S.test('first', ask);
  S.test('assigns', (self, t) => {
    self.handler = (request, response) => response.end('assigned');
    return ask(self, t);
  });
  S.test('third', ask);
  assert.ok((await capture(S)).ok);
  assert.deepEqual(answers, ['1', 'assigned', '3']);
});

test('a handler that throws answers 500 and fails the block that asked', async () => {
  const S = suite('s')
    .with(HttpServer)
    .has('handler', () => async (request, response) => {
      if (request.url === '/bad') throw new Error('no such table');
      response.end();
    });
  S.test('bad', async ({ url }, t) => t.equal((await fetch(`${url}/bad`)).status, 500));
  S.test('good', async ({ url }, t) => t.equal((await fetch(url)).status, 200));
  S.after('teardown', ({ url }) => fetch(`${url}/bad`));
  const run = await capture(S);
  assert.deepEqual(statuses(run), ['fail', 'pass']);
  assert.ok(run.blocks[0].assertions[0].ok);
  assert.deepEqual(
    [...run.blocks[0].errors, ...run.errors].map(({ message }) => message),
    ['no such table', 'no such table'],
  );
});

test('HttpServer says what is wrong with a handler', async () => {
  const S = suite('s').with(HttpServer);
  S.test('block', (self, t) => t.pass());
  assert.match((await capture(S)).errors[0].message, /Role "HttpServer" requires the fixture "handler"/);
  assert.match(
    (await capture(S, { handler: {} })).errors[0].message,
    /expected a function, \(request, response\)/,
  );
});

test('import and require give the same roles, so one that comes both ways counts once', async () => {
  const required = createRequire(import.meta.url)('rolecall/roles');
  const S = suite('S').with(TempDir, required.TempDir);
  S.test('has a folder', ({ tempDir }, t) => t.ok(tempDir));
  assert.equal((await capture(S)).ok, true);
});
