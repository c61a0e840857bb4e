// Bundles test files with esbuild, and runs them on a Mocha page in Chromium. It writes `report` in the shape of
// Mocha's JSON reporter, with stacks mapped back to the source, and exits with 1 if anything failed.
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { SourceMap } from 'node:module';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { chromium } from 'playwright';
import { launchOptions } from './chromium.js';
import { recordTrace } from './trace.js';

const { values, positionals } = parseArgs({ options: { grep: { type: 'string' } }, allowPositionals: true });

const { outputFiles } = await build({
  stdin: { contents: positionals.map((file) => `import './${file}';`).join('\n'), resolveDir: process.cwd() },
  outfile: 'tests.js',
  bundle: true,
  format: 'esm',
  sourcemap: 'external',
  write: false,
});
const output = (extension) => outputFiles.find(({ path }) => path.endsWith(extension)).text;

const files = {
  '/': `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><div id="mocha"></div>
    <script src="mocha.js"></script><script>mocha.setup('bdd');</script>`,
  '/mocha.js': readFileSync(new URL('../../node_modules/mocha/mocha.js', import.meta.url)),
  '/tests.js': output('.js'),
};
const server = createServer((request, response) =>
  recordTrace(request, response, () => {
    response.setHeader('content-type', request.url === '/' ? 'text/html' : 'text/javascript');
    response.end(files[request.url]);
  }),
).listen(0, '127.0.0.1');
await once(server, 'listening');

/** Runs in the page. */
async function runMocha(grep) {
  await import('/tests.js');
  if (grep) mocha.grep(grep);
  const report = { passes: [], pending: [], failures: [] };
  const into = (list) => (test, error) =>
    list.push({ title: test.title, fullTitle: test.fullTitle(), err: { stack: error?.stack } });
  await new Promise((done) =>
    mocha
      .run(done)
      .on('pass', into(report.passes))
      .on('pending', into(report.pending))
      .on('fail', into(report.failures)),
  );
  return report;
}

const browser = await chromium.launch(launchOptions);
try {
  const page = await browser.newPage();
  page.on('console', (message) => console.error(message.text()));
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  const report = await page.evaluate(runMocha, values.grep);

  const map = new SourceMap(JSON.parse(output('.map')));
  const mapped = JSON.stringify(report).replace(
    /(?:http:[\w/.:]+\/)?tests\.js:(\d+):(\d+)/g,
    (_, line, column) => {
      const { originalSource, originalLine, originalColumn } = map.findEntry(line - 1, column - 1);
      return `${originalSource}:${originalLine + 1}:${originalColumn + 1}`;
    },
  );
  writeFileSync('report', mapped);
  process.exitCode = report.failures.length > 0 ? 1 : 0;
} finally {
  await browser.close();
  server.close();
}
