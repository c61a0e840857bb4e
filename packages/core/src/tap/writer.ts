import type {
  Assertion,
  BlockResult,
  Diagnostic,
  Failure,
  Location,
  Outcome,
  RunResult,
} from '../events/results.js';
import { commentLines, place, pointText, roleText, scalar, title, unlessKept } from './text.js';

/** One level of nesting. */
interface Level {
  points: number;
  /** In a run, the role that a reader takes the next block to have. */
  role?: string;
  /** How much of the level's own outcome has been written, since a run's comes in two parts. */
  written: { assertions: number; errors: number; notes: number };
}

type Fields = Record<string, string | number | object | undefined>;

type Directive = [word: 'SKIP' | 'TODO', reason: string];

function level(role?: string): Level {
  return { points: 0, role, written: { assertions: 0, errors: 0, notes: 0 } };
}

function fieldsOf({ message, expected, actual, diff, at, stack }: Partial<Diagnostic>): Fields {
  return { message, expected, actual, diff, at: at && place(at), stack };
}

/**
 * Writes nested TAP that tap-parser in strict mode and `prove` both read, and from which `rolecall report` gets
 * the results back. Saved streams outlive a release, so no key or comment here may change its meaning.
 */
export class TapWriter {
  /** The role of a run's blocks until a `# Role:` comment names another. */
  static impliedRole(description: string): string | undefined {
    return /^testing with (.+)$/.exec(description)?.[1];
  }

  readonly #write: (text: string) => void;
  readonly #levels: Level[] = [level()];

  constructor(write: (text: string) => void) {
    this.#write = write;
  }

  /** The number of test points at the present level. */
  get points(): number {
    return this.#levels.at(-1)!.points;
  }

  /** `prove` refuses a version 14 header. */
  header(): void {
    this.#line('TAP version 13');
  }

  plan(): void {
    this.#line(`1..${this.points}`);
  }

  bailOut(reason: string): void {
    this.#line(`Bail out! ${pointText(reason)}`);
  }

  comment(text: string): void {
    for (const line of commentLines(text)) this.#line(line);
  }

  /** A comment about the stream itself, which no test's output can imitate. */
  mark(text: string): void {
    this.#line(`# rolecall: ${text}`);
  }

  /** Starts a subtest. `close` and then `point` end it. */
  open(name: string): void {
    this.#line(`# Subtest: ${pointText(name)}`);
    this.#levels.push(level(TapWriter.impliedRole(name)));
  }

  close(): void {
    this.plan();
    this.#levels.pop();
  }

  /** A name or a reason that the line cannot hold as it is goes into the YAML too. */
  point(ok: boolean, name: string, directive?: Directive, fields?: Fields): void {
    const exact = { title: unlessKept(name), reason: directive && unlessKept(directive[1]) };
    this.#point(ok, name, directive, { ...exact, ...fields });
  }

  /** An error is a failed point of its own, and the only kind that has a `phase`. */
  error(error: Failure, todo?: string): void {
    const { phase, name, causes } = error;
    const fields = { phase, name, ...fieldsOf(error), causes };
    this.#point(false, title(error), todo === undefined ? undefined : ['TODO', todo], fields);
  }

  /** Writes what has not yet been written of the present level's outcome. */
  outcome({ assertions, errors, notes = [] }: Outcome, todo?: string): void {
    const { written } = this.#levels.at(-1)!;
    const notesUpTo = (count: number): void => {
      for (; (notes[written.notes]?.after ?? Infinity) <= count; written.notes++)
        this.comment(notes[written.notes]!.text);
    };
    for (; written.assertions < assertions.length; written.assertions++) {
      notesUpTo(written.assertions);
      this.#assertion(assertions[written.assertions]!, todo);
    }
    notesUpTo(assertions.length);
    for (; written.errors < errors.length; written.errors++) this.error(errors[written.errors]!, todo);
  }

