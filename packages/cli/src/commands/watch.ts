import { basename, dirname, relative, resolve, sep } from 'node:path';
import { writeFully } from 'rolecall/engine/process';
import { discover, MODULE, type TestFile } from '../discovery/discovery.js';
import { isFile, readText } from '../loader/files.js';
import type { Flags } from '../options/flags.js';
import { CONFIG_FILES, resolveOptions } from '../options/options.js';
import { UsageError } from '../options/table.js';
import type { Invocation } from './execution.js';
import { destinationsOf } from './outputs.js';
import { run } from './run.js';

/** In ms: editors save in several steps, and several files at once. */
const QUIET = 100;

/** What each test file loaded and read when it last ran. */
class Inputs {
  readonly #byFile = new Map<string, { inputs: Set<string>; broken: boolean }>();

  note(file: string, inputs: readonly string[] | undefined, broken: boolean): void {
    this.#byFile.set(file, { inputs: new Set([resolve(file), ...(inputs ?? [])]), broken });
  }

  get all(): string[] {
    return [...new Set([...this.#byFile.values()].flatMap(({ inputs }) => [...inputs]))];
  }

  /** A file that did not load, or whose worker died, may depend on any module. */
  affects(changed: readonly string[], { name }: TestFile): boolean {
    const known = this.#byFile.get(name);
    return (
      !known ||
      changed.some(
        (path) => known.inputs.has(path) || (known.broken && (MODULE.test(path) || path.endsWith('.json'))),
      )
    );
  }
}

/** Runs the files, and then those that each change affects, until a signal comes. */
export async function watch(first: Invocation, flags: Flags): Promise<void> {
  const { interruption } = first;
  const root = process.cwd();
  const inputs = new Inputs();
  const reports = new Set(destinationsOf(first.options).map(({ path }) => path));
  const isSetting = (path: string): boolean =>
    /^(tsconfig.*|package)\.json$/.test(basename(path)) ||
    // What a tsconfig.json extends may have any name.
    (path.endsWith('.json') && isFile(path) && readText(path).includes('"compilerOptions"')) ||
    [...CONFIG_FILES, flags.config ?? ''].some((name) => resolve(name) === path);
  const ignored = (path: string): boolean =>
    reports.has(path) ||
    relative(root, path)
      .split(sep)
      .some((part) => part === 'node_modules' || part === '.git');
  const watcher = (await import('chokidar')).watch(root, { ignored, ignoreInitial: true });
  const changes = new Set<string>();
  let running = false;
  let wake = (): void => {};
  watcher.on('error', (error) =>
    writeFully(2, `rolecall: some files cannot be watched: ${(error as Error).message}\n`),
  );
  watcher.on('all', (event, path) => {
    // A data file that changes during a run is most likely the tests' own doing, and would start them for ever.
    if (event.endsWith('Dir') || (running && !MODULE.test(path) && !isSetting(path))) return;
    changes.add(resolve(path));
    wake();
  });
  await new Promise<void>((ready) => watcher.once('ready', ready));
  const pause = (): Promise<void> => new Promise((done) => setTimeout(done, QUIET));

  for (let changed: string[] | undefined; !interruption.signal; changed = [...changes], changes.clear()) {
    running = true;
    try {
      const options = changed ? await resolveOptions(flags) : first.options;
      const found = discover(options);
      // In one module graph, only the first file to import a module is seen to load it.
      const all =
        !changed ||
        changed.some(isSetting) ||
        (options.isolation === 'none' && found.files.some((file) => inputs.affects(changed!, file)));
      const files = all ? found.files : found.files.filter((file) => inputs.affects(changed!, file));
      if (all || files.length > 0) {
        await run({ ...first, options }, { ...found, files }, ({ report, inputs: read }) =>
          inputs.note(report.file, read, !read || report.errors.length > 0),
        );
        watcher.add(
          inputs.all.filter((path) => MODULE.test(path) && relative(root, dirname(path)).startsWith('..')),
        );
        await pause();
        if (!interruption.signal) writeFully(2, '\nWatching for changes. Press Ctrl-C to stop.\n');
      }
    } catch (error) {
      if (!changed || !(error instanceof UsageError)) throw error;
      writeFully(2, `rolecall: ${error.message}\n`);
    }
    running = false;
    if (changes.size === 0 && !interruption.signal)
      await new Promise<void>((done) => (interruption.onStop = wake = () => done()));
    await pause();
  }
  await watcher.close();
}
