import type { Assertion } from '../events/results.js';
import type { Site } from '../failures/site.js';
import { signal, signalOf } from '../failures/skip-and-stop.js';
import { repeatsAbortReason } from '../failures/timeouts.js';
import { Invocation } from './invocation.js';
import { Recorder } from './recorder.js';

export async function runSubtest(
  parent: Invocation,
  name: string,
  body: (invocation: Invocation) => unknown,
  site: Site,
): Promise<boolean> {
  const { subject, owner } = parent.recorder;
  const title = (): string => `the subtest "${name}" of ${subject.title()}`;
  const recorder = new Recorder({ ...subject, name, title, site, parent: parent.recorder }, owner);
  const { stopOnFailure } = parent.options;
  const invocation = new Invocation(recorder, { phase: 'block', site, stopOnFailure, parent, subtest: name });
  // It stands as a failure until it has finished.
  const point: Assertion = {
    ok: false,
    name,
    message: 'The subtest did not finish.',
    subtest: recorder.outcome,
  };
  parent.push(point);
  // Its cleanups run with the block's if the block ends first.
  parent.recorder.addCleanup({ fn: () => owner.cleanUp(recorder), site });

  let stop: unknown;
  let threw = false;
  try {
    await body(invocation);
  } catch (thrown) {
    threw = true;
    if (signalOf(thrown)?.kind === 'stop') stop = thrown;
    if (!parent.over) recorder.caught(thrown, 'block', site);
    else if (!repeatsAbortReason(thrown, recorder.signal.reason))
      parent.recorder.caught(thrown, 'block', site);
  }
  await invocation.end(!threw);
  await owner.cleanUp(recorder);
  recorder.close();
  if (parent.over) return false;

  delete point.message;
  Object.assign(
    point,
    { ok: recorder.ok },
    recorder.ok && recorder.skipped !== undefined && { skip: recorder.skipped },
  );
  if (!point.ok) Object.assign(point, { at: parent.place(site).at });
  if (stop) throw stop;
  if (!point.ok && stopOnFailure) throw signal('stop', name, `The subtest "${name}" failed.`);
  return point.ok;
}
