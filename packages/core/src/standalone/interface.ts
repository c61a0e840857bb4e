import type { Layer } from '../declarations/layer.js';
import type { SharedSession } from '../session/shared.js';

/** How a test file runs with neither the command nor a host. */
export interface Standalone {
  createSession(): SharedSession;
  /** Told of each class that is declared while there is no session, to notice a forgotten `runMe`. */
  expectRun?(layer: Layer): void;
  noteCapture?(): void;
}
