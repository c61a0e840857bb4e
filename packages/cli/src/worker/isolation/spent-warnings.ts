// Node gives each of its deprecation and experimental warnings once in a process, and nothing resets that. Few files
// care, so the worker goes on, and only a later file that listens for warnings is started in a new process.

/** The ready-made roles emit this for a warning that they keep from Node. */
const INTERCEPTED = Symbol.for('rolecall.warning.v1');

type Listener = (warning: { name?: unknown; code?: unknown }) => void;

const emitter: NodeJS.EventEmitter = process;

export class SpentWarnings {
  #inThisFile = false;
  #earlier = false;

  /** It adds listeners, so it comes before they are watched. */
  constructor(onMissed: () => void) {
    const note: Listener = ({ name, code }) => {
      this.#inThisFile ||=
        name === 'ExperimentalWarning' || (name === 'DeprecationWarning' && code !== undefined);
    };
    // Taking the place of Node's own listener keeps their number as it is anywhere else.
    const [print] = emitter.listeners('warning') as Listener[];
    if (print) emitter.off('warning', print);
    emitter.on('warning', (warning: Error) => (note(warning), print?.(warning)));
    emitter.on(INTERCEPTED, note);
    emitter.on('newListener', (event) => event === 'warning' && this.#earlier && onMissed());
  }

  /** What preloaded modules were warned of, they are warned of in any process. */
  accept(): void {
    this.#inThisFile = false;
  }

  endFile(): void {
    this.#earlier ||= this.#inThisFile;
  }
}
