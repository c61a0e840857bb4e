import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import libCoverage, { type CoverageMap, type FileCoverageData } from 'istanbul-lib-coverage';
import libReport from 'istanbul-lib-report';
import reports from 'istanbul-reports';
import { readText } from '../loader/files.js';
import { htmlReport } from './html-report.js';

const FOLDER = 'coverage';

export function coverageMapOf(files: readonly FileCoverageData[]): CoverageMap {
  const map = libCoverage.createCoverageMap();
  for (const file of files) map.addFileCoverage({ ...file, path: resolve(file.path) });
  return map;
}

/** Writes the files in coverage/, and returns the table. */
export function writeReports(files: readonly FileCoverageData[], html: boolean): string {
  const coverageMap = coverageMapOf(files);
  const write = (dir: string, report: ReturnType<typeof reports.create>): void =>
    report.execute(libReport.createContext({ dir, coverageMap, sourceFinder: readText }));
  mkdirSync(FOLDER, { recursive: true });
  // With relative paths, it means the same in another checkout.
  const json = JSON.stringify(Object.fromEntries(files.map((file) => [file.path, file])));
  writeFileSync(join(FOLDER, 'coverage-final.json'), `${json}\n`);
  write(FOLDER, reports.create('lcovonly'));
  if (html) write(FOLDER, htmlReport());

  // Istanbul writes only to a file or to the standard output, which may be a reporter's.
  const scratch = mkdtempSync(join(tmpdir(), 'rolecall-table-'));
  try {
    write(scratch, reports.create('text', { file: 'table.txt' }));
    return readFileSync(join(scratch, 'table.txt'), 'utf8');
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
