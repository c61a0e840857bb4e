import { spawn, type ChildProcess } from 'node:child_process';
import { join } from 'node:path';
import type { Duplex } from 'node:stream';
import { LOADER_FLAGS } from '../loader/node-flags.js';
import { CONTROL_FD, MOST_OUTPUT, type Command } from '../worker/protocol.js';
import { DETACHED, killGroup, supervise } from './processes.js';
import { Spool } from './spool.js';

export interface Launch {
  nodeFlags?: readonly string[];
  variables?: Record<string, string>;
  /** Lets Node's messages about the debugger reach the terminal. */
  showErrors?: boolean;
}

export interface Exit {
  code: number | null;
  signal: string | null;
  /** What it printed last, past its journal: Node's own words, if it crashed. */
  output: string;
}

/** The command's end of a worker: the process, its control pipe and its journal. */
export class WorkerProcess {
  onLine: (line: string) => void = () => {};
  readonly exited: Promise<Exit>;
  readonly output = new Spool();
  readonly #journal = new Spool();
  readonly #child: ChildProcess;
  readonly #control: Duplex;
  #partial = '';
  #closed = false;

  constructor({ nodeFlags = [], variables, showErrors }: Launch = {}) {
    const { fd } = this.output;
    const inherited = process.execArgv.filter((flag) => !flag.startsWith('--inspect'));
    this.#child = supervise(
      spawn(process.execPath, [...inherited, ...LOADER_FLAGS, ...nodeFlags, join(__dirname, 'worker.cjs')], {
        stdio: ['ignore', fd, showErrors ? 'inherit' : fd, this.#journal.fd, 'pipe'],
        env: { ...process.env, ...variables },
        detached: DETACHED,
      }),
    );
    this.#control = this.#child.stdio[CONTROL_FD] as Duplex;
    this.#control.on('data', () => this.follow()).on('error', () => {});
    this.exited = new Promise((resolve) => {
      this.#child.once('exit', (code, signal) => resolve(this.#close(code, signal)));
      this.#child.once('error', (error) => resolve(this.#close(null, error.message)));
    });
  }

  send(command: Command): void {
    this.#control.write(`${JSON.stringify(command)}\n`);
  }

  /** Passes on the journal's new lines. Returns whether there was anything new. */
  follow(): boolean {
    const start = this.#journal.position;
    for (let text: string | undefined; !this.#closed && (text = this.#journal.read()) !== undefined;) {
      const lines = text.split('\n');
      lines[0] = this.#partial + lines[0]!;
      this.#partial = lines.pop()!;
      for (const line of lines) this.onLine(line);
    }
    return this.#journal.position > start;
  }

  kill(): void {
    if (!this.#closed) killGroup(this.#child);
  }

  #close(code: number | null, signal: string | null): Exit {
    let output = '';
    if (!this.#closed) {
      this.follow();
      for (
        let text: string | undefined;
        output.length <= MOST_OUTPUT && (text = this.output.read()) !== undefined;
      )
        output += text;
      this.#closed = true;
      this.#journal.close();
      this.output.close();
      this.#control.destroy();
    }
    return { code, signal, output };
  }
}
