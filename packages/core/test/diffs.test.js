import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { inspect } from 'node:util';
import { applyPatch } from 'diff';
import fc from 'fast-check';
import { capture, suite } from 'rolecall';
import stringWidth from 'string-width';
import { project, root } from '../../../test/support/project.js';

const STYLES = ['unified', 'table', 'context', 'normal'];
const DEFAULTS = { style: 'unified', context: 3, titles: ['expected', 'actual'] };

async function blockOf(body, diff) {
  const Subject = suite('Subject');
  Subject.test('block', { diff: { ...DEFAULTS, ...diff }, timeout: 60_000 }, (_self, t) => body(t));
  return (await capture(Subject)).blocks[0];
}

/** Also checks what holds for every failure: it is bounded, and has no control characters. */
async function failure(actual, expected, options, method = 'deepEqual') {
  const [assertion] = (await blockOf((t) => t[method](actual, expected), options)).assertions;
  assert.equal(assertion.ok, false);
  assert.ok(assertion.diff.length <= 16_000 && assertion.diff.split('\n').length <= 200);
  assert.ok(assertion.actual.length <= 2000 && assertion.expected.length <= 2000);
  assert.doesNotMatch(assertion.diff + assertion.actual + assertion.expected, /(?!\n)[\p{Cc}\p{Cs}]/u);
  return assertion;
}

const linesOf = async (...args) => (await failure(...args)).diff.split('\n');
const changedOf = async (...args) => (await linesOf(...args)).slice(2).filter((line) => /^[-+\\]/.test(line));
const text = (count, line) => Array.from({ length: count }, (_, at) => `${line(at)}\n`).join('');

const LAYOUTS = {
  unified: '--- want;+++ got;@@ -1,3 +1,3 @@; a;-b;+B; c;@@ -6 +6,2 @@; f;+g',
  context:
    '*** want;--- got;***************;*** 1,3 ****;  a;! b;  c;--- 1,3 ----;  a;! B;  c;' +
    '***************;*** 6 ****;--- 6,7 ----;  f;+ g',
  normal: '@@ < want, > got @@;2c2;< b;---;> B;6a7;> g',
  table:
    '|   | want |   | got |;|---+------+---+-----|;| 1 | a    | 1 | a   |;* 2 | b    | 2 | B   *;' +
    '| 3 | c    | 3 | c   |;|   | ...  |   | ... |;| 6 | f    | 6 | f   |;*   |      | 7 | g   *',
};

for (const style of STYLES) {
  test(`the ${style} style, with its context and titles`, async () => {
    const options = { style, context: 1, titles: ['want', 'got'] };
    const lines = await linesOf('a\nB\nc\nd\ne\nf\ng\n', 'a\nb\nc\nd\ne\nf\n', options, 'equal');
    assert.deepEqual(lines, LAYOUTS[style].split(';'));
  });

  test(`the ${style} style keeps both sides of long, escaped lines within bounds`, async () => {
    const side = (mark) => text(300, (at) => `${mark}${at}${'\u{e0001}\0'.repeat(300)}`);
    const { diff } = await failure(side('got'), side('want'), { style, context: Infinity });
    assert.match(diff, /want0[^]*got0/);
    assert.match(diff, /… \d+ more lines/);
  });
}

