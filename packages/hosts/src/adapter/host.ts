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
  tests: readonly HostedTest[];
  /** To be called after its tests, if any ran. Rejects with the run's own failures. */
  end(): Promise<void>;
}

/** A test runner. Whatever it registers must be free of its time limits, since the driver has its own. */
export interface Host {
  name: HostName;
  /** Whether a test that has started can still be shown as skipped. */
  skipsLate: boolean;
  /** Adds hooks to the file or group that is being declared. */
  beforeAll(hook: () => void): void;
  afterAll(hook: () => Promise<void>): void;
  group(group: HostedGroup): void;
  /** The object that gets the process's events, where tests see only a copy of it. */
  realProcess?(): NodeJS.Process;
}
