// Plain JavaScript has no compiler to catch a slip in a block, and the engine's error names only the symptom.
import { Tester } from '../assertions/tester.js';
import type { Failure } from '../events/results.js';
import { domHint, NO_DONE } from '../failures/file-hints.js';
import { userFrames } from '../failures/frames.js';
import { cite, locate, type Site } from '../failures/site.js';
import { wholeLine } from '../failures/source-line.js';
import { nearest, suggest } from '../failures/suggestion.js';
import type { Store } from '../fixtures/store.js';

const SIGNATURE = 'A block or a hook gets the fixtures first and t second: write (self, t) => ….';

/** What other frameworks call the members of `t`. */
const SYNONYMS = new Map([
  ['is', 'equal'],
  ['strictEqual', 'equal'],
  ['not', 'notEqual'],
  ['same', 'deepEqual'],
  ['deepStrictEqual', 'deepEqual'],
  ['true', 'ok'],
  ['false', 'notOk'],
  ['throwsAsync', 'rejects'],
  ['test', 'subtest'],
  ['teardown', 'cleanup'],
]);

function forTester(member: string): string {
  const members = Tester.members();
  if (members.includes(member)) return SIGNATURE;
  if (member === 'end' || member === 'done') return NO_DONE;
  return `t has no "${member}". ${suggest(SYNONYMS.get(member) ?? member, members)}`;
}

function forMisspelling(name: string, { plan }: Store): string | undefined {
  const meant = nearest(name, plan.fixtures.keys());
  // Any name of one or two letters is near to every other.
  return meant && meant !== name && name.length > 2
    ? `There is no fixture "${name}". Did you mean "${meant}"?`
    : undefined;
}

function forUndefined(name: string, store: Store): string | undefined {
  if (name === 'this') return 'The fixtures are the first parameter, not this: write (self, t) => ….';
  if (name === 't') return SIGNATURE;
  const fixture = store.plan.fixtures.get(name);
  if (!fixture) return forMisspelling(name, store);
  return !store.isGiven(name) && store.isReady(name) && store.peek(name) === undefined
    ? `The fixture "${name}"${cite(fixture.site)} is undefined. Check that its builder returns the value.`
    : undefined;
}

function forMissingMethod(owner: string, member: string, store: Store): string | undefined {
  if (owner === 'self') return forMisspelling(member, store);
  const fixture = store.plan.fixtures.get(owner);
  if (!fixture) return owner === 't' ? forTester(member) : undefined;
  return store.wasReadAsPromise(owner)
    ? `The fixture "${owner}"${cite(fixture.site)} is async, so it reads as a promise. Await it, or add { eager: true } to its .has().`
    : undefined;
}

/** The name before `.key` or `[key]`, at the column where the engine failed to read it. */
function holderOf(key: string, line: string, column: number): string | undefined {
  const near = line.slice(Math.max(0, column - 100), column + key.length);
  return [...near.matchAll(new RegExp(String.raw`(\w+)!?[.[]${key}\b`, 'g'))].at(-1)?.[1];
}

/** The likely remedy for an error that the engine threw in the file of the step at `site`. */
export function hintFor(failure: Failure, site: Site | undefined, store: Store): string | undefined {
  const { name, message } = failure;
  if (name !== 'TypeError' && name !== 'ReferenceError') return undefined;
  if (domHint(failure)) return domHint(failure);
  // The code under test has variables of its own, whatever they are called.
  const at = userFrames(failure.stack?.replace(/^at /gm, ' at '))[0]?.location;
  if (!at || at.file !== locate(site)?.file) return undefined;

  const [, unbound] = /^(\w+) is not defined$/.exec(message) ?? [];
  if (unbound === 't' || unbound === 'self') return SIGNATURE;
  if (unbound === 'expect') return 'Assert with t, as in (self, t) => t.equal(a, b), or import an expect.';
  if (unbound && store.plan.fixtures.has(unbound))
    return `"${unbound}" is a fixture. Take it from the first parameter: ({ ${unbound} }, t) => ….`;

  const line = wholeLine(at);
  if (/^done is not a function$/.test(message) || (/"callback"/.test(message) && /\bdone\b/.test(line)))
    return NO_DONE;
  const [, owner, method] = /(\w+)\.(\w+) is not a function/.exec(message) ?? [];
  if (owner && method) return forMissingMethod(owner, method, store);
  const [, key] = /of undefined \((?:reading|setting) '(\w+)'\)/.exec(message) ?? [];
  const holder = key && holderOf(key, line, at.column);
  if (holder) return forUndefined(holder, store);
  const [, value] = /^(?:self\.)?(\w+) is not (?:a function|iterable)/.exec(message) ?? [];
  return value && forMisspelling(value, store);
}
