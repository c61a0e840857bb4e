import { readable } from '../../visible.js';
import type { Palette } from './palette.js';

/** What a test printed, behind a bar, so that it cannot be taken for a line of the report. */
export function printed(text: string | undefined, paint: Palette): string[] {
  if (!text) return [];
  const bar = paint.dim('│');
  return readable(text)
    .replace(/\n$/, '')
    .split('\n')
    .map((line) => (line ? `${bar} ${line}` : bar));
}

export const indent = (lines: string[], by = '  '): string[] => lines.map((line) => line && by + line);
