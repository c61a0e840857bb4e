/** Something in the process that is not as it was at the last look. */
export interface Change {
  /** With `key`, it tells whether two changes are to the same thing. */
  target: object;
  key: unknown;
  /** For a person, such as `globalThis.document`. */
  name: string;
  /** Returns whether it could be put back. */
  undo(): boolean;
}

export interface Watcher {
  /** What has changed since the last call. With `only`, other targets may be left for a later one. */
  look(only?: ReadonlySet<object>): Change[];
}

/** Why a worker can take no other file. Neither text names the file, so that equal causes can be counted. */
export interface Replacement {
  reason: string;
  remedy: string;
}
