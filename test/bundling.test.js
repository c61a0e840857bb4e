// The package in a user's bundle, with no polyfill: each bundle is run on a bare page in Chromium.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import * as esbuild from 'esbuild';
import { launchOptions, withoutChromium } from './browser/chromium.js';
import { project, root } from './support/project.js';

const tool = (name) =>
  import(pathToFileURL(createRequire(join(root, 'test/browser/package.json')).resolve(name)).href);

const dir = project({
  'node_modules/commonjs-role/package.json': '{ "type": "commonjs" }',
  'node_modules/commonjs-role/index.js': `const { role } = require('rolecall');
    exports.role = role;
    exports.Required = role('Required');
    exports.Required.test('comes from CommonJS', (_self, t) => t.pass());`,
  'main.js': `import { Required, role as requiredRole } from 'commonjs-role';
    import { QueueBehaviour } from 'queue-behaviour';
    import { role, runMe, suite } from 'rolecall';
    import * as adopt from 'rolecall/adopt';
    import { combinations } from 'rolecall/cases';
    import * as mocha from 'rolecall/mocha';
    import * as vitest from 'rolecall/vitest';
    globalThis.kept = [adopt, mocha, vitest];
    const arrayQueue = (items = []) => ({ push: (item) => void items.push(item), take: () => items.shift() });
    const S = suite('S').with(Required, QueueBehaviour).has('queue', () => arrayQueue(), { scope: 'test' });
    S.test('has one copy', (_self, t) => t.equal(role, requiredRole));
    S.each(combinations({ a: [{ n: 1 }] }), 'differs', (_self, t, { a }) => t.deepEqual(a, { n: 2 }));
    globalThis.result = runMe(S);`,
  'plain.js': `import { runMe, suite } from 'rolecall';
    import { parseSpec } from 'rolecall/cases';
    const S = suite('S');
    S.each(parseSpec('=== yaml\\n--- a yaml: [1]\\n'), '', (_self, t, { sections }) => t.deepEqual(sections.a, [1]));
    globalThis.result = runMe(S);`,
});

const withEsbuild = (options) => (outfile) =>
  esbuild.build({ entryPoints: ['main.js'], absWorkingDir: dir.dir, bundle: true, outfile, ...options });

const withVite = (config) => async (outfile) => {
  const { build } = await tool('vite');
  const lib = { entry: 'main.js', formats: ['es'], fileName: () => outfile };
  const onwarn = ({ message }) => assert.fail(message);
  const settings = { lib, outDir: 'vite', rollupOptions: { onwarn } };
  await build({ root: dir.dir, configFile: false, logLevel: 'silent', build: settings, ...config });
  dir.write(outfile, dir.read(`vite/${outfile}`));
};

const BUNDLERS = {
  esbuild: withEsbuild({}),
  'esbuild, minified and with conditions of its own': withEsbuild({
    minify: true,
    conditions: ['development'],
  }),
  Vite: withVite({}),
  'Vite with conditions of its own': withVite({ resolve: { conditions: ['browser'] } }),
};

describe('in Chromium', { skip: withoutChromium }, () => {
  let browser;
  const server = createServer(({ url }, response) => {
    const file = dir.path(url);
    response.setHeader('content-type', url.endsWith('.html') ? 'text/html' : 'text/javascript');
    response.end(existsSync(file) ? readFileSync(file) : '');
  });

  before(async () => {
    dir.copyRolecall();
    // The role that was published with the first release, less the copy of rolecall that it bundles.
    const role = dir.path('node_modules/queue-behaviour');
    mkdirSync(role);
    const tarball = join(root, 'test/released/v1/queue-behaviour.tgz');
    await dir.run('tar', ['-xzf', tarball, '-C', role, '--strip-components=1', '--exclude=node_modules']);
    await once(server.listen(0, '127.0.0.1'), 'listening');
    browser = await (await tool('playwright')).default.chromium.launch(launchOptions);
  });
  after(() => (server.close(), browser?.close()));

  async function runPage(html) {
    dir.write('page.html', `<!doctype html><meta charset="utf-8">${html}`);
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.stack));
    await page.goto(`http://127.0.0.1:${server.address().port}/page.html`);
    const result = await page.evaluate('globalThis.result');
    await page.close();
    assert.deepEqual(errors, []);
    return result;
  }

  const verdicts = ({ blocks }) => Object.fromEntries(blocks.map(({ name, status }) => [name, status]));

  for (const [name, bundle] of Object.entries(BUNDLERS)) {
    test(`a bundle by ${name} runs a role of the first release`, async () => {
      await bundle('bundle.js');
      const result = await runPage('<script type="module" src="bundle.js"></script>');
      assert.deepEqual(verdicts(result), {
        'comes from CommonJS': 'pass',
        'keeps the order': 'pass',
        'is empty at first (once)': 'pass',
        'is new after a clear': 'pass',
        'refuses an empty item': 'fail',
        'survives a restart': 'skip',
        'reaches the broker': 'skip',
        'has one copy': 'pass',
        'differs (a={ n: 1 })': 'fail',
      });
      assert.match(result.blocks.at(-1).assertions[0].diff, /- +n: 2.*\+ +n: 1/s);
    });
  }

  test('an import map needs no bundler', async () => {
    const built = (name) => `/node_modules/rolecall/dist/browser/${name}.mjs`;
    const map = JSON.stringify({ imports: { rolecall: built('index'), 'rolecall/cases': built('cases') } });
    const html = `<script type="importmap">${map}</script><script type="module" src="plain.js"></script>`;
    assert.deepEqual(verdicts(await runPage(html)), { yaml: 'pass' });
  });
});

test('the browser condition alone gives Node its own build', async () => {
  const probe = project({
    'probe.js': `import { createRequire } from 'node:module';
      import { readSpec } from 'rolecall/cases';
      for (const read of [readSpec, createRequire(import.meta.url)('rolecall/cases').readSpec])
        console.log(read('a.spec.txt')[0].name);`,
    'a.spec.txt': '=== from a file\n',
  });
  const { output } = await probe.node(['--conditions=browser', 'probe.js']);
  assert.equal(output, 'from a file\nfrom a file\n');
});
