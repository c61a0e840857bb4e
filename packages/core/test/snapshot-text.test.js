import assert from 'node:assert/strict';
import { createSecretKey } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import fc from 'fast-check';
import { launchOptions, withoutChromium } from '../../../test/browser/chromium.js';
import { project, root, runtimes, unlessInstalled } from '../../../test/support/project.js';

async function bundled(options) {
  const entryPoints = [join(import.meta.dirname, 'support/snapshot-samples.js')];
  return (await build({ entryPoints, bundle: true, write: false, ...options })).outputFiles[0].text;
}

const source = await bundled({ platform: 'node', format: 'esm' });
const { isDeepEqual, sampleText, snapshotText } = await import(
  `data:text/javascript,${encodeURIComponent(source)}`
);
const STORED = readFileSync(join(root, 'test/released/snapshot-text/v1.txt'), 'utf8').replaceAll(
  '\r\n',
  '\n',
);

test('the text is what was released', () => assert.equal(sampleText(), STORED));

for (const [name, path] of Object.entries(runtimes)) {
  test(
    `the text is the same on ${name}, in another zone and locale`,
    { skip: unlessInstalled(path) },
    async () => {
      const env = { TZ: 'Asia/Kathmandu', LC_ALL: 'sv_SE.UTF-8' };
      const files = { 'main.mjs': `${source}\nconsole.log(sampleText().trimEnd());` };
      const { output } = await project(files).run(
        path,
        name === 'deno' ? ['run', '-A', 'main.mjs'] : ['main.mjs'],
        { env },
      );
      assert.equal(output, STORED);
    },
  );
}

test('the text, equality and diffs are the same in a browser', { skip: withoutChromium }, async () => {
  const forBrowser = ({ onResolve }) =>
    onResolve({ filter: /^\..*\.js$/ }, ({ path, resolveDir }) => {
      const twin = join(resolveDir, path.replace(/js$/, 'browser.ts'));
      return existsSync(twin) ? { path: twin } : undefined;
    });
  const script = await bundled({ globalName: 'values', plugins: [{ name: 'browser', setup: forBrowser }] });
  const browser = await createRequire(join(root, 'test/browser/package.json'))('playwright').chromium.launch(
    launchOptions,
  );
  try {
    const page = await browser.newPage();
    await page.addScriptTag({ content: script });
    const [text, verdicts, diff] = await page.evaluate(`(() => {
      const other = document.body.appendChild(document.createElement('iframe')).contentWindow;
      const pairs = [
        [other.eval('[new Map([[1, new Date(0)]]), /a/]'), [new Map([[1, new Date(0)]]), /a/]],
        [Uint8Array.of(1), Uint8Array.of(2)],
        [new Headers({ a: '1' }), new Headers({ a: '2' })],
        [new DOMException('a'), new DOMException('b')],
        [new Blob(['a']), new Blob(['b'])],
        [Promise.resolve(1), Promise.resolve(2)],
        [document.createElement('p'), Object.assign(document.createElement('p'), { id: 'a' })],
      ];
      const { diff } = values.difference(['你好', 1, 2], [2, 1, 'ab'], { style: 'table' });
      return [values.sampleText(), pairs.map(([a, b]) => values.isDeepEqual(a, b)), diff];
    })()`);
    assert.equal(text, STORED);
    assert.deepEqual(verdicts, [true, ...Array(6).fill(false)]);
    assert.match(diff, /\| +'你好', \*/);
  } finally {
    await browser.close();
  }
});

class Box {
  #value;
  constructor(value) {
    this.#value = value;
  }
  get value() {
    return this.#value;
  }
}
class Point {}
const { Map: UserMap, Object: UserObject } = { Map: class {}, Object: class {} };
const keyed = (members, keys = ['a', 'b']) =>
  Object.fromEntries(members.map((member, at) => [keys[at], member]));

/** Ways to make a value of up to two members. Some differ only in order, and some only just differ. */
const CONTAINERS = [
  (members) => members,
  (members) => Object.assign([], keyed(members, [1, 'a'])),
  (members) => keyed(members),
  (members) => keyed(members.toReversed(), ['b', 'a']),
  (members) => keyed(members, ['get value', Symbol.for('a')]),
  (members) => new Set(members),
  (members) => new Set(members.toReversed()),
  (members) => new Map(members.map((member) => [member, 0])),
  (members) => new Map(members.toReversed().map((member) => [member, 0])),
  (members) => new Box(members[0]),
  (members) => new Error('a', keyed(members, ['cause'])),
  (members) => Object.assign(new Error('a'), keyed(members, ['cause', 'name'])),
  ...[Point.prototype, UserMap.prototype, UserObject.prototype, null].map(
    (prototype) => (members) => Object.assign(Object.create(prototype), keyed(members)),
  ),
  (members) => ((one) => Object.assign(one, { next: one }))(keyed(members)),
  (members) => ((one) => Object.assign(one, { next: { ...one, next: one } }))(keyed(members)),
];
const LEAVES = [
  ...[0, -0, NaN, 0n, '0', '', 'a\n', 'a\r\n', 'a\\n', null, undefined, Symbol.for('a')].map(
    (leaf) => () => leaf,
  ),
  () => Object(0),
  () => new Date(0),
  () => Uint8Array.of(0),
  () => Buffer.of(0),
];

