// Istanbul's comments are about the node that follows. Those of c8 and node:test are about lines. `v8` is read both ways.
import type { File, Node } from '@babel/types';

const ON_NODE = /^\s*(?:istanbul|v8)\s+ignore\s+(if|else|next)(?!\s+\d|\w)/;
const ON_FILE = /^\s*(?:istanbul|[cv]8)\s+ignore\s+file\b/;
const ON_LINES =
  /^\s*(?:[cv]8|node:coverage)\s+(?:ignore\s+)?(next|start|stop|disable|enable)\b(?:\s+(\d+))?/;

export class IgnoreComments {
  readonly wholeFile: boolean;
  readonly #lines: [first: number, last: number][] = [];

  constructor({ comments }: File, text: string) {
    this.wholeFile = comments?.some(({ value }) => ON_FILE.test(value)) ?? false;
    let open: [number, number] | undefined;
    for (const { value, start, loc } of comments ?? []) {
      const [, word, count] = ON_LINES.exec(value) ?? [];
      const { line, column } = loc!.start;
      if (word === 'next') {
        const startsLine = !/\w/.test(text.slice(start! - column, start!));
        this.#lines.push([line, startsLine ? loc!.end.line + Number(count ?? 1) : line]);
      } else if (word === 'start' || word === 'disable') {
        if (!open) this.#lines.push((open = [line, Infinity]));
      } else if (word && open) {
        open[1] = line;
        open = undefined;
      }
    }
  }

  hint({ leadingComments }: Node): string | undefined {
    return leadingComments?.map(({ value }) => ON_NODE.exec(value)?.[1]).findLast(Boolean);
  }

  startsOnIgnoredLine({ loc }: Node): boolean {
    return this.#lines.some(([first, last]) => first <= loc!.start.line && loc!.start.line <= last);
  }

  /** An arm of a branch is also left out when all of its statements are. */
  ignoresArm(arm: Node): boolean {
    const inside = arm.type === 'BlockStatement' ? arm.body : arm.type === 'SwitchCase' ? arm.consequent : [];
    return (
      this.startsOnIgnoredLine(arm) ||
      (inside.length > 0 && inside.every((statement) => this.startsOnIgnoredLine(statement)))
    );
  }
}
