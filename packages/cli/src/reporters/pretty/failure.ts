import type { Location, Outcome } from 'rolecall/engine/results';
import { oneLine, visible } from '../../visible.js';
import { asCause, frames, phaseLabel, messageLines } from '../failure-text.js';
import { type ShownFailure, ownerNames, type FailureGroup } from '../failures.js';
import { place } from '../paths.js';
import type { BuiltInContext } from '../reporter.js';
import { rerunCommand } from '../rerun.js';
import { plural } from '../totals.js';
import { attemptLines } from './attempts.js';
import { codeFrames } from './code-frame.js';
import { paintDiff } from './diff.js';
import { badge, mark, type Palette } from './palette.js';
import { indent, printed } from './printed.js';
import type { Repeated } from './repeats.js';

/** An assertion in a loop can fail thousands of times, and would push every other failure off the screen. */
const FAILURES_SHOWN = 10;

/** Puts a blank line between the parts that have anything to say. */
const paragraphs = (parts: string[][]): string[] =>
  parts.filter((part) => part.length > 0).flatMap((part, index) => (index === 0 ? part : ['', ...part]));

function notesOf(outcome: Outcome): string[] {
  const inner = outcome.assertions.flatMap(({ ok, subtest }) => (subtest && !ok ? notesOf(subtest) : []));
  return [...(outcome.notes ?? []).map((note) => note.text), ...inner];
}

/** Draws the full account of each failure. */
export class FailureView {
  readonly #context: BuiltInContext;
  readonly #paint: Palette;
  readonly #codeFrame: (at: Location) => string[];

  constructor(context: BuiltInContext, paint: Palette) {
    this.#context = context;
    this.#paint = paint;
    this.#codeFrame = codeFrames(paint, (context.terminal?.columns || 160) - 4);
  }

  /** A file's hint is shown once, with the last of its failures. */
  group({ group, repeats }: Repeated, position: string, lastOfFile: boolean): string[] {
    const paint = this.#paint;
    const { file, run, block, failures } = group;
    const names = ownerNames(group).map(oneLine);
    const title = [...names.slice(0, -1), paint.bold(names.at(-1) ?? '')].join(paint.dim(' > '));
    const shown = this.#context.verbose ? failures : failures.slice(0, FAILURES_SHOWN);
    const hidden = failures.length - shown.length;
    const outcome = block ?? run;
    const framed = new Set<string>();
    const body = paragraphs([
      ...shown.map((failure) => this.#failure(failure, mark('fail', paint), framed)),
      hidden > 0 ? [paint.dim(`… and ${plural(hidden, 'more failure')}. --verbose shows them all.`)] : [],
      this.#stopped(group),
      repeats > 0
        ? [paint.yellow(`${repeats} more blocks failed in the same way. --verbose shows them all.`)]
        : [],
      this.#section('notes', outcome && notesOf(outcome).join('\n')),
      this.#section('output', (outcome ?? file)?.output),
      this.#section('hint', lastOfFile ? file?.hint : undefined),
      this.#footer(group),
    ]);
    return [`${badge('FAIL', 'red', paint)} ${title}  ${paint.dim(position)}`, '', ...indent(body), ''];
  }

  #failure(failure: ShownFailure, bullet: string, framed: Set<string>): string[] {
    const paint = this.#paint;
    const [first = '', ...rest] = messageLines(failure);
    const phase = phaseLabel(failure);
    const heading = `${bullet} ${paint.red(paint.bold(first))}${phase ? paint.dim(` (${phase})`) : ''}`;
    const causes = (failure.causes ?? []).map((cause) =>
      this.#failure(asCause(cause), paint.dim('caused by'), framed),
    );
    const details = paragraphs([this.#comparison(failure), this.#source(failure, framed), ...causes]);
    return paragraphs([[heading, ...indent(rest)], indent(details)]);
  }

  #comparison({ diff, expected, actual }: ShownFailure): string[] {
    const paint = this.#paint;
    if (diff) return paintDiff(diff, paint);
    const side = (label: string, value: string | undefined, colour: 'green' | 'red'): string[] =>
      (value === undefined ? [] : visible(value).split('\n')).map(
        (line, index) => `${paint.dim((index === 0 ? label : '').padEnd(9))} ${paint[colour](line)}`,
      );
    return [...side('expected', expected, 'green'), ...side('actual', actual, 'red')];
  }

  /** The code frame is drawn once for each place, however often a block fails there. */
  #source(failure: ShownFailure, framed: Set<string>): string[] {
    const paint = this.#paint;
    const stack = frames(failure, this.#context.cwd);
    if (!failure.at) return stack.map(paint.dim);
    const where = this.#place(failure.at);
    const own = stack.findIndex((frame) => frame.includes(where));
    const frame = framed.has(where) ? [] : this.#codeFrame(failure.at);
    framed.add(where);
    return [
      ...stack.slice(0, own).map(paint.dim),
      `${paint.dim('at')} ${paint.cyan(where)}`,
      ...frame,
      ...stack.slice(own + 1).map(paint.dim),
    ];
  }

  #stopped({ notRun = [], block }: FailureGroup): string[] {
    if (block?.attempts?.length) return attemptLines(block, 'failed as above', this.#paint);
    if (notRun.length === 0) return [];
    return [this.#paint.yellow(`Because of this, ${plural(notRun.length, 'block')} did not run.`)];
  }

  #section(label: string, text: string | undefined): string[] {
    return text ? [this.#paint.dim(label), ...printed(text, this.#paint)] : [];
  }

  #footer(group: FailureGroup): string[] {
    const paint = this.#paint;
    const { run, block } = group;
    const rerun = rerunCommand(group, this.#context);
    const row = (label: string, text: string): string => `${paint.dim(label.padEnd(6))} ${text}`;
    const role = block?.role ? paint.dim(`  in ${oneLine(block.role)}`) : '';
    return [
      ...(block?.at ? [row('block', paint.cyan(this.#place(block.at)) + role)] : []),
      ...(run?.at ? [row('runMe', paint.cyan(this.#place(run.at)))] : []),
      ...(rerun ? [row('rerun', rerun)] : []),
    ];
  }

  #place(at: Location): string {
    return oneLine(place(at, this.#context.cwd));
  }
}
