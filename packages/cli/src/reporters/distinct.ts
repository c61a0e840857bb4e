/** Returns a function that numbers a name it has seen before: `name`, `name (2)`, `name (3)`. */
export function distinctNames(): (name: string) => string {
  const used = new Map<string, number>();
  return (name) => {
    let count = used.get(name) ?? 0;
    let candidate = name;
    while (used.has(candidate)) candidate = `${name} (${++count})`;
    used.set(candidate, 1).set(name, Math.max(count, 1));
    return candidate;
  };
}
