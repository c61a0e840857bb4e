import { spawn, type ChildProcess } from 'node:child_process';
import { join } from 'node:path';
import type { Readable, Writable } from 'node:stream';
import { withOwnLoaderFlags } from '../worker/own-loader-flags.js';
import { COMMAND_FD, MOST_OUTPUT, WAKE_FD, type Command } from '../worker/protocol.js';
import { DETACHED, killGroup, supervise } from './processes.js';
import { Spool } from './spool.js';

/** Ours, which can evaluate modules afresh, or Node's. */
export type LoaderKind = 'own' | 'node';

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

/** The command's end of a worker: the process, its pipes and its journal. */
export class WorkerProcess {
  onLine: (line: string) => void = () => {};
  readonly exited: Promise<Exit>;
  readonly output = new Spool();
  readonly #journal = new Spool();
  readonly #child: ChildProcess;
  readonly #commands: Writable;
  readonly #wake: Readable;
  #partial = '';
  #closed = false;

  constructor(loader: LoaderKind, { nodeFlags = [], variables, showErrors }: Launch = {}) {
    const { fd } = this.output;
    const inherited = process.execArgv.filter((flag) => !flag.startsWith('--inspect'));
    const env = { ...process.env, ...variables };
    this.#child = supervise(
      spawn(process.execPath, [...inherited, ...nodeFlags, join(__dirname, 'worker.cjs')], {
        stdio: ['ignore', fd, showErrors ? 'inherit' : fd, this.#journal.fd, 'pipe', 'pipe'],
        env: loader === 'own' ? withOwnLoaderFlags(env) : env,
        detached: DETACHED,
      }),
    );
    this.#commands = (this.#child.stdio.at(COMMAND_FD) as Writable).on('error', () => {});
    this.#wake = (this.#child.stdio.at(WAKE_FD) as Readable)
      .on('data', () => this.follow())
      .on('error', () => {});
    this.exited = new Promise((resolve) => {
      this.#child.once('exit', (code, signal) => resolve(this.#close(code, signal)));
      this.#child.once('error', (error) => resolve(this.#close(null, error.message)));
    });
  }

  send(command: Command): void {
    this.#commands.write(`${JSON.stringify(command)}\n`);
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
      this.#commands.destroy();
      this.#wake.destroy();
    }
    return { code, signal, output };
  }
}
