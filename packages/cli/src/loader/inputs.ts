// Files that decide how a module loads, and that no loader lists among its modules.
const lasting = new Set<string>();
const consulted = new Set<string>();

/** A tsconfig.json or the like. It is read once, and counts for every later test file. */
export const noteLastingInput = (file: string): void => void lasting.add(file);

export const noteInput = (file: string): void => void consulted.add(file);

/** The lasting ones, and the other files that have been consulted since the last call. */
export function takeLoaderInputs(): string[] {
  const files = [...lasting, ...consulted];
  consulted.clear();
  return files;
}
