import childProcess from 'node:child_process';
import { appended } from '../results/collector.js';
import { joinReports } from '../results/join-reports.js';
import type { FileReport } from '../results/report.js';
import { readResults } from '../saved/index.js';
import { attachDiagnostics } from '../saved/tap/stderr.js';
import { DETACHED, killGroup, supervise } from './processes.js';

/** In ms: how long a producer gets to end after SIGTERM. */
const GRACE = 2000;

/** On Windows, Node starts neither a .cmd or .bat file, which is what npm installs, nor a script by its `#!` line. */
const spawn =
  process.platform === 'win32' ? (require('cross-spawn') as typeof childProcess.spawn) : childProcess.spawn;

/** Splits at spaces outside quotes. No shell is involved, so a file's name is never taken for syntax. */
function words(command: string): string[] {
  return [...command.matchAll(/(?:[^\s"']+|"[^"]*"|'[^']*')+/g)].map(([word]) =>
    word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'),
  );
}

/** Runs one foreign TAP producer. With `silenceLimit`, it is ended after that many ms without output. */
export async function runForeign(
  command: string,
  file: string,
  silenceLimit: number | undefined,
  stop: AbortSignal,
  variables: Record<string, string> = {},
): Promise<FileReport> {
  const started = performance.now();
  const [program = '', ...args] = words(command);
  const child = supervise(
    spawn(program, [...args, file.startsWith('-') ? `./${file}` : file], {
      stdio: ['ignore', 'pipe', 'pipe'],
      env: { ...process.env, ...variables },
      detached: DETACHED,
    }),
  );
  let problem: string | undefined;
  const end = (why: string): void => {
    problem ??= why;
    killGroup(child, 'SIGTERM');
    setTimeout(() => child.exitCode === null && child.signalCode === null && killGroup(child), GRACE).unref();
  };
  const onStop = (): void => end(`was stopped: ${String(stop.reason)}`);
  const timer =
    silenceLimit === undefined
      ? undefined
      : setTimeout(() => end(`timed out: it printed nothing for ${silenceLimit} ms`), silenceLimit);
  if (stop.aborted) onStop();
  else stop.addEventListener('abort', onStop);

  let output = '';
  child.stderr.setEncoding('utf8').on('data', (text: string) => (output = appended(output, text)));
  const closed = new Promise<void>((resolve) => {
    child.once(
      'error',
      (error) =>
        (problem = `could not be started (${error.message}). Check that it is installed and on the PATH`),
    );
    child.once('close', (code, signal) => {
      if (code !== 0) problem ??= signal ? `was killed by ${signal}` : `exited with code ${code}`;
      resolve();
    });
  });
  let complete = false;
  async function* stdout(): AsyncGenerator<Uint8Array> {
    for await (const chunk of child.stdout) {
      timer?.refresh();
      yield chunk as Uint8Array;
    }
    complete = true;
  }
  const { files, errors } = await readResults(stdout(), file, process.cwd(), async (documents) => {
    if (!complete) return;
    await closed;
    output = attachDiagnostics(documents, output);
  });
  if (!complete) killGroup(child);
  await closed;
  clearTimeout(timer);
  stop.removeEventListener('abort', onStop);

  const report = joinReports(files, file);
  const passed = errors.length === 0 && report.ok;
  // A producer that reports a failure usually exits with a code too, which adds nothing.
  const exit =
    problem === undefined || (!passed && problem.startsWith('exited') && report.runs.some(({ ok }) => !ok))
      ? []
      : [{ phase: 'file', message: `"${command}" ${problem}.` } as const];
  return {
    ...report,
    ok: passed && problem === undefined,
    errors: [...exit, ...errors, ...report.errors],
    output: report.output + output,
    duration: performance.now() - started,
  };
}
