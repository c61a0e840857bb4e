import { show } from 'rolecall/engine/input';
import { utf8Length } from '../platform/bytes.js';
import { readSpecFile } from '../platform/files.js';
import { setKey } from '../records.js';
import { withMetadata } from '../row.js';
import { trim } from './blanks.js';
import { specError } from './error.js';
import { checkOptions, delimitersOf } from './options.js';
import { SectionReader } from './sections.js';
import { select } from './selection.js';
import { MAX_BYTES, tooLarge } from './size-limit.js';
import { type WrittenBlock, writtenBlocks } from './syntax.js';
import type { Requirements, Sections, SpecBlock, SpecOptions } from './types.js';

/** 64 MB of empty blocks would otherwise exhaust the heap. */
const MAX_BLOCKS = 5_000_000;

const labelFor = ({ name, description, line }: WrittenBlock): string =>
  trim(name) || trim(description.split('\n', 1)[0] ?? '') || `line ${line}`;

function toBlocks(text: string, file: string | undefined, options: SpecOptions): SpecBlock[] {
  checkOptions(options);
  const delimiters = delimitersOf(options);
  const reader = new SectionReader(file, options);
  const written: WrittenBlock[] = [];
  for (const block of writtenBlocks(text, delimiters)) {
    if (written.push(block) <= MAX_BLOCKS) continue;
    throw specError(file, block.line, 'A spec may have 5,000,000 blocks.\nSplit it into several files.');
  }
  if (written.length === 0) {
    throw specError(
      file,
      1,
      `There is no block, so nothing would be tested.\nOpen each with "${delimiters.block}" at the very start of a line.`,
    );
  }

  const { only, skipReason } = select(written);
  return written.map((block) => {
    const { name, description, line } = block;
    const skip = skipReason(block);
    // A block is often skipped because it is unfinished, so its faults wait until someone reads it.
    if (skip === undefined) reader.check(block);
    const raw: Record<string, string> = {};
    for (const section of block.sections) setKey(raw, section.name, section.text);
    const at = file === undefined ? undefined : { file, line, column: 1 };
    return withMetadata(
      { name, description, line, sections: reader.sectionsOf(block, skip), raw },
      { label: labelFor(block), skip, only: block === only, at },
    );
  });
}

/**
 * The blocks of a spec in the format of Perl's Test::Base, as rows for `.each` or `compareSections`.
 *
 * @example
 * const blocks = parseSpec('=== adds\n--- terms split\n1 2\n--- sum: 3\n', { requires: ['sum'] });
 * blocks[0].sections.sum; // '3'
 */
export function parseSpec<const Requires extends Requirements = readonly []>(
  text: string,
  options: SpecOptions<Requires> = {},
): SpecBlock<Sections<Requires>>[] {
  if (typeof text !== 'string') {
    throw new TypeError(`parseSpec() needs a string, and got ${show(text)}.\nUse readSpec() for a file.`);
  }
  if (text.length > MAX_BYTES || utf8Length(text) > MAX_BYTES) throw tooLarge('The text');
  return toBlocks(text, undefined, options) as SpecBlock<Sections<Requires>>[];
}

/**
 * Reads a spec file, in UTF-8 or UTF-16, as `parseSpec` reads text. Failures point at the file's lines.
 * A relative path starts from the working directory. It throws in a browser.
 *
 * @example
 * const blocks = readSpec(new URL('slugs.spec.txt', import.meta.url), { requires: ['title', 'slug'] });
 * Suite.each(blocks, '', (self, t, { sections }) => t.equal(slugify(sections.title), sections.slug));
 */
export function readSpec<const Requires extends Requirements = readonly []>(
  pathOrUrl: string | URL,
  options: SpecOptions<Requires> = {},
): SpecBlock<Sections<Requires>>[] {
  const { file, text } = readSpecFile(pathOrUrl);
  return toBlocks(text, file, options) as SpecBlock<Sections<Requires>>[];
}
