import type { Report } from '../results/report.js';
import { uncoloured } from '../visible.js';
import { decode } from './decode.js';
import { failedFile, fileError } from './failed-file.js';
import { MAX_JSON, MAX_LINE, UnreadableInput } from './limits.js';
import { propagateFailures } from './propagate-failures.js';
import type { Annotate } from './tap/report.js';

async function readTap(
  text: AsyncIterable<string> | Iterable<string>,
  name: string,
  cwd: string,
  annotate?: Annotate,
): Promise<Report> {
  return (await import('./tap/report.js')).reportFromTap(text, name, cwd, annotate);
}

async function readJson(chunks: AsyncIterable<string>, name: string, cwd: string): Promise<Report> {
  let text = '';
  for await (const chunk of chunks) {
    if (text.length + chunk.length > MAX_JSON) {
      throw new UnreadableInput(
        `This report is over ${MAX_JSON / 2 ** 20} MiB, which is the limit. Save it in shards.`,
      );
    }
    text += chunk;
  }
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    // A TAP producer may print an object before its first line of TAP.
    const isOurs = /^\s*\{\s*"format"/.test(text);
    if (!isOurs && /^(TAP version \d|1\.\.\d)/m.test(uncoloured(text))) return readTap([text], name, cwd);
    const why = (error as Error).message;
    throw new UnreadableInput(
      `This is not one whole JSON report (${why}). It may have been cut short, or joined to another.`,
    );
  }
  return (await import('./json.js')).reportFromJson(data, cwd);
}

async function read(
  chunks: AsyncGenerator<string>,
  name: string,
  cwd: string,
  annotate?: Annotate,
): Promise<Report> {
  let head = '';
  let first: string | undefined;
  while (first === undefined && head.length <= MAX_LINE) {
    const next = await chunks.next();
    if (next.done)
      throw new UnreadableInput('There is nothing to read. Check that the command that wrote it ran.');
    head += next.value;
    first = /\S/.exec(next.value)?.[0];
  }
  async function* whole(): AsyncGenerator<string> {
    yield head;
    yield* chunks;
  }
  return first === '{' ? readJson(whole(), name, cwd) : readTap(whole(), name, cwd, annotate);
}

/**
 * Reads one stream of TAP, or one report of the `json` reporter. Whatever is wrong with it comes back as a
 * failed file called `name`. A stream that is past a limit is closed without being read to its end.
 */
export async function readResults(
  source: AsyncIterable<Uint8Array>,
  name: string,
  cwd: string,
  annotate?: Annotate,
): Promise<Report> {
  const chunks = decode(source);
  try {
    return propagateFailures(await read(chunks, name, cwd, annotate));
  } catch (error) {
    const message =
      error instanceof UnreadableInput ? error.message : `Could not read it: ${(error as Error).message}`;
    return { ok: false, files: [failedFile(name, [fileError(message)])], errors: [], duration: 0 };
  } finally {
    await chunks.return(undefined);
  }
}
