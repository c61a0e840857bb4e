// Runs on Node's loader thread, where there is no `module.registerHooks`.
import type { LoadHook, ResolveHook } from 'node:module';
import type { MessagePort } from 'node:worker_threads';
import { ImportHooks, type HookData } from './import-hooks.js';

let hooks: ImportHooks;

export function initialize({ port, ...data }: HookData & { port: MessagePort }): void {
  hooks = new ImportHooks(data, (file) => port.postMessage(file));
}

export function resolve(...[asked, context, next]: Parameters<ResolveHook>): object {
  return hooks.resolve(asked, context.parentURL, (specifier, parentURL) =>
    next(specifier, { ...context, parentURL }),
  );
}

export function load(...[url, context, next]: Parameters<LoadHook>): object {
  return hooks.load(url, context.format) ?? next(url, context);
}
