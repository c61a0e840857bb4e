// Test::More explains a failure on standard error. This gives each explanation to its test point.
import { uncoloured } from '../../visible.js';
import type { Level } from './tree.js';

/** A "Failed test" comment and those that follow it. */
interface Explanation {
  lines: string[];
  taken?: true;
}

const COMMENT = /^( *)#(?: |$)/;
const HEADING = /^ *# {3}Failed test (?:'(.*)'|at .*)\r?$/;
const TOTAL = /^ *# (?:Looks like |Tests were run but )/;

const keyOf = (indent: number, name: string): string => `${indent} ${name.replaceAll('\\#', '#').trim()}`;

/**
 * Returns what is left of `stderr`. The two pipes keep no common order, so an explanation is matched by the depth
 * and name of its test. It becomes a comment, and so cannot change a verdict.
 */
export function attachDiagnostics(documents: readonly Level[], stderr: string): string {
  const parts: Explanation[] = [];
  const waiting = new Map<string, Explanation[]>();
  let open: number | undefined;
  for (const line of uncoloured(stderr).split('\n')) {
    const indent = TOTAL.test(line) ? undefined : COMMENT.exec(line)?.[1]!.length;
    const heading = HEADING.exec(line);
    if (!heading && indent !== undefined && indent === open) {
      parts.at(-1)!.lines.push(line);
      continue;
    }
    parts.push({ lines: [line] });
    open = heading ? indent : undefined;
    if (!heading) continue;
    const key = keyOf(indent!, heading[1] ?? '');
    if (!waiting.has(key)) waiting.set(key, []);
    waiting.get(key)!.push(parts.at(-1)!);
  }

  function attach(level: Level, indent: number): void {
    const attached: Level['comments'] = [];
    for (const [index, { ok, todo, name, subtest }] of level.points.entries()) {
      if (todo !== undefined) continue;
      if (subtest) attach(subtest, indent + 4);
      const found = ok ? undefined : waiting.get(keyOf(indent, name))?.shift();
      if (!found) continue;
      found.taken = true;
      for (const line of found.lines)
        attached.push({ text: line.trimEnd().replace(COMMENT, ''), after: index + 1 });
    }
    level.comments = attached.concat(level.comments);
  }
  for (const document of documents) attach(document, 0);
  return parts.flatMap(({ lines, taken }) => (taken ? [] : lines)).join('\n');
}
