// Finds the failures in a report, and says what each belongs to.
import type { BlockResult, Diagnostic, Failure, Outcome, Phase, RunResult } from 'rolecall/engine/results';
import type { FileReport, Report } from '../results/report.js';

/** A failed assertion or an error, in the one shape that reporters show. */
export interface ShownFailure extends Diagnostic {
  /** The subtests that it is in, outermost first, then the name of the assertion if it is one. */
  path: string[];
  phase?: Phase;
  /** The class of a thrown error. */
  name?: string;
  causes?: Failure[];
}

const fromFailure = (failure: Failure): ShownFailure => ({ ...failure, path: [] });

/** Everything that went wrong in an outcome and its subtests. Assertions come first, since a throw ends them. */
export function failuresIn(outcome: Outcome, path: string[] = []): ShownFailure[] {
  const found: ShownFailure[] = [];
  for (const assertion of outcome.assertions) {
    if (assertion.ok) continue;
    const { ok: _ok, skip: _skip, name, subtest, message = '', ...rest } = assertion;
    const inner = subtest ? failuresIn(subtest, [...path, name]) : [];
    for (const failure of inner) found.push(failure);
    if (inner.length === 0 || message) found.push({ ...rest, message, path: [...path, name] });
  }
  for (const error of outcome.errors) found.push({ ...error, path });
  return found;
}

/**
 * The failures of one owner: a block, a run, a file or, with none of those, the command. Whatever is not ok
 * has at least one group that is not empty, which is how every reporter comes to agree with the verdict.
 */
export interface FailureGroup {
  file?: FileReport;
  run?: RunResult;
  block?: BlockResult;
  failures: ShownFailure[];
  /** The blocks of the run that failed only because of this. */
  notRun?: BlockResult[];
}

const withMessage = (message: string): ShownFailure => ({ message, path: [] });

/** Why a block failed. One that never ran has only a reason. */
export function blockFailures(block: BlockResult): ShownFailure[] {
  const found = failuresIn(block);
  return found.length > 0 ? found : [withMessage(block.reason ?? 'Failed')];
}

/** What went wrong in a run outside its blocks. */
export function runFailures(run: RunResult): ShownFailure[] {
  const found = failuresIn(run);
  const explained = run.ok || found.length > 0 || run.blocks.some((block) => block.status === 'fail');
  return explained ? found : [withMessage('The run failed.')];
}

export const runFailed = (run: RunResult): boolean =>
  runFailures(run).length > 0 || run.blocks.some((block) => block.status === 'fail');

/** What went wrong in a file outside its runs. */
export function fileFailures(file: FileReport): ShownFailure[] {
  const found = file.errors.map(fromFailure);
  if (file.bail !== undefined)
    found.push(withMessage(file.bail ? `Bailed out: ${file.bail}` : 'Bailed out.'));
  return file.ok || found.length > 0 || file.runs.some(runFailed) ? found : [withMessage('The file failed.')];
}

export const fileFailed = (file: FileReport): boolean =>
  fileFailures(file).length > 0 || file.runs.some(runFailed);

/** What went wrong outside any file. */
export function commandFailures(report: Report): ShownFailure[] {
  const found = report.errors.map(fromFailure);
  return report.ok || found.length > 0 || report.files.some(fileFailed)
    ? found
    : [withMessage('The command failed.')];
}

function* groupsOfRun(file: FileReport, run: RunResult): Generator<FailureGroup> {
  const own = runFailures(run);
  const failed = run.blocks.filter((block) => block.status === 'fail');
  const neverRan = (block: BlockResult): boolean =>
    own.length > 0 && block.reason !== undefined && failuresIn(block).length === 0;
  if (own.length > 0) yield { file, run, failures: own, notRun: failed.filter(neverRan) };
  for (const block of failed)
    if (!neverRan(block)) yield { file, run, block, failures: blockFailures(block) };
}

/** Every failure of a report. A failed setup is one, however many blocks it stopped. */
export function* failureGroups(report: Report): Generator<FailureGroup> {
  for (const file of report.files) {
    for (const run of file.runs) yield* groupsOfRun(file, run);
    const own = fileFailures(file);
    if (own.length > 0) yield { file, failures: own };
  }
  const own = commandFailures(report);
  if (own.length > 0) yield { failures: own };
}

/** The names from the file down. The one run of a flat TAP stream is named for its file, and is left out. */
export function ownerNames({ file, run, block }: Omit<FailureGroup, 'failures'>): string[] {
  const names = [file?.file, run?.description === file?.file ? undefined : run?.description, block?.name];
  return file ? names.filter((name) => name !== undefined) : ['rolecall'];
}

export const isFlaky = (block: BlockResult): boolean =>
  block.status === 'pass' && Boolean(block.attempts?.length);
