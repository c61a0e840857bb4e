import type { Progress } from '../../results/report.js';
import { oneLine } from '../../visible.js';
import type { Totals } from '../totals.js';
import { duration } from './duration.js';
import { paintTotals, type Palette } from './palette.js';
import { fit, width } from './width.js';

const SPINNER = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';
const BAR_CELLS = 20;

/** With `--isolation none` a test can replace `performance.now`. */
const now = performance.now.bind(performance);

/** How far the whole command has come. */
export interface Overall {
  files: number;
  done: number;
  totals: Totals;
}

/**
 * The lines at the foot of a terminal that are drawn again and again. None may wrap, or it could not be
 * erased. The cursor is never hidden, so a process that is killed leaves the terminal as it found it.
 */
export class LiveArea {
  readonly #terminal: { readonly columns: number; readonly rows: number };
  readonly #paint: Palette;
  readonly #started = now();
  #height = 0;
  #ticks = 0;

  constructor(terminal: { readonly columns: number; readonly rows: number }, paint: Palette) {
    this.#terminal = terminal;
    this.#paint = paint;
  }

  /** The text that removes what was last drawn. */
  erase(): string {
    const text = this.#height > 0 ? `\r\x1b[${this.#height}A\x1b[J` : '';
    this.#height = 0;
    return text;
  }

  draw(running: readonly Progress[], overall: Overall): string {
    const paint = this.#paint;
    const columns = (this.#terminal.columns || 80) - 1;
    const rows = this.#terminal.rows || 24;
    if (columns < 20 || rows < 5) return '';
    const spinner = paint.cyan(SPINNER.charAt(this.#ticks++ % SPINNER.length));
    const lines = running.slice(0, Math.min(12, rows - 4)).map(({ file, running: block }) => {
      const name = fit(oneLine(file), columns - 2);
      const room = columns - 4 - width(name);
      return `${spinner} ${name}${block && room > 8 ? `  ${paint.dim(fit(oneLine(block), room))}` : ''}`;
    });
    lines.push('', this.#status(running, overall, columns));
    this.#height = lines.length;
    return `${lines.join('\n')}\n`;
  }

  #status(running: readonly Progress[], { files, done, totals }: Overall, columns: number): string {
    const paint = this.#paint;
    const sum = { ...totals };
    for (const { passed, failed } of running) {
      sum.pass += passed;
      sum.fail += failed;
    }
    const filled = Math.min(BAR_CELLS, Math.floor((BAR_CELLS * done) / Math.max(files, 1)));
    const bar =
      paint[sum.fail ? 'red' : 'green']('━'.repeat(filled)) + paint.dim('─'.repeat(BAR_CELLS - filled));
    const count = `${done}/${files} files`;
    const text = [count, paintTotals(sum, paint), paint.dim(duration(now() - this.#started))]
      .filter(Boolean)
      .join('  ');
    // oxlint-disable-next-line no-control-regex
    const length = text.replace(/\x1b\[\d+m/g, '').length;
    return length + BAR_CELLS + 2 <= columns ? `${bar}  ${text}` : length <= columns ? text : count;
  }
}
