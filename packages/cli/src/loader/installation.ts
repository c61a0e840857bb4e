// The ways to install the `import` hooks. Each returns a function that gives the files loaded since its last call.
import Module from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ImportHooks, type HookData, type Resolved } from './import-hooks.js';

type TakeLoaded = () => string[];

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
  load(url: string, context: HookContext, next: (url: string, context: HookContext) => object): object;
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
    load: (url, context, next) =>
      (isImport(context) && hooks.load(url, context.format)) || next(url, context),
  });
}

function withRegister(data: HookData): TakeLoaded {
  const { MessageChannel, receiveMessageOnPort } =
    require('node:worker_threads') as typeof import('node:worker_threads');
  const { port1, port2: port } = new MessageChannel();
  Module.register(pathToFileURL(join(__dirname, 'hooks.mjs')), {
    data: { ...data, port },
    transferList: [port],
  });
  return () => {
    const loaded: string[] = [];
    for (let next = receiveMessageOnPort(port1); next; next = receiveMessageOnPort(port1))
      loaded.push(next.message as string);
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
    (major === 22 && before(22, 1)) ||
    (major === 24 && before(11, 1)) ||
    (major === 25 && before(1, 0))
  );
}

/** `shared` tells whether hooks that are not ours may come after them. */
export function hookImport(data: HookData, shared: () => boolean): TakeLoaded {
  const { registerHooks } = Module as { registerHooks?: RegisterHooks };
  return registerHooks && !breaksCommonJs()
    ? inThread(data, shared, (hooks) => withRegisterHooks(registerHooks, hooks))
    : withRegister(data);
}
