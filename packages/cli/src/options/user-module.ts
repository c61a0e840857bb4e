import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { guardExit } from 'rolecall/engine/process';
import { isProjectFile } from '../loader/files.js';
import { Loader } from '../loader/loader.js';

let loader: Loader | undefined;
const loadedBy = new Map<string, Set<string>>();

/** Calls the user's code, whose `process.exit` would pass for a verdict. */
export async function guarded<T>(call: () => T): Promise<Awaited<T>> {
  let exited: Error | undefined;
  const unguard = guardExit(
    () => true,
    (error) => (exited = error),
  );
  // With nothing left to wait for, Node would end without a word.
  let onIdle = (): void => {};
  const idle = new Promise<never>(
    (_, reject) => (onIdle = () => reject(new Error('It returned a promise that never settles.'))),
  );
  process.once('beforeExit', onIdle);
  try {
    return await Promise.race([call(), idle]);
  } catch (thrown) {
    throw exited ?? thrown;
  } finally {
    process.off('beforeExit', onIdle);
    unguard();
  }
}

/** Evaluates a config file or a reporter in the command's own process. `files` are the project's modules that it loaded. */
export async function importUserModule(path: string): Promise<{ main: unknown; files: string[] }> {
  const file = resolve(path);
  // Its exit code would pass for a verdict.
  const unguard = guardExit(
    () => true,
    () => {},
  );
  try {
    loader ??= new Loader();
    const { default: main } = (await loader.importAfresh(pathToFileURL(file).href, 'with-imports')) as {
      default?: unknown;
    };
    const files = new Set([
      file,
      ...(loadedBy.get(file) ?? []),
      ...loader.takeLoaded().filter(isProjectFile),
    ]);
    loadedBy.set(file, files);
    // CommonJS that was compiled from an ES module has its default export one level down.
    const compiled = main as { __esModule?: boolean; default?: unknown } | null | undefined;
    return { main: compiled?.__esModule ? compiled.default : main, files: [...files].sort() };
  } finally {
    unguard();
  }
}
