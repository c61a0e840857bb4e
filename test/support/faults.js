// Every fault in every place, and the check of the four promises. Any way of running a test file can use it:
//
//   for (const each of faultCases()) {
//     const dir = project({ 'a.test.js': each.source });
//     checkPromises(each, await dir.rolecall(['--reporter', 'tap']), dir);
//   }
import assert from 'node:assert/strict';
import { parseTap } from './tap.js';

const HOOKS = ['setup', 'eachTest', 'teardown'].flatMap((point) =>
  ['before', 'around', 'after'].map((kind) => `${kind} ${point}`),
);
const WITH_T = [...HOOKS, 'block', 'cleanup'];
const DISPOSERS = ['test disposer', 'run disposer', 'worker disposer'];
export const PLACES = ['eager builder', 'lazy builder', 'worker builder', ...WITH_T, ...DISPOSERS];
const SKIPPING = PLACES.filter((place) => !/cleanup|teardown|disposer/.test(place));

const NEVER = 'return new Promise(() => {})';
const HOSTILE = 'new Proxy({}, new Proxy({}, { get: () => () => { throw new Error("inspected"); } }))';
const TIMED_OUT = /timed out after/;
const EXIT = /process\.exit\(0\) was called/;

/**
 * `code` is the body of a function, which has `t` where the place does. `shows` is what the report must say.
 * `limit` is the time limit of the place, `passes` marks what is no failure, and `signal` what ends the process.
 */
export const FAULTS = {
  'a throw': { code: 'throw new Error("the fault")', shows: /the fault/ },
  'a thrown undefined': { code: 'throw undefined', shows: /thrown: undefined/ },
  'a thrown string': { code: 'throw "the fault"', shows: /the fault/ },
  'a thrown object that throws when inspected': { code: `throw ${HOSTILE}`, shows: /not a readable Error/ },
  'a rejection': { code: 'return Promise.reject(new Error("the fault"))', shows: /the fault/ },
  'a rejection of undefined': { code: 'return Promise.reject()', shows: /thrown: undefined/ },
  'a rejection that throws when inspected': {
    code: `return Promise.reject(${HOSTILE})`,
    shows: /not a readable Error/,
  },
  'a promise that never settles': { code: NEVER, shows: TIMED_OUT, limit: 300, slow: true },
  'a promise that never settles, on a busy event loop': {
    code: `setInterval(() => {}, 10); ${NEVER}`,
    shows: TIMED_OUT,
    limit: 300,
    slow: true,
  },
  'a promise that never settles, with no time limit': {
    code: NEVER,
    shows: /can never finish/,
    limit: Infinity,
    slow: true,
  },
  'process.exit(0)': { code: 'process.exit(0)', shows: EXIT },
  'process.exit(0) in a try': { code: 'try { process.exit(0); } catch {}', shows: EXIT },
  'an imported exit(0) from a timer': { code: 'setTimeout(() => exit(0)); return sleep(20)', shows: EXIT },
  'process.exitCode = 0 after a failure': {
    code: 'process.on("exit", () => (process.exitCode = 0)); process.exitCode = 0; throw new Error("the fault")',
    shows: /the fault/,
  },
  'an unhandled rejection': { code: 'Promise.reject(new Error("the fault"))', shows: /the fault/ },
  'an unhandled rejection of undefined': { code: 'Promise.reject()', shows: /thrown: undefined/ },
  'a throw from a timer': {
    code: 'setTimeout(() => { throw new Error("the fault"); }); return sleep(20)',
    shows: /the fault/,
  },
  'a throw from a timer after the last block': {
    code: 'ended.then(() => setTimeout(() => { throw new Error("the fault"); }, 20))',
    shows: /the fault/,
    late: true,
  },
  'a late assertion': {
    code: 'ended.then(() => t.pass("too late"))',
    shows: /too late\\?" came after the (block \\?"(in > )?target|(run|nest) \\?"faulty)/,
    places: WITH_T,
  },
  't.rejects without await': {
    code: 't.rejects(outlasting(place))',
    shows: /not awaited|came after/,
    places: WITH_T,
  },
  't.subtest without await': {
    code: 't.subtest("loose", (t) => outlasting(place).then(() => t.fail()))',
    shows: /not awaited|did not finish/,
    places: WITH_T,
  },
  'a skip': { code: 'skip("the reason")', shows: /the reason/, places: SKIPPING, passes: true },
  'a skip that comes too late': {
    code: 'skip("the reason")',
    shows: /no block, setup or builder to skip/,
    places: PLACES.filter((place) => !SKIPPING.includes(place)),
  },
  'a skip after a failure': { code: 't.fail("the fault"); skip("no")', shows: /the fault/, places: WITH_T },
  'faked timers and output, then a throw': {
    code: 'fakeEverything(); throw new Error("the fault")',
    shows: /the fault/,
  },
  'faked timers and output, then a hang': {
    code: `fakeEverything(); ${NEVER}`,
    shows: TIMED_OUT,
    limit: 300,
    slow: true,
  },
  ...Object.fromEntries(
    ['SIGINT', 'SIGTERM'].map((signal) => [
      signal,
      { code: `process.kill(process.pid, "${signal}"); return sleep(100)`, shows: RegExp(signal), signal },
    ]),
  ),
};

