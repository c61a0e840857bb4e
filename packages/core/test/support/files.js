// Test files that plain `node` runs.
import assert from 'node:assert/strict';
import { project } from '../../../../test/support/project.js';
import { parseTap } from '../../../../test/support/tap.js';

/** Every file starts with this one line, so the lines of a case count from 2. */
const PRELUDE =
  "import { capture, quietly, role, runMe, skip, suite } from 'rolecall'; const S = suite('S');" +
  'const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));';

export const fileOf = (code, others) => project({ 'a.js': `${PRELUDE}\n${code.trimStart()}`, ...others });

const flatten = (points) => points.flatMap((point) => [...flatten(point.children), point]);

/** Adds the parsed TAP to a finished process, and checks that it agrees with the exit code. */
export function withTap(result) {
  const { ok, points } = parseTap(result.stdout);
  assert.equal(ok, result.code === 0, result.output);
  const failed = flatten(points).filter((point) => !point.ok);
  return { ...result, points, failed: failed.map(({ name }) => name) };
}

export async function runFile(code, { flags = [], ...options } = {}) {
  return withTap(await fileOf(code).node([...flags, 'a.js'], options));
}
