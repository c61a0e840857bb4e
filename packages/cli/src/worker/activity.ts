import { createHook } from 'node:async_hooks';
import { clock } from 'rolecall/engine/worker';
import { drained } from './event-loop.js';
import { Handles, type Resource } from './handles.js';

/** In ms: how long a file's handles get to close. */
const GRACE = 1000;
/** In ms: a timer that is due this soon after the last block is waited for, since it may yet fail the file. */
const LATE_TIMERS = 5000;
/** In ms: the longest that synchronous blocks may keep the event loop from its turn. */
const LONGEST_WITHOUT_TURN = 50;

/** What can be pending only within this thread, where `getActiveResourcesInfo` sees all of it. */
const IN_THIS_THREAD = new Set(['TickObject', 'Microtask', 'Immediate', 'Timeout']);

/** Watches what the tests set going: whether a block began anything asynchronous, and what a file leaves open. */
export class Activity {
  readonly handles = new Handles();
  #startedAsyncWork = true;
  /** In ms: how long blocks have run since the event loop last had its turn. */
  #sinceTurn = 0;
  /** Whether the file began work that only an event loop running dry can show to be over. */
  #startedOutsideWork = false;

  /** `onNodeTest` is called when a test or hook of node:test is declared. */
  constructor(onNodeTest: () => void) {
    const init = (_id: number, type: string, _trigger: number, resource: Resource): void => {
      this.#startedAsyncWork = true;
      if (type === 'PROMISE') return;
      if (type === 'Test') onNodeTest();
      this.#startedOutsideWork ||= !IN_THIS_THREAD.has(type);
      this.handles.add(type, resource, init);
    };
    createHook({ init }).enable();

    // V8 compiles WebAssembly on its own threads, and tells no hook.
    const wasm = (Reflect.get(globalThis, 'WebAssembly') ?? {}) as Record<string, Function>;
    const apply = (target: Function, self: unknown, args: unknown[]): unknown => {
      this.#startedOutsideWork = true;
      return Reflect.apply(target, self, args);
    };
    for (const name of ['compile', 'compileStreaming', 'instantiate', 'instantiateStreaming'])
      wasm[name] &&= new Proxy(wasm[name], { apply });
  }

  beginFile(): void {
    this.handles.beginFile();
    this.#startedOutsideWork = false;
  }

  beginBlock(): void {
    this.#startedAsyncWork = false;
  }

  endBlock(duration: number): void {
    this.#sinceTurn += duration;
  }

  /** Whether the event loop should have a turn before the next block. */
  needsTurn(): boolean {
    if (!this.#startedAsyncWork && this.#sinceTurn < LONGEST_WITHOUT_TURN) return false;
    this.#sinceTurn = 0;
    return true;
  }

  /**
   * Waits for what the file set going, and names what is still open after that. `isShared` means that something else
   * may rightly hold the event loop, such as a worker fixture.
   */
  async settle(isShared: boolean, isStopped: () => boolean): Promise<string[]> {
    // Running dry also waits for V8's optimising compiler, which takes longer than a small file does.
    await clock.nextTurn();
    const isPlain = !this.#startedOutsideWork && process.listenerCount('beforeExit') === 1;
    if (isPlain && process.getActiveResourcesInfo().length === 0) return [];

    const started = clock.now();
    while (!isStopped()) {
      if (await drained(10)) return [];
      const open = this.handles.referenced(isShared);
      if (
        isShared &&
        open.length === 0 &&
        !process.getActiveResourcesInfo().some((name) => name.includes('Req'))
      )
        return [];
      const waited = clock.now() - started;
      const isTimerDue =
        waited < LATE_TIMERS + GRACE && open.some(({ dueAt }) => dueAt < started + LATE_TIMERS);
      if (waited > GRACE && !isTimerDue) break;
    }
    const described = this.handles.referenced(isShared).map(({ description }) => description());
    return described.length > 0 ? [...new Set(described)] : ['something that Node does not name'];
  }
}
