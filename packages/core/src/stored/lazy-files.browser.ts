export function storedFiles(feature: string): never {
  throw new Error(
    `${feature} needs a file, and a browser has none. Run this suite on Node, or do without it here.`,
  );
}