/** With `nested`, all but the first fixture is in a nest, which reaches that one by its name. */
function sourceOf({ code, limit }, place, nested) {
  return `
import { appendFileSync } from 'node:fs';
import { exit } from 'node:process';
import timers from 'node:timers';
import { role, runMe, skip, suite } from 'rolecall';

const { setTimeout } = timers;
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const log = (line) => appendFileSync(new URL(import.meta.url.replace(/\\?.*/, '') + '.trace'), line + '\\n');

function fakeEverything() {
  for (const name of ['setTimeout', 'clearTimeout', 'setImmediate', 'setInterval']) timers[name] = globalThis[name] = () => {};
  Date.now = performance.now = process.uptime = process.hrtime = () => 0;
  globalThis.queueMicrotask = console.log = console.error = process.stdout.write = () => true;
}

// A hook or a block waits for what it left running. A cleanup does not, so a timer would race its block's end.
const outlasting = (place) => (place === 'cleanup' ? ended : sleep(20));

let armed = true;
function at(place, t) {
  if (place !== ${JSON.stringify(place)} || !armed) return;
  armed = false;
  log('fault');
  ${code};
}
const options = (place) => (place.includes(${JSON.stringify(place)}) ? { timeout: ${limit} } : {});

function fixture(name, reads, builder, disposer, more) {
  const build = (self) => {
    if (reads) self[reads];
    const made = () => (log('made ' + name), name);
    const waiting = at(builder);
    return waiting ? waiting.then(made) : made();
  };
  const dispose = () => (log('disposed ' + name), at(disposer));
  return [name, build, { dispose, ...options(builder + ', ' + disposer), ...more }];
}

const anything = { '~standard': { version: 1, vendor: 'test', validate: (value) => ({ value }) } };
const Base = suite('S').has(...fixture('base', '', '', '', { scope: 'worker', eager: true }));
const Suite = ${nested ? "role('Nested').requires({ base: anything })" : 'Base'}
  .has(...fixture('shared', 'base', 'worker builder', 'worker disposer', { scope: 'worker', eager: true }))
  .has(...fixture('whole', 'shared', 'eager builder', 'run disposer', { eager: true }))
  .has(...fixture('each', 'whole', '', '', { scope: 'test', eager: true }))
  .has(...fixture('lazy', 'each', 'lazy builder', 'test disposer', { scope: 'test' }));

for (const point of ['setup', 'eachTest', 'teardown']) {
  for (const kind of ['before', 'after']) Suite[kind](point, (self, t) => at(kind + ' ' + point, t), options(kind + ' ' + point));
  Suite.around(point, (self, t, run) => run().then(() => at('around ' + point, t)), options('around ' + point));
}
Suite.after('teardown', () => log('teardown'));
Suite.test('target', options('block'), async (self, t) => {
  t.cleanup(() => log('cleaned'));
  t.cleanup(() => at('cleanup', t));
  log('entered');
  await self.lazy;
  return at('block', t);
});
Suite.test('next', (self, t) => t.pass());

const Other = suite('Other');
Other.test('last', (self, t) => t.pass());

${nested ? "Base.nest('in', Suite);" : ''}
const ended = runMe(${nested ? 'Base' : 'Suite'}, 'faulty');
runMe(Other, 'sound');
`;
}

/** Each fault in each place where it can happen. `slow` ones wait for time limits, and are best run side by side. */
export function faultCases({ nested = false } = {}) {
  return Object.entries(FAULTS).flatMap(([name, fault]) =>
    (fault.places ?? PLACES).map((place) => {
      // These two are under the usual limit of a block, whatever the fault asks for.
      const shows = /cleanup|lazy/.test(place) && fault.limit ? TIMED_OUT : fault.shows;
      return {
        ...fault,
        shows,
        name: `${name}, in: ${place}${nested ? ' of a nest' : ''}`,
        fault: name,
        place,
        source: sourceOf(fault, place, nested),
      };
    }),
  );
}

/** Each fault in one of its places, another for each `turn`. ALL_FAULTS=1 takes every case. */
export function sampleOf(cases, turn = 0) {
  return Object.keys(FAULTS).flatMap((fault, index) => {
    const own = cases.filter((each) => each.fault === fault);
    return process.env.ALL_FAULTS ? own : own[(index + turn * 6) % own.length];
  });
}

const flatten = (points) => points.flatMap((point) => [point, ...flatten(point.children)]);
const DEPENDENTS = { base: 'shared', shared: 'whole', whole: 'each', each: 'lazy' };

function checkDisposal(trace) {
  const live = new Set();
  for (const [verb, name] of trace.map((line) => line.split(' '))) {
    if (verb === 'made') assert.ok(!live.has(name) && live.add(name), `${name} was made twice`);
    if (verb !== 'disposed') continue;
    assert.ok(live.delete(name), `${name} was disposed twice`);
    assert.ok(!live.has(DEPENDENTS[name]), `${name} was disposed before its dependent`);
  }
  assert.deepEqual([...live], [], 'never disposed');
  assert.equal(trace.includes('cleaned'), trace.includes('entered'), 'cleanups');
  assert.ok(trace.includes('teardown'), 'teardown');
}

/** Takes the finished process, whose standard output is TAP, and the project in which `file` held the case. */
export function checkPromises(
  { shows, passes = false, signal },
  { code, stdout, output },
  dir,
  file = 'a.test.js',
) {
  try {
    const trace = dir.read(`${file}.trace`).split('\n');
    assert.ok(trace.includes('fault'), 'the fault never happened');
    const { ok, points } = parseTap(stdout);
    assert.equal(code, { SIGINT: 130, SIGTERM: 143 }[signal] ?? (passes ? 0 : 1));
    assert.equal(ok, passes);
    const names = flatten(points).map(({ name }) => name.replace(/^in > /, ''));
    assert.deepEqual(
      names.filter((name) => /^(target|next|last)$/.test(name)),
      ['target', 'next', 'last'],
    );
    checkDisposal(trace);
    assert.match(stdout, shows);
  } catch (error) {
    throw new Error(`${error.message}\n${output}`, { cause: error });
  }
}
