/** Edits from one word to the other, where swapping two neighbours counts as one. */
function distance(a: string, b: string): number {
  let before: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const replace = last[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1);
      row[j] = Math.min(last[j]! + 1, row[j - 1]! + 1, replace, swapped ? before[j - 2]! + 1 : Infinity);
    }
    [before, last] = [last, row];
  }
  return last[b.length]!;
}

/** The name that `wrong` may be a slip for. */
export function nearest(wrong: string, names: Iterable<string>): string | undefined {
  const word = wrong.slice(0, 200).toLowerCase();
  let found: string | undefined;
  let least = Math.max(2, word.length / 3) + 0.5;
  for (const name of names) {
    const edits = Math.abs(name.length - word.length) < least ? distance(word, name.toLowerCase()) : Infinity;
    if (edits < least) [found, least] = [name, edits];
  }
  return found;
}

/** A sentence that offers the nearest of the `known` names, or lists them if none is near. */
export function suggest(wrong: string, known: Iterable<string>): string {
  const names = [...known];
  const meant = nearest(wrong, names);
  if (meant !== undefined) return `Did you mean "${meant}"?`;
  if (names.length === 0) return 'There are none.';
  const listed = names.slice(0, 30).map((name) => `"${name}"`);
  return `Use one of ${listed.join(', ')}${names.length > listed.length ? ', …' : '.'}`;
}
