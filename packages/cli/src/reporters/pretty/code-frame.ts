import { readFileSync, statSync } from 'node:fs';
import type { Location } from 'rolecall/engine/results';
import { embeddedSource } from '../../loader/shipped-maps.js';
import { visible } from '../../visible.js';
import type { Palette } from './palette.js';
import { fit, width } from './width.js';

const LINES_AROUND = 2;
const LARGEST_SOURCE = 16 * 1024 * 1024;

const TOKEN =
  /(\/\/.*|\/\*.*?(?:\*\/|$))|('(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|`(?:\\.|[^`\\])*`)|(?<![\w$.])(?:(\d[\w.]*|true|false|null|undefined)|(async|await|break|case|catch|class|const|continue|else|export|extends|finally|for|from|function|if|import|let|new|of|return|static|switch|this|throw|try|typeof|using|var|while|yield))(?![\w$])/g;

function highlight(code: string, paint: Palette): string {
  return code.replace(TOKEN, (token, comment?: string, string?: string, constant?: string) =>
    paint[comment ? 'dim' : string ? 'green' : constant ? 'yellow' : 'magenta'](token),
  );
}

/** A saved report can name a file that has gone, or something that is not a source file at all. */
function readSource(file: string): string | undefined {
  try {
    const stats = statSync(file);
    return stats.isFile() && stats.size <= LARGEST_SOURCE ? readFileSync(file, 'utf8') : undefined;
  } catch {
    // A package may ship its TypeScript only inside its source maps.
    return embeddedSource(file);
  }
}

const readLines = (file: string): string[] =>
  readSource(file)
    ?.replace(/^\ufeff/, '')
    .split(/\r\n|[\n\r\u2028\u2029]/) ?? [];

const shown = (code: string): string => visible(code).replaceAll('\t', '  ');

/** Returns a function that draws the lines around a place, or nothing if its source cannot be read. */
export function codeFrames(paint: Palette, columns: number): (at: Location) => string[] {
  const sources = new Map<string, string[]>();
  return ({ file, line, column }) => {
    const source = sources.get(file) ?? readLines(file);
    sources.set(file, source);
    const target = source[line - 1];
    if (target === undefined) return [];

    let first = Math.max(1, line - LINES_AROUND);
    let last = Math.min(source.length, line + LINES_AROUND);
    while (first < line && !source[first - 1]?.trim()) first++;
    while (last > line && !source[last - 1]?.trim()) last--;
    const digits = String(last).length;
    const room = Math.max(20, columns - digits - 6);
    // A long line scrolls sideways, so that the column stays in view.
    const from = column > room - 10 ? column - Math.floor(room / 2) : 0;
    const cut = (code: string): string =>
      (from > 0 && code.length > from ? '…' : '') + shown(code.slice(from));
    const isScript = /\.[cm]?[jt]sx?$/.test(file);

    const frame: string[] = [];
    for (let number = first; number <= last; number++) {
      const code = fit(cut(source[number - 1] ?? ''), room).trimEnd();
      const gutter = `${String(number).padStart(digits)} │`;
      const margin = number === line ? `${paint.red(paint.bold('>'))} ${gutter}` : `  ${paint.dim(gutter)}`;
      frame.push(code ? `${margin} ${isScript ? highlight(code, paint) : code}` : margin);
      if (number !== line || column <= 1) continue;
      const before = ' '.repeat(width(cut(target.slice(0, column - 1))));
      frame.push(`  ${paint.dim(`${' '.repeat(digits)} │`)} ${before}${paint.red(paint.bold('^'))}`);
    }
    return frame;
  };
}
