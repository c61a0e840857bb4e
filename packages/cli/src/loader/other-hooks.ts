// Module hooks that are not ours, such as those of a mocking or tracing library.
import Module from 'node:module';

const EARLY_CODE = /(^|[\s"])(-r|--require|--import|--(experimental-)?loader)[\s=](?!rolecall\/register\b)/;

export class OtherHooks {
  /** How many have been registered since ours. */
  registered = 0;
  /** Code that ran before ours may have registered some, and Node does not tell. */
  readonly #early = EARLY_CODE.test(`${process.execArgv.join(' ')} ${process.env['NODE_OPTIONS'] ?? ''}`);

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
