import type {
  Assertion,
  BlockResult,
  Diagnostic,
  Failure,
  Outcome,
  RunResult,
} from 'rolecall/engine/results';
import { fileError } from '../failed-file.js';
import { foreignDiagnostic } from './diagnostic.js';
import type { Level, Point } from './tree.js';

/** A point, with the comments between it and the next. */
interface Entry extends Point {
  comments: string[];
}

function entries({ points, comments }: Level): Entry[] {
  const all = points.map((point, index) => ({
    ...point,
    name: point.name || `test ${point.id > 0 ? point.id : index + 1}`,
    comments: [] as string[],
  }));
  for (const { text, after } of comments) all[after - 1]?.comments.push(text);
  return all;
}

export const fails = ({ ok, todo, subtest }: Point): boolean =>
  todo === undefined &&
  (!ok || (subtest !== undefined && (subtest.syntaxErrors.length > 0 || subtest.points.some(fails))));

const skipReason = ({ skip, subtest }: Point): string | undefined =>
  skip ?? subtest?.skipAll?.replace(/^skip\S*\s*/i, '');

/**
 * The comments at the top of a stream that are no point's diagnostic. They often say why it failed: node:test
 * reports a file that did not load this way.
 */
export function looseComments({ points, comments }: Level): string {
  const explains = (point: Point | undefined): boolean =>
    point?.ok === false && Object.keys(point.yaml).length === 0;
  return comments.map(({ text, after }) => (explains(points[after - 1]) ? '' : `# ${text}\n`)).join('');
}

/** Reads the runs and blocks of another producer. Its blocks have no role. */
export class ForeignTap {
  readonly #cwd: string;

  constructor(cwd: string) {
    this.#cwd = cwd;
  }

  /** Each subtest at the top is a run. The other points there make up one more, called `name`. */
  runs(level: Level, name: string): RunResult[] {
    const runs: RunResult[] = [];
    const loose: RunResult = {
      ok: true,
      description: name,
      blocks: [],
      assertions: [],
      errors: [],
      duration: 0,
    };
    const add = (block: BlockResult): void => {
      if (loose.blocks.push(block) === 1) runs.push(loose);
      loose.duration += block.duration;
    };
    for (const entry of entries(level)) {
      if (!entry.subtest?.points.length || entry.todo !== undefined) add(this.#block(entry, entry.name));
      else runs.push(this.#run(entry, entry.subtest));
    }
    if (level.skipAll !== undefined && level.points.length === 0) {
      add(this.#block({ ok: true, id: 1, name, yaml: {}, comments: [], subtest: level }, 'all tests'));
    }
    return runs;
  }

  #run(entry: Entry, subtest: Level): RunResult {
    const run: RunResult = {
      ok: !fails(entry),
      description: entry.name,
      blocks: [],
      assertions: [],
      errors: [],
      duration: entry.time ?? 0,
    };
    // node:test marks each `describe`, so that its tests can be blocks however deep they lie.
    const gather = (group: Entry, level: Level, prefix: string): void => {
      for (const error of this.#errors(group)) run.errors.push({ ...error, phase: 'file' });
      for (const inner of entries(level)) {
        const isGroup = inner.yaml['type'] === 'suite' && inner.todo === undefined;
        if (isGroup && inner.subtest?.points.length)
          gather(inner, inner.subtest, `${prefix}${inner.name} > `);
        else run.blocks.push(this.#block(inner, prefix + inner.name));
      }
    };
    gather(entry, subtest, '');
    return run;
  }

  #block(entry: Entry, name: string): BlockResult {
    const skip = skipReason(entry);
    const status =
      entry.todo !== undefined ? 'todo' : fails(entry) ? 'fail' : skip === undefined ? 'pass' : 'skip';
    const reason = status === 'todo' ? entry.todo : status === 'skip' ? skip : undefined;
    return {
      name,
      role: '',
      status,
      ...(reason ? { reason } : {}),
      ...this.#outcome(entry),
      duration: entry.time ?? 0,
    };
  }

  #outcome(entry: Entry): Outcome {
    const inner = entry.subtest ? entries(entry.subtest) : [];
    return { assertions: inner.map((each) => this.#assertion(each)), errors: this.#errors(entry) };
  }

  #assertion(entry: Entry): Assertion {
    const { name, todo, subtest } = entry;
    if (todo !== undefined) return { ok: true, name, skip: `TODO ${todo}`.trim() };
    const ok = !fails(entry);
    if (subtest?.points.length || subtest?.syntaxErrors.length)
      return { ok, name, subtest: this.#outcome(entry) };
    const skip = skipReason(entry);
    return ok
      ? { ok, name, ...(skip === undefined ? {} : { skip }) }
      : { ok, name, ...this.#diagnostic(entry) };
  }

  /** A point's own failure, unless it only repeats that something inside it failed. */
  #errors(entry: Entry): Failure[] {
    const errors = (entry.subtest?.syntaxErrors ?? []).map(fileError);
    if (entry.ok) return errors;
    const diagnostic = this.#diagnostic(entry);
    const repeats = !diagnostic.message || entry.yaml['failureType'] === 'subtestsFailed';
    if (repeats && (errors.length > 0 || entry.subtest?.points.some(fails))) return errors;
    return [...errors, { ...diagnostic, message: diagnostic.message || 'not ok', phase: 'block' }];
  }

  #diagnostic({ yaml, comments }: Entry): Diagnostic {
    return foreignDiagnostic(yaml, comments, this.#cwd);
  }
}
