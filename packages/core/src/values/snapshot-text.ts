// A stored format. Nothing here may depend on the runtime's version, locale, time zone or Unicode tables.
import { platform } from '../platform/platform.js';
import { contentsOf, isBuiltIn, isIndex, keysOf, ownKeysOf, type Contents } from './contents.js';
import { isDeepEqual } from './equality.js';
import { CUT, MAX_ITEMS } from './members.js';
import { pathText, type Step } from './paths.js';
import { ancestry, builtInName, isDomNode, isObject, ownValue } from './realms.js';
import { shownStateOf } from './shown-state.js';

const MAX_DEPTH = 500;
const MAX_VALUES = 1_000_000;
const NUMBERS_A_LINE = 16;

/**
 * The text that a snapshot stores. Values that `deepEqual` calls equal have the same text, and others do not, except
 * that a class is known by its name. Lines are joined by `\n`; none is empty, ends in a space or holds a control
 * character. It throws a TypeError for what no text can stand for, such as a function, and whatever a getter throws.
 */
export function snapshotText(value: unknown): string {
  try {
    return new Writer(false).write(value);
  } catch (thrown) {
    if (thrown !== CYCLE) throw thrown;
    return new Writer(true).write(value);
  }
}

const CYCLE = Symbol('cycle');

/** Control characters, unusual spaces, invisible marks and halves of surrogate pairs. */
const ESCAPED =
  // oxlint-disable-next-line no-control-regex
  /[\\'\0-\x1f\x7f-\xa0\xad\u061c\u1680\u180e\u2000-\u200c\u200e\u200f\u2028-\u202f\u205f-\u206f\u3000\ufeff\ufffe\uffff\ud800-\udfff]/gu;
const SHORT: Record<string, string> = { '\\': '\\\\', "'": "\\'", '\n': '\\n', '\r': '\\r', '\t': '\\t' };

const escape = (text: string): string =>
  text.replace(ESCAPED, (found) => SHORT[found] ?? `\\u{${found.charCodeAt(0).toString(16)}}`);
const quote = (text: string): string => `'${escape(text)}'`;
const identifier = (name: string): string => (/^[A-Za-z_$][\w$]*$/.test(name) ? name : quote(name));
const indent = (text: string): string => text.replaceAll('\n', '\n  ');

/** One quoted piece for each line. */
const stringText = (text: string, separator: string): string =>
  text
    .split(/(?<=\n)/)
    .map(quote)
    .join(separator);

const block = (open: string, items: string[], close: string): string =>
  items.length === 0
    ? open + close
    : `${open}${items.map((item) => indent(`\n${item},`)).join('')}\n${close}`;

const WELL_KNOWN = new Map<unknown, string>(
  'asyncIterator hasInstance isConcatSpreadable iterator match matchAll replace search species split toPrimitive toStringTag unscopables'
    .split(' ')
    .map((name) => [Reflect.get(Symbol, name), `Symbol.${name}`]),
);

const builtInNameOf = (prototype: object): string =>
  String(ownValue(prototype, Symbol.toStringTag) ?? builtInName(prototype) ?? prototype.constructor.name);

class Writer {
  /** Equal cycles can be of different lengths, so once there is one, it closes at the first equal ancestor. */
  readonly #hasCycle: boolean;
  readonly #ancestors: object[] = [];
  readonly #path: Step[] = [];
  #count = 0;

  constructor(hasCycle: boolean) {
    this.#hasCycle = hasCycle;
  }

  write(value: unknown): string {
    if (++this.#count > MAX_VALUES) this.#refuse('is past the millionth item', 'Take a snapshot of a part.');
    if (typeof value === 'string') return stringText(value, this.#ancestors.length > 0 ? ' +\n  ' : ' +\n');
    if (typeof value === 'bigint') return `${value}n`;
    if (typeof value === 'symbol') return this.#symbol(value, 'is');
    if (typeof value === 'function') this.#refuse('is a function, which equals only itself');
    if (!isObject(value)) return Object.is(value, -0) ? '-0' : String(value);

    const ancestors = this.#ancestors;
    const at = ancestors.findLastIndex((one) => (this.#hasCycle ? isDeepEqual(one, value) : one === value));
    if (at >= 0 && !this.#hasCycle) throw CYCLE;
    if (at >= 0) return `<circular: ${ancestors.length - at} up>`;
    if (ancestors.length === MAX_DEPTH) {
      this.#refuse(`is more than ${MAX_DEPTH} levels deep`, 'Take a snapshot of a part.');
    }
    ancestors.push(value);
    const text = this.#object(value);
    ancestors.pop();
    return text;
  }

  #refuse(problem: string, remedy = 'Leave it out, or put plain data in its place.'): never {
    const place = this.#path.length > 0 ? `The value at ${pathText(this.#path)}` : 'The value';
    throw new TypeError(`${place} ${problem}, so a snapshot cannot store it. ${remedy}`);
  }

  #at(step: Step, value: unknown): string {
    this.#path.push(step);
    const text = this.write(value);
    this.#path.pop();
    return text;
  }

  #symbol(symbol: symbol, relation: string): string {
    const key = Symbol.keyFor(symbol);
    // Node 20 registers these two under names of its own.
    if (key === undefined || key === 'nodejs.dispose' || key === 'nodejs.asyncDispose') {
      return (
        WELL_KNOWN.get(symbol) ?? this.#refuse(`${relation} ${String(symbol)}, which equals only itself`)
      );
    }
    return `Symbol.for(${quote(key)})`;
  }

  #properties(object: object, keys: PropertyKey[]): string[] {
    const labelled = keys.map((key): [string, PropertyKey] => [
      typeof key === 'symbol' ? `[${this.#symbol(key, 'has the key')}]` : identifier(String(key)),
      key,
    ]);
    labelled.sort(([one], [other]) => (one < other ? -1 : 1));
    return labelled.map(([label, key]) => `${label}: ${this.#at(key, Reflect.get(object, key))}`);
  }

  /** `Name`, or `Name extends Map` for a subclass of a built-in. Nothing for a plain object or array. */
  #className(object: object): string {
    const prototype = Object.getPrototypeOf(object) as object | null;
    if (prototype === null) return '<null prototype>';
    const builtIn = ancestry(object).find(isBuiltIn);
    const base = builtIn ? builtInNameOf(builtIn) : 'Object';
    const type = prototype.constructor as Function | undefined;
    // Fake timers' dates and Node's own errors are of subclasses that name the built-in as their constructor.
    const claimed = base === 'Date' ? (object.constructor as Function | undefined) : type;
    const isDisguised = claimed?.prototype === builtIn && (base === 'Date' || base.endsWith('Error'));
    if (prototype === builtIn || isDisguised)
      return base === (Array.isArray(object) ? 'Array' : 'Object') ? '' : base;
    if (type?.prototype !== prototype || typeof type.name !== 'string' || type.name === '') {
      this.#refuse('is of a class with no name', 'Name the class, or copy the value with { ...value }.');
    }
    return base === 'Object' ? identifier(type.name) : `${identifier(type.name)} extends ${base}`;
  }

  #object(object: object): string {
    if (isDomNode(object))
      this.#refuse('is a DOM node', "Use an element's outerHTML, or the node's textContent.");
    const contents = contentsOf(object);
    const tag = Object.prototype.toString.call(object).slice(8, -1);
    const shown = contents.kind === 'opaque' ? 'opaque' : shownStateOf(object);
    if (shown === 'opaque' || contents.kind === 'key') {
      const name = (tag === 'Object' && object.constructor?.name) || tag;
      this.#refuse(`is an instance of ${name} whose contents cannot be read`, 'Use what you get out of it.');
    }
    if (contents.kind === 'fields' && tag.startsWith('Intl.')) {
      this.#refuse(`is an ${tag}, whose settings depend on the machine`, 'Use the text that it makes.');
    }
    const name = this.#className(object);
    const isList = Array.isArray(object) || contents.kind === 'elements' || tag === 'String';
    const keys = ownKeysOf(object).filter((key) => !(isList && isIndex(key)));
    const items = this.#properties(object, keys);
    for (const label of [...(shown?.keys() ?? [])].sort()) {
      if (label.endsWith(CUT))
        this.#refuse(`yields more than ${MAX_ITEMS} items`, 'Take a snapshot of a part.');
      items.push(`${escape(label)}: ${this.#at({ member: label }, shown!.get(label))}`);
    }
    const named = (rest: string): string => (name ? `${name} ${rest}` : rest);
    if (Array.isArray(object)) return block(named('['), [...this.#elements(object), ...items], ']');
    switch (contents.kind) {
      case 'ordinary':
        return block(named(tag === 'Object' ? '{' : `<${escape(tag)}> {`), items, '}');
      case 'elements':
        return block(named('['), [...this.#numbers(contents.elements), ...items], ']');
      case 'set': {
        const members = [...contents.set].map((member, at) => this.#at(at, member));
        return block(named('['), [...members.sort(), ...items], ']');
      }
      case 'map': {
        const entries = [...contents.map].map(
          ([key, value]) => `${this.#at({ entry: key }, key)} => ${this.#at({ entry: key }, value)}`,
        );
        return block(named('['), [...entries.sort(), ...items], ']');
      }
      default: {
        const [head, fields] = this.#held(object, name, contents as Held);
        const all = [...fields, ...items];
        return all.length === 0 ? head : block(`${head} {`, all, '}');
      }
    }
  }

  /** What a built-in holds: the main part in parentheses, and the rest as `<field>: value`. */
  #held(object: object, name: string, contents: Held): [head: string, items: string[]] {
    if (contents.kind === 'value') {
      const isTime = platform.values.isDate(object) && !Number.isNaN(contents.value);
      return [
        `${name}(${this.write(isTime ? Date.prototype.toISOString.call(object) : contents.value)})`,
        [],
      ];
    }
    const fields = { ...contents.fields };
    let main = '';
    if ('source' in fields) {
      main = `${this.write(fields.source)}, ${this.write(fields.flags)}`;
      delete fields.source;
      delete fields.flags;
      if (Object.is(fields.lastIndex, 0)) delete fields.lastIndex;
    } else if ('message' in fields) {
      main = this.#at('message', fields.message);
      delete fields.message;
      if (fields.name === name.split(' ').at(-1)) delete fields.name;
    }
    // Those that are enumerable properties are written as such.
    const own = keysOf(object);
    const keys = Object.keys(fields).filter((key) => !own.includes(key));
    return [`${name}(${main})`, keys.sort().map((key) => `<${key}>: ${this.#at(key, fields[key])}`)];
  }

  #elements(array: unknown[]): string[] {
    const items: string[] = [];
    let next = 0;
    const skipTo = (index: number): unknown => index > next && items.push(`<${index - next} empty>`);
    for (const index of Object.keys(array).filter(isIndex).map(Number)) {
      skipTo(index);
      items.push(this.#at(index, array[index]));
      next = index + 1;
    }
    skipTo(array.length);
    return items;
  }

  #numbers(elements: NodeJS.TypedArray): string[] {
    const lines: string[] = [];
    for (let at = 0; at < elements.length; at += NUMBERS_A_LINE) {
      const row = Array.from(elements.subarray(at, at + NUMBERS_A_LINE) as Iterable<unknown>);
      lines.push(row.map((number) => this.write(number)).join(', '));
    }
    return lines;
  }
}

type Held = Extract<Contents, { kind: 'value' | 'fields' }>;
