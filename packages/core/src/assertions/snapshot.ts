import { fault } from '../failures/fault.js';
import { locate } from '../failures/site.js';
import { platform } from '../platform/platform.js';
import { storedFiles } from '../stored/lazy-files.js';
import type { SnapshotPlace } from '../stored/snapshots/interface.js';
import type { Finding } from './checks.js';
import { here, type Invocation } from './invocation.js';

/** A value that has no text ends the block, since the snapshots after it would be given the wrong numbers. */
function textOf(value: unknown): string {
  const { snapshotText } = storedFiles('t.snapshot()');
  if (platform.values.isPromise(value)) throw fault('The value is a promise. Add await before it.', here());
  try {
    return snapshotText(value);
  } catch (error) {
    // The writer's own frames have pushed the user's line off the stack.
    throw error instanceof TypeError && !locate(error) ? fault(error.message, here()) : error;
  }
}

/** What `t.snapshot` decides. The snapshot belongs to the block or hook that the call leads back to. */
export function checkSnapshot(invocation: Invocation, value: unknown, name: string | undefined): Finding {
  const text = textOf(value);
  const chain: Invocation[] = [];
  for (let link: Invocation | undefined = invocation; link; link = link.options.parent ?? link.options.caller)
    chain.unshift(link);
  const { recorder, options } = chain[0]!;
  const { subject, owner, outcome } = recorder;
  if (!owner.snapshots)
    throw new Error(
      't.snapshot() needs a block or a hook of this copy of rolecall to belong to, and this quietly() was called outside one.',
    );
  const hook = options.phase === 'setup' || options.phase === 'teardown' ? options.phase : undefined;
  const place: SnapshotPlace = {
    hook,
    owner: hook ? (subject.nests ?? []) : [subject.name],
    names: [...chain.flatMap((link) => link.options.subtest ?? []), ...(name ? [name] : [])],
    outcome,
    isTodo: subject.isTodo ?? false,
    isDiscarded: () => chain.some((link) => link.discarded),
    isPremature: () => chain.some((link) => link.gaveUp),
  };
  const verdict = owner.snapshots.set.take(text, place, subject.diff);
  if (typeof verdict !== 'string') return verdict;
  (invocation.snapshots ??= []).push(verdict);
  return undefined;
}
