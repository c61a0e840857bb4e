/** Dotted numbers, such as `1.2`. */
export function isRevision(value: unknown): value is string {
  return typeof value === 'string' && /^\d+(\.\d+)*$/.test(value);
}

/** Below 0 if `a` is the earlier. `1.2` and `1.2.0` are the same, and no revision is the earliest of all. */
export function compareRevisions(a: string | undefined, b: string | undefined): number {
  if (a === undefined || b === undefined) return Number(a !== undefined) - Number(b !== undefined);
  const [left, right] = [a.split('.'), b.split('.')];
  for (let i = 0; i < Math.max(left.length, right.length); i++) {
    const difference = Number(left[i] ?? 0) - Number(right[i] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}
