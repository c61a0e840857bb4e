import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { labelOf, parseSpec } from 'rolecall/cases';
import { z } from 'zod';

test('a block has a name, a description, a line, sections and raw text', () => {
  assert.deepEqual(parseSpec('A comment\n\n=== one\nAbout\nit\n\n--- a chomp\n\nx\n\n--- b: y \n=== two\n'), [
    {
      name: 'one',
      description: 'About\nit',
      line: 3,
      sections: { a: 'x', b: 'y' },
      raw: { a: '\nx\n\n', b: 'y' },
    },
    { name: 'two', description: 'two', line: 12, sections: {}, raw: {} },
  ]);
});

/** Each expectation is what Test::Base 0.89 gives: the name, the description and the sections. */
const AS_IN_TEST_BASE = [
  ['a name keeps its trailing blanks', '===\tn \t\n', 'n \t', 'n', {}],
  ['a longer delimiter is part of the name', '===== n\n', '== n', '== n', {}],
  ['a no-break space is not blank', '=== n\n--- a: \u00a0x\u00a0\n', 'n', 'n', { a: '\u00a0x\u00a0' }],
  ['a value keeps its trailing blanks', '===\n--- a\n \n x \t\n \n\n', '', '', { a: ' x \t\n' }],
  ['the first section may be indented', '===\n\n  --- a\n  --- b\n', '', '', { a: '  --- b\n' }],
  ['an indented block line is a description', '=== n\n === m\n', 'n', '=== m', {}],
  ['dashes without a name are text', '===\n--- a\n---\n---b\n--- \n', '', '', { a: '---\n---b\n--- \n' }],
  ['a name may be in parentheses', '===\n---  (a) chomp\nx\n', '', '', { a: 'x' }],
  [
    'one line holds filters and colons',
    '===\n--- a unchomp :  b: c \n\n--- d:\n',
    '',
    '',
    { a: 'b: c\n', d: '' },
  ],
  ['the last of a repeated section wins', '===\n--- a chomp\n1\n--- a\n2\n', '', '', { a: '2\n' }],
  ['a repeated section is filtered again', '===\n--- a: 1\n--- a append=!: 2\n', '', '', { a: '2!!' }],
  [
    '-norm keeps a carriage return',
    '===\n--- a -norm\nx\r\n--- b\nx\ry\r\n',
    '',
    '',
    { a: 'x\r\n', b: 'x\ny\n' },
  ],
];

for (const [title, text, name, description, sections] of AS_IN_TEST_BASE) {
  test(title, () => {
    const [block, ...others] = parseSpec(text);
    assert.deepEqual(
      [block.name, block.description, block.sections, others],
      [name, description, sections, []],
    );
  });
}

test('both delimiters can be changed, and are not patterns', () => {
  const [block] = parseSpec('*** n\n+++ a\n=== x\n--- y\n', {
    blockDelimiter: '***',
    sectionDelimiter: '+++',
  });
  assert.deepEqual(block.sections, { a: '=== x\n--- y\n' });
});

test("a section may have the name of one of Object's members", () => {
  const [{ sections, raw }] = parseSpec('===\n--- __proto__: a\n--- constructor: b\n--- name: c\n');
  const entries = Object.entries({ ['__proto__']: 'a', constructor: 'b', name: 'c' });
  assert.deepEqual([Object.entries(sections), Object.entries(raw)], [entries, entries]);
});

test('the label is the name, or the description, or the line', () => {
  const blocks = parseSpec('=== name \nwords\n===\nfirst\nsecond\n===\n');
  assert.deepEqual(
    blocks.map((block) => labelOf(block)),
    ['name', 'first', 'line 6'],
  );
});

test('every block that will not run stays, with SKIP among its sections', () => {
  const running = (...marks) => {
    const text = marks.map((mark) => `===\n${mark.replace(/(\w+) ?/g, '--- $1\n')}`).join('');
    return parseSpec(text).map((block) => !('SKIP' in block.sections));
  };
  assert.deepEqual(running('', 'SKIP', ''), [true, false, true]);
  assert.deepEqual(running('', 'LAST', 'ONLY'), [true, true, false]);
  assert.deepEqual(running('', 'ONLY', 'ONLY'), [false, true, false]);
  assert.deepEqual(running('SKIP LAST', ''), [false, true]);
});

test('faults of a skipped block wait until it is read', () => {
  const [block] = parseSpec('===\n--- SKIP\n--- a nope\n--- b: 1\n2\n', { filters: 'json' });
  assert.equal(block.sections.SKIP, '');
  assert.throws(() => block.sections.a, /Line 3 of the spec: The section "a" has the unknown filter "nope"/);
  assert.throws(() => block.sections.b, /Line 4 .* has the one-line form, and more text follows it/);
});

test('requires checks a section when it is read', () => {
  const text = '===\n--- a: x\n--- n: 12\n--- list json: [1]\n';
  const read = (requires) => parseSpec(text, { requires })[0].sections;
  assert.equal(read(['a']).a, 'x');
  assert.equal(read({ n: z.coerce.number() }).n, 12);
  assert.equal(read({ b: z.string().default('none') }).b, 'none');
  assert.deepEqual(Object.keys(read(['b'])), ['a', 'n', 'list']);
  assert.throws(() => read(['b']).b, /Line 1 .*: The block has no section "b", only "a", "n", "list"\.\nAdd/);
  assert.throws(
    () => read(['list']).list,
    /Line 4 .*"list" is not what "requires" asks for: it must be text/,
  );
  assert.throws(() => read({ list: z.array(z.string()) }).list, /Line 4 .* asks for: 0: Invalid input/);
  assert.throws(() => read({ a: z.string().refine(async () => false) }).a, /its schema is asynchronous/);
});

