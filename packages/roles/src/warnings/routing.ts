// Warnings belong to the process, while runs, blocks and collections nest and overlap. This decides whose each is.
import { AsyncLocalStorage } from 'node:async_hooks';
import { intercept, nextTurn } from './interception.js';
import type { Warning } from './warning.js';

export interface Receiver {
  readonly kind: 'run' | 'block' | 'collection';
  readonly parent: Receiver | undefined;
  /** A block's name. */
  readonly name?: string | undefined;
  /** `leftBy` names the block that started the work which warned, if that block has ended. */
  receive(warning: Warning, leftBy?: string): void;
}

interface Router {
  /** Oldest first. */
  readonly open: Receiver[];
  readonly context: AsyncLocalStorage<Receiver>;
  readonly stop: () => void;
}

/** Present only while something is open. Every copy of this module uses it, so that a warning is taken once. */
const ROUTER = Symbol.for('rolecall.warnings.v1');
const shared = globalThis as { [ROUTER]?: Router };

function isWithin(receiver: Receiver | undefined, outer: Receiver): boolean {
  return receiver !== undefined && (receiver === outer || isWithin(receiver.parent, outer));
}

/** The open receiver on whose behalf the calling code runs. */
export function currentReceiver(): Receiver | undefined {
  const router = shared[ROUTER];
  let receiver = router?.context.getStore();
  while (receiver && !router?.open.includes(receiver)) receiver = receiver.parent;
  return receiver;
}

function route(warning: Warning): boolean {
  const { open, context } = shared[ROUTER]!;
  const caller = context.getStore();
  const outer = currentReceiver();
  // The latest one wins, because a server that was started earlier may warn on its behalf.
  const latest = open.findLast((receiver) => !outer || isWithin(receiver, outer))!;
  if (latest.kind === 'collection') {
    latest.receive(warning);
    return false;
  }
  if (outer && caller?.kind === 'block' && caller !== outer) outer.receive(warning, caller.name);
  else latest.receive(warning);
  return true;
}

export function openReceiver<R extends Receiver>(receiver: R): R {
  shared[ROUTER] ??= { open: [], context: new AsyncLocalStorage(), stop: intercept(route) };
  shared[ROUTER].open.push(receiver);
  return receiver;
}

/** Waits for the warnings that are on their way, and then stops. */
export async function closeReceiver(receiver: Receiver): Promise<void> {
  await nextTurn();
  const { open, context, stop } = shared[ROUTER]!;
  open.splice(open.indexOf(receiver), 1);
  if (open.length > 0) return;
  delete shared[ROUTER];
  context.disable();
  stop();
}

/** Marks `work`, and whatever it starts, as the receiver's. */
export function runWithReceiver<T>(receiver: Receiver, work: () => T): T {
  return shared[ROUTER]!.context.run(receiver, work);
}
