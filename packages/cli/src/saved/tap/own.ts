// Reads back what the core's TapWriter wrote.
import { isPlainObject } from 'rolecall/engine/input';
import {
  TapWriter,
  type Assertion,
  type BlockResult,
  type Diagnostic,
  type Failure,
  type Outcome,
  type RunResult,
} from 'rolecall/engine/results';
import type { FileReport } from '../../results/report.js';
import { webAddress } from '../../results/web-address.js';
import { fileError } from '../failed-file.js';
import { PHASES, schemas } from '../schemas.js';
import { locationOf } from './diagnostic.js';
import type { Level, Point } from './tree.js';

const EMPTY: Level = { points: [], comments: [], syntaxErrors: [] };

const text = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);
const texts = (value: unknown): string[] | undefined =>
  Array.isArray(value) && value.every((each) => typeof each === 'string') ? value : undefined;

function recordOf<T>(value: unknown, type: 'boolean' | 'string'): Record<string, T> | undefined {
  const fits = isPlainObject(value) && Object.values(value as object).every((each) => typeof each === type);
  return fits ? (value as Record<string, T>) : undefined;
}

const nameOf = (point: Point): string => text(point.yaml['title']) ?? point.name;
const phaseOf = ({ yaml }: Point): Failure['phase'] | undefined =>
  PHASES.find((phase) => phase === yaml['phase']);

export const isError = (point: Point): boolean =>
  !point.ok && !point.subtest && phaseOf(point) !== undefined && 'message' in point.yaml;

function roleOf(comment: string): string | undefined {
  const role = comment.startsWith('Role: ') ? comment.slice('Role: '.length) : undefined;
  try {
    return role?.startsWith('"') ? (JSON.parse(role) as string) : role;
  } catch {
    return role;
  }
}

const unescaped = (comment: string): string => comment.replace(/^> (?=\s*(Subtest|Role:|rolecall:))/, '');

export const printed = (comments: string[]): string =>
  comments.map((line) => `${unescaped(line)}\n`).join('');

/** Another producer may use the same words, but would not give every failure YAML as ours does. */
const explainsAll = ({ ok, yaml, subtest }: Point): boolean =>
  subtest ? subtest.points.every(explainsAll) : ok || Object.keys(yaml).length > 0;

/** Whether a stream is that of a test file run by plain `node`. */
export function isOwnStream({ points }: Level): boolean {
  const isRun = ({ name, yaml, subtest }: Point): boolean =>
    subtest !== undefined &&
    ('runMe' in yaml ||
      TapWriter.impliedRole(name) !== undefined ||
      subtest.comments.some((comment) => roleOf(comment.text) !== undefined));
  return (
    points.every((point) => (point.subtest ? explainsAll(point) : isError(point))) &&
    points.some((point) => isRun(point) || isError(point))
  );
}

export class OwnTap {
  readonly #cwd: string;
  #schemas: ReturnType<typeof schemas> | undefined;

  constructor(cwd: string) {
    this.#cwd = cwd;
  }

  /** A point at the top of the `tap` reporter's stream. */
  file(point: Point): FileReport {
    const { warnings, bail, hint } = point.yaml;
    return {
      ...this.contents(point.subtest ?? EMPTY, nameOf(point)),
      ok: point.ok,
      warnings: Array.isArray(warnings) ? warnings.map(String) : [],
      bail: text(bail),
      hint: text(hint),
      duration: point.time ?? 0,
    };
  }

