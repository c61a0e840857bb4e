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
    // Outside `bun test` this throws.
    Bun?.jest(Bun.main).afterAll(() => {});
    return Bun !== undefined;
  } catch {
    return false;
  }
}

/** The entry point for the test runner that has loaded this code, if one has. It would not see the core's results. */
export function surroundingHost(): string | undefined {
  if ('__vitest_worker__' in globalThis) return 'vitest';
  if (isBunTest()) return 'bun';
  if (Symbol.for('jest-native-promise') in globalThis) return 'jest';
  return ['describe', 'it', 'before'].every((name) => typeof Reflect.get(globalThis, name) === 'function') ||
    /[\\/]_?mocha(\.js)?$/.test(process.argv[1] ?? '')
    ? 'mocha'
    : undefined;
}

/** Resolves when the main module has run to its end, top-level awaits included. Never, if that cannot be known. */
export async function mainModuleDone(): Promise<void> {
  const [, main] = process.argv;
  if (!main || process.execArgv.some((flag) => /^(-e|-p|--eval|--print|--preserve-symlinks-main)/.test(flag)))
    return new Promise(() => {});
  try {
    // It is already in the module cache, so this only waits for it.
    await import(pathToFileURL(createRequire(main).resolve(main)).href);
  } catch {
    // Its failure has been reported as an uncaught error.
  }
}
