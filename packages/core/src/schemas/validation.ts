import { awaited, drive, isThenable, type Task } from '../async/task.js';
import { isIndistinguishable } from '../values/equality.js';
import { preserved } from './preserve.js';
import { describeIssues, type Schema, type Verdict } from './schema.js';

export interface Rule {
  schema: Schema;
}

export interface Rejection<R extends Rule> {
  broken: R;
  issues: string;
}

export type Validation<R extends Rule> = { value: unknown } | Rejection<R>;

function toValidation<R extends Rule>(
  rule: R,
  input: unknown,
  verdict: Verdict,
): Validation<R> | Promise<Validation<R>> {
  if (verdict.issues) return { broken: rule, issues: describeIssues(verdict.issues) };
  return preserved(input, verdict.value, rule.schema);
}

function check<R extends Rule>(rule: R, input: unknown): Validation<R> | Promise<Validation<R>> {
  const answer = rule.schema['~standard'].validate(input);
  return isThenable(answer)
    ? Promise.resolve(answer).then((verdict) => toValidation(rule, input, verdict))
    : toValidation(rule, input, answer);
}

function apply<R extends Rule>(rule: R, input: unknown): Task<Validation<R>> {
  return awaited(check(rule, input));
}

/** Applies every role's schema, so that the order of composition does not decide what passes. Only an async one makes it wait. */
export function validate<R extends Rule>(
  rules: readonly R[],
  input: unknown,
): Validation<R> | Promise<Validation<R>> {
  if (rules.length === 0) return { value: input };
  return rules.length === 1 ? check(rules[0]!, input) : drive(applyAll(rules, input));
}

function* applyAll<R extends Rule>(rules: readonly R[], input: unknown): Task<Validation<R>> {
  let value = input;
  const outputs: unknown[] = [];
  const satisfied = new Map<R, unknown>();
  for (const rule of rules) {
    // Two roles that ask for the same change get it once.
    const alone = yield* apply(rule, input);
    if ('value' in alone && outputs.some((output) => isIndistinguishable(output, alone.value))) {
      satisfied.set(rule, value);
      continue;
    }
    const result = Object.is(value, input) ? alone : yield* apply(rule, value);
    if ('broken' in result) continue;
    if (!Object.is(result.value, value)) outputs.push(result.value);
    value = result.value;
    satisfied.set(rule, value);
  }
  for (const rule of rules) {
    if (
      satisfied.has(rule) &&
      (Object.is(satisfied.get(rule), value) || outputs.includes(satisfied.get(rule)))
    )
      continue;
    const result = yield* apply(rule, value);
    if ('broken' in result) return result;
  }
  return { value };
}

const ANYTHING = Symbol('anything');

/** What zod 3 and valibot call the wrappers that make a schema optional. */
const OPTIONAL = new Set<unknown>(['ZodOptional', 'optional', 'nullish', 'undefinedable']);

/** What a schema makes of a missing value: a default, `undefined` if it is optional, or nothing at all. */
export function* fallbackOf(rule: Rule): Task<{ value: unknown } | undefined> {
  const { _zod, _def, type } = rule.schema as {
    type?: unknown;
    _zod?: { optin?: string };
    _def?: { typeName?: string; coerce?: boolean };
  };
  // z.custom() and z.coerce.string() accept undefined without being optional.
  if ((_zod && !_zod.optin) || _def?.coerce) return undefined;
  try {
    const missing = yield* apply(rule, undefined);
    if ('broken' in missing) return undefined;
    if (missing.value !== undefined || _zod || OPTIONAL.has(_def?.typeName ?? type)) return missing;
    return 'broken' in (yield* apply(rule, ANYTHING)) ? missing : undefined;
  } catch {
    // A refinement that reads from the value has nothing to read.
    return undefined;
  }
}
