import { basename, relative, resolve, sep } from 'node:path';
import type { FSWatcher } from 'chokidar';
import { writeFully } from 'rolecall/engine/process';
import { MODULE } from '../../discovery/discovery.js';
import { isSetting } from '../../history/changes.js';
import { repositoryRoot } from '../../history/history.js';
import { isFile } from '../../loader/files.js';

/** What editors keep beside a file, and logs. */
const SCRATCH = /^[.#]|~$|\.(log|tmp|sw.)$|^4913$/;

/** What has changed since it was last asked for, as absolute paths. */
export interface Batch {
  paths: string[];
  addedOrRemoved: string[];
  /** Whether any of them looks like a person's work, and not like something that a program left. */
  edited: boolean;
}

/** Gathers the changes in the working directory, and to the inputs outside it. */
export class FileWatcher {
  /** While it is set, a data file that changes is most likely the tests' own doing, and would start them for ever. */
  running = false;
  readonly #watcher: FSWatcher;
  /** Whether each path has come or gone. */
  readonly #changes = new Map<string, boolean>();
  readonly #outputs = new Set<string>();

  private constructor(watcher: FSWatcher, onChange: () => void) {
    this.#watcher = watcher;
    watcher.on('error', (error) =>
      writeFully(2, `rolecall: some files cannot be watched: ${(error as Error).message}\n`),
    );
    watcher.on('all', (event, given) => {
      const path = resolve(given);
      const isSource = MODULE.test(path) || (path.endsWith('.json') && isSetting(path));
      if (this.running && !isSource) return void this.#outputs.add(path);
      this.#changes.set(path, event !== 'change' || this.#changes.get(path) === true);
      onChange();
    });
  }

  /** `reports` are the files that the command itself writes. */
  static async start(reports: ReadonlySet<string | undefined>, onChange: () => void): Promise<FileWatcher> {
    const root = process.cwd();
    const ignored = (path: string): boolean =>
      reports.has(path) ||
      relative(root, path)
        .split(sep)
        .some((part) => part === 'node_modules' || part === '.git');
    const watcher = (await import('chokidar')).watch(root, { ignored, ignoreInitial: true });
    const started = new FileWatcher(watcher, onChange);
    await new Promise<void>((ready) => watcher.once('ready', ready));
    return started;
  }

  get hasChanges(): boolean {
    return this.#changes.size > 0;
  }

  take(): Batch {
    const paths = [...this.#changes.keys()];
    const addedOrRemoved = paths.filter((path) => this.#changes.get(path));
    this.#changes.clear();
    const edited = paths.some((path) => !this.#outputs.has(path) && !SCRATCH.test(basename(path)));
    return { paths, addedOrRemoved, edited };
  }

  /** Also follows those of these inputs that lie outside the working directory: modules, and the repository's files. */
  follow(inputs: Iterable<string>): void {
    const [cwd, repository] = [process.cwd() + sep, repositoryRoot() + sep];
    const outside = [...inputs].filter((path) => !path.startsWith(cwd));
    this.#watcher.add(
      outside.filter((path) => MODULE.test(path) || (path.startsWith(repository) && isFile(path))),
    );
  }

  close(): Promise<void> {
    return this.#watcher.close();
  }
}
