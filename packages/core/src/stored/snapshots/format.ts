// A stored format. After the first line, each snapshot is a heading and then its text, indented by two spaces:
//   run "description" > "block" > "subtest" > "name" #1
import { Damage, type Format } from '../stored-file.js';

const VERSION = 1;
const TITLE = 'rolecall snapshots, version ';

/** The texts, by heading. */
export type Snapshots = ReadonlyMap<string, string>;

/** What a heading says. */
export interface Key {
  kind: 'run' | 'capture';
  description: string;
  /** From 1, among the file's runs that have this description. */
  occurrence: number;
  /** Set if it was taken in a hook of the run, and not in a block. */
  hook: 'setup' | 'teardown' | undefined;
  /** The block, or for a hook its nests; then the subtests, and the snapshot's name if it has one. */
  path: readonly string[];
  /** From 1, among those of which all the above is the same. */
  number: number;
}

/** Also escapes what an editor may take for the end of a line. */
const quote = (name: string): string =>
  JSON.stringify(name).replace(
    /[\x7f-\x9f\u2028\u2029\ufeff]/g,
    (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

export function headingOf({ kind, description, occurrence, hook, path, number }: Key): string {
  const run = `${kind} ${quote(description)}${occurrence > 1 ? ` #${occurrence}` : ''}`;
  return `${[run, ...(hook ? [hook] : []), ...path.map(quote)].join(' > ')} #${number}`;
}

const STRING = /"[^"\\]*(?:\\.[^"\\]*)*"/g;
const HEADING = new RegExp(
  `^(run|capture) ${STRING.source}(?: #([1-9]\\d*))?(?: > (setup|teardown))?(?: > ${STRING.source})* #([1-9]\\d*)$`,
);

export function keyOf(heading: string): Key | undefined {
  const [, kind, occurrence = 1, hook, number] = HEADING.exec(heading) ?? [];
  try {
    const [description, ...path] = heading.match(STRING)!.map((name) => JSON.parse(name) as string);
    const key = { kind, description, occurrence: Number(occurrence), hook, path, number: Number(number) };
    return kind && (hook || path.length > 0) ? (key as Key) : undefined;
  } catch {
    return undefined;
  }
}

function checkTitle(line: string, number: number): void {
  if (line === TITLE + VERSION) return;
  const version = line.startsWith(TITLE) ? Number(line.slice(TITLE.length)) : NaN;
  throw new Damage(
    number,
    version > VERSION
      ? `This rolecall reads version ${VERSION}, and the file has ${version}. Upgrade rolecall.`
      : `A snapshot file starts with "${TITLE}${VERSION}".`,
  );
}

function parse(text: string): Snapshots {
  const entries = new Map<string, { line: number; body: string[] }>();
  let hasTitle = false;
  let body: string[] | undefined;
  for (const [index, raw] of text.split('\n').entries()) {
    const [content, line] = [raw.trimEnd(), index + 1];
    if (content === '') continue;
    if (!hasTitle) {
      checkTitle(content, line);
      hasTitle = true;
    } else if (body && content.startsWith('  ')) {
      body.push(content.slice(2));
    } else {
      const key = keyOf(content);
      if (!key) {
        const expected =
          'a heading, such as run "description" > "block" #1, or text under one, indented by two spaces';
        throw new Damage(line, `Expected ${expected}, and found \`${content.slice(0, 40)}\`.`);
      }
      const heading = headingOf(key);
      const earlier = entries.get(heading);
      if (earlier) throw new Damage(line, `This heading is also on line ${earlier.line}. Keep one of them.`);
      entries.set(heading, { line, body: (body = []) });
    }
  }
  const empty = [...entries.values()].find((entry) => entry.body.length === 0);
  if (empty) throw new Damage(empty.line, 'This heading has no text under it. Remove it.');
  return new Map([...entries].map(([heading, entry]) => [heading, entry.body.join('\n')]));
}

function print(snapshots: Snapshots): string | undefined {
  if (snapshots.size === 0) return undefined;
  const entries = [...snapshots].map(([heading, text]) => ({
    order: heading.replace(/\d+$/, (number) => number.padStart(10, '0')),
    text: `\n${heading}\n  ${text.replaceAll('\n', '\n  ')}\n`,
  }));
  entries.sort((a, b) => (a.order < b.order ? -1 : 1));
  return `${TITLE}${VERSION}\n${entries.map(({ text }) => text).join('')}`;
}

export const snapshotFormat: Format<Snapshots> = { parse, print };
