// Reads TAP with the two consumers that rolecall promises to suit.
import assert from 'node:assert/strict';
import { Parser } from 'tap-parser';
import { project } from './project.js';

function points(events) {
  const found = [];
  let children = [];
  for (const [type, value] of events) {
    assert.notEqual(type, 'extra', `not TAP: ${value}`);
    if (type === 'child') children = points(value);
    if (type !== 'assert') continue;
    assert.ok(!value.tapError, value.tapError);
    found.push({
      name: value.name,
      ok: value.ok,
      skip: value.skip,
      todo: value.todo,
      diag: value.diag,
      children,
    });
    children = [];
  }
  const complete = events.findLast(([type]) => type === 'complete')[1];
  assert.deepEqual(
    complete.failures.filter((failure) => failure.tapError),
    [],
  );
  return found;
}

/** Parses in strict mode into `{ ok, points }`, and throws if the stream is malformed. */
export function parseTap(text) {
  const events = Parser.parse(text, { strict: true });
  return { ok: events.findLast(([type]) => type === 'complete')[1].ok, points: points(events) };
}

/** Whether Perl's `prove` passes the stream. Throws if it cannot read it. */
export async function prove(text) {
  const { code, output } = await project({ 'saved.tap': text }).run('prove', ['--exec', 'cat', 'saved.tap']);
  assert.doesNotMatch(output, /Parse errors/);
  return code === 0;
}
