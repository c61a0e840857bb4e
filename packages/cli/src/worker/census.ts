import {
  cite,
  fault,
  formatFrames,
  isRoleClass,
  layerOf,
  layersOf,
  userFrames,
  type Layer,
  type Site,
} from 'rolecall/engine';
import { linesIn } from './selection.js';

/** The classes that one test file declares, exports and runs. It finds those whose blocks would never run. */
export class Census {
  readonly declared = new Set<Layer>();
  readonly #file: string;
  readonly #run = new Set<Layer>();
  /** Every layer of what was run or captured. */
  readonly #used = new Set<Layer>();
  readonly #identities = new Map<string, number>();

  constructor(file: string) {
    this.#file = file;
  }

  noteRun(layer: Layer): void {
    this.#run.add(layer);
    this.noteUse(layer);
  }

  noteUse(layer: Layer): void {
    layersOf(layer, this.#used);
  }

  isUsed(layer: Layer): boolean {
    return this.#used.has(layer);
  }

  /**
   * Names a worker fixture by the calls that declared it, up to the top of their module. So a shared module declares
   * the same fixture each time it is evaluated, while a factory that is called from two places declares two.
   * Where the calls do not lead that far, as in a callback, nothing tells two uses apart, and it is not shared.
   */
  identify(name: string, site: Site): string | undefined {
    const [own, below] = String(site.stack).split(/\n\s+at [^\n]*\bnode:/);
    if (!below?.startsWith('internal/modules/')) return undefined;
    const path = `${name} ${formatFrames(userFrames(own))}`;
    const count = (this.#identities.get(path) ?? 0) + 1;
    this.#identities.set(path, count);
    return `${path} ${count}`;
  }

  /** The suites among a module's exports that nothing ran, in the order of their declaration. */
  takeExports(namespace: Record<string, unknown>): { waiting: Layer[]; exported: Layer[] } {
    const { default: main } = namespace;
    // For CommonJS the default export holds the others.
    const values = [
      ...Object.values(namespace),
      ...(typeof main === 'object' && main !== null ? Object.values(main) : []),
    ];
    const exported = [...new Set(values.filter(isRoleClass).map(layerOf))];
    const order = [...this.declared];
    const waiting = exported.filter((layer) => layer.role.kind === 'suite' && !this.#run.has(layer));
    return { exported, waiting: waiting.sort((a, b) => (order.indexOf(a) >>> 0) - (order.indexOf(b) >>> 0)) };
  }

  /** An error for each class of this file that has blocks and was not run, composed, derived from or exported. */
  forgotten(exported: readonly Layer[]): Error[] {
    const kept = new Set<Layer>();
    // An exported role is another file's to run. An exported suite has been run by now.
    for (const layer of exported) layersOf(layer, kept);
    return [...this.declared].flatMap((layer) => {
      if (layer.sealed || this.#used.has(layer) || kept.has(layer)) return [];
      const site = layer.site ?? [...layer.blocks.values()][0]?.site;
      const sites = [site, [...layer.blocks.values()][0]?.site];
      if (
        !sites.some((each) => linesIn(this.#file, each).length > 0) ||
        ![...layersOf(layer)].some(({ blocks }) => blocks.size > 0)
      )
        return [];
      const { kind, name } = layer.role;
      const message =
        layer.parent && this.#used.has(layer.parent) && layer.blocks.size === 0
          ? `A declaration on ${kind} "${name}"${cite(site)} returned a new class that is never run, so it has no effect.\nKeep its result, and run that.`
          : `The ${kind} "${name}"${cite(site)} has blocks, but is never run, composed or exported.\nPass it to runMe(), or ${kind === 'suite' ? 'export it' : 'compose it with .with()'}.`;
      return fault(message, site);
    });
  }
}
