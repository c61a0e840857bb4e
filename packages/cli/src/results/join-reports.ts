import type { FileReport } from './report.js';

/** Several streams that came from one source, as one file called `name`. */
export function joinReports(files: FileReport[], name: string): FileReport {
  return {
    file: name,
    ok: files.every((file) => file.ok),
    runs: files.flatMap((file) => file.runs),
    errors: files.flatMap((file) => file.errors),
    warnings: files.flatMap((file) => file.warnings),
    output: files.map((file) => file.output).join(''),
    bail: files.find((file) => file.bail !== undefined)?.bail,
    hint: files.find((file) => file.hint !== undefined)?.hint,
    duration: files.reduce((sum, file) => sum + file.duration, 0),
  };
}
