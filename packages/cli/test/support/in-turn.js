import { project } from '../../../../test/support/project.js';
import { assertPassed, LOG, logged, oneBlock, results } from '../command.js';

/** Runs `[body, top]` pairs as files, in order, on one lane. Gives the number of the process that ran each. */
export async function inTurn(steps, { files = {}, args = [], node } = {}) {
  const tests = steps.map(([body, top = ''], i) => [
    `${String(i).padStart(2, '0')}.test.js`,
    oneBlock(`log(process.pid); ${body}`, `${LOG} ${top}`),
  ]);
  const p = project({ ...files, ...Object.fromEntries(tests) });
  const ended = await results(p, ['-j1', ...args], { node });
  const pids = logged(p);
  const reasons = ended.report.files.map(({ replaced }) => replaced?.reason);
  return { ...ended, reasons, processes: pids.map((pid) => [...new Set(pids)].indexOf(pid)) };
}

export async function processesOf(steps, options) {
  const ended = await inTurn(steps, options);
  assertPassed(ended, steps.length);
  return ended.processes;
}
