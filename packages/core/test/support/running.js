// Short ways to run something with `capture` and read the result.
import assert from 'node:assert/strict';
import { capture, suite } from 'rolecall';

export const noop = () => {};
export const never = () => new Promise(noop);
export const sleep = (ms = 0) => new Promise((resolve) => setTimeout(resolve, ms));
export const throwing = (message) => () => {
  throw new Error(message);
};

export const statuses = (run) => run.blocks.map(({ status }) => status);
export const names = (run) => run.blocks.map(({ name }) => name);
export const messages = (outcome) => outcome.errors.map(({ message }) => message);
export const phased = (outcome) => outcome.errors.map(({ phase, message }) => `${phase}: ${message}`);

/** A trace, with `step(text)` to make a function that adds to it, and `disposing(name)` for a fixture's options. */
export function tracing() {
  const trace = [];
  const step = (text) => () => void trace.push(text);
  return { trace, step, disposing: (name, more) => ({ dispose: step(`dispose ${name}`), ...more }) };
}

/** Runs a class that must pass, with no block skipped. */
export async function passes(Suite, ...rest) {
  const run = await capture(Suite, ...rest);
  assert.ok(run.ok && statuses(run).every((status) => status === 'pass'), JSON.stringify(run, null, 2));
  return run;
}

/** Runs `body` as a block of a class derived from `Suite`. It must not throw. */
export function inside(Suite, body, args) {
  const Derived = Suite.with();
  Derived.test('inside', body);
  return passes(Derived, args);
}

/** The result of `body` as the one block of a suite. */
export async function block(body, options = {}) {
  const Suite = suite('S');
  Suite.test('b', options, body);
  return (await capture(Suite)).blocks[0];
}

/** The messages for a class that must be refused before any of it runs. */
export async function refusal(Suite, ...rest) {
  const Derived = Suite.with();
  const { trace, step } = tracing();
  Derived.before('setup', step('setup'));
  Derived.test('never runs', step('block'));
  const run = await capture(Derived, ...rest);
  assert.deepEqual([run.ok, trace, new Set(statuses(run))], [false, [], new Set(['fail'])]);
  return messages(run).join('\n');
}
