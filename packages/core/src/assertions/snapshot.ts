import { storedFiles } from '../stored/lazy-files.js';
import type { SnapshotPlace } from '../stored/snapshots/interface.js';
import { unawaited, type Finding } from './checks.js';
import type { Invocation } from './invocation.js';

/** What `t.snapshot` decides. The snapshot belongs to the block or hook that the call leads back to. */
export function checkSnapshot(invocation: Invocation, value: unknown, name: string | undefined): Finding {
  storedFiles('t.snapshot()');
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
  const verdict = unawaited(value) ?? owner.snapshots.set.take(value, place, subject.diff);
  if (typeof verdict !== 'string') return verdict;
  (invocation.snapshots ??= []).push(verdict);
  return undefined;
}
