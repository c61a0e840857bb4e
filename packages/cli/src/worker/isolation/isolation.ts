import type { Layer, LiveWorkerFixture, Session, Site } from 'rolecall/engine/worker';
import type { Replacement } from './change.js';

/** How a worker loads modules, and what it does between two files. */
export interface Isolation {
  /** Imports a file's URL or a package, as a module in the working directory would. */
  import(specifier: string): Promise<{ namespace: object }>;
  /** Evaluates a module afresh, even where modules are otherwise loaded once. */
  setUp(specifier: string): Promise<unknown>;
  /** An error from an import, with its place if that can be found. */
  located(error: unknown): unknown;
  /** What the present file has loaded, preloaded modules included. */
  loadedFiles(): string[];
  /** Whether the running code makes something that later files get without running it. */
  outlastsFile?(): boolean;
  /** Called once, when the preloaded modules have loaded. */
  preloaded?(): void;
  beginFile?(file: string): void;
  /** What to add to the present file's failures. */
  readonly hint?: string | undefined;
  /** Whether a worker fixture is one that no later file can share. */
  readonly endsWithFile?: (fixture: LiveWorkerFixture) => boolean;
  /** Does what the end of the file's process would, and so may fail the session. */
  finishFile?(session: Session): void;
  /** Makes the process fit for another file, or says why it cannot. */
  reset?(): Promise<Replacement | undefined>;
  noteClass?(layer: Layer): void;
  noteRun?(): void;
  identify?(name: unknown, scope: string | undefined, callPath: () => Site): string | undefined;
}
