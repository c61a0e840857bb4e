import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';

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
