import type { BlockResult, RunResult } from 'rolecall/engine/results';
import type { FileReport, Report } from '../results/report.js';
import { readable } from '../visible.js';
import { findings, fromFailure, type Finding } from './findings.js';

/**
 * A failure and its owner: a block, a run, a file or, with none of those, the command. Whatever is not ok
 * has at least one, with at least one finding, which is how every reporter comes to agree with the verdict.
 */
export interface Problem {
  file?: FileReport;
  run?: RunResult;
  block?: BlockResult;
  findings: Finding[];
  /** The blocks of the run that failed only because of this. */
  notRun?: BlockResult[];
}

const said = (message: string): Finding => ({ message, path: [] });

/** Why a block failed. One that never ran has only a reason. */
export function blockFindings(block: BlockResult): Finding[] {
  const found = findings(block);
  return found.length > 0 ? found : [said(block.reason ?? 'Failed')];
}

/** What went wrong in a run outside its blocks. */
export function runFindings(run: RunResult): Finding[] {
  const found = findings(run);
  const explained = run.ok || found.length > 0 || run.blocks.some((block) => block.status === 'fail');
  return explained ? found : [said('The run failed.')];
}

export const runFailed = (run: RunResult): boolean =>
  runFindings(run).length > 0 || run.blocks.some((block) => block.status === 'fail');

/** What went wrong in a file outside its runs. */
export function fileFindings(file: FileReport): Finding[] {
  const found = file.errors.map(fromFailure);
  if (file.bail !== undefined) found.push(said(file.bail ? `Bailed out: ${file.bail}` : 'Bailed out.'));
  return file.ok || found.length > 0 || file.runs.some(runFailed) ? found : [said('The file failed.')];
}

export const fileFailed = (file: FileReport): boolean =>
  fileFindings(file).length > 0 || file.runs.some(runFailed);

/** What went wrong outside any file. */
export function commandFindings(report: Report): Finding[] {
  const found = report.errors.map(fromFailure);
  return report.ok || found.length > 0 || report.files.some(fileFailed)
    ? found
    : [said('The command failed.')];
}

function* runProblems(file: FileReport, run: RunResult): Generator<Problem> {
  const own = runFindings(run);
  const failed = run.blocks.filter((block) => block.status === 'fail');
  const neverRan = (block: BlockResult): boolean =>
    own.length > 0 && block.reason !== undefined && findings(block).length === 0;
  if (own.length > 0) yield { file, run, findings: own, notRun: failed.filter(neverRan) };
  for (const block of failed)
    if (!neverRan(block)) yield { file, run, block, findings: blockFindings(block) };
}

/** Every failure of a report. A failed setup is one, however many blocks it stopped. */
export function* problems(report: Report): Generator<Problem> {
  for (const file of report.files) {
    for (const run of file.runs) yield* runProblems(file, run);
    const own = fileFindings(file);
    if (own.length > 0) yield { file, findings: own };
  }
  const own = commandFindings(report);
  if (own.length > 0) yield { findings: own };
}

/** The names from the file down. The one run of a flat TAP stream is named for its file, and is left out. */
export function owners({ file, run, block }: Omit<Problem, 'findings'>): string[] {
  const names = [file?.file, run?.description === file?.file ? undefined : run?.description, block?.name];
  return file ? names.filter((name) => name !== undefined) : ['rolecall'];
}

/** What follows the text of each failure of a file. */
export const hintText = (file: FileReport | undefined): string =>
  file?.hint ? `\n\nHint: ${readable(file.hint).trimEnd()}` : '';

export const isFlaky = (block: BlockResult): boolean =>
  block.status === 'pass' && Boolean(block.attempts?.length);
