import { uncoloured } from '../../visible.js';
import { MAX_DEPTH, MAX_LINE, MAX_YAML_ITEMS, MAX_YAML_LINES, UnreadableInput } from '../limits.js';
import { BraceGuard } from './braces.js';

const TAP_LINE = /^(?:(?:not )?ok\b|\d+\.\.\d|# Subtest\b|bail out!|pragma |TAP version )/i;

/** Only a lexer can tell a comma between items from one in a text. It takes linear time. */
function hasTooManyItems(yaml: string): boolean {
  if (yaml.split(',', MAX_YAML_ITEMS + 1).length <= MAX_YAML_ITEMS) return false;
  const { Lexer } = require('yaml') as typeof import('yaml');
  let items = 1;
  for (const token of new Lexer().lex(yaml)) if (token === ',' && ++items > MAX_YAML_ITEMS) return true;
  return false;
}

/** Follows a stream line by line, and refuses it where it would cost tap-parser too much. */
class Limits {
  number = 1;
  #yaml: { indent: number; lines: string[]; size: number } | undefined;

  get inYaml(): boolean {
    return this.#yaml !== undefined;
  }

  checkLength(line: string): void {
    if (line.length > MAX_LINE) this.#refuse(`is longer than ${MAX_LINE / 2 ** 20} MiB`);
  }

  check(line: string): void {
    const indent = line.search(/[^ \t]/);
    const rest = indent < 0 ? '' : line.slice(indent);
    const isTap = TAP_LINE.test(rest);
    const yaml = this.#yaml;
    if (yaml && (indent === yaml.indent ? rest === '...' : indent < yaml.indent && isTap)) {
      this.#yaml = undefined;
      if (hasTooManyItems(yaml.lines.join('\n')))
        this.#refuse(`ends a YAML block with more than ${MAX_YAML_ITEMS} items in brackets`);
    } else if (yaml && (yaml.lines.push(line) > MAX_YAML_LINES || (yaml.size += line.length) > MAX_LINE)) {
      this.#refuse(`is in a YAML block of more than ${MAX_YAML_LINES} lines or ${MAX_LINE / 2 ** 20} MiB`);
    } else if (!yaml && indent > 0 && rest === '---') this.#yaml = { indent, lines: [], size: 0 };
    if (isTap && indent > MAX_DEPTH * 4) this.#refuse(`is nested more than ${MAX_DEPTH} subtests deep`);
    this.number++;
  }

  #refuse(what: string): never {
    throw new UnreadableInput(
      `Line ${this.number} ${what}, which is the limit for TAP input. The rest was not read.`,
    );
  }
}

/**
 * tap-parser stops for good, and says nothing, at a carriage return or a Unicode line separator inside a
 * line, so those are spelt out. A byte order mark can start any line of files that were joined. Nor does it know
 * a plan or a marker that has spaces after it.
 */
function normalise(line: string): string {
  let end = line.length;
  while (line[end - 1] === '\r') end--;
  const normal = line
    .slice(line[0] === '\ufeff' ? 1 : 0, end)
    .replace(/[\r\u2028\u2029]/g, (found) =>
      found === '\r' ? '\\r' : `\\u${found.charCodeAt(0).toString(16)}`,
    )
    .replace(/^( *(?:\d+\.\.\d+|---|\.\.\.|[{}]|# Subtest|TAP version \d+))\s+$/, '$1');
  // It also takes any word that starts with "todo" for the directive, which would excuse a failure.
  return /^ *not ok\b/.test(normal) ? normal.replace(/(?<=\s)#(?=\s*todo\w)/gi, '\\#') : normal;
}

/** Calls `take` with each line, without its end, in a form that tap-parser reads rightly. */
export async function eachLine(
  text: AsyncIterable<string> | Iterable<string>,
  take: (line: string) => void,
): Promise<void> {
  const limits = new Limits();
  const braces = new BraceGuard(take);
  const finish = (raw: string): void => {
    limits.checkLength(raw);
    // A failure that was printed over a progress bar is a line of its own on the screen, and so it is here.
    for (const part of uncoloured(raw).split(/\r(?= *not ok\b)/)) {
      const line = normalise(part);
      limits.check(line);
      braces.add(line, limits.inYaml);
    }
  };
  let partial = '';
  try {
    for await (const chunk of text) {
      let start = 0;
      for (let end; (end = chunk.indexOf('\n', start)) >= 0; start = end + 1) {
        finish(partial + chunk.slice(start, end));
        partial = '';
      }
      limits.checkLength((partial += chunk.slice(start)));
    }
    // A stream with no line feed at all may end its lines with carriage returns.
    if (partial) for (const line of limits.number === 1 ? partial.split('\r') : [partial]) finish(line);
  } finally {
    braces.flush();
  }
}
