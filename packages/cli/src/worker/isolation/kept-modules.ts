// The modules that are not evaluated afresh for each file, and why.
import { relative, sep } from 'node:path';
import { installedPackageOf, isProjectFile } from '../../loader/files.js';
import { isRolecallFile } from '../../modules/commonjs.js';

type Edges = Iterable<[from: string, to: string]>;

/** A live worker fixture, and the modules that declared its builders. */
export interface SharedFixture {
  key: string;
  name: string;
  declaredIn: string[];
}

const MOST_NAMED = 5;
const INSTALLED = `${sep}node_modules${sep}`;

function listed(names: readonly string[]): string {
  const more = names.length - MOST_NAMED;
  return names.slice(0, MOST_NAMED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

const packageNames = (folders: Iterable<string>): string[] =>
  [...folders].map((folder) =>
    folder.slice(folder.lastIndexOf(INSTALLED) + INSTALLED.length).replaceAll(sep, '/'),
  );

export class KeptModules {
  readonly #keepsDependencies: boolean;
  readonly #preload: readonly string[];
  #preloaded = new Set<string>();
  /** The packages of preloaded modules. */
  #preloadedPackages = new Set<string>();
  readonly #fixtures = new Map<string, SharedFixture & { packages: Set<string>; modules: Set<string> }>();
  readonly #addons = new Set<string>();
  /** Packages that a worker fixture's builder has loaded during this file. */
  readonly #byBuilders = new Set<string>();
  readonly #packages = new Map<string, string | undefined>();

  constructor(keepsDependencies: boolean, preload: readonly string[]) {
    this.#keepsDependencies = keepsDependencies;
    this.#preload = preload;
  }

  readonly has = (file: string): boolean => {
    if (this.#preloaded.has(file) || this.#addons.has(file) || isRolecallFile(file)) return true;
    const folder = this.packageOf(file);
    if (folder === undefined) return false;
    if (this.#keepsDependencies || this.#preloadedPackages.has(folder)) return true;
    for (const { packages } of this.#fixtures.values()) if (packages.has(folder)) return true;
    return false;
  };

  /** Whether one of the project's modules was loaded by one that declares a live worker fixture. */
  isBehindFixture(file: string): boolean {
    return [...this.#fixtures.values()].some(({ modules }) => modules.has(file));
  }

  /** All such modules. */
  get behindFixtures(): string[] {
    return [...this.#fixtures.values()].flatMap(({ modules }) => [...modules]);
  }

  packageOf(file: string): string | undefined {
    if (!this.#packages.has(file))
      this.#packages.set(
        file,
        isProjectFile(file) || isRolecallFile(file) ? undefined : installedPackageOf(file),
      );
    return this.#packages.get(file);
  }

  notePreloaded(files: readonly string[]): void {
    this.#preloaded = new Set(files);
    this.#preloadedPackages = new Set(files.flatMap((file) => this.packageOf(file) ?? []));
  }

  noteAddon(file: string): void {
    this.#addons.add(file);
  }

  noteLoadedByBuilder(folder: string): void {
    this.#byBuilders.add(folder);
  }

  /** Decides what outlasts the file that has just ended. Returns whether that file built a worker fixture. */
  update(live: readonly SharedFixture[], edges: () => Edges): boolean {
    for (const key of this.#fixtures.keys())
      if (!live.some((fixture) => fixture.key === key)) this.#fixtures.delete(key);
    const built = live.filter(({ key }) => !this.#fixtures.has(key));
    for (const fixture of built)
      this.#fixtures.set(fixture.key, {
        ...fixture,
        packages: new Set(this.#byBuilders),
        modules: new Set(),
      });
    this.#byBuilders.clear();
    if (this.#fixtures.size + this.#preloadedPackages.size === 0) return false;

    // A package counts as one module, which loads what any of its files does.
    const loads = new Map<string, Set<string>>();
    for (const [from, to] of edges()) {
      const source = this.packageOf(from) ?? from;
      if (!isRolecallFile(to)) loads.set(source, (loads.get(source) ?? new Set<string>()).add(to));
    }
    const extend = (packages: Set<string>, roots: readonly string[]): Set<string> => {
      const modules = new Set<string>();
      const add = (file: string): unknown =>
        this.packageOf(file) ? packages.add(this.packageOf(file)!) : modules.add(file);
      roots.forEach(add);
      // Both loops also take those that they add. What a package loads of the project is not its own.
      for (const module of modules) loads.get(module)?.forEach(add);
      for (const folder of packages) loads.get(folder)?.forEach(add);
      return modules;
    };
    extend(this.#preloadedPackages, []);
    for (const fixture of this.#fixtures.values()) {
      if (built.some(({ key }) => key === fixture.key))
        fixture.modules = extend(fixture.packages, fixture.declaredIn);
      else extend(fixture.packages, []);
    }
    return built.length > 0;
  }

  /** What to tell of a failure in a later file. Nothing, if only rolecall is kept. */
  get hint(): string | undefined {
    const fixtures = [...this.#fixtures.values()];
    const kept = [
      this.#keepsDependencies && 'every dependency, for --isolation warm',
      this.#preload.length > 0 && `${listed(this.#preload)} with its imports, for --preload`,
      ...fixtures.map(({ name, declaredIn, packages }) => {
        const where =
          declaredIn.length > 0 ? ` (${declaredIn.map((file) => relative('.', file)).join(', ')})` : '';
        const held =
          packages.size > 0 && !this.#keepsDependencies
            ? `, and for its sake ${listed(packageNames(packages))}`
            : '';
        return `the worker fixture "${name}"${where}${held}`;
      }),
      this.#addons.size > 0 &&
        `native addons, which cannot be unloaded: ${listed([...this.#addons].map((file) => file.slice(file.lastIndexOf(sep) + 1)))}`,
    ].filter((line) => line !== false);
    if (kept.length === 0) return undefined;
    const module = fixtures.flatMap(({ declaredIn }) => declaredIn).find(isProjectFile);
    const preload = module
      ? `A worker fixture holds the classes of the file that built it, and --preload ./${relative('.', module).replaceAll(sep, '/')} gives every file the same ones.`
      : 'A module of the project that a kept one holds on to needs --preload too.';
    return [
      'This file ran in a worker that had kept from earlier files:',
      ...kept.map((line) => `- ${line}`),
      `If it passes alone, that is why. ${preload} --isolation process keeps nothing.`,
    ].join('\n');
  }
}
