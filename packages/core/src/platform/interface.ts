import type { ValueInspector } from './value-inspector.js';

export interface Timer {
  /** Lets the process end before it fires. */
  unref(): Timer;
}

/** Time and timers that a test's fake timers leave alone. */
export interface Clock {
  /** In ms, from any start. */
  now(): number;
  setTimeout(callback: () => void, delay?: number): Timer;
  clearTimeout(timer: Timer | undefined): void;
  /** Resolves once the unhandled rejections and warnings that are due have been delivered. */
  nextTurn(): Promise<void>;
}

/** A value that belongs to a call and to whatever that calls. */
export interface AsyncContext<Value> {
  /** If false, the value is lost at the first `await`. */
  readonly followsAwait: boolean;
  run<Result>(value: Value, call: () => Result): Result;
  get(): Value | undefined;
}

/** The code that a stack trace points at. */
export interface Sources {
  /** The file that a frame names, if it names one. In a browser it is a URL. */
  fileOf(name: string): string | undefined;
  /** Whether a place is in rolecall or in a host runner. */
  isInternal(place: { file: string; line: number; column: number }): boolean;
  /** A file's text, if it can be read. */
  read(file: string): string | undefined;
}

/** How an error that no caller received came to light. */
export type StrayOrigin = 'uncaughtException' | 'unhandledRejection';

/** All that the core needs of Node or of a browser. */
export interface Platform {
  readonly clock: Clock;
  readonly values: ValueInspector;
  readonly sources: Sources;
  createAsyncContext<Value>(): AsyncContext<Value>;
  /** Hands over uncaught exceptions and unhandled rejections. Returns the function that stops it. */
  onStrayError(report: (thrown: unknown, origin: StrayOrigin) => void): () => void;
  /** Calls `load`, which requires code of rolecall's own, past whatever stubs a test has left on the way. */
  loadLazily<Exports>(load: () => Exports): Exports;
  /** An environment variable. In a browser, a parameter in the page's address. */
  env(name: string): string | undefined;
  /** Says something that belongs to no run. */
  warn(message: string): void;
}
