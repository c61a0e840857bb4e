import { Parser, type FinalResults, type Result } from 'tap-parser';
import { appended } from '../../results/collector.js';
import { UnreadableInput } from '../limits.js';
import { unguarded } from './braces.js';
import { eachLine } from './lines.js';

export interface Point {
  ok: boolean;
  id: number;
  name: string;
  /** The reason, which may be empty. */
  skip?: string;
  todo?: string;
  yaml: Record<string, unknown>;
  /** In milliseconds. */
  time?: number;
  subtest?: Level;
}

/** The top of a stream, or the inside of a subtest. */
export interface Level {
  points: Point[];
  /** Each came after `after` points. */
  comments: { text: string; after: number }[];
  /** What is wrong with it as TAP. */
  syntaxErrors: string[];
  /** The comment on a plan of `1..0`. */
  skipAll?: string;
}

/** One stream, from its version line to the next. */
export interface TapDocument extends Level {
  /** The lines that are not TAP. */
  output: string;
  bail?: string;
}

/** The id of a point that stands in for a missing one. */
const UNCLOSED = -1;

const CUT_SHORT = 'The stream was cut short, or its producer stopped early.';

const reason = (directive: string | boolean): string | undefined =>
  directive === false ? undefined : directive === true ? '' : unguarded(directive);

function pointOf(result: Result, subtest: Level | undefined): Point {
  const diag: unknown = result.diag;
  const isMap = typeof diag === 'object' && !Array.isArray(diag);
  return {
    ok: result.ok,
    id: result.id,
    name: unguarded(result.name),
    skip: reason(result.skip),
    todo: reason(result.todo),
    yaml: isMap ? { ...diag } : { message: diag },
    time: result.time ?? undefined,
    subtest,
  };
}

/** tap-parser checks the count only of a stream with no failure, and calls one with no TAP in it a pass. */
function planErrors(parser: Parser, { plan, count, failures }: FinalResults): string[] {
  if (parser.syntheticPlan)
    return parser.parent ? [] : ['There is no TAP in it: no plan, and no test point.'];
  if (plan.start === null || plan.end === null)
    return [`There is no plan, such as "1..${count}". ${CUT_SHORT}`];
  const planned = plan.end - plan.start + 1;
  if (planned !== count) {
    const wrong = `The plan is ${plan.start}..${plan.end}, but the number of test points is ${count}.`;
    return [count < planned ? `${wrong} ${CUT_SHORT}` : wrong];
  }
  const errors = (failures as { tapError?: string | null; id?: number }[]).flatMap(({ tapError, id }) =>
    tapError ? [id ? `Test point ${id} is misnumbered: ${tapError}.` : `${tapError}.`] : [],
  );
  return [...new Set(errors)];
}

function follow(parser: Parser, level: Level, document: TapDocument): void {
  let open: { name: string; level: Level } | undefined;
  /** Keeps the results of a subtest that no test point closed. */
  const abandon = (): void => {
    if (!open) return;
    // Only the innermost of the subtests that were open says so, and none does after a bail-out.
    const isInnermost = document.bail === undefined && open.level.points.at(-1)?.id !== UNCLOSED;
    open.level.syntaxErrors = isInnermost ? [`No test point closes this subtest. ${CUT_SHORT}`] : [];
    level.points.push({
      ok: false,
      id: UNCLOSED,
      name: open.name,
      yaml: {},
      subtest: open.level,
    });
    open = undefined;
  };
  parser.on('child', (child: Parser) => {
    abandon();
    open = { name: unguarded(child.name), level: { points: [], comments: [], syntaxErrors: [] } };
    follow(child, open.level, document);
  });
  parser.on('assert', (result: Result) => {
    level.points.push(pointOf(result, open?.level));
    open = undefined;
  });
  parser.on('comment', (line: string) => {
    const text = line.trim().replace(/^# ?/, '');
    if (!/^(Subtest(:|$)|test count\(\d+\) != plan)/.test(text))
      level.comments.push({ text, after: level.points.length });
  });
  parser.on('bailout', (why: string) => (document.bail ??= why));
  parser.on('complete', (results: FinalResults) => {
    abandon();
    if (document.bail !== undefined) return;
    if (results.plan.skipAll && !parser.syntheticPlan) level.skipAll = results.plan.comment;
    level.syntaxErrors = level.syntaxErrors.concat(planErrors(parser, results));
  });
}

/** tap-parser passes over TAP that is out of place, such as a failure after the plan. That must not pass. */
function checkStray(text: string, document: TapDocument): void {
  const lines = text.split('\n').slice(0, -1);
  const isYaml = lines.length > 1 && lines[0]?.trim() === '---';
  if (isYaml && lines.at(-1)?.trim() !== '...')
    document.syntaxErrors.push('A YAML block has no "..." to end it.');
  for (const line of lines) {
    const bail = /^\s*bail out!(.*)/i.exec(line);
    const failure = /^\s*not\s+ok\b/.test(line) && !/\s#\s*todo\b/i.test(line);
    if (bail) document.bail ??= bail[1]?.trim() ?? '';
    else if (failure || (!isYaml && /^((not )?ok\b|\d+\.\.\d+$)/.test(line))) {
      const shown = JSON.stringify(line.trim().slice(0, 200));
      document.syntaxErrors.push(
        `The line ${shown} is out of place: it is after the plan, or is not well-formed TAP.`,
      );
    }
  }
}

/** Parses a stream, or several that were joined. What came before a limit was reached is kept. */
export async function parseDocuments(text: AsyncIterable<string> | Iterable<string>): Promise<TapDocument[]> {
  const documents: TapDocument[] = [];
  function begin(): { parser: Parser; document: TapDocument } {
    const parser = new Parser();
    const document: TapDocument = { points: [], comments: [], syntaxErrors: [], output: '' };
    documents.push(document);
    follow(parser, document, document);
    parser.on('extra', (extra: string) => {
      document.output = appended(document.output, unguarded(extra));
      checkStray(unguarded(extra), document);
    });
    return { parser, document };
  }

  let current = begin();
  let begun = false;
  try {
    await eachLine(text, (line) => {
      if (begun && /^TAP version \d+$/i.test(line)) {
        current.parser.end();
        current = begin();
      }
      begun ||= /^(TAP version \d+$|(not )?ok\b|\d+\.\.\d)/i.test(line);
      current.parser.write(`${line}\n`);
    });
    current.parser.end();
  } catch (error) {
    if (!(error instanceof UnreadableInput)) throw error;
    // Ending the parser here would only add that each open level has no plan.
    current.document.syntaxErrors.push(error.message);
  }
  return documents;
}
