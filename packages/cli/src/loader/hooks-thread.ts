// Runs on Node's loader thread, where there is no `module.registerHooks`.
import type { LoadHook, ResolveHook } from 'node:module';
import type { MessagePort } from 'node:worker_threads';
import { ImportHooks, redirected, type HookData } from './import-hooks.js';

let hooks: ImportHooks;

export function initialize({ port, ...data }: HookData & { port: MessagePort }): void {
  hooks = new ImportHooks(data, (file) => port.postMessage(file));
}

export async function resolve(...[asked, given, next]: Parameters<ResolveHook>): Promise<object> {
  const [specifier, context] = redirected(asked, given);
  const { parentURL } = context;
  const own = hooks.resolve(specifier, parentURL);
  try {
    return own ?? hooks.accept(specifier, parentURL, await next(specifier, context));
  } catch (error) {
    return hooks.recover(specifier, parentURL, error);
  }
}

export function load(...[url, context, next]: Parameters<LoadHook>): object {
  return hooks.load(url, context.format) ?? next(url, context);
}
