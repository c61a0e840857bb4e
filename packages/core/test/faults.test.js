import { describe, test } from 'node:test';
import { checkPromises, faultCases, sampleOf } from '../../../test/support/faults.js';
import { project } from '../../../test/support/project.js';

function underNode(cases) {
  for (const each of cases) {
    test(each.name, async () => {
      const dir = project({ 'a.test.js': each.source });
      checkPromises(each, await dir.node(['a.test.js']), dir);
    });
  }
}

const cases = [...faultCases(), ...sampleOf(faultCases({ nested: true }))];

describe('under plain node', { concurrency: true }, () => {
  describe('faults that wait for a time limit', { concurrency: 8 }, () =>
    underNode(cases.filter(({ slow }) => slow)),
  );
  describe('other faults', { concurrency: 2 }, () => underNode(cases.filter(({ slow }) => !slow)));
});
