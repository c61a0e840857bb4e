import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, test } from 'node:test';
import { root } from '../../../test/support/project.js';
import { compile, compilers, install, workshop } from './types/compile.js';
import { largeSuite } from './types/large.js';

const programs = join(import.meta.dirname, 'types');
const wrong = readFileSync(join(programs, 'wrong.ts'), 'utf8');
const right = readdirSync(join(programs, 'right'));

/** Its paragraphs as `{ expected, code, first, last }`, without the file's own heading. */
const mistakes = [...wrong.matchAll(/(?<=\n\n)\/\/ (.+)\n((?:.+\n)+)/g)].map(
  ({ 1: expected, 2: code, index }) => {
    const first = wrong.slice(0, index).split('\n').length + 1;
    return { expected, code: code.replace(/\s+/g, ' '), first, last: first + code.split('\n').length - 2 };
  },
);

/** The two compilers list a union's members in different orders. */
const withSortedUnions = (text) =>
  text.replace(/"\w+"( \| "\w+")+/g, (union) => union.split(' | ').sort().join(' | '));

function assertCaught({ expected, first, last }, errors) {
  const found = errors.filter(({ file, line }) => file === 'wrong.ts' && line >= first && line <= last);
  assert.equal(found.length, 1, `one error with ${expected}, and not ${JSON.stringify(found)}`);
  const [{ message }] = found;
  assert.ok(withSortedUnions(message).includes(expected), message);
  assert.ok(message.length < 600 && message.split('\n').length <= 3, `too long to read: ${message}`);
}

