import assert from 'node:assert/strict';
import { before, describe, test } from 'node:test';
import { faults } from './support/faults.js';
import { browsers, hosts, plainNode, runUnder, statuses, variants } from './support/hosts.js';
import { lifeCycle } from './support/scenarios.js';

const scenarios = [...lifeCycle, ...faults];

/** Each scenario gets a `trace` that puts its name first. */
const bodyOf = ({ group, declare }) => `((trace) => (${declare})())((word) => trace('${group}: ' + word));`;
const core = await runUnder(plainNode, scenarios.map(bodyOf));

test('the trace that the hosts are held to is the documented one', () => {
  const around = (point, ...inside) => [
    `before ${point}`,
    `into ${point}`,
    ...inside,
    `out of ${point}`,
    `after ${point}`,
  ];
  const expected = [
    ['build eager', ...around('setup')],
    ['build fresh', ...around('eachTest', 'build lazy', 'first lazy'), 'cleanup', 'dispose fresh'],
    ['build fresh', ...around('eachTest', 'second'), 'dispose fresh'],
    [...around('teardown'), 'dispose lazy', 'dispose eager'],
  ].flat();
  assert.deepEqual(
    core.trace.slice(0, expected.length),
    expected.map((word) => `order: ${word}`),
  );
  assert.deepEqual(
    core.trace.filter((line) => line.endsWith('wrong')),
    [],
  );
  assert.equal(core.trace.at(-1), 'shares a worker fixture: stop server');
});

for (const host of [...Object.values(hosts), ...variants, ...Object.values(browsers)]) {
  describe(host.title, { skip: host.skip }, () => {
    const left = host.inBrowser ? scenarios.filter(({ needsNode }) => needsNode) : [];
    const chosen = scenarios.filter((scenario) => !left.includes(scenario));
    let result;
    before(async () => void (result = await runUnder(host, chosen.map(bodyOf))));

    test('gives the trace of the core, and fails', () => {
      const expected = core.trace.filter((line) => !left.some(({ group }) => line.startsWith(`${group}: `)));
      assert.deepEqual(result.trace, expected, result.trace.length === 0 ? result.output : undefined);
      assert.notEqual(result.code, 0);
    });

    if (host.inBrowser)
      test("shows none of rolecall's own frames", () =>
        assert.doesNotMatch(result.report.failures, /dist\/browser|deps\/rolecall/));

    for (const { group, blocks, underBun = blocks, once = [], never = [], says = [], lines = [] } of chosen) {
      test(group, () => {
        const { report, output } = result;
        const shown = { ...host.shows, 'ruled out': 'skip' };
        const expected = Object.entries(host === hosts.bun ? underBun : blocks).map(([name, status]) => [
          name,
          shown[status] ?? status,
        ]);
        assert.deepEqual(statuses(report, group), Object.fromEntries(expected));

        // Vitest quotes the source around each failure.
        const failures = report.failures.replace(/^ +\d*\|( .*)?\n/gm, '');
        for (const text of once) assert.equal(failures.split(text).length - 1, 1, `times shown: ${text}`);
        for (const text of host === hosts.bun ? [] : never)
          assert.ok(!failures.includes(text), `shown: ${text}`);
        for (const text of lines) assert.ok(failures.includes(result.lineOf(text)), `no line for ${text}`);
        const all = `${output}\n${failures}`.replace(/^ *(> )? *\d+ ?\|.*\n/gm, '');
        for (const text of says) assert.ok(text.test?.(all) ?? all.includes(text), `not shown: ${text}`);
      });
    }
  });
}
