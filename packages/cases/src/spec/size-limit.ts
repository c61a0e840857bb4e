export const MAX_BYTES = 64 * 1024 * 1024;

export const tooLarge = (what: string): Error =>
  new RangeError(`${what} is larger than 64 MB, the limit for a spec.\nSplit it into several files.`);
