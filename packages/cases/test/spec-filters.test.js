import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseSpec } from 'rolecall/cases';

const filtered = (filters, text, options) =>
  parseSpec(`===\n--- a ${filters}\n${text}`, options)[0].sections.a;

/** Each expectation is what Test::Base 0.89 gives. */
const AS_IN_TEST_BASE = [
  ['-trim', '\nx\n\n', '\nx\n\n'],
  ['-trim chomp', 'x\n\n', 'x\n'],
  ['unchomp', 'x\n', 'x\n\n'],
  ['chop chop', 'abc\n', 'ab'],
  ['+chomp unchomp unchomp', 'x\n', 'x\n\n'],
  ['chomp -chomp', 'x\n', 'x\n'],
  ['-chomp chomp', 'x\n', 'x'],
  ['lines', 'a\n\nb\n', ['a\n', '\n', 'b\n']],
  ['lines', '', []],
  ['lines chomp array', 'a\nb\n', ['a', 'b']],
  ['lines chomp array reverse', 'a\nb\n', ['a', 'b']],
  ['lines chomp prepend=<\\s append=\\t> join=\\n', 'a\nb\n', '< a\t>\n< b\t>'],
  ['split', ' a  b\nc\n', ['', 'a', 'b', 'c']],
  ['split=\\s', ' a  b\n', ['a', 'b']],
  ['chomp split=,', 'a,,b,,\n', ['a', '', 'b']],
  ['chomp split=/(-)/', 'a-b\n', ['a', '-', 'b']],
  ['chomp split=|', 'a|b\n', ['a', '|', 'b']],
  ['chomp split=//', 'ab\n', ['a', 'b']],
  ['-norm split=^', 'a\rb\nc\n', ['a\rb\n', 'c\n']],
  ['split hash', 'b 1 a 2 b 3\n', { a: '2', b: '3' }],
  ['split hash flatten', 'b 1 a 2\n', ['a', '2', 'b', '1']],
  ['split head=2', 'a b c\n', ['a', 'b']],
  ['split tail join', 'a b c\n', 'c'],
  ['split slice=1,2', 'a b c d\n', ['b', 'c']],
  ['split sort reverse', '10 9 a B 😀 ～\n', ['😀', '～', 'a', 'B', '9', '10']],
  ['escape', 'a\\tb\\\\n\\q\\0\n', 'a\tb\\nq\0\n'],
  ['base64_encode', `${'a'.repeat(57)}é\n`, `${'YWFh'.repeat(19)}\nw6kK\n`],
  ['base64_decode', 'w6\nkK\n', 'é\n'],
  ['split hash array dumper', "b it's a \\\n", "[\n  {\n    'a' => '\\\\',\n    'b' => 'it\\'s'\n  }\n]\n"],
  ['split dumper', 'a b\n', ["'a'\n", "'b'\n"]],
  ['yaml', 'a:\n  - x\n', { a: ['x'] }],
  ['yaml', '---\n- a\n---\n- b\n', [['a'], ['b']]],
];

/** Where JavaScript has values that Perl lacks, or Test::Base is at odds with its manual. */
const OUR_OWN = [
  ['lines', 'a\n', ['a\n']],
  ['split tail=4', 'a b c\n', ['a', 'b', 'c']],
  ['split slice=9,10', 'a b c d e f g h i j k l\n', ['j', 'k']],
  ['chomp chop', 'a😀\n', 'a'],
  ['json +chomp', '{"a": [1, null]}\n', { a: [1, null] }],
  ['json flatten sort', '[2, 1]\n', [1, 2]],
  ['yaml', 'n: 1\n', { n: 1 }],
  ['yaml dumper', '&x [1, true, null, *x]\n', '[\n  1,\n  true,\n  undef,\n  [Circular]\n]\n'],
  ['base64_decode', '/wA=\n', Buffer.from([255, 0])],
  ['base64_decode base64_encode', '/wA=\n', '/wA=\n'],
];

for (const [filters, text, expected] of [...AS_IN_TEST_BASE, ...OUR_OWN]) {
  test(`${filters} on ${JSON.stringify(text)}`, () => assert.deepEqual(filtered(filters, text), expected));
}

