import { show, describeIssues, preserve, type Verdict } from 'rolecall/engine/input';
import type { Requirements, SectionSchema } from './types.js';

/** Returns the value that the section should hold, or throws what is wrong with it. */
export type Requirement = (value: unknown) => unknown;

function mustBeText(value: unknown): string {
  if (typeof value === 'string') return value;
  throw new Error(`it must be text, and its filters made ${show(value)}. Give "requires" a schema for it.`);
}

function mustFit(schema: SectionSchema, value: unknown): unknown {
  const verdict = schema['~standard'].validate(value) as Verdict | Promise<Verdict>;
  if ('then' in verdict) {
    verdict.catch(() => {});
    throw new Error(
      'its schema is asynchronous or threw, and a section is read at once. Use a synchronous schema.',
    );
  }
  if (verdict.issues) throw new Error(describeIssues(verdict.issues));
  // zod strips unlisted keys, which would let two different values compare equal.
  return preserve(value, verdict.value, schema);
}

export function requirementsOf(requires: Requirements = []): ReadonlyMap<string, Requirement> {
  if (Array.isArray(requires)) return new Map(requires.map((name: string) => [name, mustBeText]));
  return new Map(
    Object.entries(requires).map(([name, schema]) => [name, (value: unknown) => mustFit(schema, value)]),
  );
}
