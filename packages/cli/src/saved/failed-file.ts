import type { Failure } from 'rolecall/engine/results';
import type { FileReport } from '../results/report.js';

export const fileError = (message: string): Failure => ({ phase: 'file', message });

/** A stream that gave no results, only reasons why. */
export function failedFile(file: string, errors: Failure[]): FileReport {
  return { file, ok: false, runs: [], errors, warnings: [], output: '', duration: 0 };
}
