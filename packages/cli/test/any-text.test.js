import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import fc from 'fast-check';
import { bin, project } from '../../../test/support/project.js';
import { parseTap, prove } from '../../../test/support/tap.js';
import { elements, EVERY_REPORTER, grids, readHtml, readMarkdown, readXml } from './report-formats.js';

/** Pieces that mean something to one of the formats, a pattern or a shell. */
const LOADED = [
  ...'\n\r\t\0\x07\x7f\x85\x9b\xa0\u2028\u202e\ufeff\uffff \\#{}|`*_~$&<>"\'%:,!()[].+?^-',
  '\ud800',
  '\r\n',
  '\x1b[2J',
  '\x1b[31m',
  '🙂',
  ' # SKIP',
  ' # TODO x',
  ' # time=1ms',
  '\nnot ok 1\n',
  '\nok 9\n',
  '\n1..0\n',
  '\nBail out!\n',
  'Subtest: x',
  'Role: x',
  'rolecall: file > run > block',
  '\n  ---\n',
  '\n  ...\n',
  '\nTAP version 13\n',
  ']]>',
  '<!--',
  '&amp;',
  '</td>',
  '</pre>',
  '<script>x</script>',
  '<img src=x onerror=x>',
  '[a](b)',
  '![a](b)',
  '**a**',
  'https://a.example',
  'www.a.example',
  'a@b.example',
  '1. ',
  '\n::error::x',
  '$(exit)',
  '$&',
];

const piece = fc.oneof(
  { weight: 3, arbitrary: fc.constantFrom(...LOADED) },
  fc.string({ unit: 'binary', maxLength: 3 }),
  fc.string({ maxLength: 3 }),
);
const text = fc.array(piece, { minLength: 1, maxLength: 5 }).map((pieces) => pieces.join(''));
const label = text.filter((value) => value.trim() !== '');
const status = fc.constantFrom('pass', 'fail', 'skip', 'todo');
const blocks = fc.uniqueArray(
  fc.record({ name: label, status, reason: label, note: text, message: text, output: text }),
  {
    minLength: 8,
    maxLength: 8,
    selector: ({ name }) => name,
  },
);

/** One command takes all the samples, since a process for each would be too slow. */
const RUNS = fc
  .sample(fc.record({ role: label, description: label, blocks }), {
    seed: Number(process.env.SEED ?? 6),
    numRuns: Number(process.env.RUNS ?? 25),
  })
  .map((run, index) => ({ ...run, description: `${run.description}${index}${run.role}` }));
const BLOCKS = RUNS.flatMap((run) => run.blocks);
const STATUSES = BLOCKS.map((block) => block.status);

const TEST_FILE = `import { runMe, suite } from 'rolecall';
  for (const { role, description, blocks } of ${JSON.stringify(RUNS)}) {
    const Suite = suite(role);
    for (const { name, status, reason, note, message, output } of blocks) {
      Suite.test(name, status === 'skip' || status === 'todo' ? { [status]: reason } : {}, (_, t) => {
        console.log(output);
        t.note(note);
        t.equal(message, status === 'pass' ? message : note + message + '!', name);
        if (status !== 'pass') throw new Error(message, { cause: new Error(note) });
      });
    }
    runMe(Suite, description);
  }`;

// oxlint-disable-next-line no-control-regex
const CONTROL = /[\0-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e]/;
const isPrintable = (value) =>
  value.isWellFormed() && !CONTROL.test(value) && !/[\n\t\u2066-\u2069\ufffe\uffff]/.test(value);

const tapStatus = ({ ok, skip, todo }) => (todo ? 'todo' : skip ? 'skip' : ok ? 'pass' : 'fail');

