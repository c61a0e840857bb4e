export type DiffLineKind = 'header' | 'expected' | 'actual' | 'changed' | 'same';

const BY_MARK: Record<string, DiffLineKind> = {
  '-': 'expected',
  '<': 'expected',
  '+': 'actual',
  '>': 'actual',
  '!': 'changed',
  '*': 'changed',
};

/** What a line of a diff is, in any of the styles. A removed line whose text starts with `--` is no header. */
export function diffLineKind(line: string, index: number): DiffLineKind {
  if (index < 2 && /^(---|\+\+\+|\*\*\*) /.test(line)) return 'header';
  if (/^(@@|\*{4,}$|---$|(\*\*\*|---) \d+(,\d+)? [*-]{4}$)/.test(line)) return 'header';
  return BY_MARK[line.charAt(0)] ?? 'same';
}