test('regexp matches what Perl matches', () => {
  const patterns = [
    ['regexp', '^a b$', 'a b\n', 'a b\n\n'],
    ['regexp=i', 'A\\z', 'a', 'a\n'],
    ['regexp', '(?i)\\Aa\\Z', 'A\n', 'b\na'],
    ['regexp', '[]$]\\$', ']$', 'a$'],
    ['regexp', '^ a . # a comment [\n b\\ [# ] $', 'x\nA\nb #\ny', 'a b#'],
    ['regexp=', 'a\nb', 'a\nb\n', 'ab'],
  ];
  for (const [filters, source, matching, other] of patterns) {
    const pattern = filtered(filters, source);
    assert.match(matching, pattern);
    assert.doesNotMatch(other, pattern);
  }
});

test('eval runs only when allowed', () => {
  assert.throws(
    () => parseSpec('===\n--- a eval: 1'),
    /Line 2 .* runs JavaScript\.\nPass \{ allowEval: true \}/,
  );
  const run = (code) => filtered('eval', code, { allowEval: true });
  assert.deepEqual(run('{ a: 1 }; '), { a: 1 });
  assert.deepEqual(run('const n = 2;\n[n, n] // twice'), [2, 2]);
  assert.throws(() => run('throw new Error("boom")'), /failed in the filter "eval": boom/);
});

test('filters come from the defaults, the options and the line, in that order', () => {
  const options = { filters: ['+append=4', 'chomp append=1'], sectionFilters: { a: 'append=2', b: 'nope' } };
  assert.equal(filtered('append=3', 'x\n', options), 'x1234');
  assert.equal(filtered('-append=2 -chomp', 'x\n', options), 'x\n14');
  assert.equal(filtered('', '12\n', { sectionFilters: { a: ['chomp', Number] } }), 12);
});

test("a user's filter gets the value and its argument, and may replace a stock one", () => {
  const customFilters = { pair: (value, argument) => [value, argument], json: (text) => text.split(',') };
  assert.deepEqual(filtered('lines pair=\\d\\s=', 'x\n', { customFilters }), [['x\n'], '\\d =']);
  assert.equal(filtered('chomp json sort join', 'b,a\n', { customFilters }), 'ab');
});

test('a section is filtered on first read, once', () => {
  let calls = 0;
  const [{ sections, raw }] = parseSpec('===\n--- a: x\n--- b: y\n', { filters: () => void calls++ });
  assert.deepEqual([raw.a, calls], ['x', 0]);
  assert.deepEqual([sections.a, sections.a, calls], [undefined, undefined, 1]);
});

test('a filter that fails names the line, the section, itself and the cause', () => {
  const failures = [
    ['json', '{', /^Error: Line 2 of the spec: The section "a" failed in the filter "json": .*JSON/],
    ['yaml', 'a: 1\na: 2', /"yaml": Map keys must be unique/],
    ['yaml', '- a: 1\n- { a: 1, "a": 2 }', /unique, and line 2 repeats "a"/],
    ['lines json', '1\n2', /it needs one value, and got a list of 2\. Put "join" or "array" before it/],
    ['json join', '[1]', /it needs text, and got \[ 1 \]\. Put "flatten" before it/],
    ['flatten', 'x', /it needs an array or a plain object/],
    ['head=x', 'x', /must be a count/],
    ['slice=2,1', 'x', /such as slice=1,3/],
    ['regexp=g', 'x', /"g" is not a set of flags/],
    ['regexp', '\\h', /JavaScript has no \\h in a pattern/],
    ['regexp', '[[:alpha:]]', /JavaScript has no \[:alpha:\]/],
    ['regexp', '\\p{L}', /needs the flag u/],
    ['json', '--- a json: {}', /The block has 2 sections of this name/],
  ];
  for (const [filters, text, message] of failures) assert.throws(() => filtered(filters, text), message);
});

test('filters that keep doubling a text are stopped', () => {
  const options = { customFilters: { twice: (text) => text + text } };
  assert.throws(
    () => filtered('twice '.repeat(40), 'x', options),
    /"twice": it made more than 100,000,000 characters/,
  );
  assert.throws(
    () => filtered('dumper '.repeat(40), 'x'),
    /"dumper": it made more than 100,000,000 characters/,
  );
});
