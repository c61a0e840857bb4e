import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';

/** The pattern in ROLECALL_GREP. */
export function grepFromEnvironment(): RegExp | undefined {
  const source = process.env['ROLECALL_GREP'];
  try {
    return source ? new RegExp(source) : undefined;
  } catch (error) {
    throw new Error(
      `ROLECALL_GREP is not a regular expression: ${(error as Error).message}. Put \\ before characters such as ( and [.`,
      { cause: error },
    );
  }
}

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
  return isNodeTest() ? 'node-test' : undefined;
}

/** The main module's real path, if it has one. */
export function mainFile(): string | undefined {
  const [, main] = process.argv;
  try {
    return main === undefined ? undefined : createRequire(main).resolve(main);
  } catch {
    return undefined;
  }
}

/** The main module's exports, once it has run to its end, top-level awaits included. Never, if that cannot be known. */
export async function mainModule(): Promise<object> {
  if (
    !process.argv[1] ||
    process.execArgv.some((flag) => /^(-e|-p|--eval|--print|--preserve-symlinks-main)/.test(flag))
  )
    return new Promise(() => {});
  const file = mainFile();
  try {
    // It is already in the module cache, so this only waits for it.
    return file === undefined ? {} : ((await import(pathToFileURL(file).href)) as object);
  } catch {
    // Its failure has been reported as an uncaught error.
    return {};
  }
}
