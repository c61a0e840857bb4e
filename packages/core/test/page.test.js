// The core's own runMe, bundled with its tests into one script of a page.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import { build } from 'esbuild';
import { launchOptions, withoutChromium } from '../../../test/browser/chromium.js';
import { root } from '../../../test/support/project.js';
import { parseTap } from '../../../test/support/tap.js';

const contents = `import { runMe, suite } from './dist/browser/index.mjs';
const S = suite('S').has('server', () => 1, { scope: 'worker', eager: true, dispose: () => (window.disposed = true) });
S.test('passes 100%s', (self, t) => t.ok(self.server));
S.test('differs', (self, t) => {
  t.deepEqual({ a: 1 }, { a: 2 });
});
S.test('rejects', () => void Promise.reject(new Error('boom')));
S.test('hangs', { timeout: 5 }, () => new Promise(() => {}));
S.test('left out', () => {});
window.result = runMe(S);`;

test('a page gets TAP on its console, and the result', { skip: withoutChromium }, async (t) => {
  const bundle = await build({ stdin: { contents, resolveDir: root }, bundle: true, write: false });
  const browser = await createRequire(join(root, 'test/browser/package.json'))('playwright').chromium.launch(
    launchOptions,
  );
  t.after(() => browser.close());
  const page = await browser.newPage();
  await page.route('**/*', (route) =>
    route.request().url().endsWith('/tests.js')
      ? route.fulfill({ contentType: 'text/javascript', body: bundle.outputFiles[0].text })
      : route.fulfill({
          contentType: 'text/html',
          body: '<meta charset="utf-8"><script src="/tests.js"></script>',
        }),
  );
  const logged = [];
  page.on('console', (message) => message.type() === 'log' && logged.push(message.text()));
  await Promise.all([
    page.waitForEvent('console', (message) => message.text() === '1..1'),
    page.goto('http://localhost/?ROLECALL_GREP=passes|differs|rejects|hangs'),
  ]);

  const { ok, points } = parseTap(`${logged.join('\n')}\n`);
  assert.deepEqual(
    [ok, points[0].children.map(({ ok, name }) => `${name}: ${ok}`)],
    [false, ['passes 100%s: true', 'differs: false', 'rejects: false', 'hangs: false']],
  );
  const { blocks } = await page.evaluate('result');
  assert.equal(blocks[1].assertions[0].name, 't.deepEqual({ a: 1 }, { a: 2 });');
  assert.match(blocks[1].assertions[0].diff, /a: 2/);
  assert.equal(blocks[1].at.line, blocks[1].assertions[0].at.line - 1);
  assert.match(blocks[2].errors[0].message, /^boom\nThis was an unhandled rejection/);
  assert.match(blocks[3].errors[0].message, /timed out after 5 ms/);
  assert.equal(await page.evaluate('disposed'), true);
});