test('a schema does not strip keys that a comparison must see', () => {
  const requires = { a: z.object({ x: z.number() }) };
  assert.deepEqual(parseSpec('===\n--- a json: {"x":1,"y":2}', { requires })[0].sections.a, { x: 1, y: 2 });
});

test('bad text and options get an error that says what to do', () => {
  const refusals = [
    ['', {}, /Line 1 of the spec: There is no block.*\nOpen each with "===" at the very start of a line/],
    ['===\n--- a: 1\nmore\n', {}, /Line 2 .* more text follows it\.\nRemove that text/],
    ['===\n--- a:1\n', {}, /unknown filter ":1"\.\nFor a one-line value, put a space after the colon/],
    ['===\n--- a/old.txt\n', {}, /If the line is data, set sectionDelimiter/],
    [
      '===\n--- a toString\n',
      {},
      /unknown filter "toString"\.\nAdd it to customFilters, or use one of: append, /,
    ],
    [Buffer.from('==='), {}, /parseSpec\(\) needs a string/],
    ['===', null, /options must be an object/],
    ['===', { filter: 'chomp' }, /no option "filter"\.\nUse one of: filters, /],
    ['===', { filters: { a: 'chomp' } }, /sectionFilters takes them by section/],
    ['===', { allowEval: 'false' }, /"allowEval" must be true or false/],
    ['===', { blockDelimiter: '' }, /"blockDelimiter" must be one line of text/],
    [
      '===',
      { requires: { a: String } },
      /"requires" must be a list of section names or an object of schemas/,
    ],
    ['##', { blockDelimiter: '##', sectionDelimiter: '###' }, /every section would open a block/],
    ['===\n'.repeat(5_000_001), {}, /Line 5000001 of the spec: A spec may have 5,000,000 blocks/],
    ['é'.repeat(32 * 2 ** 20 + 1), {}, /The text is larger than 64 MB/],
  ];
  for (const [text, options, message] of refusals) assert.throws(() => parseSpec(text, options), message);
});

// At this size, a step that took quadratic time would not finish.
test('reads long runs of anything', () => {
  const many = (text) => text.repeat(500_000);
  const valueOf = (text) => parseSpec(text).at(-1).sections.a;
  assert.equal(valueOf(`===${many(' ')}x\n${many(' \n')}--- a\n${many(' \n')}x${many('\n')}`), 'x\n');
  assert.equal(valueOf(`===\n--- a\nx${many('\n')}y\n`).length, 500_003);
  assert.equal(valueOf(`===\n---${many(' ')}\n--- a${many(' ')}: x${many(' ')}y`).length, 500_002);
  assert.equal(valueOf(`===\n--- a${many(' chop')}${many(' -x')} -chop: x`), 'x');
  assert.equal(valueOf(`===\n${many('--- a\n')}${many('x')}`).length, 500_001);
  assert.throws(() => valueOf(`===\n${many('--- a chop\n')}${many('x')}`), /"a" is repeated too often/);
});

const PIECES = [
  ...'=== --- a b SKIP ONLY LAST : ( ) - + = , / \\ 1 [ { " é 😀 \n \n \r \t \0 \u2028 \uFEFF'.split(' '),
  ...'chomp chop lines split join array hash flatten head slice sort regexp json yaml dumper eval'
    .split(' ')
    .map((filter) => ` ${filter}`),
  ' ',
  '\n=== ',
  '\n--- a',
  '\n--- b',
];
const anyText = fc
  .array(fc.oneof({ weight: 9, arbitrary: fc.constantFrom(...PIECES) }, fc.string({ unit: 'binary' })), {
    size: 'medium',
  })
  .map((pieces) => `===${pieces.join('')}`);

function outcome(text) {
  try {
    return parseSpec(text).map((block) => ({ ...block, sections: { ...block.sections } }));
  } catch (error) {
    assert.match(error.message, /^Line \d+ of the spec: The section "/);
    return error.message;
  }
}

test('any text gives one block for each block line, or an error with a line', () => {
  const property = fc.property(anyText, (text) => {
    const blocks = outcome(`${text}\n`);
    if (typeof blocks === 'string') return;
    assert.deepEqual(
      blocks.map((block) => block.line),
      text.split('\n').flatMap((line, index) => (line.startsWith('===') ? [index + 1] : [])),
    );
  });
  fc.assert(property, { seed: 5, numRuns: 1000 });
});

test('a BOM, other line ends and a missing last newline change nothing', () => {
  const property = fc.property(anyText, (text) => {
    const bare = `${text.replaceAll('\r', '')}x`;
    const clean = `${bare}\n`;
    const others = [bare, `\uFEFF${clean}`, clean.replaceAll('\n', '\r\n'), clean.replaceAll('\n', '\r')];
    for (const other of [...others, bare.replaceAll('\n', '\r\n')])
      assert.deepEqual(outcome(other), outcome(clean));
  });
  fc.assert(property, { seed: 6, numRuns: 500 });
});
