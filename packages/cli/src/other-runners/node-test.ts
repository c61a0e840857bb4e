// Follows node:test from inside. Its reporters hear of a test too late to survive a crash, and its filters can
// neither list tests nor match their whole names, so this wraps methods of its Test class, which is not public.
// The exit code that node:test sets still counts, whatever is missed here.
import { createHook } from 'node:async_hooks';
import { toFailure } from 'rolecall/engine/input';
import type { Assertion, Failure, Outcome, Phase } from 'rolecall/engine/results';
import { send, sendEntry } from './channel.js';
import { intercept } from './intercept.js';
import type { Roles } from './roles.js';
import type { Declaration, Test, Tests } from './tests.js';

/** What is used of a test, a suite, a hook or the root. */
interface TreeNode {
  name: string;
  parent: TreeNode | null;
  root: TreeNode;
  subtests: TreeNode[];
  fn(): unknown;
  timeout: number | null;
  passed: boolean;
  skipped: boolean;
  isTodo: boolean;
  /** The reason for a skip or a todo. */
  message?: unknown;
  error: (Error & { failureType?: string }) | null;
  diagnostics: unknown[];
  reportedType?: string;
  /** From Node 22, where `only` needs no flag. */
  filtered?: boolean;
  /** Set on the root once it has given its last report. */
  reported?: boolean;
  hookType?: string;
  parentTest?: TreeNode | null;
}

const HOOK_PHASE = /^failed running (before|after)(Each)? hook/;

const isSuite = (node: TreeNode): boolean => node.reportedType === 'suite';
const reasonOf = ({ message }: TreeNode): string | undefined =>
  typeof message === 'string' ? message : undefined;
const ancestors = ({ parent }: TreeNode): TreeNode[] =>
  parent?.parent ? [...ancestors(parent), parent] : [];
const pathOf = (node: TreeNode): string[] => [...ancestors(node), node].map(({ name }) => name);

/** Its own failure, out of the error that node:test wraps it in. That a subtest failed is told by the subtest. */
function errorsOf({ passed, error }: TreeNode): Failure[] {
  if (passed || !error || error.failureType === 'subtestsFailed') return [];
  const [, hook, each] = (error.failureType === 'hookFailed' && HOOK_PHASE.exec(error.message)) || [];
  const stray = /^un(caught|handled)/.test(error.failureType ?? '');
  const phase: Phase = each
    ? 'eachTest'
    : hook
      ? hook === 'before'
        ? 'setup'
        : 'teardown'
      : stray
        ? 'uncaught'
        : 'block';
  if (error.failureType === 'testTimeoutFailure')
    return [
      { phase, message: `The ${error.message}. Give it a longer "timeout" option, or raise --timeout.` },
    ];
  const thrown = 'cause' in error ? error.cause : error;
  return [typeof thrown === 'string' ? { phase, message: thrown } : toFailure(thrown, phase)];
}

function assertionOf(node: TreeNode): Assertion {
  if (node.isTodo) return { ok: true, name: node.name, skip: `TODO ${reasonOf(node) ?? ''}`.trim() };
  const skip = node.skipped && node.passed ? { skip: reasonOf(node) ?? '' } : {};
  return { ok: node.passed, name: node.name, ...skip, subtest: outcomeOf(node) };
}

function outcomeOf(node: TreeNode): Outcome {
  const assertions = node.subtests.map(assertionOf);
  const notes = node.diagnostics.map((text) => ({ text: String(text), after: assertions.length }));
  return { assertions, errors: errorsOf(node), ...(notes.length > 0 && { notes }) };
}

/** A test is a block, and its subtests are that block's. Its suites give it its run and the start of its name. */
export class NodeTest {
  /** How many hooks are running. */
  hooks = 0;
  readonly #tests: Tests;
  readonly #roles: Roles;
  readonly #known = new Map<TreeNode, Test>();
  readonly #suites = new Map<TreeNode, Declaration>();
  /** Those that declare `timeout: Infinity`, which node:test takes for no option at all. */
  readonly #unlimited = new Set<TreeNode>();
  #root: TreeNode | undefined;
  #stray: { thrown: unknown } | undefined;

