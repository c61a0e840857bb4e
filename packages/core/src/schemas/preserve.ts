/**
 * A Standard Schema does not say whether a key that is missing from its output was stripped or transformed
 * away. zod's definitions do, so they are read where they exist: version 4 has `_zod.def`, version 3 `_def`.
 */
interface Definition {
  type?: unknown;
  typeName?: string;
  effect?: { type: string };
  shape?: Record<string, unknown> | (() => Record<string, unknown>);
  innerType?: unknown;
  schema?: unknown;
  out?: unknown;
  element?: unknown;
  valueType?: unknown;
  items?: unknown[];
  options?: unknown[];
  getter?: () => unknown;
}

type Data = Record<PropertyKey, unknown>;

/** The definitions that may have made a value: one, or one for each member of a union. */
function definitionsOf(schema: unknown): Definition[] {
  const holder = schema as { _zod?: { def: Definition }; _def?: Definition } | undefined;
  const definition = holder?._zod?.def ?? holder?._def;
  if (!definition) return [];
  if (transforms(definition)) return [definition];
  if (Array.isArray(definition.options)) return definition.options.flatMap(definitionsOf);
  const inner = definition.innerType ?? definition.schema ?? definition.out ?? definition.getter?.();
  return inner ? definitionsOf(inner) : [definition];
}

function transforms(definition: Definition): boolean {
  return definition.type === 'transform' || definition.effect?.type === 'transform';
}

function childrenOf(definitions: Definition[], key: PropertyKey): Definition[] {
  return definitions.flatMap(({ shape, items, element, valueType, typeName, type }) => {
    const fields: Data | undefined = typeof shape === 'function' ? shape() : shape;
    const listed = fields?.[key] ?? (typeof key === 'string' ? items?.[Number(key)] : undefined);
    return definitionsOf(listed ?? element ?? valueType ?? (typeName === 'ZodArray' ? type : undefined));
  });
}

function isObject(value: unknown): value is Data {
  return typeof value === 'object' && value !== null;
}

function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

function preserveItems(input: unknown[], output: unknown[], definitions: Definition[]): unknown[] {
  const items = output.map((item, i) => reconcile(input[i], item, childrenOf(definitions, String(i))));
  return items.length === input.length && items.every((item, i) => Object.is(item, input[i])) ? input : items;
}

function preserveObject(input: Data, output: Data, definitions: Definition[]): Data {
  const kept = Reflect.ownKeys(output).map((key) => {
    const given = input[key];
    const value = reconcile(given, output[key], childrenOf(definitions, key));
    return { key, value, changed: !Object.is(value, given) };
  });
  if (!kept.some(({ changed }) => changed)) return input;
  const properties: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(input);
  for (const { key, value, changed } of kept) {
    if (changed) properties[key] = { value, enumerable: true, writable: true, configurable: true };
  }
  return Object.create(Object.getPrototypeOf(input) as object | null, properties) as Data;
}

function reconcile(input: unknown, output: unknown, definitions: Definition[]): unknown {
  if (Object.is(input, output) || definitions.some(transforms)) return output;
  // z.function() hands back a wrapper that checks each call.
  const isFunction = ({ type, typeName }: Definition): boolean =>
    type === 'function' || typeName === 'ZodFunction';
  if (typeof input === 'function' && definitions.some(isFunction)) return input;
  if (!isObject(input) || !isObject(output)) return output;
  if (Array.isArray(output)) return Array.isArray(input) ? preserveItems(input, output, definitions) : output;
  if (isPlain(output)) return Array.isArray(input) ? output : preserveObject(input, output, definitions);

  const tag = tagOf(output);
  if (tag !== tagOf(input)) return output;
  if (tag === 'Date') return Number(input) === Number(output) ? input : output;
  if (tag !== 'Map' && tag !== 'Set') return output;
  const [before, after] = [input, output].map((each) => [...(each as unknown as Iterable<unknown>)]);
  return preserveItems(before!, after!, tag === 'Set' ? definitions : []) === before ? input : output;
}

/** What a fixture holds after `schema` turned `input` into `output`: the input itself, except where data changed. */
export function preserve(input: unknown, output: unknown, schema: unknown): unknown {
  return Object.is(input, output) ? input : reconcile(input, output, definitionsOf(schema));
}
