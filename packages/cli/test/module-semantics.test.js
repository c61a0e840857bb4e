// The default mode has a loader of its own. Whatever a module can observe must be as it is under plain Node.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { project, runtimes, unlessInstalled } from '../../../test/support/project.js';
import { assertPassed, oneBlock, results } from './command.js';
import { moduleGraph, TRACER } from './support/module-graphs.js';
import { PROBES, SUPPORT } from './support/module-probes.js';

const GRAPHS = Number(process.env.GRAPHS ?? 120);
const NODES = { 'this Node': process.execPath, 'the newest Node': runtimes.nodeLatest };

/** Evaluates each expression under plain Node, and then in turn in the files of one worker. */
async function compare(files, expressions, node) {
  const save = (name, expression) =>
    `process.getBuiltinModule('fs').writeFileSync('${name}.json', JSON.stringify(${expression}))`;
  const p = project(files);
  expressions.forEach((expression, i) => {
    p.write(`plain${i}.js`, save(`plain${i}`, expression));
    p.write(`${i}.test.js`, oneBlock(save(`ours${i}`, expression)));
  });
  const ended = await results(p, ['-j1', '--timeout=100000'], { node });
  assertPassed(ended, expressions.length);
  assert.deepEqual(
    ended.report.files.flatMap(({ replaced }) => replaced ?? []),
    [],
  );
  for (const i of expressions.keys()) {
    const { code, output } = await p.run(node, [`plain${i}.js`]);
    assert.equal(code, 0, output);
    const [ours, plain] = [`ours${i}`, `plain${i}`].map((name) => JSON.parse(p.read(`${name}.json`)));
    assert.notDeepEqual(plain, {});
    for (const [name, expected] of Object.entries(plain))
      assert.deepEqual({ [name]: ours[name] }, { [name]: expected });
  }
}

for (const [version, node] of Object.entries(NODES)) {
  describe(`on ${version}`, { skip: unlessInstalled(node) }, () => {
    test('each probe sees what it sees under plain Node, in the first file and in the next', () => {
      const names = Object.keys(PROBES);
      const files = Object.fromEntries(names.map((name, i) => [`probe${i}.js`, PROBES[name]]));
      const all = `{ ${names.map((name, i) => `${JSON.stringify(name)}: (await import('./probe${i}.js')).default ?? null`)} }`;
      return compare({ ...SUPPORT, ...files }, [all, all], node);
    });

    test('generated graphs run in the same order and see the same values, whichever module comes first', () => {
      const graphs = Array.from({ length: GRAPHS }, (_, seed) => moduleGraph(seed));
      const trace = (order) =>
        `await (await import('./tracer.js')).default(${JSON.stringify(graphs.map(({ entries }) => order(entries)))})`;
      const orders = [
        (list) => list,
        (list) => list.toReversed(),
        (list) => [...list.slice(2), ...list.slice(0, 2)],
      ];
      return compare(
        Object.assign({ 'tracer.js': TRACER }, ...graphs.map(({ files }) => files)),
        orders.map(trace),
        node,
      );
    });
  });
}

describe('a chain that is deeper than the stack', () => {
  const chain = `({ next() { return this; } })${'.next()'.repeat(1500)}`;
  const files = {
    'plain.ts': `class Named { static self = Named; }\nexport const a = ${chain};`,
    'counter.js': 'export let count = 0; export const add = () => count++;',
    'live.js': `import { add, count } from './counter.js'; add(); export const b = ${chain}, seen = count;`,
    'a.test.js': oneBlock('t.ok(a.next)', "import { a } from './plain.js';"),
    'b.test.js': oneBlock('t.equal(seen, 1)', "import { seen } from './live.js';"),
  };
  for (const args of [[], ['--coverage']])
    test(`loads with ${args[0] ?? 'no flag'}`, async () => {
      const ended = await results(project(files), ['-j1', ...args]);
      assertPassed(ended, 2);
      assert.equal(ended.file('a.test.js').replaced, undefined);
    });
});
