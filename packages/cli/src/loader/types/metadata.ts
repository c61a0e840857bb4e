// `emitDecoratorMetadata`. Each decorated declaration gets one more decorator, which records its types.
import type { Meaning, Module, Names } from './names.js';
import type { Edit, Reference, Shape } from './outline.js';

/** `$type` takes what a package or a global has under a type's name: a class, an enum, or nothing. */
export const METADATA_HELPERS =
  'const $metadata = (types) => (target, key) => { if (typeof Reflect.metadata === "function")' +
  ' for (const name of Object.keys(types).reverse()) Reflect.metadata(`design:${name}`, types[name])(target, key); };' +
  'const $type = (value) => { if (typeof value === "function") return value;' +
  ' const entries = Object.entries(value ?? {}), numbers = entries.filter(([, each]) => typeof each === "number");' +
  ' if (numbers.length > 0) return entries.every(([, each]) => typeof each === "number" || typeof value[each] === "number") ? Number : Object;' +
  ' return entries.length > 0 && entries.every(([, each]) => typeof each === "string") ? String : Object; };';

const PRIMITIVE = /^(String|Number|Boolean|BigInt|Symbol)$/;
const NOTHING = /^(null|undefined|void|never)$/;
/** Global types that are no value, and yet are not Object. */
const GLOBAL_TYPES: Record<string, string> = {
  ReadonlyArray: 'Array',
  Uppercase: 'String',
  Lowercase: 'String',
  Capitalize: 'String',
  Uncapitalize: 'String',
};
/** An alias that refers to itself is an object. */
const DEEPEST_ALIAS = 50;

export class Metadata {
  readonly #module: Module;
  readonly #names: Names;
  readonly #strictNullChecks: boolean;
  /** The namespaces that are imported to reach into packages, by specifier. */
  readonly #namespaces = new Map<string, { local: string; at: number }>();

  constructor(module: Module, names: Names, strictNullChecks: boolean) {
    this.#module = module;
    this.#names = names;
    this.#strictNullChecks = strictNullChecks;
  }

  edits(): Edit[] {
    const decorators = this.#module.outline.decorated.map(({ at, types }): Edit => {
      const members = Object.entries(types).map(([key, shapes]) =>
        Array.isArray(shapes)
          ? `${key}: [${shapes.map((shape) => this.#expression(shape)).join(', ')}]`
          : `${key}: ${this.#expression(shapes)}`,
      );
      return [at, at, ` @$metadata({ ${members.join(', ')} }) `];
    });
    const imports = [...this.#namespaces].map(([from, { local, at }]): Edit => [
      at,
      at,
      `;import * as ${local} from ${JSON.stringify(from)};`,
    ]);
    return [...imports, ...decorators];
  }

  #expression(shape: Shape): string {
    const written = this.#written(shape);
    if (NOTHING.test(written)) return 'void 0';
    if (written === 'any' || written === 'unknown') return 'globalThis.Object';
    // A module may have a `Symbol` or a `Number` of its own.
    return /^[A-Z]\w+$/.test(written) ? `globalThis.${written}` : written;
  }

  /** For a type as it stands in the declaration: a shape's word, or an expression in parentheses. */
  #written(shape: Shape): string {
    if (typeof shape === 'string') return shape;
    if ('path' in shape) return this.#reference(shape);
    if ('valuesOf' in shape) return 'Object';
    const isUnion = 'union' in shape;
    return this.#common(
      (isUnion ? shape.union : shape.intersection).map((each) => this.#written(each)),
      isUnion,
    );
  }

  #common(parts: readonly string[], isUnion: boolean): string {
    if (!isUnion && parts.includes('never')) return 'never';
    const counted = parts
      .filter((part) => part !== (isUnion ? 'never' : 'unknown'))
      .filter((part) => this.#strictNullChecks || (part !== 'null' && part !== 'undefined'))
      .map((part) => (NOTHING.test(part) ? 'void' : part));
    return new Set(counted).size > 1 ? 'Object' : (counted[0] ?? 'void');
  }

  #meaning(module: Module, { id, path }: Reference): Meaning | undefined {
    if (id === undefined) return undefined;
    return path
      .slice(1)
      .reduce((owner, name) => this.#names.memberOf(owner, name), this.#names.meaningOf(module, id));
  }

  #reference(reference: Reference): string {
    const { id, path } = reference;
    const meaning = this.#meaning(this.#module, reference);
    if (!meaning) return globalType(path) ?? `($type(globalThis.${path.join('?.')}))`;
    if (meaning.kind === 'untyped') return meaning.typeOnly ? 'Object' : `($type(${this.#reach(id!, path)}))`;
    if (meaning.kind !== 'declared') return 'Object';
    const { isClass, isInterface, isValue } = meaning.declared;
    if (isClass && meaning.typeOnly) return 'Function';
    if (isClass) return isValue ? `(${path.join('.')})` : `($type(globalThis.${path.join('?.')}))`;
    if (isInterface && isValue && !meaning.typeOnly) return `($type(${path.join('.')}))`;
    return this.#resolved(meaning.module, meaning.declared.shape ?? 'Object', 0);
  }

  /** To import a name that a package has only as a type would be an error, so it is read from the namespace. */
  #reach(id: number, [first, ...rest]: string[]): string {
    const { imported } = this.#module.outline.declared[id]!;
    if (imported?.name === undefined || imported.name === 'default') return [first, ...rest].join('?.');
    const { from, name, end } = imported;
    if (!this.#namespaces.has(from))
      this.#namespaces.set(from, { local: `$types${this.#namespaces.size}`, at: end });
    return [`${this.#namespaces.get(from)!.local}.${name}`, ...rest].join('?.');
  }

  /** For a type behind an alias, which tsc sorts only into primitives, arrays, functions and objects. */
  #resolved(module: Module, shape: Shape, depth: number): string {
    if (typeof shape === 'string') return shape;
    if ('union' in shape || 'intersection' in shape) {
      const parts = ('union' in shape ? shape.union : shape.intersection).map((each) =>
        this.#resolved(module, each, depth),
      );
      if ('intersection' in shape)
        return parts.find((part) => PRIMITIVE.test(part) || part === 'Function') ?? 'Object';
      const common = this.#common(parts, true);
      return common === 'Array' && parts.filter((part) => part === common).length > 1 ? 'Object' : common;
    }
    const reference = 'path' in shape ? shape : shape.valuesOf;
    const meaning = this.#meaning(module, reference);
    if (!meaning)
      return reference.path.join() === 'Array' ? 'Array' : (globalType(reference.path) ?? 'Object');
    if (meaning.kind !== 'declared' || depth > DEEPEST_ALIAS) return 'Object';
    const { declared } = meaning;
    const next = 'path' in shape ? declared.shape : (declared.values ?? (declared.members && declared.shape));
    return this.#resolved(meaning.module, next ?? 'Object', depth + 1);
  }
}

function globalType(path: readonly string[]): string | undefined {
  const name = path.join('.');
  return Object.hasOwn(GLOBAL_TYPES, name) ? GLOBAL_TYPES[name] : undefined;
}
