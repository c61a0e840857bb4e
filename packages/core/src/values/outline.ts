// Turns a value into a tree of text, which `show` lays out on one line and a diff on many.
import { platform } from '../platform/platform.js';
import { contentsOf, isIndex, keysOf, type Contents, type Properties } from './contents.js';
import { isDomNode, isObject, isPlainObject, ownValue } from './realms.js';
import { shownStateOf } from './shown-state.js';

export type Outline = string | { open: string; items: Item[]; close: string };
export type Item = [label: string, value: Outline];

export interface OutlineOptions {
  depth: number;
  /** For each array or object. */
  items: number;
  /** For the whole value, where each item counts for 20 more. */
  characters: number;
  /** For a diff: getters are read, and whatever has no order for equality is sorted. */
  comparable: boolean;
}

export const quote = (text: string): string =>
  `'${text.replace(/[\\'\n]/g, (found) => (found === '\n' ? '\\n' : `\\${found}`))}'`;

export const isIdentifier = (key: string): boolean => /^[A-Za-z_$][\w$]*$/.test(key);

export function oneLine(outline: Outline): string {
  if (typeof outline === 'string') return outline;
  const items = outline.items.map(([label, value]) => label + oneLine(value)).join(', ');
  return outline.open + (items && ` ${items} `) + outline.close;
}

/** `isWhole` is false if a limit left something out. */
export function outlineOf(value: unknown, options: OutlineOptions): { outline: Outline; isWhole: boolean } {
  const outliner = new Outliner(options);
  return { outline: outliner.visit(value), isWhole: outliner.isWhole };
}

function className(object: object): string {
  const prototype = Object.getPrototypeOf(object);
  if (prototype === null) return '[Object: null prototype]';
  const name = prototype.constructor?.name;
  const tag = Object.prototype.toString.call(object).slice(8, -1);
  if (typeof name !== 'string' || name === '') return '(anonymous)';
  return name === 'Object' ? tag : name;
}

function leaf(value: unknown): string {
  if (typeof value === 'function') {
    const name = String(ownValue(value, 'name') || '(anonymous)');
    return Function.prototype.toString.call(value).startsWith('class')
      ? `[class ${name}]`
      : `[Function: ${name}]`;
  }
  if (typeof value === 'bigint') return `${value}n`;
  return Object.is(value, -0) ? '-0' : String(value);
}

/** A DOM node is known by its markup. Its members lead to the whole page, and to all that a framework keeps there. */
function markupOf(object: object): string | undefined {
  if (!isDomNode(object)) return undefined;
  const { outerHTML, nodeValue, childNodes } = object as Properties;
  return String(outerHTML ?? nodeValue ?? Array.from(childNodes as ArrayLike<object>, markupOf).join(''));
}

function sorted(items: Item[]): Item[] {
  const keyed = items.map((item) => ({ item, key: item[0] + oneLine(item[1]) }));
  return keyed.sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key))).map(({ item }) => item);
}

class Outliner {
  isWhole = true;
  #options: OutlineOptions;
  #charactersLeft: number;
  #ancestors: object[] = [];

  constructor(options: OutlineOptions) {
    this.#options = options;
    this.#charactersLeft = options.characters;
  }

