// What a browser's hosts do beyond the table of scenarios.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { browsers, plainNode, runUnder, statuses } from './support/hosts.js';

/** Traces what rolecall/cases makes, where Node and a browser each have code of their own. */
const casesByPlatform = () => {
  class Point {
    x = [{ deep: 1 }];
  }
  const values = [1n, -0, '', ' a', null, [1, [2, [3]]], new Map([[1, 2]]), new Set('a'), new Point(), /a/g];
  for (const row of combinations({
    v: [...values, new Date(0), new Uint8Array(2), Symbol('s'), { 'a b': 1 }],
  }))
    trace(labelOf(row));
  const lines = [
    'split sort: 😀 \uFF5E b ab a é',
    `base64_encode: ${'é😀'.repeat(20)}`,
    ...['w6k=', 'w6k', 'w6 k!', 'QQ==QQ==', '77u/QQ', '_-8', 'QUJDR', '/w=='].map(
      (text) => `base64_decode: ${text}`,
    ),
    'base64_decode base64_encode: /w==',
    'yaml dumper: { b: [1, true], a: x }',
  ];
  for (const { sections } of parseSpec(lines.map((line) => `=== a\n--- a ${line}\n`).join('')))
    trace(JSON.stringify(sections.a instanceof Uint8Array ? { bytes: [...sections.a] } : sections.a));
  const S = suite('S');
  S.test('passes', () => {});
  runMe(S);
};
const labelOfImport = "import { labelOf, readSpec } from 'rolecall/cases';";

test(
  'rolecall/cases gives the labels and values that it gives on Node',
  { skip: browsers.mocha.skip },
  async () => {
    const onNode = await runUnder(plainNode, [labelOfImport, casesByPlatform]);
    const inBrowser = await runUnder(browsers.mocha, [labelOfImport, casesByPlatform]);
    assert.equal(onNode.trace.length, 26, onNode.output);
    assert.deepEqual(inBrowser.trace, onNode.trace);
  },
);

for (const host of Object.values(browsers)) {
  describe(host.title, { skip: host.skip }, () => {
    test('passes with what its filter chooses, and disposes every scope', async () => {
      const body = () => {
        let S = suite('S');
        for (const scope of ['worker', 'run', 'test'])
          S = S.has(scope, () => scope, { scope, eager: true, dispose: (value) => trace(value) });
        S.test('chosen', () => {});
        S.test('other', (_self, t) => t.fail());
        runMe(S);
      };
      const { code, trace, output } = await runUnder(host, [body], { flags: host.filter('chosen') });
      assert.deepEqual([code, trace], [0, ['test', 'run', 'worker']], output);
    });

    test('says what a browser lacks, and names the right runMe', async () => {
      const imports = `${labelOfImport}
        import { runMe as core } from 'rolecall';
        import { runMe as other } from 'rolecall/${host.entry === 'mocha' ? 'vitest' : 'mocha'}';`;
      const body = () => {
        const S = suite('S');
        S.test('passes', () => {});
        const file = () => parseSpec('=== a\n--- a read_file: a.txt\n')[0].sections.a;
        for (const attempt of [() => readSpec('a.spec.txt'), file, () => core(S), () => other(S)]) {
          try {
            attempt();
          } catch ({ message }) {
            trace(message.replaceAll('\n', ' '));
          }
        }
        runMe(S);
      };
      const { trace, output } = await runUnder(host, [imports, body]);
      assert.equal(trace.length, 4, output);
      assert.match(trace[0], /cannot read a\.spec\.txt, since a browser has no files.* parseSpec\(\)/);
      assert.match(trace[1], /cannot read a\.txt, since a browser has no files/);
      for (const message of trace.slice(2))
        assert.match(message, new RegExp(`from 'rolecall/${host.entry}'`));
    });

    test('has its stray errors back after a run', async () => {
      const body = () => {
        const S = suite('S');
        S.test('passes', () => {});
        runMe(S, 'run');
        describe('native', () => {
          test('throws from a timer', () => {
            setTimeout(() => {
              throw new Error('of my own');
            });
            return sleep(50);
          });
        });
      };
      const { code, report } = await runUnder(host, [body]);
      assert.deepEqual(statuses(report, 'run'), { passes: 'pass' });
      assert.match(report.failures, /Error: of my own/);
      assert.equal(code, 1);
    });
  });
}
