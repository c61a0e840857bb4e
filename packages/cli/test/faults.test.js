// The four promises under each isolation mode. The core's tests try every fault in every place, so each mode takes
// every fault in one place, another for each, and those that race the worker's exit. ALL_FAULTS=1 tries them all.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { checkPromises, faultCases, FAULTS } from '../../../test/support/faults.js';
import { project } from '../../../test/support/project.js';
import { ISOLATIONS } from './command.js';

function sample(turn) {
  return Object.keys(FAULTS).flatMap((fault, index) => {
    const cases = faultCases().filter((each) => each.fault === fault);
    const isAtExit = ({ place }) =>
      place === 'worker disposer' && /unhandled rejection$|last block/.test(fault);
    return cases.filter(
      (each, i) => process.env.ALL_FAULTS || i === (index + turn * 6) % cases.length || isAtExit(each),
    );
  });
}

for (const [turn, isolation] of ISOLATIONS.entries()) {
  describe(`under ${isolation}`, { concurrency: 3 }, () => {
    for (const each of sample(turn)) {
      test(each.name, async () => {
        const p = project({ 'a.test.js': each.source });
        const ended = await p.rolecall(['--reporter=tap', '--isolation', isolation]);
        // The signal goes to the worker alone, which to the command is a failed file.
        checkPromises({ ...each, signal: undefined }, ended, p);
        assert.equal(ended.stderr, '');
      });
    }
  });
}