  visit(value: unknown): Outline {
    const depth = this.#ancestors.length;
    try {
      if (typeof value === 'string') return quote(this.#withinLimit(value));
      if (!isObject(value)) return this.#withinLimit(leaf(value));
      const seenAt = this.#ancestors.indexOf(value);
      if (seenAt >= 0) return seenAt === 0 ? '[Circular]' : `[Circular: ${depth - seenAt} up]`;
      if (depth >= this.#options.depth) {
        this.isWhole = false;
        return `[${className(value)}]`;
      }
      this.#ancestors.push(value);
      return this.#object(value);
    } catch {
      return '[a value that throws when inspected]';
    } finally {
      if (this.#ancestors.length > depth) this.#ancestors.pop();
    }
  }

  #withinLimit(text: string): string {
    const limit = Math.max(this.#charactersLeft, 40);
    this.#charactersLeft -= text.length;
    if (text.length <= limit) return text;
    this.isWhole = false;
    return `${text.slice(0, limit)}…`;
  }

  #object(object: object): Outline {
    const name = className(object);
    if (Array.isArray(object))
      return this.#array(object, name === 'Array' ? '[' : `${name}(${object.length}) [`);
    const markup = markupOf(object);
    if (markup !== undefined) return `${name}(${quote(this.#withinLimit(markup))})`;
    const contents = contentsOf(object);
    if (contents.kind === 'elements') {
      const { elements } = contents;
      const items = this.#list(elements.length, (at) => ['', leaf(elements[at])]);
      return { open: `${name}(${elements.length}) [`, items, close: ']' };
    }
    if (contents.kind === 'ordinary') {
      const custom = isPlainObject(object) ? undefined : platform.values.customText(object);
      if (custom !== undefined) return this.#withinLimit(custom.replace(/\n\s*/g, ' '));
      const items = [...this.#properties(object), ...this.#shownState(object)];
      return { open: name === 'Object' ? '{' : `${name} {`, items, close: '}' };
    }
    const [head, held] = this.#builtIn(object, name, contents);
    // A built-in's symbols are the runtime's own bookkeeping.
    const own = keysOf(object).filter(
      (key) =>
        typeof key === 'string' &&
        !(contents.kind === 'fields' && Object.hasOwn(contents.fields, key)) &&
        !(contents.kind === 'value' && isIndex(key)),
    );
    const items = [...held, ...this.#properties(object, own), ...this.#shownState(object)];
    const isCollection = contents.kind === 'map' || contents.kind === 'set';
    return items.length > 0 || isCollection ? { open: `${head} {`, items, close: '}' } : head;
  }

  #builtIn(object: object, name: string, contents: Contents): [head: string, items: Item[]] {
    const order = (items: Item[]) => (this.#options.comparable && this.isWhole ? sorted(items) : items);
    // In a diff a size would be one more changed line, with nothing to tell.
    const sized = (size: number) => (this.#options.comparable ? name : `${name}(${size})`);
    switch (contents.kind) {
      case 'set': {
        const members = [...contents.set];
        return [
          sized(members.length),
          order(this.#list(members.length, (at) => ['', this.visit(members[at])])),
        ];
      }
      case 'map': {
        const keys = [...contents.map.keys()];
        const entry = (at: number): Item => [
          `${oneLine(this.visit(keys[at]))} => `,
          this.visit(contents.map.get(keys[at])),
        ];
        return [sized(keys.length), order(this.#list(keys.length, entry))];
      }
      case 'value': {
        if (!platform.values.isDate(object)) return [`${name}(${oneLine(this.visit(contents.value))})`, []];
        const time = Number.isNaN(contents.value) ? 'Invalid Date' : Date.prototype.toISOString.call(object);
        return [object.constructor.name === 'Date' ? time : `${name} ${time}`, []];
      }
      case 'fields': {
        const { fields } = contents;
        const rest = (...shown: string[]) =>
          this.#properties(
            fields,
            Object.keys(fields).filter((key) => !shown.includes(key)),
          );
        if (platform.values.isRegExp(object)) {
          const literal = this.#withinLimit(
            `${name === 'RegExp' ? '' : `${name} `}/${fields.source}/${fields.flags}`,
          );
          return [literal, fields.lastIndex === 0 ? [] : rest('source', 'flags')];
        }
        if (typeof fields.message !== 'string') return [name, rest()];
        const head = `${name}(${oneLine(this.visit(fields.message))})`;
        return [
          head,
          fields.name === name || fields.name === 'Error' ? rest('name', 'message') : rest('message'),
        ];
      }
      default:
        return [`[${name}]`, []];
    }
  }

  #array(array: unknown[], open: string): Outline {
    const items = this.#list(array.length, (at) => ['', at in array ? this.#read(array, at) : '<empty>']);
    const named = this.isWhole ? keysOf(array).filter((key) => !isIndex(key)) : [];
    return { open, items: items.concat(this.#properties(array, named), this.#shownState(array)), close: ']' };
  }

  #properties(object: object, keys = keysOf(object)): Item[] {
    const labelled = keys.map((key) => ({ key, name: String(key) }));
    if (this.#options.comparable) labelled.sort((a, b) => (a.name < b.name ? -1 : Number(a.name > b.name)));
    return this.#list(keys.length, (at) => {
      const { key, name } = labelled[at]!;
      const text = this.#withinLimit(name);
      const label = typeof key === 'symbol' ? `[${text}]` : isIdentifier(text) ? text : quote(text);
      return [`${label}: `, this.#read(object, key)];
    });
  }

  #shownState(object: object): Item[] {
    const shown = this.#options.comparable ? shownStateOf(object) : undefined;
    const entries = typeof shown === 'object' ? [...shown] : [];
    return this.#list(entries.length, (at) => [`${entries[at]![0]}: `, this.visit(entries[at]![1])]);
  }

  #read(object: object, key: PropertyKey): Outline {
    if (!this.#options.comparable && Object.getOwnPropertyDescriptor(object, key)?.get) return '[Getter]';
    try {
      return this.visit((object as Properties)[key]);
    } catch {
      return '[a getter that throws]';
    }
  }

  #list(count: number, item: (at: number) => Item): Item[] {
    const items: Item[] = [];
    while (items.length < Math.min(count, this.#options.items) && this.#charactersLeft > 0) {
      this.#charactersLeft -= 20;
      items.push(item(items.length));
    }
    if (items.length < count) {
      this.isWhole = false;
      items.push(['', `… ${count - items.length} more`]);
    }
    return items;
  }
}
