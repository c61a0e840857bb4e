import type { Schema } from 'rolecall';

/**
 * A Standard Schema from a function that lists what is wrong with a value. Your own roles can use zod; these
 * would make every test file wait for its import.
 */
export function schema<Input, Output = Input>(
  problemsOf: (value: unknown) => string[],
  fallback?: () => Output,
): Schema<Input, Output> {
  const standard = {
    version: 1,
    vendor: 'rolecall',
    validate(value: unknown) {
      if (value === undefined && fallback) return { value: fallback() };
      const issues = problemsOf(value).map((message) => ({ message }));
      return issues.length > 0 ? { issues } : { value };
    },
  };
  return { '~standard': standard };
}
