// A library such as mock-fs replaces the binding under node:fs, to which even functions that were taken early lead.
import Module from 'node:module';
import { platform } from 'rolecall/engine/worker';
import { isRolecallFile } from '../modules/commonjs.js';
import { onBinding, type Binding } from './bindings.js';

type Load = (request: string, parent: NodeJS.Module | undefined, ...rest: unknown[]) => unknown;

let asked: { binding: Binding; originals: [name: string, call: unknown][] } | undefined;

/** Notes the binding's functions when a test first asks for it, and has rolecall load its own code with those. */
export function followFileBinding(): void {
  onBinding((binding, name) => {
    if (name === 'fs') asked ??= { binding, originals: Object.entries(binding) };
  });
  const internals = Module as unknown as { _load: Load };
  const { _load: load } = internals;
  internals._load = (request, parent, ...rest): unknown =>
    isRolecallFile(parent?.filename)
      ? withRealFiles(() => platform.loadLazily(() => load.call(internals, request, parent, ...rest)))
      : load.call(internals, request, parent, ...rest);
}

const replacedCalls = (): [name: string, call: unknown][] =>
  asked?.originals.filter(([name, call]) => asked!.binding[name] !== call) ?? [];

export const isFileBindingReplaced = (): boolean => replacedCalls().length > 0;

/** Runs rolecall's own work on the real file system. */
export function withRealFiles<T>(work: () => T): T {
  if (!asked) return work();
  const { binding } = asked;
  const replaced = replacedCalls();
  const replacements = replaced.map(([name]) => [name, binding[name]]);
  Object.assign(binding, Object.fromEntries(replaced));
  try {
    return work();
  } finally {
    Object.assign(binding, Object.fromEntries(replacements));
  }
}
