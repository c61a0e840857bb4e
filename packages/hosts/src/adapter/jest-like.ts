import type { Host, HostName } from './host.js';
import { printOrThrow } from './printing.js';

/** The longest delay that a timer takes. Jest reads 0 as its default limit. */
export const NO_LIMIT = 2 ** 31 - 1;

export type Declare = (name: string, body: () => Promise<void>, timeout: number) => void;

/** What Jest, Bun and Deno have in common. */
export interface JestApi {
  describe(name: string, body: () => void): void;
  test: Declare & { skip: Declare };
  beforeAll(hook: () => void, timeout: number): void;
  afterAll(hook: () => Promise<void>, timeout: number): void;
}

export function jestLike(name: HostName, load: () => JestApi): Host {
  return {
    name,
    skipsLate: false,
    aroundFile(before, after) {
      load().beforeAll(before, NO_LIMIT);
      load().afterAll(after, NO_LIMIT);
    },
    afterAll: (hook) => load().afterAll(hook, NO_LIMIT),
    group(group) {
      const { describe, test, afterAll } = load();
      describe(group.name, () => {
        afterAll(() => group.end(), NO_LIMIT);
        for (const { name: block, title, skipped, run } of group.tests)
          (skipped ? test.skip : test)(block, async () => printOrThrow(title, await run()), NO_LIMIT);
      });
    },
  };
}
