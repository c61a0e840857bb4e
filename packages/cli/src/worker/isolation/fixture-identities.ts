// A module that is evaluated again declares new builders. These names tell which of them are the same.
import { formatFrames, userFrames, type LiveWorkerFixture, type Site } from 'rolecall/engine/worker';
import type { SharedFixture } from './kept-modules.js';

export class FixtureIdentities {
  /** The names of worker fixtures, which an override need not restate the scope of. */
  readonly #names = new Set<unknown>();
  /** The declaring module of each builder that another file can share. */
  readonly #modules = new Map<string, string>();
  readonly #counts = new Map<string, number>();
  #unshared = 0;

  beginFile(): void {
    this.#counts.clear();
  }

  isWorkerFixture(name: unknown, scope: string | undefined): boolean {
    if (scope === 'worker') this.#names.add(name);
    return this.#names.has(name);
  }

  /**
   * A builder is known by the calls that led to it from the top of `module`, which is being evaluated. So a factory
   * that is called from two places declares two. One that no module's own code declares, as in a callback, is not shared.
   */
  identify(name: string, site: Site, module: string | undefined): string {
    const frames = userFrames(site.stack);
    const top = frames.findLastIndex(({ location }) => location.file === module);
    if (module === undefined || top < 0) return `unshared ${this.#unshared++}`;
    const calls = `${name} ${formatFrames(frames.slice(0, top + 1).map(({ location }) => ({ location })))}`;
    const count = (this.#counts.get(calls) ?? 0) + 1;
    this.#counts.set(calls, count);
    this.#modules.set(`${calls} ${count}`, module);
    return `${calls} ${count}`;
  }

  /** A builder with no identity was preloaded. */
  readonly isUnshared = ({ identities }: LiveWorkerFixture): boolean =>
    identities.some((identity) => identity !== undefined && !this.#modules.has(identity));

  readonly describe = ({ name, identities }: LiveWorkerFixture): SharedFixture => ({
    key: `${name} ${identities.join()}`,
    name,
    declaredIn: identities.flatMap((identity) => (identity && this.#modules.get(identity)) ?? []),
  });
}
