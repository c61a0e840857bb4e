import { emitKeypressEvents, type Key } from 'node:readline';
import { writeFully } from 'rolecall/engine/process';
import type { Interruption } from '../interruption.js';

/** What a key asks for. A filter with no text is taken off. */
export type Request =
  | { type: 'all' | 'again' | 'failed' | 'update' }
  | { type: 'filter'; of: 'blocks' | 'files'; text: string };

export const KEYS_HELP =
  'a all · f failed · t filter blocks · p filter files · u update snapshots · Enter rerun · q quit';

const REQUESTS: Record<string, Request> = {
  a: { type: 'all' },
  f: { type: 'failed' },
  u: { type: 'update' },
  return: { type: 'again' },
  enter: { type: 'again' },
};

/** Reads watch mode's keys from the terminal. */
export class Keys {
  readonly #interruption: Interruption;
  readonly #onRequest: (request: Request | undefined) => void;
  /** The filter that is being typed. */
  #prompt: { of: 'blocks' | 'files'; text: string } | undefined;
  /** What was pressed during a run. It waits, since a prompt would be drawn over. */
  #held: [string | undefined, Key][] | undefined = [];

  /** `onRequest` gets nothing when a prompt is given up. */
  constructor(interruption: Interruption, onRequest: (request: Request | undefined) => void) {
    this.#interruption = interruption;
    this.#onRequest = onRequest;
    emitKeypressEvents(process.stdin);
    process.stdin
      .setRawMode(true)
      .on('keypress', (text: string | undefined, key: Key) => this.#take(text, key));
  }

  get isPrompting(): boolean {
    return this.#prompt !== undefined;
  }

  hold(): void {
    this.#held ??= [];
  }

  release(): void {
    const held = this.#held ?? [];
    this.#held = undefined;
    for (const [text, key] of held) this.#take(text, key);
  }

  close(): void {
    process.stdin.setRawMode(false).pause();
  }

  #take(text: string | undefined, key: Key): void {
    const name = key.name ?? '';
    if (key.ctrl && name === 'c') return this.#interruption.take('SIGINT');
    if (key.ctrl && name === 'z') return this.#suspend();
    const typing =
      this.#prompt !== undefined || Boolean(this.#held?.some(([each]) => each === 't' || each === 'p'));
    if (!typing && name === (key.ctrl ? 'd' : 'q')) return this.#interruption.quit();
    if (this.#held) return void this.#held.push([text, key]);
    if (this.#prompt) return this.#edit(this.#prompt, text, key);
    if (key.ctrl || key.meta) return;
    if (name === 't' || name === 'p')
      this.#draw((this.#prompt = { of: name === 't' ? 'blocks' : 'files', text: '' }));
    else if (Object.hasOwn(REQUESTS, name)) this.#onRequest(REQUESTS[name]);
  }

  #edit(
    prompt: { of: 'blocks' | 'files'; text: string },
    text: string | undefined,
    { name, ctrl }: Key,
  ): void {
    if (name === 'return' || name === 'enter' || name === 'escape') {
      this.#prompt = undefined;
      writeFully(2, name === 'escape' ? '\r\x1b[K' : '\n');
      return this.#onRequest(name === 'escape' ? undefined : { type: 'filter', ...prompt });
    }
    if (name === 'backspace') prompt.text = prompt.text.replace(/.$/u, '');
    else if (ctrl && name === 'u') prompt.text = '';
    else if (text !== undefined && !/\p{Cc}/u.test(text)) prompt.text += text;
    this.#draw(prompt);
  }

  /** A long text shows its end, since a line that wraps could not be drawn again. */
  #draw({ of, text }: { of: string; text: string }): void {
    const label = `Only ${of} that match: `;
    writeFully(
      2,
      `\r\x1b[K${label}${text.slice(-Math.max(10, (process.stderr.columns || 80) - label.length - 1))}`,
    );
  }

  #suspend(): void {
    if (process.platform === 'win32') return;
    process.stdin.setRawMode(false);
    process.once('SIGCONT', () => process.stdin.setRawMode(true));
    process.kill(0, 'SIGTSTP');
  }
}