test('a unified diff turns the expected text into the actual one', async () => {
  const some = fc.array(fc.constantFrom('a\n', 'b\n', 'c\n', '\n'), {
    minLength: 1,
    maxLength: 30,
    size: 'max',
  });
  const whole = some.map((lines) => lines.join(''));
  const property = fc.asyncProperty(whole, whole, fc.nat(4), async (actual, expected, context) => {
    fc.pre(actual !== expected);
    const { diff } = await failure(actual, expected, { context });
    assert.equal(applyPatch(expected, `${diff}\n`), actual);
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

const INVISIBLE = [
  ['a\tb', 'a b', 'a\\tb', 'a b'],
  ['a  ', 'a', 'a··', 'a'],
  ['a\r', 'a', 'a\\r', 'a'],
  ['a\t', 'a\\t', 'a\\t', 'a\\\\t'],
  ['a ', 'a·', 'a·', 'a\\u{b7}'],
  ['a\u00a0b', 'a b', 'a\\u{a0}b', 'a b'],
  ['\ufeffa\u200b', 'a', '\\u{feff}a\\u{200b}', 'a'],
  ['\x1b[31ma\ud800', 'a', '\\u{1b}[31ma\\u{d800}', 'a'],
  ['cafe\u0301', 'caf\u00e9', 'cafe\\u{301}', 'caf\\u{e9}'],
  ['p\u0430y 1', 'pay 2', 'p\\u{430}y 1', 'pay 2'],
  ['it\u2019s', "it's", 'it\\u{2019}s', "it's"],
  ['你好，世界', '你好,世界', '你好\\u{ff0c}世界', '你好,世界'],
  ['\u2764\ufe0f', '\u2764', '\u2764\\u{fe0f}', '\u2764'],
  ['привет 👨‍👩‍👧 é', 'пока 👍🏽 ü', 'привет 👨‍👩‍👧 é', 'пока 👍🏽 ü'],
];

for (const [actual, expected, added, removed] of INVISIBLE) {
  test(`${added} is told from ${removed}`, async () => {
    assert.deepEqual(await changedOf(`${actual}\n`, `${expected}\n`), [`-${removed}`, `+${added}`]);
  });
}

test('a missing last newline shows', async () => {
  assert.deepEqual(await changedOf('a', 'a\n'), ['-a', '+a', '\\ No newline at end of text']);
  assert.match((await failure('a', 'a\n', { style: 'table' })).diff, /a \(no newline\)/);
});

test('two different strings never give the same changed lines', async () => {
  const unit = fc.constantFrom(...'a \t\r\n\\t·\u00a0\u0430\u200d\u0301');
  const string = fc.string({ unit, maxLength: 3 });
  const property = fc.asyncProperty(string, string, async (actual, expected) => {
    fc.pre(actual !== expected);
    const lines = (await linesOf(actual, expected))
      .slice(3)
      .join('\n')
      .replaceAll('\n\\ No', ' No')
      .split('\n');
    const side = (sign) => lines.filter((line) => line[0] === sign).map((line) => line.slice(1).trimEnd());
    assert.notDeepEqual(side('-'), side('+'));
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test('a table of Chinese and emoji is aligned', async () => {
  const lines = await linesOf('你好\n👨‍👩‍👧\ne\u0301\n', 'hello\n🇯🇵\tx\n', {
    style: 'table',
    titles: ['期望', '实际'],
  });
  assert.equal(new Set(lines.map((line) => stringWidth(line))).size, 1);
  assert.match(lines.join('\n'), /你好[^]*👨‍👩‍👧/);
});

test('values show their kind, and only what changed', async () => {
  class Cat {}
  class Dog {}
  const loop = {};
  loop.next = loop;
  const cases = [
    [{ b: 1, a: 1 }, { a: 1, b: 2 }, '-  b: 2,;+  b: 1,'],
    [new Map([['a', 1]]), new Map([['a', 2]]), "-  'a' => 2,;+  'a' => 1,"],
    [new Set([3, 2, 1]), new Set([1, 2]), '+  3,'],
    [Uint8Array.of(1), Int8Array.of(1), '-Int8Array(1) [;+Uint8Array(1) ['],
    [new TypeError('a'), new Error('b'), "-Error('b');+TypeError('a')"],
    [new Error('a', { cause: 1 }), new Error('a', { cause: 2 }), '-  cause: 2,;+  cause: 1,'],
    [new Cat(), new Dog(), '-Dog {};+Cat {}'],
    [loop, { next: null }, '-  next: null,;+  next: [Circular],'],
    [{ text: 'a\nb\nc' }, { text: 'a\nx\nc' }, "-    'x\\n' +;+    'b\\n' +"],
    [0, -0, '--0;+0'],
    ['1', 1, "-1;+'1'"],
    [
      {
        get a() {
          return 1;
        },
      },
      new Proxy({ a: 2 }, {}),
      '-  a: 2,;+  a: 1,',
    ],
  ];
  for (const [actual, expected, lines] of cases)
    assert.equal((await changedOf(actual, expected)).join(';'), lines);
});

test('values that print alike get an explanation', async () => {
  class Secret {
    constructor(n) {
      this.n = n;
    }
    [inspect.custom]() {
      return 'hidden';
    }
  }
  const deep = (end) => Array.from({ length: 500 }).reduce((next) => ({ next }), end);
  const long = (last) => [...Array(400_000).fill(0), last];
  const cases = [
    [{ save() {} }, { save() {} }, /at \.save: .*two different functions/],
    [[Symbol('a')], [Symbol('a')], /at \[0\]: .*two different symbols/],
    [{ [Symbol('a')]: 1 }, { [Symbol('a')]: 1 }, /at \[Symbol\(a\)\]/],
    [new (class Cat {})(), new (class Cat {})(), /different class or prototype of the same name/],
    [new Map([[1, new WeakSet()]]), new Map([[1, new WeakSet()]]), /at \.get\(1\): .*equals only itself/],
    [new Secret(1), new Secret(2), /-2\n\+1\nThis difference is at \.n\./],
    [deep(1), deep(2), /-2\n\+1\n.* at (\.next)+…\(484 more\)/],
    [long(1), long(2), /-2\n\+1\n.* at \[400000\]/],
  ];
  for (const [actual, expected, pattern] of cases)
    assert.match((await failure(actual, expected)).diff, pattern);
  assert.match((await failure({ a: 1 }, { a: 1 }, {}, 'equal')).diff, /not the same object\. Use deepEqual/);
});

test('a value that throws when read still gives a failure with a diff', async () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const broken = () => ({
    get a() {
      throw new Error('no');
    },
  });
  assert.match((await failure(proxy, 1, {}, 'equal')).diff, /\+\[a value that throws when inspected\]/);
  assert.match((await failure(broken(), broken(), {}, 'equal')).diff, /reading them threw Error\('no'\)/);
});

test('a huge line is shown around its first difference', async () => {
  const line = (middle) => `${'😀'.repeat(500_000)}${middle}${'z'.repeat(500_000)}`;
  const { diff, actual } = await failure(line('got'), line('want'));
  assert.match(diff, /^-\(\d+ more\)…(😀)+wantz+…\(\d+ more\)\n\+\(\d+ more\)…(😀)+gotz+…/mu);
  assert.match(actual, /… \(cut\)$/);
});

test('texts of 200,000 lines give a short report', async () => {
  const numbered = text(200_000, (at) => `line ${at}`);
  const other = await failure(
    text(200_000, (at) => `other ${at}`),
    numbered,
  );
  assert.match(other.diff, /-line 0\n[^]*… 199950 more lines\n\+other 0\n/);
  const here = await failure(
    text(200_000, (at) => `line ${at % 100 === 50 ? 0 : at}`),
    numbered,
  );
  assert.match(here.diff, / line 49\n-line 50\n\+line 0\n line 51\n[^]*… 19\d\d more changes not shown$/);
});

test('a large moved block is found again', async () => {
  const [first, second] = [text(3000, (at) => `a${at}`), text(9000, (at) => `b${at}`)];
  const headers = (await linesOf(second + first, first + second)).filter((line) => line.startsWith('@@'));
  assert.deepEqual(headers, ['@@ -1,3003 +1,3 @@', '@@ -11998,3 +8998,3003 @@']);
});

test('an error of node:assert gets the same diff', async () => {
  const { errors } = await blockOf(() => assert.deepEqual({ a: 1 }, { a: 2 }), { style: 'normal' });
  assert.match(errors[0].diff, /<   a: 2,\n---\n>   a: 1,/);
});

const run = (options, env) =>
  project({
    'a.js': `
      import { capture, suite } from 'rolecall';
      const Subject = suite('Subject');
      Subject.test('block', { diff: ${options} }, (_self, t) => t.equal('a\\nb\\n', 'a\\nc\\n'));
      const { errors, blocks } = await capture(Subject);
      console.log(errors[0]?.message ?? blocks[0].assertions[0].diff);`,
  }).node(['a.js'], { env });

test('the variables set the defaults, and the block option wins', async () => {
  const env = { ROLECALL_DIFF: 'table', ROLECALL_DIFF_CONTEXT: '0', ROLECALL_DIFF_TITLES: 'want, got' };
  assert.match((await run('{}', env)).stdout, /^\|   \| want \|   \| got \|\n.*\n\* 2 /);
  assert.equal((await run("{ style: 'unified' }", env)).stdout, '--- want\n+++ got\n@@ -2 +2 @@\n-c\n+b\n');
});

const BAD = [
  [
    '{}',
    { ROLECALL_DIFF: 'side' },
    "--diff (ROLECALL_DIFF) is 'side'. Use unified, table, context or normal.",
  ],
  ['{}', { ROLECALL_DIFF_CONTEXT: '-1' }, "(ROLECALL_DIFF_CONTEXT) is '-1'. Use a whole number of lines"],
  ['{}', { ROLECALL_DIFF_TITLES: 'want' }, "is 'want'. Use two titles with a comma between them"],
  ['{ context: 1.5 }', {}, 'The option "diff.context" is 1.5. Use a whole number of lines, 0 or more.'],
  ['{ titel: 1 }', {}, 'There is no option "diff.titel". Use style, context or titles.'],
  ["['table']", {}, `The option "diff" is [ 'table' ]. Use an object such as { style: 'table' }.`],
];

for (const [options, env, message] of BAD) {
  test(`a bad setting is refused: ${message}`, async () => {
    const { output } = await run(options, env);
    assert.ok(output.includes(message), output);
  });
}

test('a DOM node shows as its markup', async () => {
  const fragment = createRequire(`${root}/examples/cookbook/`)('jsdom').JSDOM.fragment('<p>a</p>b');
  assert.deepEqual(await changedOf(fragment.firstChild, null, {}, 'equal'), [
    '-null',
    "+HTMLParagraphElement('<p>a</p>')",
  ]);
  assert.equal((await failure([fragment], [])).actual, "[ DocumentFragment('<p>a</p>b') ]");
});
