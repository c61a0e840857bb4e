import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { capture, role, skip, suite } from 'rolecall';
import { predict } from './support/model.js';

const SETTINGS = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 500) };

const rarely = (...faults) =>
  fc.oneof({ weight: 9, arbitrary: fc.constant(undefined) }, fc.constantFrom(...faults));
const indexes = fc.array(fc.nat(20), { maxLength: 3 });
const list = (fields, limits) =>
  fc.array(fc.record({ waits: fc.boolean(), ...fields }), { size: 'max', ...limits });
const below = (numbers, count) => (count === 0 ? [] : numbers.map((n) => n % count));
const scope = fc.constantFrom('run', 'test');

const fixtureFields = {
  reads: indexes,
  scope,
  eager: fc.boolean(),
  fault: rarely('throw', 'skip'),
  disposerFault: rarely('throw'),
};
const hookFields = {
  point: fc.constantFrom('setup', 'eachTest', 'teardown'),
  kind: fc.constantFrom('before', 'around', 'after'),
  own: fc.boolean(),
  fault: rarely('throw', 'assert', 'skip'),
};
const blockFields = {
  reads: indexes,
  fault: rarely('throw', 'assert', 'skip'),
  cleanupFault: rarely('throw'),
  nest: fc.oneof(
    { weight: 3, arbitrary: fc.constant(undefined) },
    fc.record({ role: fc.nat(20), bound: fc.nat(20) }),
  ),
};

/**
 * Roles that compose and nest earlier roles, the last being the suite, and fixtures that read earlier fixtures. A nest
 * stands before a block, and binds the first few fixtures to the outer ones.
 */
const compositions = fc
  .record({
    fixtures: list(fixtureFields, { maxLength: 6 }),
    roles: list(
      {
        composes: indexes,
        hooks: list(hookFields, { maxLength: 4 }),
        blocks: list(blockFields, { minLength: 1, maxLength: 2 }),
      },
      { minLength: 1, maxLength: 5 },
    ),
  })
  .map(({ fixtures, roles }) => ({
    fixtures: fixtures.map((fixture, i) => ({ ...fixture, name: `f${i}`, reads: below(fixture.reads, i) })),
    roles: roles.map(({ composes, hooks, blocks }, i) => ({
      composes: below(composes, i),
      hooks: hooks.map((hook, j) => ({
        ...hook,
        name: `hook ${i}.${j}`,
        own: hook.own && hook.point === 'eachTest',
        fault: hook.point === 'teardown' && hook.fault === 'skip' ? undefined : hook.fault,
      })),
      blocks: blocks.map((block, j) => ({
        ...block,
        name: `block ${i}.${j}`,
        reads: below(block.reads, fixtures.length),
        nest: i > 0 &&
          block.nest && {
            name: `nest ${i}.${j}`,
            role: block.nest.role % i,
            bound: block.nest.bound % (fixtures.length + 1),
          },
      })),
    })),
  }));

const turn = () => new Promise((resolve) => setImmediate(resolve));

