function isBunTest(): boolean {
  const { Bun } = globalThis as {
    Bun?: { jest(path: string): { afterAll(fn: () => void): void }; main: string };
  };
  try {
    Bun?.jest(Bun.main).afterAll(() => {});
    return Bun !== undefined;
  } catch (error) {
    // It also throws under `bun test`, in places where no hook may be added.
    return !/outside of the test runner/.test(String(error));
  }
}

/** Outside `deno test`, `Deno.test` is a stub that takes nothing. */
function isDenoTest(): boolean {
  return Boolean((globalThis as { Deno?: { test?: Function } }).Deno?.test?.length);
}

function isMocha(): boolean {
  const defines = (...names: string[]): boolean =>
    names.every((name) => typeof Reflect.get(globalThis, name) === 'function');
  return (
    defines('describe', 'it', 'before') ||
    defines('suite', 'test', 'suiteSetup') ||
    /[\\/]_?mocha(\.js)?$/.test(process.argv[1] ?? '')
  );
}

export function hasLoadedNodeTest(): boolean {
  const { moduleLoadList = [] } = process as { moduleLoadList?: string[] };
  return moduleLoadList.includes('NativeModule internal/test_runner/harness');
}

/**
 * Whether a test has been declared with node:test, which then waits for the end of the process. NODE_TEST_CONTEXT
 * cannot tell: every process that a test starts inherits it.
 */
function isNodeTest(): boolean {
  return hasLoadedNodeTest() && process.listeners('beforeExit').some(({ name }) => name === 'exitHandler');
}

/** The entry point for the test runner that has loaded this code, if one has. It would not see the core's results. */
export function surroundingHost(): string | undefined {
  if ('__vitest_worker__' in globalThis) return 'vitest';
  if (isBunTest()) return 'bun';
  if (Symbol.for('jest-native-promise') in globalThis) return 'jest';
  if (isMocha()) return 'mocha';
  return isDenoTest() || isNodeTest() ? 'node-test' : undefined;
}