  constructor(tests: Tests, roles: Roles) {
    this.#tests = tests;
    this.#roles = roles;
    const hook = createHook({
      init: (_id, type, _trigger, resource) => {
        if (type !== 'Test' || this.#root || !('createSubtest' in resource)) return;
        hook.disable();
        this.#follow(resource as unknown as TreeNode);
      },
    }).enable();
  }

  /** Returns whether node:test, which hears of the same error next, will report it. */
  takesStray(thrown: unknown): boolean {
    this.#stray = { thrown };
    return this.#root !== undefined && !this.#root.reported;
  }

  /** Reports a failure of the hooks at the top of the file. */
  conclude(): void {
    for (const error of this.#root ? errorsOf(this.#root) : []) sendEntry({ type: 'error', error });
  }

  #follow(root: TreeNode): void {
    this.#root = root;
    const prototype = Object.getPrototypeOf(root) as object;
    intercept<TreeNode>(prototype, 'createSubtest', (parent, proceed, args) => {
      if (parent.root !== root) return proceed();
      const where = this.#tests.here();
      const node = proceed() as TreeNode;
      if (args.some((each) => (each as { timeout?: number } | null)?.timeout === Infinity))
        this.#unlimited.add(node);
      if (isSuite(node)) this.#suites.set(node, where);
      else if (ancestors(node).every(isSuite)) this.#declare(node, where);
      return node;
    });
    intercept<TreeNode>(prototype, 'run', (node, proceed) => {
      if (node.parent === null && 'parentTest' in node) return this.#runHook(node, proceed);
      this.#start(node);
      return proceed();
    });
    // This comes between the end of one test and the start of the next.
    intercept<TreeNode>(prototype, 'addReadySubtest', (_parent, proceed, [node]) => {
      this.#end(node as TreeNode);
      return proceed();
    });
    // It is how node:test reports an error that belongs to no running test.
    intercept<TreeNode>(prototype, 'diagnostic', (node, proceed, [text]) => {
      const [, message] = (node === root && /^(?:Error|Warning): (.*)/s.exec(String(text))) || [];
      if (message === undefined || !this.#stray) return proceed();
      sendEntry({
        type: 'error',
        error: { ...toFailure(this.#stray.thrown, 'uncaught'), name: undefined, message },
      });
      return undefined;
    });
  }

  #declare(node: TreeNode, where: Declaration): Test {
    const groups = (): Declaration[] => ancestors(node).flatMap((suite) => this.#suites.get(suite) ?? []);
    const test = this.#tests.declare('node:test', pathOf(node), where, groups);
    this.#known.set(node, test);
    return test;
  }

  #start(node: TreeNode): void {
    const test = this.#known.get(node);
    if (!test) return;
    const unlimited = [...ancestors(node), node].some((each) => this.#unlimited.has(each));
    const limit = node.timeout ?? (unlimited ? Infinity : this.#tests.limit);
    if (!this.#tests.start(test, limit))
      Object.assign(node, { fn() {}, skipped: true, expectedAssertions: 0 });
    else if (limit < 2 ** 31) node.timeout = limit;
  }

  /** The hooks at the top of a file go around its roles too. */
  async #runHook(hook: TreeNode, proceed: () => unknown): Promise<void> {
    const { listing, hookLimit } = this.#tests;
    const ofFile = hook.parentTest === this.#root ? hook.hookType : undefined;
    if (listing) hook.fn = () => {};
    if (hookLimit < 2 ** 31) hook.timeout ??= hookLimit;
    if (ofFile === 'after') await this.#roles.finished();
    if (!hook.hookType?.endsWith('Each')) this.#tests.announceLimit(hook.timeout ?? Infinity);
    this.hooks++;
    const running = Promise.resolve(proceed()).finally(() => this.hooks--);
    if (ofFile === 'before') this.#roles.waitFor(running);
    await running;
  }

  #end(node: TreeNode): void {
    const where = this.#suites.get(node);
    if (where) return this.#endSuite(node, where);
    const test = this.#known.get(node);
    if (!test || !this.#tests.open.has(test)) return;
    if (node.filtered) return this.#tests.passOver(test);
    const outcome = outcomeOf(node);
    if (test.started === undefined && node.error?.failureType === 'cancelledByParent') {
      const reason = `not run: ${outcome.errors[0]?.message}`;
      return this.#tests.end(test, { status: 'fail', reason, assertions: [], errors: [] });
    }
    const status = node.isTodo ? 'todo' : !node.passed ? 'fail' : node.skipped ? 'skip' : 'pass';
    this.#tests.end(test, { status, ...(status !== 'fail' && { reason: reasonOf(node) }), ...outcome });
  }

  #endSuite(suite: TreeNode, where: Declaration): void {
    const inside = [...this.#known].filter(([node]) => ancestors(node).includes(suite));
    if (suite.filtered) {
      for (const [, test] of inside) if (this.#tests.open.has(test)) this.#tests.passOver(test);
    } else if (inside.length === 0 && (suite.skipped || suite.isTodo)) {
      // Its function is never called, so it stands for the tests in it.
      const status = suite.skipped ? 'skip' : 'todo';
      this.#tests.end(this.#declare(suite, where), {
        status,
        reason: reasonOf(suite),
        assertions: [],
        errors: [],
      });
    } else if (!suite.isTodo) {
      for (const error of errorsOf(suite)) send({ type: 'group:error', path: pathOf(suite), error });
    }
  }
}
