// The HTML matrix of a large suite, in Chromium.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { block, file, run, saved } from '../packages/cli/test/report-formats.js';
import { launchOptions, withoutChromium } from './browser/chromium.js';
import { project } from './support/project.js';

const { chromium } = createRequire(new URL('browser/', import.meta.url))('playwright');

test(
  'of 1,500 blocks by 10 runs it shows what did not pass, and unfolds the rest',
  { skip: withoutChromium },
  async (t) => {
    const failed = { status: 'fail', errors: [{ phase: 'block', message: 'the needle' }] };
    const blocks = (column) =>
      Array.from({ length: 1500 }, (_, i) =>
        block(`block ${i}`, { role: `Role ${Math.floor(i / 50)}`, ...(i === 777 && column === 9 && failed) }),
      );
    const runs = Array.from({ length: 10 }, (_, column) => run(`store ${column}`, blocks(column)));
    const p = project();
    await p.rolecall(['report', '--reporter', 'matrix=m.html'], { input: saved([file('a.test.js', runs)]) });

    const browser = await chromium.launch(launchOptions);
    t.after(() => browser.close());
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    page.setDefaultTimeout(120_000);
    await page.goto(pathToFileURL(p.path('m.html')).href);
    const shown = () =>
      page.$$eval(
        'th',
        (all) => all.filter((th) => th.checkVisibility() && th.textContent.startsWith('block ')).length,
      );

    assert.equal(await shown(), 1);
    assert.equal(await page.$eval('html', (html) => html.scrollWidth), 1280);
    await page.click('td.fail button');
    assert.match(await page.innerText(':popover-open'), /store 9 > block 777.*the needle/s);
    await page.keyboard.press('Escape');

    for (const [selector, count] of [
      ['.passes summary', 50],
      ['.group summary', 100],
      ['.group:has(~ .passes) summary', 50],
      ['#unfold', 1500],
    ]) {
      await page.click(`${selector} >> nth=0`);
      assert.equal(await shown(), count, selector);
    }
  },
);
