import type { Report } from '../results/report.js';
import { FORMAT, FORMAT_VERSION } from './format.js';
import { MAX_DEPTH, UnreadableInput } from './limits.js';
import { schemas } from './schemas.js';

/** A subtest is three levels of JSON: its outcome, a list and an assertion. Ten more lie above the first. */
function tooDeep(value: unknown, room = MAX_DEPTH * 3 + 10): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return room === 0 || Object.values(value).some((inner) => tooDeep(inner, room - 1));
}

/** Checks parsed JSON as a report of the `json` reporter. */
export function reportFromJson(data: unknown, cwd: string): Report {
  const { format, version } = data as { format?: unknown; version?: unknown };
  if (format !== FORMAT) {
    throw new UnreadableInput(
      'This JSON is not a rolecall report. Save one with --reporter json=FILE, or give TAP.',
    );
  }
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1) {
    throw new UnreadableInput('This report has no valid "version". Save it again with --reporter json=FILE.');
  }
  if (version > FORMAT_VERSION) {
    throw new UnreadableInput(
      `This report has format version ${version}, and this rolecall reads up to ${FORMAT_VERSION}. Upgrade rolecall to read it.`,
    );
  }
  if (tooDeep(data))
    throw new UnreadableInput(
      `This report is nested more than ${MAX_DEPTH} levels deep, which is the limit.`,
    );
  const parsed = schemas(cwd).report.safeParse(data);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  throw new UnreadableInput(
    `This report is malformed at ${issue?.path.join('.')}: ${issue?.message}. Save it again with --reporter json=FILE.`,
  );
}
