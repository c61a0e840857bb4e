// What --coverage counts, what it leaves alone, and its config, thresholds, reports and shards.
import assert from 'node:assert/strict';
import { cpSync, readdirSync, realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { transformSync } from 'esbuild';
import { parse } from 'parse5';
import {
  assertPassed,
  dependency,
  failures,
  LOG,
  logged,
  oneBlock,
  oneRequiringBlock,
  results,
} from '../packages/cli/test/command.js';
import { project, root, runtimes, unlessInstalled } from './support/project.js';

const NAMES = ['one', 'two', 'three', 'four', 'never'];
/** Each function is on a line of its own, in the order of NAMES. */
const library = (type = '') =>
  NAMES.map((name) => `export function ${name}()${type} { return 1; }\n`).join('');
const calling = (name, from = './lib.js') => oneBlock(`${name}()`, `import { ${name} } from '${from}';`);
const config = (coverage) => ({ 'rolecall.config.json': JSON.stringify({ coverage }) });

/** From lcov.info: for each file, the count of each line. */
function lines(p) {
  const records = p.read('coverage/lcov.info').split('end_of_record').slice(0, -1);
  const counts = (record) =>
    [...record.matchAll(/^DA:(\d+),(\d+)$/gm)].map(([, line, n]) => [line, Number(n)]);
  return Object.fromEntries(
    records.map((record) => [/^SF:(.*)/m.exec(record)[1], Object.fromEntries(counts(record))]),
  );
}
const hits = (p, file) => Object.values(lines(p)[file]);

describe('coverage', { concurrency: 2 }, () => {
  const ways = [
    ...['modules', 'warm', 'process', 'none'].map((mode) => [mode, process.execPath]),
    ['modules', runtimes.node24],
    ['process', runtimes.node24],
  ];
  for (const [mode, node] of ways) {
    const where = `under ${mode}${node === process.execPath ? '' : ' on Node 24'}`;
    const options = { skip: unlessInstalled(node) };

    test(`adds up every way in which a module is loaded, ${where}`, options, async () => {
      const p = project({
        'lib.ts': library(': number'),
        'plain.js': library(),
        'a.test.ts': oneBlock(
          "lib.one(); plain.one(); (await import('./lib.ts?again')).two(); (await import('./plain.js?again')).two()",
          "import * as lib from './lib.js'; import * as plain from './plain.js';",
        ),
        'b.test.cts': oneRequiringBlock("require('./lib.ts').three(); require('./plain.js').three()"),
        'c.test.ts': oneBlock(
          "lib.one(); execFileSync(process.execPath, ['child.js'], { env: {} })",
          "import * as lib from './lib.js'; import { execFileSync } from 'node:child_process';",
        ),
        'child.js': "import { four } from './plain.js';\nfour();",
      });
      assertPassed(await results(p, ['--coverage', '-j1', '--isolation', mode], { node }), 3);
      assert.deepEqual(hits(p, 'lib.ts'), [2, 1, 1, 0, 0]);
      assert.deepEqual(hits(p, 'plain.js'), [1, 1, 1, 1, 0]);
    });

    test(`leaves functions' text, names and stacks as they are, ${where}`, options, async () => {
      const source = `export const place = (a = 1, named = () => {}) => { a++; if (a) a--; return named.name + new Error().stack.split('\\n')[1]; };
        export class Kind { a = 1; *method({ b = 2 }) { const c = 1, d = 2; if (b) yield c
          while (b && d) b-- } }`;
      const p = project({
        'js.js': source,
        'ts.ts': source,
        'cjs.cjs': `${source.replaceAll('export ', '')}\nmodule.exports = { place, Kind };`,
        'a.test.js': oneBlock(
          "for (const name of ['./js.js', './ts.ts', './cjs.cjs']) { const { place, Kind } = await import(name); log([place, Kind, place(), Function.prototype.toString]) }",
          LOG,
        ),
      });
      assertPassed(await results(p, ['--isolation', mode], { node }), 1);
      const plain = logged(p);
      assert.match(plain.join(), /named +at place .*js\.js:1:\d+/);
      p.write('log', '');
      assertPassed(await results(p, ['--isolation', mode, '--coverage'], { node }), 1);
      assert.deepEqual(logged(p), plain);
      assert.deepEqual(Object.keys(lines(p)), ['cjs.cjs', 'js.js', 'ts.ts']);
    });

    test(`a module that is linked and never evaluated is not covered, ${where}`, options, async () => {
      const p = project({
        ...config({ include: 'late.*' }),
        'throws.js': 'throw new Error();',
        'late.js': 'export const a = 1;',
        'late.ts': "import './throws.js';\nexport const b: number = 1;",
        'both.js': "import './throws.js'; import './late.js'; import './late.ts';",
        'a.test.js': oneBlock("await import('./both.js').catch(() => {})"),
      });
      assertPassed(await results(p, ['--isolation', mode], { node }), 1);
      assert.deepEqual(lines(p), { 'late.js': { 1: 0 }, 'late.ts': { 2: 0 } });
    });
  }

  test('loses nothing with a worker that is replaced or killed, or with a thread, tape or node:test', async () => {
    const p = project({
      'lib.ts': library(': number'),
      'a.test.ts': oneBlock('one(); Object.freeze(Array.prototype)', "import { one } from './lib.js';"),
      'b.test.ts': calling('two'),
      'c.test.ts': oneBlock("process.kill(process.pid, 'SIGKILL')"),
      'd.test.ts':
        "import test from 'node:test'; test('x', async () => { (await import('./lib.js')).three(); });",
      'e.test.ts': oneBlock(
        "const thread = new Worker('./thread.js'); await once(thread, 'message'); await thread.terminate()",
        "import { Worker } from 'node:worker_threads'; import { once } from 'node:events';",
      ),
      'thread.js':
        "import { parentPort } from 'node:worker_threads';\nparentPort.postMessage(1);\nsetInterval(() => {}, 1000);",
    });
    p.write(
      'f.test.ts',
      "import test from 'tape'; import { four } from './lib.js'; test('x', async () => four());",
    );
    symlinkSync(
      realpathSync(join(root, 'test/other-runners/node_modules/tape')),
      p.path('node_modules/tape'),
    );
    const { report } = await results(p, ['--coverage', '-j1']);
    assert.deepEqual(
      report.files.filter(({ ok }) => !ok).map(({ file }) => file),
      ['c.test.ts'],
    );
    assert.deepEqual(hits(p, 'lib.ts'), [1, 1, 1, 1, 0]);
    assert.equal(lines(p)['thread.js'][2], 1);
  });

  test(
    'counts a child that compiles TypeScript in its own way',
    { skip: unlessInstalled(runtimes.node24) },
    async () => {
      const hook = `require.extensions['.ts'] = (module, file) => module._compile(require('esbuild').transformSync(
      require('fs').readFileSync(file, 'utf8'), { loader: 'ts', format: 'cjs', sourcemap: 'inline', sourcefile: file }).code, file);`;
      const p = project(
        {
          ...config({ include: 'lib.ts' }),
          'lib.ts': library(': number'),
          'hooked.cjs': `${hook} require('./lib.ts').one();`,
          'stripped.js': "import { two } from './lib.ts'; two();",
          'a.test.js': oneBlock(
            `execFileSync(process.execPath, ['hooked.cjs'], { env: {} }); execFileSync(${JSON.stringify(runtimes.node24)}, ['stripped.js'], { env: {} })`,
            "import { execFileSync } from 'node:child_process';",
          ),
        },
        { link: ['esbuild'] },
      );
      assertPassed(await results(p), 1);
      assert.deepEqual(hits(p, 'lib.ts'), [1, 1, 0, 0, 0]);
    },
  );

  test('follows the source map of a build, unless the source has changed since', async () => {
    const build = (name) =>
      transformSync(`// built\n${library(': number')}`, {
        loader: 'ts',
        minifyWhitespace: true,
        sourcemap: true,
        sourcefile: `../src/${name}.ts`,
      });
    const p = project({
      'src/lib.ts': `// built\n${library(': number')}`,
      'src/stale.ts': library(': number'),
      'dist/lib.js': `${build('lib').code}//# sourceMappingURL=lib.js.map`,
      'dist/lib.js.map': build('lib').map,
      'dist/stale.js': `${build('stale').code}//# sourceMappingURL=stale.js.map`,
      'dist/stale.js.map': build('stale').map,
      'a.test.js': oneBlock('two()', "import { two } from './dist/lib.js'; import './dist/stale.js';"),
    });
    assertPassed(await results(p, ['--coverage']), 1);
    assert.deepEqual(lines(p), { 'dist/stale.js': { 1: 0 }, 'src/lib.ts': { 2: 0, 3: 1, 4: 0, 5: 0, 6: 0 } });
  });

  test("obeys c8's and node:test's comments", async () => {
    const p = project({
      'lib.ts': `export function one(a?: number) {
          /* c8 ignore next */
          if (a) return 3;
          if (a) return 4; /* c8 ignore next */
          /* v8 ignore next 2 */
          if (a)
            return 7;
          if (a) {
            /* c8 ignore next */
            throw new Error();
          }
          return 12;
        }
        /* c8 ignore start */
        export const two = (a = 1) => a || 15;
        /* c8 ignore stop */
        /* node:coverage disable */
        export const three = () => 18;
        /* node:coverage enable */
        /* v8 ignore next -- @preserve */
        export function four() {
          return 22;
        }
        export const five = 24;`,
      'whole.js': '/* istanbul ignore file */\nexport const a = () => 1;',
      'a.test.ts': oneBlock('one()', "import { one } from './lib.js'; import './whole.js';"),
    });
    const ended = await results(p, ['--coverage']);
    assert.deepEqual(lines(p), { 'lib.ts': { 8: 1, 12: 1, 24: 1 } });
    assert.match(ended.stdout, /All files( *\| *100){4}/);
  });

  test('counts the files of include, less types, tests, exclusions and package managers', async () => {
    const code = 'globalThis.a = 1;';
    const p = project({
      ...dependency('dep', code),
      'src/lib.ts': library(),
      'src/[id]/unloaded.tsx': 'export const View = () => <p />;',
      'src/index.ts': "export * from './lib.js';",
      'src/types.ts':
        "import type { B } from './b';\nexport interface A {}\nexport type { B };\nexport namespace N { export type C = 1 }\nexport {};",
      'src/ambient.d.ts': 'declare const a = 1;',
      'src/generated/a.js': code,
      'src/a.stories.js': code,
      'src/data.json': '{}',
      'outside.js': code,
      '.pnp.loader.mjs': code,
      '.yarn/releases/yarn.cjs': code,
      'src/a.test.ts': oneBlock(
        'one()',
        "import { one } from './index.js'; import 'dep'; import '../outside.js'; import '../.pnp.loader.mjs'; import '../.yarn/releases/yarn.cjs';",
      ),
    });
    assertPassed(await results(p, ['--coverage']), 1);
    assert.deepEqual(Object.keys(lines(p)).sort(), ['outside.js', 'src/index.ts', 'src/lib.ts']);

    p.write(
      'rolecall.config.json',
      JSON.stringify({ coverage: { include: 'src', exclude: ['src/generated', '**/*.stories.*'] } }),
    );
    assertPassed(await results(p), 1);
    assert.deepEqual(Object.keys(lines(p)).sort(), ['src/[id]/unloaded.tsx', 'src/index.ts', 'src/lib.ts']);
    assert.deepEqual(hits(p, 'src/[id]/unloaded.tsx'), [0]);

    p.write('src/broken.ts', 'const = 1;');
    p.write('rolecall.config.json', JSON.stringify({ coverage: { include: ['src/**/*.ts', 'scr'] } }));
    const said = failures((await results(p)).report);
    assert.match(said, /No source file matches "scr" of coverage.include/);
    assert.match(said, /cannot parse src\/broken.ts: .*\(1:6\)\. Mend it, or add it to coverage.exclude/);
  });

  test('a missed threshold fails the command and every report', async () => {
    const p = project({
      ...config({ thresholds: { lines: 20, functions: 20.001 } }),
      'lib.js': library(),
      'a.test.js': calling('one'),
    });
    const ended = await results(
      p,
      ['pretty', 'tap=out.tap', 'junit=out.xml', 'github'].map((name) => `--reporter=${name}`),
    );
    const message = 'Coverage of functions is 20% (1 of 5), below the threshold of 20.001%.';
    assert.deepEqual([ended.code, failures(ended.report)], [1, message]);
    assert.ok(ended.stdout.includes(message));
    assert.match(ended.stdout, /^::error.*Coverage of functions/m);
    assert.match(p.read('out.tap'), /^not ok[^]*Coverage of functions/m);
    assert.match(p.read('out.xml'), /<(error|failure) [^>]*Coverage of functions/);

    assertPassed(await results(p, ['--no-coverage']), 1);
    p.write('a.test.js', oneBlock());
    assert.match(failures((await results(p)).report), /has thresholds, and no file was measured/);
  });

  test('a mistake in the config is named', async () => {
    const p = project({
      ...config({ includes: 'src', exclude: [''], thresholds: { line: 1, branches: 101 }, html: 'yes' }),
      'a.test.js': oneBlock(),
    });
    const { code, stderr } = await p.rolecall();
    assert.equal(code, 2);
    assert.match(stderr, /unknown key "coverage.includes". Did you mean "include"/);
    assert.match(stderr, /unknown key "coverage.thresholds.line". Did you mean "lines"/);
    assert.match(stderr, /"coverage.thresholds.branches" must be a percentage from 0 to 100, and is 101/);
    assert.match(stderr, /"coverage.exclude(.0)?" must be a path or a glob/);
    assert.match(stderr, /"coverage.html" must be true or false/);
    p.write('rolecall.config.json', '{ "coverage": "src" }');
    assert.match((await p.rolecall()).stderr, /"coverage" must be true, false or an object/);
  });

  test('a run without coverage loads and writes nothing for it', async () => {
    const p = project({
      ...config({ enabled: false, html: true }),
      'spy.cjs': `${LOG} process.on('exit', () => log([process.env.NODE_V8_COVERAGE, ...Object.keys(require.cache)]));`,
      'a.test.js': oneBlock(
        "t.equal(process.getBuiltinModule('util').types.isProxy(Function.prototype.toString), false)",
      ),
    });
    assertPassed(await results(p, [], { nodeFlags: ['--require', './spy.cjs'] }), 1);
    assert.match(logged(p).join(), /rolecall|dist/);
    assert.doesNotMatch(logged(p).join(), /istanbul|babel|trace-mapping|rolecall-coverage/);
    assert.equal(p.has('coverage'), false);
  });

  test("the HTML report shows the user's text as text", { skip: process.platform === 'win32' }, async () => {
    const name = '<marquee>"&.js';
    const p = project({
      ...config({ include: 'src', html: true }),
      [`src/<blink>/${name}`]: "export const a = (b) => b ? '</pre><marquee>' : '&amp;';",
      'src/other.js': library(),
      'a.test.js': oneBlock(),
    });
    assertPassed(await results(p), 1);
    const all = (node) => [node, ...(node.childNodes ?? []).flatMap(all)];
    const pages = readdirSync(p.path('coverage'), { recursive: true }).filter((page) =>
      page.endsWith('.html'),
    );
    const nodes = pages.flatMap((page) => all(parse(p.read(`coverage/${page}`))));
    assert.deepEqual(nodes.filter(({ tagName }) => /marquee|blink/.test(tagName)).length, 0);
    const text = nodes.map(({ value }) => value ?? '').join('');
    assert.ok(text.includes("'</pre><marquee>' : '&amp;'") && text.includes(name), text);
  });

  test('shards are merged, from any checkout, and only then held to the thresholds', async () => {
    const files = {
      ...config({ include: 'lib.ts', thresholds: { functions: 40 } }),
      'lib.ts': library(': number'),
      'a.test.ts': calling('one'),
      'b.test.ts': calling('two'),
    };
    const [main, other] = [project(files), project(files)];
    for (const [i, p] of [main, other].entries()) {
      const ended = await results(p, [
        `--shard=${i + 1}/2`,
        '--reporter=pretty',
        '--reporter=json=coverage/results.json',
      ]);
      assertPassed(ended, 1);
      assert.match(ended.stdout, /Thresholds were not checked/);
      cpSync(p.path('coverage'), main.path(`shards/${i}`), { recursive: true });
    }
    assertPassed(await results(main, ['report', 'shards/*/*.json']), 2);
    assert.deepEqual(hits(main, 'lib.ts'), [1, 1, 0, 0, 0]);

    const [first, second] = [0, 1].map((i) => `shards/${i}/coverage-final.json`);
    const said = async (...names) => failures((await results(main, ['report', ...names])).report);
    assert.match(await said(first), /functions is 20% .* threshold of 40%/);

    const data = JSON.parse(main.read(second))['lib.ts'];
    const at = (path, change) => JSON.stringify({ [path]: { ...data, path, ...change } });
    main.write('windows.json', Buffer.from(`\uFEFF${at('D:\\a\\project\\lib.ts')}`, 'utf16le'));
    main.write('linux.json', at('/home/runner/work/lib.ts'));
    main.write('no-coverage.json', '{}');
    assert.equal(await said(first, 'windows.json', 'linux.json', 'no-coverage.json'), '');
    assert.deepEqual(hits(main, 'lib.ts'), [1, 2, 0, 0, 0]);

    main.write('cut.json', main.read(second).slice(0, 100));
    main.write('wrong.json', at('lib.ts', { s: {} }));
    main.write('changed.json', at('lib.ts', { s: {}, statementMap: {} }));
    main.write('no-line.json', main.read(second).replace('"line":1', '"line":null'));
    assert.match(
      await said('no-line.json'),
      /cannot be read as coverage: at lib.ts > statementMap > 0 > start > line/,
    );
    main.write('unknown.json', at('/elsewhere/gone.ts'));
    const problems = await said(first, second, 'cut.json', 'wrong.json', 'changed.json', 'unknown.json');
    assert.match(problems, /cut.json cannot be read as coverage/);
    assert.match(problems, /wrong.json cannot be read as coverage: at lib.ts, its counts do not fit/);
    assert.match(problems, /changed.json measured different texts of lib.ts/);
    assert.match(problems, /unknown.json has coverage of \/elsewhere\/gone.ts, and no file here matches/);
    const none = await main.rolecall(['report', '--coverage', 'shards/0/results.json']);
    assert.deepEqual([none.code, /was given no coverage/.test(none.stderr)], [2, true]);
  });

  test('coverage that was stored in the first version of its format still merges', async () => {
    const p = project();
    const stored = join(root, 'test/released/coverage/v1.json');
    const { stdout, code } = await p.rolecall(['report', stored, stored]);
    assert.equal(code, 0, stdout);
    assert.deepEqual(lines(p), { 'src/sign.ts': { 2: 2, 3: 0 } });
    assert.match(stdout, /sign.ts *\| *66.66 *\| *20 *\| *100 *\| *50/);
  });
});
