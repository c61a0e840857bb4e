import { chainOf, layersOf, type Class, type Layer } from './layer.js';
import { providersOf } from './providers.js';

/** Holds a `PendingConstruction` from just before a `new` until the base constructor takes it. */
const PENDING = Symbol.for('rolecall.arrival.v1');
const RECORD = Symbol.for('rolecall.assembly.v1');

/** Gives the base constructor the object to return, which then is `this` in every constructor above it. */
interface PendingConstruction {
  target: Class;
  adopt(fresh: object): object;
}

/** What has gone into one instance so far. */
interface ConstructionRecord {
  target: Layer;
  constructed: Set<Layer>;
  /** The composed role that defined each field. */
  owners: Map<string | symbol, Layer>;
  clashes: Map<string | symbol, [Layer, Layer]>;
}

const slots = globalThis as { [PENDING]?: PendingConstruction };

export function construct(
  target: Class,
  args: object | undefined,
  adopt: PendingConstruction['adopt'],
): object {
  slots[PENDING] = { target, adopt };
  try {
    return new target(args);
  } finally {
    delete slots[PENDING];
  }
}

export function takePendingConstruction(target: unknown): PendingConstruction | undefined {
  const pending = slots[PENDING];
  if (pending?.target !== target) return undefined;
  delete slots[PENDING];
  return pending;
}

export function beginConstruction(instance: object, target: Layer): void {
  const record: ConstructionRecord = {
    target,
    constructed: new Set(),
    owners: new Map(),
    clashes: new Map(),
  };
  Object.defineProperty(instance, RECORD, { value: record });
}

function recordOf(instance: object): ConstructionRecord {
  return Reflect.get(instance, RECORD) as ConstructionRecord;
}

export function layerOfInstance(value: unknown): Layer | undefined {
  return typeof value === 'object' && value !== null && RECORD in value ? recordOf(value).target : undefined;
}

/** Runs the constructors of `role` that have not yet run on `instance`: a #private member can be added only once. */
function constructOnto(
  instance: object,
  role: Layer,
  args: unknown,
  { constructed }: ConstructionRecord,
): void {
  const [first] = chainOf(role).filter((layer) => !constructed.has(layer));
  if (!first) return;
  // `super()` looks up its class at each call, so the chain can be cut below the first new class for a moment.
  const parent = Object.getPrototypeOf(first.class) as Class;
  const stub = function (): object {
    Object.setPrototypeOf(first.class, parent);
    return instance;
  };
  Object.setPrototypeOf(first.class, Object.setPrototypeOf(stub, parent) as Class);
  try {
    Reflect.construct(role.class, [args]);
  } finally {
    Object.setPrototypeOf(first.class, parent);
  }
  for (const layer of chainOf(role)) constructed.add(layer);
}

function fieldsOf(instance: object): Map<string | symbol, PropertyDescriptor> {
  const fields = new Map<string | symbol, PropertyDescriptor>();
  for (const key of Reflect.ownKeys(instance)) {
    const descriptor = Object.getOwnPropertyDescriptor(instance, key)!;
    if (descriptor.enumerable && descriptor.configurable) fields.set(key, descriptor);
  }
  return fields;
}

/** Defining a field makes it enumerable, so hiding one shows afterwards whether it was defined again. */
function setHidden(instance: object, key: string | symbol, hidden: boolean): void {
  if (Object.hasOwn(instance, key)) Object.defineProperty(instance, key, { enumerable: !hidden });
}

/** Hides a contested field until a class that is constructed later settles it, by definition or by assignment. */
function suspend(instance: object, key: string | symbol): void {
  const held: unknown = Reflect.get(instance, key);
  Object.defineProperty(instance, key, {
    enumerable: false,
    get: () => held,
    set(value: unknown) {
      Object.defineProperty(instance, key, { value, writable: true, enumerable: true });
    },
  });
}

/** Adds the fields of `role` to an instance of `composer`, whose own fields and methods win. */
export function mixFields(instance: object, role: Layer, composer: Layer, args: unknown): void {
  const record = recordOf(instance);
  const { owners, clashes } = record;
  for (const layer of chainOf(composer)) record.constructed.add(layer);

  const before = fieldsOf(instance);
  for (const key of before.keys()) setHidden(instance, key, true);
  constructOnto(instance, role, args, record);
  const defined = fieldsOf(instance);
  for (const [key, { value }] of before) {
    const field = Object.getOwnPropertyDescriptor(instance, key);
    // Compiled for an older target, a field is an assignment.
    if (field && !Object.is(field.value, value)) defined.set(key, field);
    setHidden(instance, key, false);
  }
  if (defined.size === 0) return;

  const within = layersOf(role);
  const providers = providersOf(record.target);
  const ownChain = chainOf(record.target);
  const sharesBase = chainOf(composer).some((layer) => layer.handWritten && within.has(layer));
  for (const key of defined.keys()) {
    const method = providers.get(key)?.find(({ member, layer }) => member && !within.has(layer));
    const rival = method?.layer ?? (before.has(key) || clashes.has(key) ? owners.get(key) : undefined);
    if (method && ownChain.includes(method.layer)) {
      Reflect.deleteProperty(instance, key);
    } else if (before.has(key) && !rival && !sharesBase) {
      Object.defineProperty(instance, key, before.get(key)!);
    } else {
      owners.set(key, role);
      if (!rival || within.has(rival)) continue;
      clashes.set(key, [rival, role]);
      suspend(instance, key);
    }
  }
}

/** The fields that two unrelated roles define, and the composing class does not. */
export function fieldClashes(instance: object): [string | symbol, Layer, Layer][] {
  return [...recordOf(instance).clashes]
    .filter(([key]) => !Object.prototype.propertyIsEnumerable.call(instance, key))
    .map(([key, [first, second]]) => [key, first, second]);
}
