import { resolve } from 'node:path';
import type { Location } from 'rolecall/engine/results';
import { oneLine, readable } from '../visible.js';
import { describeAll, hintText } from './failure-text.js';
import { failuresIn, isFlaky, ownerNames, failureGroups, type FailureGroup } from './failures.js';
import { relativePath } from './paths.js';
import type { BuiltInReporter, BuiltInContext } from './reporter.js';
import { rerunCommand } from './rerun.js';

/** GitHub cuts a message after this many characters. */
const LONGEST = 4096;

/** The log shows a message again, and takes `##[` in it for a command. */
const inert = (text: string): string => text.replaceAll('##[', '#\\x23[');
const data = (text: string): string => text.replace(/[%\n]/g, encodeURIComponent);
const property = (text: string): string => inert(oneLine(text)).replace(/[%:,]/g, encodeURIComponent);

/** Cuts the details, so that the `ending` is not what GitHub drops. */
function fitted(details: string, ending: string): string {
  if (details.length + ending.length <= LONGEST) return details + ending;
  const kept = ending.length <= LONGEST * 0.75 ? ending : '';
  const mark = '\n… [cut: the log has the rest]';
  return details.slice(0, LONGEST - mark.length - kept.length).replace(/[\ud800-\udbff]$/, '') + mark + kept;
}

/** Workflow commands, which GitHub Actions shows beside the lines of a pull request. */
export function githubReporter(context: BuiltInContext): BuiltInReporter {
  const { write, cwd } = context;
  // GitHub wants paths from the root of the checkout, and a step may run in a folder below it.
  const root = process.env['GITHUB_WORKSPACE'] || cwd;
  const path = (file: string): string => relativePath(resolve(cwd, file), root);

  /** An annotation on an installed role's line would show nowhere, so it goes to the consumer's `runMe`. */
  const inRepository = (at: Location | undefined): boolean =>
    at !== undefined && !/^\.\.\/|(^|\/)node_modules\//.test(path(at.file));

  function annotate(level: 'error' | 'warning', group: FailureGroup, details: string, ending = ''): void {
    const message = fitted(inert(details), inert(ending));
    const { file, run, block } = group;
    const at = [...group.failures.map((failure) => failure.at), block?.at, run?.at].find(inRepository);
    const where = at
      ? `file=${property(path(at.file))},line=${at.line},col=${at.column},`
      : file && `file=${property(path(file.file))},`;
    write(`::${level} ${where ?? ''}title=${property(ownerNames(group).join(' > '))}::${data(message)}\n`);
  }

  return {
    detailed: false,
    end(report) {
      for (const group of failureGroups(report)) {
        const rerun = rerunCommand(group, context);
        annotate(
          'error',
          group,
          describeAll(group.failures, cwd) + hintText(group.file),
          rerun && `\n\nRerun: ${rerun}`,
        );
      }
      for (const file of report.files) {
        for (const warning of file.warnings) annotate('warning', { file, failures: [] }, readable(warning));
        for (const run of file.runs) {
          for (const block of run.blocks.filter(isFlaky)) {
            const found = (block.attempts ?? []).flatMap((attempt) => failuresIn(attempt));
            const message = `Flaky: it passed only on a retry.\n\n${describeAll(found, cwd)}`;
            annotate('warning', { file, run, block, failures: found }, message);
          }
        }
      }
    },
  };
}
