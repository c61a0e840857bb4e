import { resolve } from 'node:path';
import type { Assertion, Failure, Outcome } from 'rolecall/engine';
import type { ZodType } from 'zod';
import type { Report } from '../results/report.js';
import { FORMAT, FORMAT_VERSION } from './format.js';
import { MAX_DEPTH, Refusal } from './limits.js';

const PHASES = [
  'plan',
  'fixture',
  'setup',
  'eachTest',
  'block',
  'cleanup',
  'teardown',
  'dispose',
  'uncaught',
  'file',
] as const;

/** Version 1. Keys that it does not know are dropped, so a later release may add some without a new version. */
function reportSchema(cwd: string): ZodType<Report> {
  const { z } = require('zod') as typeof import('zod');
  const text = z.string().optional();
  const at = z
    .object({
      file: z.string().transform((file) => resolve(cwd, file)),
      line: z.number(),
      column: z.number(),
    })
    .optional();
  const diagnostic = { expected: text, actual: text, diff: text, at, stack: text };
  const failure: ZodType<Failure> = z.object({
    ...diagnostic,
    message: z.string(),
    phase: z.enum(PHASES),
    name: text,
    causes: z.array(z.lazy(() => failure)).optional(),
  });
  const assertion: ZodType<Assertion> = z.object({
    ...diagnostic,
    ok: z.boolean(),
    name: z.string(),
    message: text,
    phase: z.enum(['setup', 'teardown']).optional(),
    skip: text,
    subtest: z.lazy(() => outcome).optional(),
  });
  const errors = z.array(failure);
  const recorded = {
    assertions: z.array(assertion),
    errors,
    notes: z.array(z.object({ text: z.string(), after: z.number() })).optional(),
  };
  const outcome: ZodType<Outcome> = z.object(recorded);
  const duration = z.number();
  const block = z.object({
    ...recorded,
    name: z.string(),
    role: z.string(),
    status: z.enum(['pass', 'fail', 'skip', 'todo']),
    reason: text,
    at,
    duration,
    attempts: z.array(outcome).optional(),
    output: text,
  });
  const ok = z.boolean();
  const run = z.object({
    ...recorded,
    ok,
    description: z.string(),
    blocks: z.array(block),
    at,
    duration,
    output: text,
  });
  const file = z.object({
    file: z.string(),
    ok,
    runs: z.array(run),
    errors,
    warnings: z.array(z.string()),
    output: z.string(),
    bail: text,
    duration,
  });
  return z.object({ ok, files: z.array(file), errors, seed: z.number().optional(), duration });
}

/** A subtest is three levels of JSON: its outcome, a list and an assertion. Ten more lie above the first. */
function tooDeep(value: unknown, room = MAX_DEPTH * 3 + 10): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return room === 0 || Object.values(value).some((inner) => tooDeep(inner, room - 1));
}

/** Checks parsed JSON as a report of the `json` reporter. */
export function reportFromJson(data: unknown, cwd: string): Report {
  const { format, version } = data as { format?: unknown; version?: unknown };
  if (format !== FORMAT) {
    throw new Refusal('This JSON is not a rolecall report. Save one with --reporter json=FILE, or give TAP.');
  }
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1) {
    throw new Refusal('This report has no valid "version". Save it again with --reporter json=FILE.');
  }
  if (version > FORMAT_VERSION) {
    throw new Refusal(
      `This report has format version ${version}, and this rolecall reads up to ${FORMAT_VERSION}. Upgrade rolecall to read it.`,
    );
  }
  if (tooDeep(data))
    throw new Refusal(`This report is nested more than ${MAX_DEPTH} levels deep, which is the limit.`);
  const parsed = reportSchema(cwd).safeParse(data);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  throw new Refusal(
    `This report is malformed at ${issue?.path.join('.')}: ${issue?.message}. Save it again with --reporter json=FILE.`,
  );
}
