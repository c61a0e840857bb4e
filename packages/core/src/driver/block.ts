import { Tally } from '../assertions/tally.js';
import { Tester } from '../assertions/tester.js';
import { Turn } from '../assertions/turn.js';
import { nextTurn, now } from '../async/clock.js';
import type { Task } from '../async/task.js';
import type { BlockResult, Outcome, Status } from '../events/results.js';
import { isExcusable } from '../events/verdict.js';
import { locate } from '../failures/site.js';
import type { Hooks, PlannedBlock } from '../plan/plan.js';
import { isWanted } from './condition.js';
import { blockLimit } from './context.js';
import { passAfter, passThrough } from './hooks.js';
import { settle, type Stage } from './stage.js';

function isBare({ before, around, after }: Hooks): boolean {
  return before.length + around.length + after.length === 0;
}

function hooksFor({ layer }: PlannedBlock, hooks: Hooks): Hooks {
  if (isBare(hooks)) return hooks;
  const { before, around, after } = hooks;
  const applies = (hook: Hooks['before'][number]): boolean => !hook.own || hook.layer.role === layer.role;
  return { before: before.filter(applies), around: around.filter(applies), after: after.filter(applies) };
}

function* attempt(block: PlannedBlock, stage: Stage): Task<Tally> {
  const { plan, context, steps, self, store } = stage;
  const { options, site, body, at } = block.declaration;
  const title = (): string => `the block "${block.name}" of "${stage.description}"`;
  const outer = stage.active;
  const tally = new Tally({ name: block.name, title, site, at, diff: options.diff }, outer.supervisor);
  const limit = options.timeout ?? blockLimit(context.settings);
  // A short limit on the block says nothing about how long its surroundings need.
  const roomy = Math.max(limit, blockLimit(context.settings));
  stage.active = tally;

  let entered = false;
  const centre = (): Task<boolean> => {
    const turn = new Turn(tally, site);
    turn.stopOnFailure = options.stopOnFailure ?? context.settings.stopOnFailure ?? false;
    if (options.plan !== undefined) turn.expect(options.plan, site);
    entered = true;
    return steps.run(
      tally,
      { what: 'The block', phase: 'block', site, limit, interruptible: true, turn },
      () => body(self, new Tester(turn)),
    );
  };
  const hooks = hooksFor(block, plan.hooks.eachTest);
  const passage = { point: 'eachTest', hooks, stage, tally, limit: roomy, centre } as const;
  const ready = plan.eager.length === 0 || (yield* settle(plan.eager, stage, tally));
  if (ready && (!options.when || (yield* isWanted(block, stage, tally, limit))))
    yield* isBare(hooks) && context.halted === undefined ? centre() : passThrough(passage);
  else if (!ready && !tally.ok) yield* passAfter(passage, false);
  if (!entered) tally.skipped ??= context.halted;

  // A cleanup may build a fixture, and a disposer may run code that adds a cleanup.
  do {
    if (tally.cleanups) yield* steps.cleanUp(tally, roomy);
    if (!store.dropTestScope()) yield* store.dispose('test', steps.disposalFor(tally, roomy));
    if (context.settings.startedAsyncWork?.() ?? true) yield nextTurn();
  } while (tally.cleanups?.length);
  store.setback = undefined;
  tally.close();
  stage.active = outer;
  return tally;
}

function judge(block: PlannedBlock, tally: Tally, halted: boolean): [Status, string | undefined] {
  if (!tally.ok)
    return block.todo !== undefined && isExcusable(tally) && !halted
      ? ['todo', block.todo]
      : ['fail', undefined];
  if (tally.skipped !== undefined) return ['skip', tally.skipped];
  if (block.todo === undefined) return ['pass', undefined];
  const at = locate(block.declaration.site);
  const message = `The block passes, but is marked todo (${block.todo}). Remove the mark.`;
  tally.errors.push({ phase: 'block', message, ...(at && { at }) });
  return ['fail', undefined];
}

export function blockResult(
  block: PlannedBlock,
  status: Status,
  reason: string | undefined,
  outcome: Outcome = { assertions: [], errors: [] },
  duration = 0,
): BlockResult {
  const { assertions, errors, notes } = outcome;
  const result: BlockResult = {
    name: block.name,
    role: block.layer.role.name,
    status,
    // A copy has no spare room, which adds up over thousands of blocks.
    assertions: assertions.slice(),
    errors,
    duration,
  };
  if (reason !== undefined) result.reason = reason;
  if (notes) result.notes = notes;
  const at = status === 'fail' && (block.declaration.at ?? locate(block.declaration.site));
  if (at) result.at = at;
  return result;
}

/** Runs a block with its hooks, and again while it fails and has retries left. */
export function* runBlock(block: PlannedBlock, stage: Stage): Task<BlockResult> {
  const { context } = stage;
  const started = now();
  const retries =
    block.todo === undefined ? (block.declaration.options.retry ?? context.settings.retry ?? 0) : 0;
  const attempts: Outcome[] = [];
  let tally = yield* attempt(block, stage);
  while (attempts.length < retries && !tally.ok && isExcusable(tally) && context.halted === undefined) {
    attempts.push(tally.outcome);
    tally = yield* attempt(block, stage);
  }
  // A skip on a later attempt must not hide the failure before it.
  const hidden = attempts.length > 0 && tally.ok && tally.skipped !== undefined ? attempts.pop() : undefined;
  const [status, reason] = hidden
    ? (['fail', undefined] as const)
    : judge(block, tally, context.halted !== undefined);
  const result = blockResult(block, status, reason, hidden ?? tally, now() - started);
  if (attempts.length > 0) result.attempts = attempts;
  return result;
}
