import type { RoleClass, Self } from 'rolecall';
import type { BlockOptions } from 'rolecall';
import { platform } from 'rolecall/engine/host';
import { show } from 'rolecall/engine/input';
import { isRecord } from '../records.js';
import { lacksSection } from './sections.js';
import type { SpecBlock } from './types.js';

interface CompareOptions<Instance> extends BlockOptions<Instance> {
  /** Goes before each block's label, as in `name (label)`. */
  name?: string | undefined;
}

function checkArguments(Suite: unknown, actual: unknown, expected: unknown, options: unknown): void {
  if (typeof (Suite as { each?: unknown } | undefined)?.each !== 'function') {
    throw new TypeError(`compareSections() takes a suite or a role first, and got ${show(Suite)}.`);
  }
  if (typeof actual !== 'string' || typeof expected !== 'string' || actual === expected) {
    throw new TypeError(
      "compareSections() needs the names of two different sections, such as 'input' and 'expected', " +
        `and got ${show(actual)} and ${show(expected)}.`,
    );
  }
  if (!isRecord(options)) {
    throw new TypeError(`compareSections() takes its options as an object, and got ${show(options)}.`);
  }
}

/**
 * Adds a test for each block, which compares two of its sections: as text, against a RegExp or as data,
 * whichever the expected value is. A block that lacks one of them fails. The options are those of `.each`,
 * and a `name` to put before each block's own.
 *
 * @example
 * const blocks = readSpec('test/slugs.spec.txt', { filters: 'chomp', sectionFilters: { title: slugify } });
 * compareSections(Slugs, blocks, 'title', 'slug');
 */
export function compareSections<Instance extends Self>(
  Suite: abstract new (...args: never) => Instance,
  blocks: Iterable<SpecBlock>,
  actual: string,
  expected: string,
  options: CompareOptions<Instance> = {},
): void {
  checkArguments(Suite, actual, expected, options);
  const { name = '', ...blockOptions } = options;
  const title = `${actual} matches ${expected}`;

  (Suite as unknown as RoleClass<Self>).each(
    blocks,
    name,
    blockOptions as BlockOptions<Self>,
    async (_, t, block) => {
      const missing = [actual, expected].find((section) => !Object.hasOwn(block.raw, section));
      if (missing !== undefined) throw new Error(lacksSection(missing, Object.keys(block.raw)));

      // The last filter may be asynchronous, and a promise is never what the author meant to compare.
      const got = await block.sections[actual];
      const wanted = await block.sections[expected];
      if (typeof wanted === 'string') t.equal(got, wanted, title);
      else if (!platform.values.isRegExp(wanted)) t.deepEqual(got, wanted, title);
      else if (typeof got === 'string') t.match(got, wanted, title);
      else
        throw new TypeError(
          `"${expected}" is a RegExp, so "${actual}" must be text, and it is ${show(got)}.`,
        );
    },
  );
}
