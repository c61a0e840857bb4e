import type { TestContext } from '../declarations/test-context.js';
import type { Diagnostic, Outcome } from '../events/results.js';
import { errorWithDetails } from '../failures/fault.js';
import { signalOf } from '../failures/skip-and-stop.js';
import { here, Invocation } from './invocation.js';
import { Recorder, type RecorderOwner } from './recorder.js';
import { Tester } from './tester.js';

function asError({ message, expected, actual, diff, at, stack }: Diagnostic): Error {
  return errorWithDetails(message, { expected, actual, diff, at, stack });
}

function failuresOf({ assertions, errors }: Outcome): Error[] {
  const failed = assertions.filter(({ ok }) => !ok);
  return [
    ...failed.flatMap((point) =>
      point.subtest && !point.message
        ? failuresOf(point.subtest)
        : asError({ ...point, message: `${point.name}: ${point.message}` }),
    ),
    ...errors.map(asError),
  ];
}

/**
 * Uses an asserting helper to build data. Passes are dropped, the first failure throws, and the helper's value
 * is returned. Its cleanups and overrides end with it.
 *
 * @example
 * const user = await quietly((t) => addUser(t, self.url, 'ada'));
 */
export async function quietly<Value>(helper: (t: TestContext) => Value): Promise<Awaited<Value>> {
  const site = here();
  const thrown: unknown[] = [];
  const owner: RecorderOwner = {
    // With no block to tell, this becomes an unhandled rejection, which fails whatever is running.
    late: (failure) => void Promise.reject(asError(failure)),
    bail: () => {},
    async cleanUp(recorder) {
      for (let next = recorder.takeCleanup(); next; next = recorder.takeCleanup()) {
        try {
          await next.fn();
        } catch (error) {
          thrown.push(error);
        }
      }
    },
  };
  const recorder = new Recorder({ name: 'quietly', title: () => 'quietly()', site }, owner);
  const invocation = new Invocation(recorder, {
    phase: 'block',
    site,
    stopOnFailure: true,
    caller: Invocation.running,
  });
  let value: Awaited<Value> | undefined;
  let returned = false;
  try {
    value = await helper(new Tester(invocation));
    returned = true;
  } catch (error) {
    if (signalOf(error)?.kind !== 'stop' || recorder.ok) thrown.push(error);
  }
  await invocation.end(returned);
  await owner.cleanUp(recorder);
  if (thrown.length === 0) recorder.close();

  const errors = [...failuresOf(recorder.outcome), ...thrown];
  if (errors.length > 1) throw new AggregateError(errors, `${errors.length} things went wrong in quietly().`);
  if (errors.length === 1) throw errors[0];
  return value as Awaited<Value>;
}