describe('any text as a name, reason, note, message or output', async () => {
  const name = `-it's $(a) "b" é.test.js`;
  const p = project({ [name]: TEST_FILE });
  const { code, stdout } = await p.rolecall(['--verbose', ...EVERY_REPORTER]);
  const plain = (await p.node([`./${name}`])).stdout;

  test('gives the same verdicts in tap-parser and prove', async () => {
    assert.equal(code, 1);
    for (const [tap, runsOf] of [
      [p.read('out.tap'), (points) => points[0].children],
      [plain, (points) => points],
    ]) {
      assert.deepEqual(
        runsOf(parseTap(tap).points).flatMap((run) => run.children.map(tapStatus)),
        STATUSES,
      );
      assert.equal(await prove(tap), false);
      assert.doesNotMatch(tap, CONTROL);
    }
  });

  test('comes back exactly from TAP and JSON', async () => {
    const expected = RUNS.flatMap(({ role, description, blocks: all }) =>
      all.map((each) => ({
        description,
        role,
        name: each.name,
        status: each.status,
        reason: /skip|todo/.test(each.status) ? each.reason : undefined,
        message: /fail|todo/.test(each.status) ? [each.message, each.note] : undefined,
      })),
    );
    for (const input of [p.read('out.tap'), p.read('out.json'), plain]) {
      const { files } = JSON.parse((await p.rolecall(['report', '--reporter', 'json'], { input })).stdout);
      const actual = files
        .flatMap((file) => file.runs)
        .flatMap(({ description, blocks: all }) =>
          all.map(({ errors: [error], ...each }) => ({
            description,
            role: each.role,
            name: each.name,
            status: each.status,
            reason: each.reason,
            message: error && [error.message, error.causes[0].message],
          })),
        );
      assert.deepEqual(actual, expected);
    }
  });

  test('is well-formed JUnit with the same verdicts', () => {
    const verdicts = elements(readXml(p.read('out.xml')), 'testcase').map(
      ({ children }) => children.find(({ tag }) => tag !== 'system-out')?.tag,
    );
    assert.deepEqual(
      verdicts,
      STATUSES.map((each) => ({ fail: 'failure', skip: 'skipped', todo: 'skipped' })[each]),
    );
  });

  for (const [end, read, tags] of [
    ['md', readMarkdown, 'p strong b sup ol li'],
    ['html', readHtml, 'meta title style h1 h2 p b tfoot small span button div pre details summary'],
  ]) {
    test(`stays text in the ${end} matrix`, () => {
      const page = read(p.read(`out.${end}`));
      const allowed = `html head body table thead tbody tr th td ${tags}`.split(' ');
      assert.deepEqual(
        elements(page).filter(({ tag }) => !allowed.includes(tag)),
        [],
      );
      const rows = grids(page).flatMap((grid) => grid.slice(2, -1));
      assert.deepEqual(
        rows.map((row) => /pass|fail|skip|known/.exec(row[1])[0].replace('known', 'todo')),
        STATUSES,
      );
      for (const [index, block] of BLOCKS.entries())
        if (isPrintable(block.name)) assert.equal(rows[index][0], block.name);
    });
  }

  test('is one annotation for each failure', () => {
    const lines = p.read('out.github').trimEnd().split('\n');
    assert.equal(lines.length, STATUSES.filter((each) => each === 'fail').length);
    for (const line of lines) assert.match(line, /^::error file=[^:,]+,line=\d+,col=\d+,title=[^:,]+::./);
  });

  test('puts no control character on a terminal', () => {
    for (const output of [stdout, ...['json', 'xml', 'md', 'github'].map((end) => p.read(`out.${end}`))]) {
      assert.doesNotMatch(output, CONTROL);
    }
  });

  test('gives a rerun command that selects just its block in a shell', async () => {
    const commands = [...stdout.matchAll(/^ {2}rerun {2}(npx .*)$/gm)].map(([, command]) => command);
    const titles = RUNS.flatMap(({ description, blocks: all }) =>
      all.map((block) => `${description} > ${block.name}`),
    );
    const failed = titles.filter((_, index) => STATUSES[index] === 'fail');
    const echoed = await p.run('sh', ['-c', `npx() { printf '%s\\0' "$2" "$4"; }\n${commands.join('\n')}`]);
    const words = echoed.stdout.split('\0');
    assert.deepEqual(
      commands.map((_, index) => [
        words[index * 2],
        titles.filter((title) => new RegExp(words[index * 2 + 1]).test(title)),
      ]),
      failed.map((title) => [`./${name}`, [title]]),
    );

    const script = `npx() { shift; "$0" "$BIN" "$@" --reporter json; }\n${commands[0]}`;
    const { files } = JSON.parse(
      (await p.run('sh', ['-c', script, process.execPath], { env: { BIN: bin } })).stdout,
    );
    assert.deepEqual(
      files[0].runs.flatMap((run) => run.blocks.map((block) => `${run.description} > ${block.name}`)),
      [failed[0]],
    );
  });
});