  block(block: BlockResult, runAt?: Location): void {
    const { name, role, status, reason = '' } = block;
    const run = this.#levels.at(-1)!;
    if (run.role !== role) this.#line(`# Role: ${roleText((run.role = role))}`);
    if (block.output) this.comment(block.output.replace(/\n$/, ''));
    const attempts = block.attempts?.map(({ assertions, errors }, index) => {
      const failed = assertions.filter(({ ok }) => !ok);
      const what = [...failed.map((assertion) => assertion.name), ...errors.map(title)].join('; ');
      const line = `${status === 'pass' ? 'Flaky: a' : 'A'}ttempt ${index + 1} of "${name}" failed: ${what}`;
      this.comment(line.replaceAll('\n', ' '));
      return { assertions: failed, errors };
    });
    this.#nested(name, block, status === 'todo' ? reason : undefined);
    const about = { nests: block.nests, tags: block.tags, since: block.since, link: block.link };
    if (status === 'pass') return this.point(true, name, undefined, { attempts, ...about });
    if (status !== 'fail')
      return this.point(status === 'skip', name, [status === 'skip' ? 'SKIP' : 'TODO', reason], about);
    this.point(false, name, undefined, {
      reason: block.reason,
      role,
      at: block.at && place(block.at),
      runMe: runAt && place(runAt),
      attempts,
      ...about,
    });
  }

  /** Ends a run that `open` started. */
  closeRun(run: RunResult): void {
    if (run.output) this.comment(run.output.replace(/\n$/, ''));
    this.outcome(run);
    this.close();
    const { capabilities, pins } = run;
    this.point(run.ok, run.description, undefined, { runMe: run.at && place(run.at), capabilities, pins });
  }

  /** Writes a run that has already ended. */
  run(run: RunResult): void {
    // The setup of one nest may come after the teardown of another.
    const torn = run.assertions.findIndex(({ phase }) => phase === 'teardown');
    const assertions = torn < 0 ? run.assertions : run.assertions.slice(0, torn);
    const late = run.errors.findIndex(
      ({ phase }) => phase !== 'plan' && phase !== 'fixture' && phase !== 'setup',
    );
    this.open(run.description);
    this.outcome({ ...run, assertions, errors: late < 0 ? run.errors : run.errors.slice(0, late) });
    for (const block of run.blocks) this.block(block, run.at);
    this.closeRun(run);
  }

  #assertion(assertion: Assertion, todo: string | undefined): void {
    // `hook` tells a run's own assertion from a block.
    const { ok, name, skip, subtest, phase: hook } = assertion;
    if (subtest) this.#nested(name, subtest, todo);
    if (ok) this.point(true, name, skip === undefined ? undefined : ['SKIP', skip], { hook });
    else
      this.point(false, name, todo === undefined ? undefined : ['TODO', todo], {
        hook,
        ...fieldsOf(assertion),
      });
  }

  #point(ok: boolean, name: string, directive: Directive | undefined, fields: Fields): void {
    const tail = directive ? ` # ${directive[0]} ${pointText(directive[1])}`.trimEnd() : '';
    this.#line(`${ok ? 'ok' : 'not ok'} ${++this.#levels.at(-1)!.points} - ${pointText(name)}${tail}`);
    const entries = Object.entries(fields).filter(([, value]) => value !== undefined);
    if (entries.length === 0) return;
    this.#line('  ---');
    for (const [key, value] of entries) this.#line(`  ${key}: ${scalar(value!)}`);
    this.#line('  ...');
  }

  #nested(name: string, outcome: Outcome, todo: string | undefined): void {
    if (outcome.assertions.length + outcome.errors.length === 0) {
      for (const note of outcome.notes ?? []) this.comment(note.text);
      return;
    }
    this.open(name);
    this.outcome(outcome, todo);
    this.close();
  }

  #line(text: string): void {
    this.#write(`${'    '.repeat(this.#levels.length - 1)}${text}\n`);
  }
}
