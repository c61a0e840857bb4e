// Module hooks that are not ours, such as those of a mocking or tracing library.
import Module from 'node:module';

const EARLY_CODE =
  /(^|[\s"])(-r|--require|--import|--(experimental-)?loader)[\s=](?!rolecall\/register\b)|--experimental-test-module-mocks/;

/** Whether a flag runs code before ours. That may register hooks, and Node does not tell. */
export function runsEarlyCode(nodeOptions = process.env['NODE_OPTIONS']): boolean {
  return EARLY_CODE.test(`${process.execArgv.join(' ')} ${nodeOptions ?? ''}`);
}

export class OtherHooks {
  /** How many have been registered since ours. */
  registered = 0;
  readonly #early = runsEarlyCode();

  /** Starts counting. Ours must have been installed by now. */
  follow(): void {
    for (const name of ['register', 'registerHooks']) {
      const original = Reflect.get(Module, name) as ((...args: unknown[]) => unknown) | undefined;
      if (!original) continue;
      Reflect.set(Module, name, (...args: unknown[]) => {
        this.registered++;
        return original.apply(Module, args);
      });
    }
    if (this.#early) Module.syncBuiltinESMExports();
  }

  get mayExist(): boolean {
    return this.#early || this.registered > 0;
  }
}