/** Runs a composition. Each value records what it was built from, and its disposer checks that those still live. */
async function perform({ roles, fixtures }, { builder, block: blockBody }) {
  const trace = [];
  const live = new Set();
  const breaches = [];
  const happen = (name, fault, t) => {
    trace.push(name);
    if (fault === 'throw') throw new Error(name);
    if (fault === 'skip') skip(name);
    if (fault === 'assert') t.fail(name);
  };
  const maybeLater = (waits, fn) => (waits ? (...args) => turn().then(() => fn(...args)) : fn);

  let Fixtures = role('Fixtures');
  for (const fixture of fixtures) {
    const { name, scope, eager, waits, fault, disposerFault } = fixture;
    const make = (inputs) => {
      happen(`build ${name}`, fault);
      const value = { name, inputs };
      live.add(value);
      return value;
    };
    const dispose = maybeLater(waits, (value) => {
      if (!live.delete(value)) breaches.push(`${name} was disposed twice`);
      if (!value.inputs.every((input) => live.has(input))) breaches.push(`${name} outlived what it read`);
      happen(`dispose ${name}`, disposerFault);
    });
    Fixtures = Fixtures.has(name, builder(fixture, make), { scope, eager, dispose });
  }
  const classes = [];
  for (const [index, { composes, hooks, blocks }] of roles.entries()) {
    const Class = (index === roles.length - 1 ? suite : role)(`R${index}`).with(
      Fixtures,
      ...composes.map((i) => classes[i]),
    );
    for (const { name, kind, point, own, fault, waits } of hooks) {
      const hook = (self, t, run) => (
        happen(name, fault, t),
        run?.().then(() => trace.push(`leave ${name}`))
      );
      Class[kind](point, maybeLater(waits, hook), { own });
    }
    for (const block of blocks) {
      if (block.nest) {
        const bindings = fixtures.slice(0, block.nest.bound).map(({ name }) => [name, name]);
        Class.nest(block.nest.name, classes[block.nest.role], Object.fromEntries(bindings));
      }
      Class.test(block.name, (self, t) => {
        t.cleanup(maybeLater(block.waits, () => happen(`cleanup ${block.name}`, block.cleanupFault)));
        return blockBody(block, self, () => happen(block.name, block.fault, t));
      });
    }
    classes.push(Class);
  }
  const run = await capture(classes.at(-1));
  assert.deepEqual([breaches, [...live]], [[], []]);
  const errors = [run, ...run.blocks].flatMap((outcome) =>
    outcome.errors.map(({ message }) => message.replace(/\nThis was in the nest .*/, '')),
  );
  return { trace, errors, ok: run.ok, statuses: run.blocks.map(({ name, status }) => [name, status]) };
}

async function readInTurn(self, reads) {
  const values = [];
  for (const index of reads) values.push(await self[`f${index}`]);
  return values;
}

test('any composition follows the model of the order, and keeps the four promises', async () => {
  const property = fc.asyncProperty(compositions, async (composition) => {
    const isAsync = ({ waits, reads }) =>
      waits || reads.some((index) => isAsync(composition.fixtures[index]));
    const actual = await perform(composition, {
      builder: (fixture, make) =>
        isAsync(fixture)
          ? async (self) => (await turn(), make(await readInTurn(self, fixture.reads)))
          : (self) => make(fixture.reads.map((index) => self[`f${index}`])),
      block: (block, self, finish) =>
        block.reads.length > 0 ? readInTurn(self, block.reads).then(finish) : finish(),
    });
    const expected = predict(composition);
    assert.deepEqual(
      { ...actual, errors: actual.errors.toSorted() },
      { ...expected, errors: expected.errors.toSorted() },
    );
  });
  await fc.assert(property, SETTINGS);
});

test('reads and clears that overlap, and that no block waits for, leak nothing', async () => {
  const action = fc.tuple(fc.constantFrom('read', 'clear', 'rebuild', 'wait'), fc.nat(20));
  const property = fc.asyncProperty(
    compositions,
    fc.array(action, { maxLength: 12, size: 'max' }),
    async (composition, actions) => {
      fc.pre(composition.fixtures.length > 0);
      const fixtures = composition.fixtures.map((fixture) => ({ ...fixture, eager: false }));
      const { statuses } = await perform(
        { ...composition, fixtures },
        {
          builder:
            ({ waits, reads }, make) =>
            async (self) => {
              if (waits) await turn();
              return make(await Promise.all(reads.map((index) => self[`f${index}`])));
            },
          async block(block, self, finish) {
            for (const [verb, index] of actions) {
              const { name } = fixtures[index % fixtures.length];
              if (verb === 'wait') await turn();
              else (verb === 'read' ? self[name] : self[verb](name)).catch(() => {});
            }
            finish();
          },
        },
      );
      assert.deepEqual(
        statuses.map(([name]) => name),
        predict(composition).statuses.map(([name]) => name),
      );
    },
  );
  await fc.assert(property, SETTINGS);
});
