// The ways to install the `import` hooks.
import Module from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { recorder } from '../coverage/recording/index.js';
import { ImportHooks, type HookData, type Resolved } from './import-hooks.js';
import { noteLastingInput } from './inputs.js';

type TakeLoaded = () => string[];

export interface Installed {
  /** Gives the files loaded since its last call. */
  takeLoaded: TakeLoaded;
  /** Whether the hooks also serve the imports of an ES module that is loaded by `require`. */
  serveRequire: boolean;
}

interface HookContext {
  parentURL?: string | undefined;
  format?: string;
  conditions?: Iterable<string>;
}

type RegisterHooks = (hooks: {
  resolve(
    specifier: string,
    context: HookContext,
    next: (specifier: string, context: HookContext) => Resolved,
  ): object;
  load(
    url: string,
    context: HookContext,
    next: (url: string, context: HookContext) => { format?: string },
  ): object;
}) => void;

function inThread(data: HookData, shared: () => boolean, install: (hooks: ImportHooks) => void): TakeLoaded {
  const loaded: string[] = [];
  install(new ImportHooks(data, (file) => loaded.push(file), shared));
  return () => loaded.splice(0);
}

function isImport({ conditions = [] }: HookContext): boolean {
  return [...conditions].includes('import');
}

function withRegisterHooks(registerHooks: RegisterHooks, hooks: ImportHooks): void {
  registerHooks({
    resolve: (asked, context, next) =>
      isImport(context)
        ? hooks.resolve(asked, context.parentURL, (specifier, parentURL) =>
            next(specifier, { ...context, parentURL }),
          )
        : next(asked, context),
    load(url, context, next) {
      const usual = (): { format?: string } => next(url, context);
      // It gives a promise only if `next` does.
      const loaded = isImport(context)
        ? (hooks.loadOr(url, context.format, usual) as { format?: string })
        : usual();
      return recorder?.prepareLoaded(url, loaded) ?? loaded;
    },
  });
}

function withRegister(data: HookData, shared: boolean): TakeLoaded {
  const { MessageChannel, receiveMessageOnPort } =
    require('node:worker_threads') as typeof import('node:worker_threads');
  const { port1, port2: port } = new MessageChannel();
  Module.register(pathToFileURL(join(__dirname, 'hooks.mjs')), {
    data: { ...data, shared, port },
    transferList: [port],
  });
  return () => {
    const loaded: string[] = [];
    for (let next = receiveMessageOnPort(port1); next; next = receiveMessageOnPort(port1)) {
      const message = next.message as { loaded: string } | { inputs: string[] };
      if ('loaded' in message) loaded.push(message.loaded);
      else message.inputs.forEach(noteLastingInput);
    }
    return loaded;
  };
}

/** On these versions any hook of `registerHooks` leaves imported CommonJS with a `require` that only half works. */
function breaksCommonJs(): boolean {
  const [major = 0, minor = 0, patch = 0] = process.versions.node.split('.').map(Number);
  const before = (fixedMinor: number, fixedPatch: number): boolean =>
    (minor - fixedMinor || patch - fixedPatch) < 0;
  return (
    major === 23 ||
    (major === 22 && before(22, 3)) ||
    (major === 24 && before(11, 1)) ||
    (major === 25 && before(1, 0))
  );
}

/** `shared` tells whether hooks that are not ours may come after them. */
export function hookImport(data: HookData, shared: () => boolean): Installed {
  const { registerHooks } = Module as { registerHooks?: RegisterHooks };
  return registerHooks && !breaksCommonJs()
    ? {
        takeLoaded: inThread(data, shared, (hooks) => withRegisterHooks(registerHooks, hooks)),
        serveRequire: true,
      }
    : { takeLoaded: withRegister(data, shared()), serveRequire: false };
}
