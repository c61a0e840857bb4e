import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { show } from 'rolecall/engine/input';
import type { Diagnostic, Location } from 'rolecall/engine/results';

const asText = (value: unknown): string | undefined =>
  value === undefined || typeof value === 'string' ? value : show(value);

function located(file: string, line: unknown, column: unknown, cwd: string): Location | undefined {
  if (!(Number(line) >= 1)) return undefined;
  try {
    const path = file.startsWith('file:') ? fileURLToPath(file) : resolve(cwd, file);
    return { file: path, line: Number(line), column: Number(column) || 1 };
  } catch {
    return undefined;
  }
}

/** Reads `file:3:5`, `name (file:3:5)`, and the maps that node-tap and others write. */
export function locationOf(value: unknown, cwd: string): Location | undefined {
  if (typeof value === 'object' && value !== null) {
    const at = value as Record<string, unknown>;
    const file = at['file'] ?? at['fileName'];
    if (typeof file !== 'string') return undefined;
    return located(file, at['line'] ?? at['lineNumber'], at['column'] ?? at['columnNumber'], cwd);
  }
  if (typeof value !== 'string' || value.length > 4096) return undefined;
  const text = value.endsWith(')') ? value.slice(value.indexOf('(') + 1, -1) : value;
  const [, file, line, column] = /^(.+?):(\d+)(?::(\d+))?$/.exec(text) ?? [];
  return file === undefined ? undefined : located(file, line, column, cwd);
}

/** Test::More writes comments: `Failed test 'name'`, `at t/a.t line 7.`, then `got:` and `expected:`. */
function fromComments(comments: string[], cwd: string): Diagnostic {
  const found: Diagnostic = { message: '' };
  const rest: string[] = [];
  for (const comment of comments) {
    const short = comment.length > 4096 ? '' : comment.trim();
    const at = /^(?:Failed (?:\(TODO\) )?test )?at (.+) line (\d+)\.$/.exec(short);
    const [, side, value] = /^(got|expected): ('.*'|[^'].*)$/.exec(short) ?? [];
    if (at && !found.at) found.at = located(at[1] ?? '', at[2], 1, cwd);
    else if (side === 'got' && found.actual === undefined) found.actual = value;
    else if (side === 'expected' && found.expected === undefined) found.expected = value;
    else if (!/^(Failed (\(TODO\) )?test '|Looks like you failed \d+ test)/.test(short)) rest.push(comment);
  }
  const margin = rest.reduce(
    (least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least),
    1e3,
  );
  const lines = rest.map((line) => line.slice(margin));
  // Lines that are aligned with each other cannot supply a heading.
  if (lines[0]?.startsWith(' ')) lines.unshift('not ok');
  return { ...found, message: lines.join('\n').trimEnd() };
}

/** Keys that say nothing to a reader, or that are shown some other way. */
const UNDERSTOOD =
  /^(message|error|name|expected|wanted|expect|actual|found|got|diff|at|location|stack|source|duration_ms|type|failureType|code|operator|severity)$/;

function stackOf(value: unknown): string | undefined {
  if (typeof value !== 'string') return undefined;
  const frames = value
    .split('\n')
    .map((line) => line.trim().replace(/^(at )?/, 'at '))
    .filter((line) => /:\d+\)?$/.test(line) && !/[( ]node:/.test(line));
  return frames.join('\n') || undefined;
}

/** Makes what it can of another producer's account of a failure. A key it does not know joins the message. */
export function foreignDiagnostic(
  yaml: Record<string, unknown>,
  comments: string[],
  cwd: string,
): Diagnostic {
  if (Object.keys(yaml).length === 0) return fromComments(comments, cwd);
  const pick = (...keys: string[]): string | undefined => asText(yaml[keys.find((key) => key in yaml) ?? '']);
  const others = Object.entries(yaml).filter(([key]) => !UNDERSTOOD.test(key));
  const lines = [pick('message'), pick('error'), ...others.map(([key, value]) => `${key}: ${asText(value)}`)];
  const stack = stackOf(yaml['stack']);
  const top = stack?.split('\n', 1)[0]?.slice('at '.length);
  return {
    message: lines.filter(Boolean).join('\n'),
    expected: pick('expected', 'wanted', 'expect'),
    actual: pick('actual', 'found', 'got'),
    diff: pick('diff'),
    at: locationOf(yaml['at'], cwd) ?? locationOf(top, cwd) ?? locationOf(yaml['location'], cwd),
    stack,
  };
}
