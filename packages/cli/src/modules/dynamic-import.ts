// `import()` in code that this folder compiled, and in what that code gives to `eval` or `Function`.
import vm from 'node:vm';

export type ImportCallback = (
  specifier: string,
  referrer: unknown,
  attributes: Partial<Record<string, string>>,
) => Promise<vm.Module>;

// Taken before they are hidden from the tests.
const { SourceTextModule, SyntheticModule } = vm;

/** Node warns once that these classes are experimental. The tests did not ask for them. */
function withoutWarning<T>(make: () => T): T {
  const { emitWarning } = process;
  process.emitWarning = () => {};
  try {
    return make();
  } finally {
    process.emitWarning = emitWarning;
  }
}

/** What V8 itself has against a module's text, if anything. */
export function syntaxErrorIn(code: string): Error | undefined {
  try {
    withoutWarning(() => new SourceTextModule(code));
    return undefined;
  } catch (error) {
    return error as Error;
  }
}

/** Namespaces on their way to an `import()`. Each takes the same number of ticks, so they arrive in order. */
const arriving: object[] = [];
let carrier: Promise<vm.Module> | undefined;

/** Node accepts only a module of V8's as the answer. This one's namespace is a thenable, which resolves to ours. */
async function makeCarrier(): Promise<vm.Module> {
  const then = (resolve: (namespace: unknown) => void): void => resolve(arriving.shift());
  const module: vm.SyntheticModule = withoutWarning(
    () => new SyntheticModule(['then'], () => module.setExport('then', then)),
  );
  await module.link(() => module);
  await module.evaluate();
  return module;
}

/** `load` gives the namespace in a box, since one that exports `then` would be taken for a promise on the way. */
export function importCallback(
  load: (specifier: string, type: string | undefined) => Promise<{ namespace: object }>,
): ImportCallback {
  return async (specifier, _referrer, attributes) => {
    const { namespace } = await load(specifier, attributes['type']);
    const module = await (carrier ??= makeCarrier());
    arriving.push(namespace);
    return module;
  };
}
