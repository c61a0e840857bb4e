// Watches the chain of matchers that `expect(value)` returns, for what only its runner would notice.
import { unsupported } from '../errors.js';
import { isThenable } from '../waiting.js';

export interface Watcher {
  /** Takes what a matcher threw, and may throw it on. */
  onFailure(thrown: unknown): void;
  /** Takes the promise of an async matcher, and gives the one that the suite gets. */
  onPromise(promise: Promise<unknown>): Promise<unknown>;
}

const SNAPSHOT = /^(to(Match|ThrowErrorMatching)(Inline|File)?|match)Snapshot$/;

/** `owner` has `link` as a member. In chai, one link may be both called and read from. */
export function watched(link: unknown, watcher: Watcher, owner?: object): unknown {
  if (isThenable(link)) return watcher.onPromise(Promise.resolve(link).catch(watcher.onFailure));
  if (Object(link) !== link) return link;
  const attempt = (step: () => unknown, from?: object): unknown => {
    try {
      return watched(step(), watcher, from);
    } catch (thrown) {
      return watcher.onFailure(thrown);
    }
  };
  // A proxy of the link itself would have to give its constant members as they are.
  return new Proxy(typeof link === 'function' ? () => {} : {}, {
    apply: (_, __, args: unknown[]) => attempt(() => Reflect.apply(link as Function, owner, args)),
    get: (_, key) =>
      typeof key === 'string' && SNAPSHOT.test(key)
        ? unsupported(`${key}()`, "Snapshots belong to the suite's own runner. Skip the test.")
        : attempt(() => Reflect.get(link as object, key), link as object),
  });
}
