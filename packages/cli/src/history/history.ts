import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { MODULE } from '../discovery/discovery.js';
import type { Options } from '../options/table.js';
import { foldersAbove, SETTINGS_FILE } from './changes.js';
import { checksum, Fingerprints, SETTINGS } from './fingerprints.js';
import { readHistory, writeHistory, type FileRecord, type Input, type Stored } from './history-file.js';

/** What one run showed of a test file. */
export interface Observation {
  file: string;
  failed: boolean;
  /** Whether every block ran. Only then are its duration and inputs those of the whole file. */
  whole: boolean;
  duration: number;
  inputs: readonly string[] | undefined;
}

/** git's changes lie inside this folder. What lies outside, such as a temporary file, is left out of the record. */
export function repositoryRoot(): string {
  const cwd = process.cwd();
  return [cwd, ...foldersAbove(cwd)].find((folder) => existsSync(join(folder, '.git'))) ?? cwd;
}

/** What the command remembers between runs: which files failed, how long each took, and what it depended on. */
export class History {
  readonly #configFiles: readonly string[];
  /** The options that may change what a file loads. */
  readonly #options: string;
  #stored: Stored | undefined;
  #now: Fingerprints | undefined;
  #hasLostFailure: boolean | undefined;

  constructor({ preload, setup, env, configFiles = [] }: Options) {
    this.#configFiles = configFiles;
    this.#options = checksum(
      JSON.stringify([preload, setup, env, configFiles, process.execArgv, process.env['NODE_OPTIONS']]),
    );
  }

  get isEmpty(): boolean {
    return this.#read().files.size === 0;
  }

  /** A file that is not on record counts if one that failed is gone, since it may be that one under a new name. */
  failed(file: string): boolean {
    const { files } = this.#read();
    const isLost = ([name, { failed }]: [string, FileRecord]): boolean => failed && !existsSync(name);
    return files.get(file)?.failed ?? (this.#hasLostFailure ??= [...files].some(isLost));
  }

  duration(file: string): number | undefined {
    return this.#read().files.get(file)?.duration;
  }

  /** What the file depends on. That is known only while everything that it depended on then is as it was. */
  inputs(file: string): string[] | undefined {
    const { files, digests } = this.#read();
    const { options, all } = files.get(file)?.inputs ?? {};
    const now = (this.#now ??= new Fingerprints(digests));
    if (options !== this.#options || !all?.every(([path, then]) => now.of(path) === then)) return undefined;
    return all.flatMap(([path]) => (path.endsWith(SETTINGS) ? [] : path));
  }

  /** Adds a run that started at the time `started`. */
  record(observations: readonly Observation[], started: number): void {
    if (observations.length === 0) return;
    // Read again, since another shard may have ended meanwhile.
    const stored = readHistory();
    const describe = this.#describer(new Fingerprints(stored.digests, started));
    for (const { file, failed, whole, duration, inputs } of observations) {
      const before = stored.files.get(file);
      // A file that fails may stop before it has reached all its inputs.
      const all = whole && !failed && inputs ? describe([resolve(file), ...inputs]) : undefined;
      stored.files.set(file, {
        failed: failed || (!whole && (before?.failed ?? false)),
        duration: whole ? Math.round(duration) : before?.duration,
        inputs: whole || failed ? all && { options: this.#options, all } : before?.inputs,
      });
    }
    prune(stored, new Set(observations.map(({ file }) => file)));
    writeHistory(stored);
  }

  #read(): Stored {
    return (this.#stored ??= readHistory());
  }

  /** Makes the function that gives paths their fingerprints, along with the config and the settings above each module. */
  #describer(fingerprints: Fingerprints): (paths: readonly string[]) => Input[] | undefined {
    const root = join(repositoryRoot(), sep);
    const inputs = new Map<string, Input | undefined>();
    const settings = new Map<string, string[]>();
    const settingsAbove = (folder: string): string[] => {
      if (!settings.has(folder)) {
        const folders = [folder, ...foldersAbove(folder)].filter((each) => join(each, sep).startsWith(root));
        settings.set(
          folder,
          folders.map((each) => join(each, SETTINGS)),
        );
      }
      return settings.get(folder)!;
    };
    return (given) => {
      const paths = new Set([...given, ...this.#configFiles].filter((path) => path.startsWith(root)));
      const folders = new Set([...paths].filter((path) => MODULE.test(path)).map(dirname));
      for (const folder of folders) for (const path of settingsAbove(folder)) paths.add(path);
      const all: Input[] = [];
      for (const path of paths) {
        if (!inputs.has(path)) {
          const fingerprint = fingerprints.of(path);
          inputs.set(path, fingerprint === undefined ? undefined : [path, fingerprint]);
        }
        const input = inputs.get(path);
        if (!input) return undefined;
        all.push(input);
      }
      return all;
    };
  }
}

/** Drops test files that are gone, and the digests that no record needs. */
function prune({ files, digests }: Stored, present: ReadonlySet<string>): void {
  const needed = new Set<string>();
  for (const [file, { inputs }] of files) {
    if (!present.has(file) && !existsSync(file)) files.delete(file);
    else for (const [path] of inputs?.all ?? []) needed.add(path);
  }
  for (const path of digests.keys())
    if (!needed.has(path) && !SETTINGS_FILE.test(basename(path))) digests.delete(path);
}
