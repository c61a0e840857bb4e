import type { Assertion } from '../events/results.js';
import { isEcho } from '../failures/overdue.js';
import { signal, signalOf } from '../failures/signals.js';
import type { Site } from '../failures/site.js';
import { Tally } from './tally.js';
import { Turn } from './turn.js';

export async function runSubtest(
  parent: Turn,
  name: string,
  body: (turn: Turn) => unknown,
  site: Site,
): Promise<boolean> {
  const { options, supervisor } = parent.tally;
  const tally = new Tally(
    {
      ...options,
      name,
      title: () => `the subtest "${name}" of ${options.title()}`,
      site,
      parent: parent.tally,
    },
    supervisor,
  );
  const turn = Object.assign(new Turn(tally, site), {
    stopOnFailure: parent.stopOnFailure,
    depth: parent.depth + 1,
    parent,
  });
  // It stands as a failure until it has finished.
  const point: Assertion = {
    ok: false,
    name,
    message: 'The subtest did not finish.',
    subtest: tally.outcome,
  };
  parent.push(point);
  // Its cleanups run with the block's if the block ends first.
  (parent.tally.cleanups ??= []).push({ fn: () => supervisor.cleanUp(tally), site });

  let stop: unknown;
  let threw = false;
  try {
    await body(turn);
  } catch (thrown) {
    threw = true;
    if (signalOf(thrown)?.kind === 'stop') stop = thrown;
    if (!parent.over) tally.caught(thrown, 'block', site);
    else if (!isEcho(thrown, tally.signal.reason)) parent.tally.caught(thrown, 'block', site);
  }
  await turn.end(!threw);
  await supervisor.cleanUp(tally);
  tally.close();
  if (parent.over) return false;

  delete point.message;
  Object.assign(
    point,
    { ok: tally.ok, subtest: tally.outcome },
    tally.ok && tally.skipped !== undefined && { skip: tally.skipped },
  );
  if (!point.ok) Object.assign(point, { at: parent.place(site).at });
  if (stop) throw stop;
  if (!point.ok && parent.stopOnFailure) throw signal('stop', name, `The subtest "${name}" failed.`);
  return point.ok;
}
