import type { FileReport, Report } from '../../results/report.js';
import { fault } from '../failed.js';
import { ForeignTap } from './foreign.js';
import { parseDocuments } from './tree.js';

/** Its verdicts still have to be settled. */
export async function reportFromTap(
  text: AsyncIterable<string> | Iterable<string>,
  name: string,
  cwd: string,
): Promise<Report> {
  const documents = await parseDocuments(text);
  const runs = documents.flatMap((document) => new ForeignTap(cwd).runs(document, name));
  const file: FileReport = {
    file: name,
    ok: true,
    runs,
    errors: documents.flatMap((document) => document.faults.map(fault)),
    warnings: [],
    output: documents.map((document) => document.output).join(''),
    bail: documents.find((document) => document.bail !== undefined)?.bail,
    duration: runs.reduce((sum, run) => sum + run.duration, 0),
  };
  return { ok: true, files: [file], errors: [], duration: file.duration };
}
