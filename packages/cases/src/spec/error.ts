/** An error that begins `file:line:`, which terminals and editors turn into a link. */
export function specError(file: string | undefined, line: number, message: string, cause?: unknown): Error {
  const place = file === undefined ? `Line ${line} of the spec` : `${file}:${line}`;
  return new Error(`${place}: ${message}`, cause === undefined ? undefined : { cause });
}

/** Quotes a piece of a spec, which may be of any length and hold any character. */
export const quote = (text: string): string =>
  JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);

/** Errors from Node's own modules are not `instanceof Error` inside Jest. */
export const messageOf = (error: unknown): string =>
  String((error as { message?: unknown } | null | undefined)?.message ?? error);
