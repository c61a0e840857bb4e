import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, test } from 'node:test';
import { transformSync } from 'esbuild';
import { role, suite } from 'rolecall';
import { settings } from 'ts-mixer';
import { z } from 'zod';
import { project } from '../../../test/support/project.js';
import { inside, noop, refusal, sleep, throwing, tracing } from './support/running.js';

const source = readFileSync(new URL('support/members.js', import.meta.url), 'utf8');
const BUILDS = {
  'as written': {},
  minified: { minify: true },
  'with fields lowered': { target: 'es2020' },
  'with fields as assignments': {
    loader: 'ts',
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
  },
};

for (const [how, options] of Object.entries(BUILDS)) {
  const file = project({ 'members.js': transformSync(source, options).code }).path('members.js');
  const { scenarios } = await import(file);
  describe(how, () => {
    for (const [name, scenario] of Object.entries(scenarios)) test(name, scenario);
  });
}

test('a member that would hide a fixture is an error', async () => {
  const Needy = role('Needy').requires({ port: z.number() });
  class ByMethod extends Needy {
    port() {}
  }
  class ByField extends suite('S').has('port', noop) {
    port = 1;
  }
  assert.match(await refusal(ByMethod), /method or accessor .* has the name of the fixture "port"/);
  assert.match(await refusal(ByField), /A field .* has the name of the fixture "port"/);
});

test("ts-mixer's global settings neither affect a composition nor are changed by one", async (t) => {
  const usual = { ...settings };
  t.after(() => Object.assign(settings, usual));
  Object.assign(settings, { initFunction: 'init', prototypeStrategy: 'proxy' });
  class Role extends role('R') {
    init() {
      throw new Error('called');
    }
  }
  await inside(suite('S').with(Role), (self) => assert.throws(() => self.init(), /called/));
  assert.deepEqual([settings.initFunction, settings.prototypeStrategy], ['init', 'proxy']);
});

const adder = (trace) =>
  class extends role('Adder') {
    add(a, b) {
      trace.push('add');
      return a + b;
    }
    async slow() {
      await sleep();
      trace.push('slow');
      return 'value';
    }
  };

test('modifiers run before, around and after a method, which stays synchronous', async () => {
  const trace = [];
  const Suite = suite('S').with(adder(trace));
  Suite.after('add', (self, ...args) => trace.push(`after ${args}`));
  Suite.around('add', (self, original, a, b) => `outer(${original(a * 10, b)})`);
  Suite.around('add', (self, original, a, b) => `inner(${original(a, b)})`);
  Suite.before('add', (self, ...args) => trace.push(`before ${args} ${self.description}`));
  Suite.before('add', () => trace.push('second'));
  await inside(Suite, (self) => assert.equal(self.add(1, 2), 'outer(inner(12))'));
  assert.deepEqual(trace, ['before 1,2 testing with S', 'second', 'add', 'after 1,2']);
});

test('the modifiers of an async method are awaited in turn', async () => {
  const { trace, step } = tracing();
  const Suite = suite('S').with(adder(trace));
  Suite.before('slow', () => sleep(10).then(step('before')));
  Suite.after('slow', () => sleep().then(step('after')));
  await inside(Suite, async (self) => trace.push(await self.slow()));
  assert.deepEqual(trace, ['before', 'slow', 'after', 'value']);
});

test('a modifier wraps an override, an arrow field and an instance made with new, and no other consumer', async () => {
  const Adder = adder([]);
  const Doubling = role('Doubling').with(Adder);
  Doubling.around('add', (self, original, ...args) => 2 * original(...args));
  class Override extends Doubling {
    add() {
      return 50;
    }
  }
  class Arrow extends Doubling {
    add = () => 7;
  }
  await inside(Override, (self) => assert.equal(self.add(), 100));
  await inside(Arrow, (self) => assert.equal(self.add(), 14));
  await inside(suite('S').with(Adder), (self) => assert.equal(self.add(1, 2), 3));
  assert.equal(new Doubling().add(1, 2), 6);
});

test('a before modifier that throws keeps the method from running', async () => {
  const trace = [];
  const Suite = suite('S').with(adder(trace));
  Suite.before('add', throwing('refused'));
  await inside(Suite, (self) => assert.throws(() => self.add(), /refused/));
  assert.deepEqual(trace, []);
});

test('an unknown hook point is an error', async () => {
  const pointing = (point) => {
    const Suite = suite('S').with(adder([])).has('db', noop);
    Suite.before(point, noop);
    return refusal(Suite);
  };
  assert.match(await pointing('eachtest'), /neither a hook point nor a method\. Did you mean "eachTest"/);
  assert.match(await pointing('ad'), /Did you mean "add"/);
  assert.match(await pointing('db'), /To wrap the fixture, use \.has\('db'/);
});
