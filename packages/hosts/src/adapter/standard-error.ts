import { writeFully } from 'rolecall/engine/process';

/** Writes a line before it returns, past whatever a test or a host has put in the way. */
export function printLine(line: string): void {
  writeFully(2, `rolecall: ${line}\n`);
}
