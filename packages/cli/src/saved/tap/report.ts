import { joinReports } from '../../results/join-reports.js';
import type { FileReport, Report } from '../../results/report.js';
import { failedFile, fileError } from '../failed-file.js';
import { TAP_OF_FILES } from '../format.js';
import { fails, ForeignTap, looseComments } from './foreign.js';
import { isError, isOwnStream, OwnTap } from './own.js';
import { parseDocuments, type TapDocument } from './tree.js';

const marks = ({ comments }: TapDocument): string[] =>
  comments.flatMap(({ text }) => /^rolecall: (.*)/.exec(text)?.[1] ?? []);

/** The stream of the `tap` reporter. A fault in the stream itself becomes a file of its own, called `name`. */
function addFiles(report: Report, document: TapDocument, name: string, cwd: string): void {
  const own = new OwnTap(cwd);
  for (const point of document.points) {
    if (isError(point)) report.errors.push(own.error(point));
    else report.files.push(own.file(point));
  }
  const bail = document.points.some(({ yaml }) => 'bail' in yaml) ? undefined : document.bail;
  if (document.syntaxErrors.length > 0 || bail !== undefined) {
    report.files.push({
      ...failedFile(name, document.syntaxErrors.map(fileError)),
      bail,
      output: document.output,
    });
  }
  const seed = marks(document).find((mark) => /^--shuffle=\d+$/.test(mark));
  if (seed) report.seed = Number(seed.slice('--shuffle='.length));
}

/** Any other stream is one file. */
function fileOf(document: TapDocument, name: string, cwd: string): FileReport {
  const { bail, syntaxErrors, output, points } = document;
  if (isOwnStream(document)) {
    const file = new OwnTap(cwd).contents(document, name);
    return { ...file, bail, output: output + file.output };
  }
  const runs = new ForeignTap(cwd).runs(document, name);
  const ok = bail === undefined && syntaxErrors.length === 0 && !points.some(fails);
  return {
    file: name,
    ok,
    runs,
    errors: syntaxErrors.map(fileError),
    warnings: [],
    output: ok ? output : output + looseComments(document),
    bail,
    duration: runs.reduce((sum, run) => sum + run.duration, 0),
  };
}

/** Adds what is known from elsewhere to a stream that has been parsed. */
export type Annotate = (documents: readonly TapDocument[]) => Promise<void>;

/** Its verdicts still have to be propagated. */
export async function reportFromTap(
  text: AsyncIterable<string> | Iterable<string>,
  name: string,
  cwd: string,
  annotate?: Annotate,
): Promise<Report> {
  const report: Report = { ok: true, files: [], errors: [], duration: 0 };
  const others: FileReport[] = [];
  const documents = await parseDocuments(text);
  await annotate?.(documents);
  for (const document of documents) {
    if (marks(document).includes(TAP_OF_FILES)) addFiles(report, document, name, cwd);
    else others.push(fileOf(document, name, cwd));
  }
  if (others.length > 0) report.files.push(joinReports(others, name));
  report.duration = report.files.reduce((sum, file) => sum + file.duration, 0);
  return report;
}
