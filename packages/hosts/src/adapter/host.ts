import type { Location } from 'rolecall/engine/results';
import type { HostProcess } from './host-process.js';

export type HostName = 'vitest' | 'jest' | 'mocha' | 'node-test' | 'bun';

/** What a host is to show for one block. */
export type Verdict = { notes: readonly string[] } & (
  | { status: 'pass' }
  | { status: 'skip'; reason: string }
  | { status: 'todo'; reason: string; errors: readonly Error[] }
  | { status: 'fail'; errors: readonly Error[] }
);

/** One block, as a native test. */
export interface HostedTest {
  name: string;
  /** `run > block`, for a line that is printed outside the host's report. */
  title: string;
  /** Whether it is to be declared as skipped. */
  skipped: boolean;
  /** Never rejects. */
  run(): Promise<Verdict>;
}

/** One run, as a native group. */
export interface HostedGroup {
  name: string;
  /** The `runMe` call. */
  readonly at: Location | undefined;
  tests: readonly HostedTest[];
  /** For a host that alone knows which test file it is loading. */
  setFile(file: string | undefined): void;
  /** To be called after its tests, if any ran. Rejects with the run's own failures. */
  end(): Promise<void>;
}

/** A test runner. Whatever it registers must be free of its time limits, since the driver has its own. */
export interface Host {
  name: HostName;
  /** Whether a test that has started can still be shown as skipped. */
  skipsLate: boolean;
  /** Called at import, to add hooks before and after all the tests of the file. Throws if it is no time for that. */
  aroundFile(before: () => void, after: () => Promise<void>): void;
  /** Adds a hook to the file or group that is being declared. */
  afterAll(hook: () => Promise<void>): void;
  group(group: HostedGroup): void;
  /** For a host whose hooks may run while the file has more runs to declare. `ok` is false if it failed to load. */
  atExit?(hook: (ok: boolean) => void): void;
  /** For a host whose process is not the usual one. */
  process?(): HostProcess;
}
