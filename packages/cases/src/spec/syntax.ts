// Cuts a spec into blocks and sections as Test::Base does, in one pass.
import { skipBlanks, trim, trimEnd, withoutBom } from './blanks.js';

export interface Delimiters {
  block: string;
  section: string;
}

export interface WrittenSection {
  name: string;
  line: number;
  /** What follows the name on the section's line, less a one-line value. */
  filters: string;
  text: string;
  /** A one-line section has further lines, which is an error if its block runs. */
  overrun: boolean;
}

export interface WrittenBlock {
  name: string;
  description: string;
  line: number;
  sections: WrittenSection[];
}

/** Every line of the result ends in a newline. */
function wholeLines(source: string): string {
  const bare = withoutBom(source);
  const text = bare.includes('\n') ? bare : bare.replaceAll('\r', '\n');
  return text.endsWith('\n') ? text : `${text}\n`;
}

/** Text under a CRLF delimiter line is a Windows file's. Elsewhere a CR is data, for `-norm` to keep. */
function bodyOf(text: string, start: number, end: number): string {
  const body = text.slice(start, end);
  return text[start - 2] === '\r' ? body.replaceAll('\r\n', '\n') : body;
}

function restOfLine(text: string, start: number): string {
  const end = text.indexOf('\n', start);
  return text.slice(start, text[end - 1] === '\r' ? end - 1 : end);
}

function toSection(name: string, line: number, rest: string, body: string): WrittenSection {
  const colon = rest.search(/:(?:[ \t-\r]|$)/);
  if (colon < 0) return { name, line, filters: rest, text: body, overrun: false };
  const overrun = skipBlanks(body) < body.length;
  return { name, line, filters: rest.slice(0, colon), text: trim(rest.slice(colon + 1)), overrun };
}

const SECTION_NAME = / +\(?(\w+)\)? */y;

/** What stands before the first block is ignored, so it serves as a comment. */
export function* writtenBlocks(source: string, delimiters: Delimiters): Generator<WrittenBlock> {
  const text = wholeLines(source);
  let start = 0;
  let line = 1;

  const advance = (): void => {
    start = text.indexOf('\n', start) + 1;
    line++;
  };
  const inBlock = (): boolean => start < text.length && !text.startsWith(delimiters.block, start);
  const sectionAt = (index: number): RegExpExecArray | null => {
    if (!text.startsWith(delimiters.section, index)) return null;
    SECTION_NAME.lastIndex = index + delimiters.section.length;
    return SECTION_NAME.exec(text);
  };

  while (inBlock()) advance();
  while (start < text.length) {
    const name = restOfLine(text, start + delimiters.block.length).replace(/^[ \t]+/, '');
    const block: WrittenBlock = { name, description: '', line, sections: [] };
    advance();

    // Test::Base drops every blank after a block's line, so the first line with text may be an indented section.
    const top = start;
    const first = skipBlanks(text, start);
    while (start < text.length && text.indexOf('\n', start) < first) advance();
    let header = inBlock() ? sectionAt(first) : null;
    const seekSection = (): void => {
      header = null;
      while (inBlock() && !(header = sectionAt(start))) advance();
    };
    if (!header) seekSection();
    block.description = trim(text.slice(top, start)).replaceAll('\r\n', '\n') || trimEnd(name);

    while (header) {
      const [opening, sectionName = ''] = header;
      const rest = restOfLine(text, header.index + opening.length);
      const sectionLine = line;
      advance();
      const body = start;
      seekSection();
      block.sections.push(toSection(sectionName, sectionLine, rest, bodyOf(text, body, start)));
    }
    // An array that grew by push has room for 17, which adds up over a million blocks.
    block.sections = block.sections.slice();
    yield block;
  }
}
