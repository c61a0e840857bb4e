import { resolve } from 'node:path';
import type { Assertion, Failure, Outcome } from 'rolecall/engine/results';
import type { ZodType } from 'zod';
import type { Report } from '../results/report.js';
import { webAddress } from '../results/web-address.js';

export const PHASES = [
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

interface Schemas {
  report: ZodType<Report>;
  failure: ZodType<Failure>;
  outcome: ZodType<Outcome>;
}

/** Version 1. Keys that it does not know are dropped, so a later release may add some without a new version. */
export function schemas(cwd: string): Schemas {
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
    nests: z.array(z.string()).optional(),
    tags: z.array(z.string()).optional(),
    since: text,
    link: z
      .string()
      .transform((link) => (webAddress(link) ? link : undefined))
      .optional(),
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
    capabilities: z.record(z.string(), z.boolean()).optional(),
    pins: z.record(z.string(), z.string()).optional(),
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
    replaced: z.object({ reason: z.string(), remedy: z.string() }).optional(),
    hint: text,
    duration,
  });
  const report = z.object({ ok, files: z.array(file), errors, seed: z.number().optional(), duration });
  return { report, failure, outcome };
}
