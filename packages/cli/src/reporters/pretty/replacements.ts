import type { FileReport } from '../../results/report.js';
import { oneLine } from '../../visible.js';

type Replaced = NonNullable<FileReport['replaced']>;

/** A reason is worth a line of the summary once it has hit this many files, and this share of them. */
const MANY = { files: 3, share: 0.25 };

const sentence = (text: string): string => oneLine(text.trim()).replace(/(?<![.!?])$/, '.');

export const replacement = ({ reason, remedy }: Replaced): string =>
  [reason, remedy].filter(Boolean).map(sentence).join(' ');

/** The commonest reason for which files cost a new worker, if it hit many. */
export function commonReplacement(files: readonly FileReport[]): string | undefined {
  const byReason = new Map<string, { replaced: Replaced; count: number }>();
  for (const { replaced } of files) {
    if (!replaced) continue;
    byReason.set(replaced.reason, { replaced, count: (byReason.get(replaced.reason)?.count ?? 0) + 1 });
  }
  const [most] = [...byReason.values()].sort((a, b) => b.count - a.count);
  if (!most || most.count < Math.max(MANY.files, files.length * MANY.share)) return undefined;
  return `${most.count} of ${files.length} files cost a new worker: ${replacement(most.replaced)}`;
}
