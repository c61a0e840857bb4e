// The `sections` object of a block, whose values are filtered on first read.
import { applyChain, Chains, type Step } from '../filters/chain.js';
import { messageOf, quote, specError } from './error.js';
import { type Requirement, requirementsOf } from './requirements.js';
import { isControl } from './selection.js';
import type { WrittenBlock, WrittenSection } from './syntax.js';
import type { SpecOptions } from './types.js';

const STATE = Symbol('state');

interface Entry {
  section?: WrittenSection;
  /** How often the block has a section of this name. */
  times: number;
  read?: { value: unknown };
}

interface State {
  block: WrittenBlock;
  entries: Map<string, Entry> | undefined;
}

function entriesOf(block: WrittenBlock): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  for (const section of block.sections) {
    entries.set(section.name, { section, times: (entries.get(section.name)?.times ?? 0) + 1 });
  }
  return entries;
}

export const lacksSection = (name: string, present: readonly string[]): string =>
  `The block has no section ${quote(name)}` +
  (present.length > 0 ? `, only ${present.slice(0, 20).map(quote).join(', ')}.` : '.') +
  '\nAdd the section, or mark the block with a SKIP section.';

/** Serves all the blocks of one spec. */
export class SectionReader {
  readonly #file: string | undefined;
  readonly #chains: Chains;
  readonly #requirements: ReadonlyMap<string, Requirement>;
  // Blocks share one getter a name. A closure each would make every `sections` a slow and large dictionary.
  readonly #properties = new Map<string, PropertyDescriptor>();

  constructor(file: string | undefined, options: SpecOptions) {
    this.#file = file;
    this.#chains = new Chains(options);
    this.#requirements = requirementsOf(options.requires);
  }

  /** Throws for a fault in how the block is written, without running a filter. */
  check(block: WrittenBlock): void {
    for (const section of block.sections) this.#checkLines(section);
    for (const { section } of entriesOf(block).values()) if (section) this.#chainOf(section);
  }

  sectionsOf(block: WrittenBlock, skipReason: string | undefined): Record<string, unknown> {
    const state: State = { block, entries: undefined };
    const sections: Record<string, unknown> = Object.defineProperty({}, STATE, { value: state });
    for (const { name } of block.sections) Object.defineProperty(sections, name, this.#property(name));
    if (skipReason !== undefined && !Object.hasOwn(sections, 'SKIP')) sections.SKIP = skipReason;
    for (const name of this.#requirements.keys()) {
      if (Object.hasOwn(sections, name)) continue;
      Object.defineProperty(sections, name, { ...this.#property(name), enumerable: false });
    }
    return sections;
  }

  #property(name: string): PropertyDescriptor {
    let property = this.#properties.get(name);
    if (!property) {
      const read = (state: State): unknown => this.#read(state, name);
      property = {
        enumerable: true,
        get(this: { [STATE]: State }) {
          return read(this[STATE]);
        },
      };
      this.#properties.set(name, property);
    }
    return property;
  }

  #read(state: State, name: string): unknown {
    state.entries ??= entriesOf(state.block);
    const entry = state.entries.get(name) ?? { times: 0 };
    state.entries.set(name, entry);
    entry.read ??= { value: this.#valueOf(state.block, name, entry) };
    return entry.read.value;
  }

  #valueOf(block: WrittenBlock, name: string, { section, times }: Entry): unknown {
    const value = section && this.#filter(section, times);
    const requirement = this.#requirements.get(name);
    try {
      return requirement ? requirement(value) : value;
    } catch (cause) {
      if (section) throw this.#fault(section, `is not what "requires" asks for: ${messageOf(cause)}`);
      const present = block.sections.map((other) => other.name);
      throw specError(this.#file, block.line, lacksSection(name, present));
    }
  }

  #filter(section: WrittenSection, times: number): unknown {
    this.#checkLines(section);
    const chain = this.#chainOf(section);
    try {
      return applyChain(chain, section.text, times, this.#file);
    } catch (error) {
      const repeated =
        times > 1 ? `\nThe block has ${times} sections of this name, and each runs the filters.` : '';
      throw this.#fault(section, messageOf(error) + repeated, (error as Error).cause);
    }
  }

  #chainOf(section: WrittenSection): readonly Step[] {
    try {
      return isControl(section.name) ? this.#chains.defaults : this.#chains.of(section.name, section.filters);
    } catch (error) {
      throw this.#fault(section, messageOf(error));
    }
  }

  #checkLines(section: WrittenSection): void {
    if (!section.overrun) return;
    throw this.#fault(
      section,
      'has the one-line form, and more text follows it.\nRemove that text, or drop the colon and put the value below.',
    );
  }

  #fault({ name, line }: WrittenSection, message: string, cause?: unknown): Error {
    return specError(this.#file, line, `The section ${quote(name)} ${message}`, cause);
  }
}
