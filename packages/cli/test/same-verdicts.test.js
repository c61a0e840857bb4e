// Real libraries that keep state, in shuffled order: the default mode must give the verdicts of `--isolation process`.
import assert from 'node:assert/strict';
import { readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { project, root } from '../../../test/support/project.js';
import { failures, IMPORT, results } from './command.js';

/**
 * For each kind: its imports, a block that leaves state behind and passes only on a clean slate, and a check that
 * holds only if that state has leaked, and so must fail.
 */
const KINDS = {
  orm: [
    "import mongoose from 'mongoose';",
    "t.ok(mongoose.model('User', new mongoose.Schema({ name: String })))",
    "t.ok(mongoose.modelNames().includes('User'))",
  ],
  container: [
    "import 'reflect-metadata'; import { container } from 'tsyringe';",
    "container.register('port', { useValue: 1 }); Reflect.defineMetadata('k', 1, Array); t.equal(container.resolveAll('port').length, 1)",
    "t.ok(container.isRegistered('port') || Reflect.getMetadata('k', Array))",
  ],
  'http-mock': [
    "import axios from 'axios'; import http from 'node:http'; import { once } from 'node:events';",
    `const { default: nock } = await import('nock'); nock.disableNetConnect(); nock('http://127.0.0.1:9').persist().get('/').reply(200, 'mock');
    axios.interceptors.response.use(({ data }) => data); t.equal(await axios.get('http://127.0.0.1:9/', { proxy: false }), 'mock')`,
    `const server = http.createServer((request, response) => response.end('real')).listen(0, '127.0.0.1'); await once(server, 'listening'); t.cleanup(() => server.close());
    t.notEqual((await axios.get('http://127.0.0.1:' + server.address().port, { proxy: false }).catch(() => ({}))).data, 'real')`,
  ],
  'fetch-mock': [
    "import { getGlobalDispatcher, MockAgent, setGlobalDispatcher, Agent } from 'undici';",
    `t.ok(getGlobalDispatcher() instanceof Agent); const agent = new MockAgent(); agent.disableNetConnect(); setGlobalDispatcher(agent);
    agent.get('http://127.0.0.1:9').intercept({ path: '/' }).reply(200, 'mock'); t.equal(await (await getGlobalDispatcher().request({ origin: 'http://127.0.0.1:9', path: '/', method: 'GET' })).body.text(), 'mock')`,
    't.ok(!(getGlobalDispatcher() instanceof Agent))',
  ],
  timers: [
    "import timers from '@sinonjs/fake-timers'; import sinon from 'sinon'; import fs from 'node:fs/promises';",
    "sinon.stub(fs, 'readFile').resolves('stub'); timers.install({ now: 0 }); t.equal(Date.now(), 0)",
    "await new Promise((go) => setTimeout(go, 1)); t.ok(Date.now() === 0 || (await fs.readFile('nowhere').catch(() => false)))",
  ],
  dom: [
    "import 'global-jsdom/register'; import { createElement } from 'react'; import { render, screen } from '@testing-library/react';",
    "render(createElement('h1', null, 'hello')); t.ok(screen.getByText('hello'))",
    "t.ok(screen.queryByText('hello'))",
  ],
  logger: [
    "import winston from 'winston'; import prometheus from 'prom-client';",
    "winston.loggers.add('app'); winston.exceptions.handle(new winston.transports.Console()); prometheus.collectDefaultMetrics(); t.ok(new prometheus.Counter({ name: 'hits', help: 'hits' }))",
    "t.ok(winston.loggers.has('app') || prometheus.register.getSingleMetric('hits'))",
  ],
  plugins: [
    "import dayjs from 'dayjs'; import dotenv from 'dotenv';",
    "t.equal(dotenv.config({ path: 'settings.txt', quiet: true }).parsed.MODE, 'on'); dayjs.extend((await import('dayjs/plugin/utc.js')).default); t.ok(dayjs.utc)",
    't.ok(dayjs.utc ?? process.env.MODE)',
  ],
  addon: [
    "import addon from '@node-rs/crc32';",
    "const { crc32 } = addon; t.equal(crc32('a'), 3904355907); addon.crc32 = () => 0",
    "t.equal(addon.crc32('a'), 0)",
  ],
  wasm: [
    "import initialise from 'sql.js'; const SQL = await initialise();",
    "t.equal(SQL.shared, undefined); SQL.shared = new SQL.Database(); SQL.shared.run('create table a (b)'); t.deepEqual(SQL.shared.exec('select 1')[0].values, [[1]])",
    't.ok(SQL.shared)',
  ],
};

/** A file must fail by its assertion, and not because it did not load. */
const verdictOf = (file) =>
  file.runs[0]?.blocks[0].assertions.some(({ ok }) => !ok) ? false : failures(file);

test('the default mode gives the verdicts of a process for each file, in any order, in one worker', async () => {
  const file = (top, body) =>
    `${IMPORT} ${top}\nexport const S = suite('S'); S.test('block', async (self, t) => { ${body}; });`;
  const p = project({ 'settings.txt': 'MODE=on' });
  const installed = join(root, 'test/stateful/node_modules');
  for (const name of readdirSync(installed))
    if (!name.startsWith('.')) symlinkSync(join(installed, name), p.path(`node_modules/${name}`));
  for (const [kind, [top, leaves, needsLeak]] of Object.entries(KINDS)) {
    p.write(`${kind}-leaves.test.js`, file(top, leaves));
    p.write(`${kind}-needs-leak.test.js`, file(top, needsLeak));
  }
  const verdicts = async (...args) => {
    const { report } = await results(p, ['--timeout=60000', ...args], { timeout: 600_000 });
    assert.deepEqual(
      report.files.flatMap(({ file: name, replaced }) => (replaced ? [name, replaced.reason] : [])),
      [],
    );
    return Object.fromEntries(report.files.map((each) => [each.file, each.ok || verdictOf(each)]));
  };

  const alone = await verdicts('--isolation=process');
  for (const [name, verdict] of Object.entries(alone))
    assert.equal(verdict, name.includes('leaves'), `${name}: ${verdict}`);
  // A second copy of each makes sure that every file also runs after one that leaves its state.
  for (const name of Object.keys(alone)) {
    p.write(`again-${name}`, p.read(name));
    alone[`again-${name}`] = alone[name];
  }
  for (const order of [[], ['--shuffle=1'], ['--shuffle=2']])
    assert.deepEqual(await verdicts('-j1', ...order), alone);
});
