import {
  addsBlocks,
  cite,
  fault,
  isRoleClass,
  layerOf,
  layersOf,
  layersWithNested,
  type Layer,
  type RunRequest,
} from 'rolecall/engine/worker';
import { linesIn } from './selection.js';

/** The classes that one test file declares, exports and runs. It finds those whose blocks would never run. */
export class DeclaredClasses {
  readonly declared = new Set<Layer>();
  readonly #file: string;
  readonly #run = new Set<Layer>();
  /** Every layer of what was run or captured. */
  readonly #used = new Set<Layer>();

  constructor(file: string) {
    this.#file = file;
  }

  noteRun(layer: Layer): void {
    this.#run.add(layer);
    this.noteUse(layer);
  }

  noteUse(layer: Layer): void {
    layersWithNested(layer, this.#used);
  }

  /** Runs the suites among a module's exports that nothing ran. Returns the classes that it exports. */
  async runExports(
    namespace: Record<string, unknown>,
    hasProblems: (request: RunRequest) => Promise<boolean>,
    runMe: (request: RunRequest) => unknown,
  ): Promise<Layer[]> {
    const { waiting, exported } = this.#exportsOf(namespace);
    const partOf = new Set(
      waiting.flatMap((layer) => [...layersWithNested(layer)].filter((part) => part !== layer)),
    );
    const bases = new Set(waiting.filter((layer) => partOf.has(layer) || this.#used.has(layer)));
    for (const layer of waiting) {
      const request = { target: layer.class, rest: [], site: layer.site ?? layer.role.site };
      // A base that other suites complete has had its blocks run through them.
      if (bases.has(layer) && (layer.sealed?.how.startsWith('extended') || (await hasProblems(request))))
        continue;
      runMe(request);
    }
    return exported;
  }

  /** `waiting` are the suites that nothing ran, in the order of their declaration. */
  #exportsOf(namespace: Record<string, unknown>): { waiting: Layer[]; exported: Layer[] } {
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
      const [first] = [...layer.blocks.values(), ...(layer.nests?.values() ?? [])];
      const site = layer.site ?? first?.site;
      const sites = [site, first?.site];
      if (
        !sites.some((each) => linesIn(this.#file, each).length > 0) ||
        ![...layersOf(layer)].some(addsBlocks)
      )
        return [];
      const { kind, name } = layer.role;
      const message =
        layer.parent && this.#used.has(layer.parent) && !addsBlocks(layer)
          ? `A declaration on ${kind} "${name}"${cite(site)} returned a new class that is never run, so it has no effect.\nKeep its result, and run that.`
          : `The ${kind} "${name}"${cite(site)} has blocks, but is never run, composed or exported.\nPass it to runMe(), or ${kind === 'suite' ? 'export it' : 'compose it with .with()'}.`;
      return fault(message, site);
    });
  }
}
