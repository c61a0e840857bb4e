import { Loader } from '../../loader/loader.js';
import type { Isolation } from './isolation.js';

/** `process` and `none`: Node's own loader, and nothing is put back. */
export class NodeLoaderIsolation implements Isolation {
  readonly #loader = new Loader();
  #preloaded: string[] = [];

  async import(specifier: string): Promise<{ namespace: object }> {
    const loading = specifier.startsWith('file:')
      ? import(specifier)
      : this.#loader.importFromProject(specifier);
    return { namespace: (await loading) as object };
  }

  setUp(specifier: string): Promise<unknown> {
    return this.#loader.importAfresh(specifier);
  }

  located(error: unknown): unknown {
    return this.#loader.located(error);
  }

  preloaded(): void {
    this.#preloaded = this.#loader.takeLoaded();
  }

  loadedFiles(): string[] {
    return [...this.#preloaded, ...this.#loader.takeLoaded()];
  }
}