for (const [name, compiler] of Object.entries(compilers)) {
  describe(name, () => {
    const author = workshop({ 'cjs/package.json': '{ "type": "commonjs" }' });
    const emitted = (file) => author.read(`out/${file.replace(/ts$/, 'd.ts')}`);
    let errors;

    before(async () => {
      cpSync(programs, author.dir, { recursive: true });
      cpSync(programs, author.path('cjs'), {
        recursive: true,
        filter: (path) => !/(wrong|schemas|fixtures|composition)\.ts$/.test(path),
      });
      errors = await compile(author, compiler, ['*.ts', 'right', 'cjs'], {
        exactOptionalPropertyTypes: true,
        noUncheckedIndexedAccess: true,
        noImplicitOverride: true,
        skipLibCheck: false,
      });
    });

    test('the right programs compile as ES modules and as CommonJS, and so do the declarations of rolecall', () => {
      assert.deepEqual(
        errors.filter(({ file }) => file !== 'wrong.ts'),
        [],
      );
    });

    for (const mistake of mistakes) test(`refuses ${mistake.code}`, () => assertCaught(mistake, errors));

    test('refuses nothing else', () => {
      assert.ok(mistakes.length > 50);
      assert.equal(errors.length, mistakes.length);
    });

    test('declarations name only entry points, and stay small', () => {
      for (const file of ['stores.ts', ...right.map((base) => `right/${base}`)]) {
        assert.doesNotMatch(emitted(file), /node_modules|rolecall\/(?!roles")/, file);
        assert.ok(emitted(file).length < 3 * author.read(file).length, `${file}: ${emitted(file)}`);
      }
      assert.doesNotMatch(emitted('right/design.ts') + emitted('right/classes.ts'), /\bany\b|zod/);
    });

    test('published declarations give the same errors, from a second copy of rolecall and to a bundler', async () => {
      const consumer = workshop({
        'wrong.ts': wrong.replaceAll("from './", "from 'acme/"),
        'right.ts': `import { runMe, suite } from 'rolecall';
          import { exact } from 'acme/exact.js';
          import { ofType, storeSuite } from 'acme/right/factories.js';
          import { Finder, MapStore, StoreBehaviour } from 'acme/stores.js';
          import { z } from 'zod';
          class Mine extends suite('Mine').with(StoreBehaviour, Finder, ofType(z.number())).has('store', () => new MapStore()) {
            find = () => [this.dir];
          }
          Mine.test('reads', (self) => [exact<MapStore>()(self.store), exact<number>()(self.v), self.clear('dir', 'v')]);
          runMe(Mine, { dir: '.', v: 1 });
          exact<MapStore>()(new (storeSuite(() => new MapStore()))().store);`,
        'node_modules/acme/package.json': '{ "name": "acme", "type": "module" }',
      });
      cpSync(author.path('out'), consumer.path('node_modules/acme'), { recursive: true });
      install(consumer, 'node_modules/acme/node_modules/rolecall', '99.0.0');
      const found = await compile(consumer, compiler, ['*.ts'], {
        module: 'preserve',
        moduleResolution: 'bundler',
        declaration: false,
        emitDeclarationOnly: false,
        noEmit: true,
      });
      assert.deepEqual(
        found.filter(({ file }) => file !== 'wrong.ts'),
        [],
      );
      for (const mistake of mistakes) assertCaught(mistake, found);
      assert.equal(found.length, mistakes.length);
    });

    test('roles typed by the first release compose and nest, and its suites take roles typed by this one', async () => {
      const consumer = workshop({
        'node_modules/queue-behaviour/suite.d.ts': `export { runMe, suite } from 'rolecall';`,
        'node_modules/acme/package.json': '{ "name": "acme", "type": "module" }',
        'a.ts': `import { role, runMe, suite } from 'rolecall';
          import { QueueBehaviour, type Queue } from './node_modules/queue-behaviour/index.js';
          import * as first from './node_modules/queue-behaviour/suite.js';
          import { Helped } from 'acme/right/options.js';
          declare const queue: Queue;
          const Two = role('Two').has('inbox', () => queue, { final: true });
          Two.nest('inbox', QueueBehaviour, { queue: 'inbox', capacity: (self) => self.description.length });
          const Flat = suite('Flat').with(QueueBehaviour, Helped);
          Flat.defaults({ when: 'durable' });
          Flat.pin(QueueBehaviour, '1');
          Flat.skip(QueueBehaviour, 'a role');
          runMe(Flat, { queue });
          first.runMe(first.suite('Old').with(Two, Helped, QueueBehaviour), { queue, open: 1 });
          Two.nest('unbound', QueueBehaviour);
          Two.nest('wrong', QueueBehaviour, { queue: 'inbox', durable: 'inbox' });
          QueueBehaviour.has('late', () => 1).with(Helped).defaults;
          suite('s').with(QueueBehaviour.has('late', () => 1), Helped);`,
      });
      cpSync(author.path('out'), consumer.path('node_modules/acme'), { recursive: true });
      const folder = 'node_modules/queue-behaviour';
      const packed = join(root, 'test/released/v1/queue-behaviour.tgz');
      await consumer.run('tar', ['-xzf', packed, '--strip-components=1', '-C', consumer.path(folder)]);
      install(consumer, 'node_modules/rolecall', '99.0.0');
      const found = await compile(consumer, compiler, ['a.ts']);
      const expected = [
        /requires the fixture 'queue'/,
        /for 'durable'/,
        /'defaults' does not exist/,
        /'late' is final/,
      ];
      assert.deepEqual(
        found.map(({ line }) => line),
        [14, 15, 16, 17],
        JSON.stringify(found),
      );
      found.forEach(({ message }, index) => assert.match(message, expected[index]));
    });

    test('large suites reach no limit of the compiler', async () => {
      const files = {
        'chained.ts': largeSuite(30, 2, { chained: true }),
        'deep.ts': largeSuite(2, 100),
        'nested.ts': largeSuite(30, 2, { nested: true }),
        'wide.ts': largeSuite(120, 2),
      };
      const found = await compile(workshop(files), compiler, ['*.ts']);
      assert.deepEqual(
        found.map(({ file, message }) => `${file}: ${message}`),
        Object.keys(files).map((file) => `${file}: Type 'string' is not assignable to type 'number'.`),
      );
    });
  });
}

test('the main entry point needs no @types/node, and loads no declarations of the engine', async () => {
  const place = workshop({
    'a.ts': `import { runMe, suite } from 'rolecall';
      const S = suite('s').has('n', () => 1);
      S.test('reads', (self, t) => t.notOk(t.signal.aborted, self.n.toFixed()));
      runMe(S);`,
  });
  const compiler = compilers['TypeScript 7'];
  assert.deepEqual(await compile(place, compiler, ['a.ts'], { types: [], skipLibCheck: false }), []);
  const { stdout } = await place.node([compiler, '--listFilesOnly']);
  assert.match(stdout, /role-class\.d\.ts/);
  assert.doesNotMatch(stdout, /@types\/|\/(driver|plan|session|tap)\/|\/(layer|store|engine)\.d\.ts/);
});
