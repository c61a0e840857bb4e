// Runs on Node's loader thread, where there is no `module.registerHooks`.
import type { LoadHook, ResolveHook } from 'node:module';
import type { MessagePort } from 'node:worker_threads';
import { recorder } from '../coverage/recording/index.js';
import { ImportHooks, type HookData } from './import-hooks.js';
import { takeLoaderInputs } from './inputs.js';

let hooks: ImportHooks;
let port: MessagePort;
/** The inputs that the main thread has been told of. */
const told = new Set<string>();

export function initialize({
  port: given,
  shared,
  ...data
}: HookData & { port: MessagePort; shared: boolean }): void {
  port = given;
  hooks = new ImportHooks(
    data,
    (file) => port.postMessage({ loaded: file }),
    () => shared,
  );
}

export function resolve(...[asked, context, next]: Parameters<ResolveHook>): object {
  return hooks.resolve(asked, context.parentURL, (specifier, parentURL) =>
    next(specifier, { ...context, parentURL }),
  );
}

export async function load(...[url, context, next]: Parameters<LoadHook>): Promise<object> {
  try {
    const loaded = await hooks.loadOr(url, context.format, () => next(url, context));
    return recorder?.prepareLoaded(url, loaded) ?? loaded;
  } finally {
    const inputs = takeLoaderInputs().filter((file) => !told.has(file));
    for (const file of inputs) told.add(file);
    if (inputs.length > 0) port.postMessage({ inputs });
  }
}
