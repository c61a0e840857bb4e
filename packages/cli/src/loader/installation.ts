// The ways to install the `import` hooks. Each returns a function that gives the files loaded since its last call.
import Module from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ImportHooks, type HookData, type Resolved } from './import-hooks.js';
import { EXPOSE_LOADER } from './node-flags.js';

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

type Resolve = (
  specifier: string,
  parentURL: string | undefined,
  attributes: object,
) => Resolved | Promise<Resolved>;

/** The part of Node 20's ModuleLoader through which every `import` goes. */
interface NodeLoader {
  resolve: Resolve;
  resolveSync: Resolve;
  load(url: string, context: HookContext): Promise<object>;
}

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

/** Node 20's own loader, if this process was started so that it can be reached and it has the expected shape. */
function exposedLoader(): NodeLoader | undefined {
  const flag = process.execArgv.lastIndexOf(EXPOSE_LOADER);
  if (flag < 0) return undefined;
  // What a test forks or spawns starts as it would anywhere else.
  process.execArgv.splice(flag, 1);
  try {
    const { getOrInitializeCascadedLoader } = require('internal/modules/esm/loader') as {
      getOrInitializeCascadedLoader(): NodeLoader;
    };
    const loader = getOrInitializeCascadedLoader();
    return [loader.resolve, loader.resolveSync, loader.load].every((method) => typeof method === 'function')
      ? loader
      : undefined;
  } catch {
    return undefined;
  }
}

/** Does what `registerHooks` does on later versions: these hooks go first, and those of `module.register` after. */
function withExposedLoader(loader: NodeLoader, hooks: ImportHooks): void {
  for (const method of ['resolve', 'resolveSync'] as const) {
    const next = loader[method].bind(loader);
    loader[method] = (asked, from, attributes) =>
      hooks.resolve(`${asked}`, from && `${from}`, (specifier, parentURL) =>
        next(specifier, parentURL, attributes),
      );
  }
  const next = loader.load.bind(loader);
  loader.load = async (url, context) => {
    const own = hooks.load(url, context.format);
    return own ? { ...own, responseURL: url } : next(url, context);
  };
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

/** `shared` tells whether hooks that are not ours may come after them. */
export function hookImport(data: HookData, shared: () => boolean): TakeLoaded {
  const { registerHooks } = Module as { registerHooks?: RegisterHooks };
  if (registerHooks) return inThread(data, shared, (hooks) => withRegisterHooks(registerHooks, hooks));
  const loader = exposedLoader();
  return loader ? inThread(data, shared, (hooks) => withExposedLoader(loader, hooks)) : withRegister(data);
}
