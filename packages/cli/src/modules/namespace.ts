// The object that `import * as` and `import()` give.
import type { Exports } from './exports.js';
import { NAMESPACE, ObjectRecord, type Binding, type ModuleRecord } from './records.js';

const { create, defineProperty, freeze } = Object;

/** Every namespace that was made here. */
export const namespaces = new WeakSet<object>();

/** Whether a variable can get another value after its module has been evaluated. */
export function isMutable({ record, index }: Binding): boolean {
  return (
    index !== NAMESPACE && !(record instanceof ObjectRecord) && record.text.syntax.variables[index]!.mutable
  );
}

export function valueOf({ record, index }: Binding, exports: Exports): unknown {
  return index === NAMESPACE ? namespaceOf(record, exports) : record.instance.read(index);
}

/** Reads the variable of this evaluation of its module, also when a later file has evaluated it again. */
export function readerOf(binding: Binding, exports: Exports): () => unknown {
  const { index, record } = binding;
  if (index === NAMESPACE) {
    const namespace = namespaceOf(record, exports);
    return () => namespace;
  }
  const { read } = record.instance;
  return () => read(index);
}

function isSettled(binding: Binding): boolean {
  const { record, index } = binding;
  if (index === NAMESPACE) return true;
  const { status, failure } = record.instance;
  return (
    status === 'evaluated' &&
    !failure &&
    !isMutable(binding) &&
    !(record instanceof ObjectRecord && record.isBuiltin)
  );
}

function fill(
  namespace: Record<string, unknown>,
  members: readonly [string, Binding | true][],
  exports: Exports,
): object {
  for (const [name, binding] of members) {
    if (binding === true) namespace[name] = true;
    else if (isSettled(binding)) namespace[name] = valueOf(binding, exports);
    else defineProperty(namespace, name, { get: readerOf(binding, exports), enumerable: true });
  }
  namespaces.add(namespace);
  return freeze(defineProperty(namespace, Symbol.toStringTag, { value: 'Module' }));
}

export function namespaceOf(record: ModuleRecord, exports: Exports): object {
  const { instance } = record;
  if (instance.namespace) return instance.namespace;
  // A namespace may be among its own members.
  const namespace = (instance.namespace = create(null) as Record<string, unknown>);
  return fill(namespace, exports.all(record), exports);
}

/** What `require` gives for an ES module. */
export function requiredNamespace(record: ModuleRecord, exports: Exports): unknown {
  const namespace = namespaceOf(record, exports) as Record<string, unknown>;
  if ('module.exports' in namespace) return namespace['module.exports'];
  if (!('default' in namespace) || '__esModule' in namespace) return namespace;
  const { instance } = record;
  if (instance.requiredNamespace) return instance.requiredNamespace;
  const members: [string, Binding | true][] = [...exports.all(record), ['__esModule', true]];
  members.sort(([a], [b]) => (a < b ? -1 : 1));
  return (instance.requiredNamespace = fill(create(null) as Record<string, unknown>, members, exports));
}