test('two values have the same text exactly when they are deepEqual', () => {
  const { maker } = fc.letrec((tie) => ({
    maker: fc.oneof({ maxDepth: 2 }, fc.constantFrom(...LEAVES), {
      weight: 3,
      arbitrary: fc.tuple(fc.constantFrom(...CONTAINERS), fc.array(tie('maker'), { maxLength: 2 })).map(
        ([contain, members]) =>
          () =>
            contain(members.map((make) => make())),
      ),
    }),
  }));
  const values = fc.sample(maker, { seed: 1, numRuns: 500 }).flatMap((make) => [make(), make()]);
  for (const members of [
    [0, 'a'],
    [{}, []],
  ])
    values.push(...CONTAINERS.map((contain) => contain(members)));
  const texts = values.map(snapshotText);
  for (const [at, value] of values.entries()) {
    for (let other = 0; other < at; other++) {
      if (isDeepEqual(value, values[other]) !== (texts[at] === texts[other]))
        assert.fail(`deepEqual disagrees with the texts:\n${texts[at]}\n${texts[other]}`);
    }
  }
  assert.ok(new Set(texts).size > 200);
});

test('a string has a line for each of its lines, and survives a change of line endings or trimming', () => {
  const unit = fc.constantFrom(..."a \t\r\n\\'+\0\u0085\u2028", '\ud800', '\udc00');
  const property = fc.property(fc.string({ unit }), (string) => {
    const text = snapshotText(string);
    assert.equal(runInNewContext(text), string);
    assert.equal(text.split('\n').length, string.replace(/\n$/, '').split('\n').length);
    assert.doesNotMatch(text, /(?!\n)[\p{Cc}\p{Cs}\p{Zl}]| $|^$/mu);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('nothing is cut', () => {
  const text = snapshotText([...Array(20_000).keys(), `${'a'.repeat(100_000)}z`]);
  assert.ok(text.includes('\n  19999,\n') && text.endsWith("az',\n]"));
});

test('a value from another realm has the same text', () => {
  const code = '[new Map([[1, new Date(0)]]), { a: /a/ }, new TypeError("a")]';
  assert.equal(snapshotText(runInNewContext(code)), snapshotText(new Function(`return ${code}`)()));
});

test('what no text can stand for is refused, with its place', () => {
  class Silent {
    #n = 1;
    read() {
      return this.#n;
    }
  }
  class Endless {
    #n = 1;
    *[Symbol.iterator]() {
      while (this.#n > 0) yield this.#n;
    }
  }
  const nest = (depth, wrap) => Array.from({ length: depth }).reduce(wrap, 0);
  const cases = [
    [
      { on: [() => {}] },
      /^The value at \.on\[0\] is a function, which equals only itself, so a snapshot cannot store it\. Leave it out/,
    ],
    [new Box(Symbol('a')), /at \.value is Symbol\(a\)/],
    [{ [Symbol('a')]: 1 }, /has the key Symbol\(a\)/],
    [
      new Map([[1, Promise.resolve()]]),
      /at \.get\(1\) is an instance of Promise whose contents cannot be read/,
    ],
    [new Response('a'), /at \.body is an instance of ReadableStream/],
    [new Silent(), /instance of Silent whose contents cannot be read/],
    [createSecretKey(Buffer.of(1)), /contents cannot be read/],
    [new Intl.NumberFormat(), /depend on the machine/],
    [Object.create({ a: 1 }), /class with no name/],
    [new Endless(), /yields more than 100000 items/],
    [nest(501, (next) => ({ next })), /more than 500 levels deep/],
    [nest(7, (part) => Array(10).fill(part)), /millionth item/],
  ];
  for (const [value, message] of cases)
    assert.throws(() => snapshotText(value), { name: 'TypeError', message });
});

const fromCookbook = createRequire(join(root, 'examples/cookbook/'));

test('a date has the same text under fake timers', () => {
  const clock = fromCookbook('@sinonjs/fake-timers').createClock(5);
  assert.equal(snapshotText(new clock.Date()), "Date('1970-01-01T00:00:00.005Z')");
  class Deadline extends Date {}
  assert.equal(snapshotText(new Deadline(5)), "Deadline extends Date('1970-01-01T00:00:00.005Z')");
});

test('a DOM node of any kind, at any depth, is refused with what to store instead', () => {
  const fragment = fromCookbook('jsdom').JSDOM.fragment('<p>a</p>');
  const element = fragment.firstChild;
  for (const [value, place] of [
    [fragment, 'The value'],
    [element.firstChild, 'The value'],
    [{ rows: [element] }, 'The value at .rows[0]'],
  ]) {
    assert.throws(() => snapshotText(value), {
      message: `${place} is a DOM node, so a snapshot cannot store it. Use an element's outerHTML, or the node's textContent.`,
    });
  }
});
