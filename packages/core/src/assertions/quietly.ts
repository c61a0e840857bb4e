import type { TestContext } from '../declarations/test-context.js';
import type { Diagnostic, Outcome } from '../events/results.js';
import { carrying } from '../failures/fault.js';
import { signalOf } from '../failures/signals.js';
import { Tally, type Supervisor } from './tally.js';
import { Tester } from './tester.js';
import { here, Turn } from './turn.js';

function asError({ message, expected, actual, diff, at, stack }: Diagnostic): Error {
  return carrying(message, { expected, actual, diff, at, stack });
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
  const supervisor: Supervisor = {
    // With no block to tell, this becomes an unhandled rejection, which fails whatever is running.
    late: (failure) => void Promise.reject(asError(failure)),
    bail: () => {},
    async cleanUp({ cleanups }) {
      for (let next = cleanups?.pop(); next; next = cleanups?.pop()) {
        try {
          await next.fn();
        } catch (error) {
          thrown.push(error);
        }
      }
    },
  };
  const tally = new Tally({ name: 'quietly', title: () => 'quietly()', site }, supervisor);
  const turn = Object.assign(new Turn(tally, site), { stopOnFailure: true });
  let value: Awaited<Value> | undefined;
  let returned = false;
  try {
    value = await helper(new Tester(turn));
    returned = true;
  } catch (error) {
    if (signalOf(error)?.kind !== 'stop' || tally.ok) thrown.push(error);
  }
  await turn.end(returned);
  await supervisor.cleanUp(tally);
  if (thrown.length === 0) tally.close();

  const errors = [...failuresOf(tally), ...thrown];
  if (errors.length > 1) throw new AggregateError(errors, `${errors.length} things went wrong in quietly().`);
  if (errors.length === 1) throw errors[0];
  return value as Awaited<Value>;
}
