import { resolve } from 'node:path';
import type { Location } from 'rolecall/engine/results';
import { oneLine, readable } from '../visible.js';
import { describeAll, findings } from './findings.js';
import { relativePath } from './paths.js';
import { hintText, isFlaky, owners, problems, type Problem } from './problems.js';
import type { Reporter, ReporterContext } from './reporter.js';
import { rerunCommand } from './rerun.js';

const data = (text: string): string => text.replace(/[%\n]/g, encodeURIComponent);
const property = (text: string): string => oneLine(text).replace(/[%:,]/g, encodeURIComponent);

/** Workflow commands, which GitHub Actions shows beside the lines of a pull request. */
export function githubReporter(context: ReporterContext): Reporter {
  const { write, cwd } = context;
  // GitHub wants paths from the root of the checkout, and a step may run in a folder below it.
  const root = process.env['GITHUB_WORKSPACE'] || cwd;
  const path = (file: string): string => relativePath(resolve(cwd, file), root);

  /** An annotation on an installed role's line would show nowhere, so it goes to the consumer's `runMe`. */
  const inRepository = (at: Location | undefined): boolean =>
    at !== undefined && !/^\.\.\/|(^|\/)node_modules\//.test(path(at.file));

  function annotate(level: 'error' | 'warning', problem: Problem, message: string): void {
    const { file, run, block } = problem;
    const at = [...problem.findings.map((finding) => finding.at), block?.at, run?.at].find(inRepository);
    const where = at
      ? `file=${property(path(at.file))},line=${at.line},col=${at.column},`
      : file && `file=${property(path(file.file))},`;
    write(`::${level} ${where ?? ''}title=${property(owners(problem).join(' > '))}::${data(message)}\n`);
  }

  return {
    detailed: false,
    end(report) {
      for (const problem of problems(report)) {
        const rerun = rerunCommand(problem, context);
        annotate(
          'error',
          problem,
          describeAll(problem.findings, cwd) + hintText(problem.file) + (rerun ? `\n\nRerun: ${rerun}` : ''),
        );
      }
      for (const file of report.files) {
        for (const warning of file.warnings) annotate('warning', { file, findings: [] }, readable(warning));
        for (const run of file.runs) {
          for (const block of run.blocks.filter(isFlaky)) {
            const found = (block.attempts ?? []).flatMap((attempt) => findings(attempt));
            const message = `Flaky: it passed only on a retry.\n\n${describeAll(found, cwd)}`;
            annotate('warning', { file, run, block, findings: found }, message);
          }
        }
      }
    },
  };
}