  /** The runs and errors of one file. */
  contents(level: Level, file: string): FileReport {
    return {
      file,
      ok: true,
      runs: level.points.filter((point) => !isError(point)).map((point) => this.#run(point)),
      errors: [
        ...level.points.filter(isError).map((point) => this.error(point)),
        ...level.syntaxErrors.map(fileError),
      ],
      warnings: [],
      output: printed(level.comments.map((comment) => comment.text)),
      duration: 0,
    };
  }

  error(point: Point): Failure {
    const { name, causes } = point.yaml;
    return {
      phase: phaseOf(point) ?? 'file',
      name: text(name),
      message: '',
      ...this.#diagnostic(point),
      causes: causes === undefined ? undefined : this.#schema.failure.array().safeParse(causes).data,
    };
  }

  /** Loading zod takes time, and only causes and retries need it. */
  get #schema(): ReturnType<typeof schemas> {
    return (this.#schemas ??= schemas(this.#cwd));
  }

  #run(point: Point): RunResult {
    const { points, comments, syntaxErrors } = point.subtest ?? EMPTY;
    const description = nameOf(point);
    const at = locationOf(point.yaml['runMe'], this.#cwd);
    const run: RunResult = {
      ok: point.ok,
      description,
      blocks: [],
      capabilities: recordOf(point.yaml['capabilities'], 'boolean'),
      pins: recordOf(point.yaml['pins'], 'string'),
      assertions: [],
      errors: [],
      at,
      duration: 0,
    };
    let role = TapWriter.impliedRole(description) ?? '';
    let next = 0;
    const commentsBefore = (index: number): string[] => {
      const found: string[] = [];
      for (let comment; (comment = comments[next]) && comment.after <= index; next++) {
        const named = roleOf(comment.text);
        if (named === undefined) found.push(comment.text);
        else role = named;
      }
      return found;
    };

    let output = '';
    for (const [index, inner] of points.entries()) {
      const before = commentsBefore(index);
      if (isError(inner)) run.errors.push(this.error(inner));
      else if ('hook' in inner.yaml) run.assertions.push(this.#assertion(inner, false));
      else run.blocks.push(this.#block(inner, role, before.splice(0)));
      output += printed(before);
    }
    run.errors.push(...syntaxErrors.map(fileError));
    run.output = output + printed(commentsBefore(points.length)) || undefined;
    return run;
  }

  #block(point: Point, role: string, comments: string[]): BlockResult {
    const { ok, skip, todo, yaml } = point;
    const status = todo !== undefined ? 'todo' : !ok ? 'fail' : skip !== undefined ? 'skip' : 'pass';
    const attempts =
      'attempts' in yaml ? this.#schema.outcome.array().safeParse(yaml['attempts']).data : undefined;
    const output = attempts
      ? comments.filter((line) => !/^(Flaky: a|A)ttempt \d+ of "/.test(line))
      : comments;
    const link = text(yaml['link']);
    return {
      name: nameOf(point),
      role,
      nests: texts(yaml['nests']),
      tags: texts(yaml['tags']),
      since: text(yaml['since']),
      link: webAddress(link) && link,
      status,
      ...this.#outcome(point.subtest ?? EMPTY, status === 'todo'),
      reason: text(yaml['reason']) ?? (todo || skip || undefined),
      at: locationOf(yaml['at'], this.#cwd),
      attempts,
      output: printed(output) || undefined,
      duration: 0,
    };
  }

  #outcome({ points, comments, syntaxErrors }: Level, isTodo: boolean): Outcome {
    const assertions = points
      .filter((point) => !isError(point))
      .map((point) => this.#assertion(point, isTodo));
    const notes = comments.map((comment) => ({ ...comment, text: unescaped(comment.text) }));
    return {
      assertions,
      errors: [...points.filter(isError).map((point) => this.error(point)), ...syntaxErrors.map(fileError)],
      notes: notes.length > 0 ? notes : undefined,
    };
  }

  #assertion(point: Point, isTodo: boolean): Assertion {
    const { ok, skip, todo, yaml, subtest } = point;
    const name = nameOf(point);
    if (todo !== undefined && !isTodo) return { ok: true, name, skip: `TODO ${todo}`.trim() };
    const { hook } = yaml;
    return {
      ok,
      name,
      ...(ok ? undefined : this.#diagnostic(point)),
      phase: hook === 'setup' || hook === 'teardown' ? hook : undefined,
      skip: skip === undefined ? undefined : (text(yaml['reason']) ?? skip),
      // Only a subtest can be skipped, and one that recorded nothing is written as a single point.
      subtest: subtest || skip !== undefined ? this.#outcome(subtest ?? EMPTY, isTodo) : undefined,
    };
  }

  #diagnostic({ yaml }: Point): Partial<Diagnostic> {
    const found: Partial<Diagnostic> = { at: locationOf(yaml['at'], this.#cwd) };
    for (const key of ['message', 'expected', 'actual', 'diff', 'stack'] as const) {
      if (typeof yaml[key] === 'string') found[key] = yaml[key];
    }
    return found;
  }
}
