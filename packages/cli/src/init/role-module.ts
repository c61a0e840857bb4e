// Loads the module that was named, and chooses among the roles that it exports.
import { createRequire } from 'node:module';
import { isAbsolute, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isModuleNamespaceObject } from 'node:util/types';
import { suggest, toFailure } from 'rolecall/engine/input';
import { isRoleClass, layerOf, layersOf, makePlan, type Layer } from 'rolecall/engine/worker';
import { isFile } from '../loader/files.js';
import { Loader } from '../loader/loader.js';
import { findPackage } from '../loader/packages.js';
import { resolveFile } from '../loader/resolution.js';
import { UsageError } from '../options/table.js';
import { guarded } from '../options/user-module.js';

/** One thing that a module exports. */
interface Export {
  /** `default` for a default export, and for `module.exports` itself. */
  name: string;
  /** The keys that lead to it from what `import()` or `require` gives. */
  path: string[];
  value: unknown;
}

export interface ExportedRole extends Omit<Export, 'value'> {
  layer: Layer;
  /** If the export is a function that makes the role: the text of its arguments, and whether more is known to be due. */
  factory?: { args: string; takesArguments: boolean; isAsync: boolean };
}

const messageOf = (thrown: unknown): string => toFailure(thrown, 'file').message;
const sizeOf = ({ layer }: ExportedRole): number => makePlan(layer).blocks.length;

/** What `value` holds, itself included. Node may see no names in a CommonJS module, and gives it all as `default`. */
function exportsIn(value: unknown, path: string[]): Export[] {
  const own = typeof value === 'function' ? [{ name: 'default', path, value }] : [];
  if (Object(value) !== value || isRoleClass(value) || path.length > 2) return own;
  const { default: main, 'module.exports': _same, ...named } = value as Record<string, unknown>;
  const members = Object.entries(named).map(([name, member]) => ({
    name,
    path: [...path, name],
    value: member,
  }));
  const all = [...members, ...own, ...exportsIn(main, [...path, 'default'])];
  return all.filter(
    (each, index) =>
      all.findIndex(
        (other) => other.value === each.value && (other.name === each.name || each.name === 'default'),
      ) === index,
  );
}

export class RoleModule {
  /** As it was given. */
  readonly specifier: string;
  /** Its absolute path, unless it is named as a package. */
  readonly file: string | undefined;
  readonly #loader = new Loader();
  readonly #require = createRequire(resolve('package.json'));

  constructor(specifier: string) {
    this.specifier = specifier;
    const isPath = /^\.\.?([\\/]|$)/.test(specifier) || isAbsolute(specifier) || isFile(specifier);
    const path = resolve(specifier);
    if (isPath) this.file = isFile(path) ? path : resolveFile(path, resolve('package.json'), 'import');
    if (isPath && !this.file)
      throw new UsageError(
        `There is no module ${specifier}. Give a file, or the name of an installed package.`,
      );
  }

  /** Whether it is a package that CommonJS cannot load under every runner. */
  async isOnlyModule(): Promise<boolean> {
    if (this.file) return false;
    return guarded(() => isModuleNamespaceObject(this.#require(this.specifier))).catch(() => true);
  }

  /** The roles called `names`, or else each that no other export composes, the largest first. */
  async roles(
    names: readonly string[],
    way: 'import' | 'require',
  ): Promise<{ chosen: ExportedRole[]; others: string[] }> {
    const all = exportsIn(await this.#load(way), []).filter(({ value }) => typeof value === 'function');
    const roles = all.flatMap(({ value, ...rest }) =>
      isRoleClass(value) ? { ...rest, layer: layerOf(value) } : [],
    );
    const runnable = roles.filter((role) => sizeOf(role) > 0);
    const chosen: ExportedRole[] = [];
    for (const name of new Set(names)) chosen.push(await this.#named(name, all, roles));
    if (names.length === 0) chosen.push(...outermost(runnable).sort((a, b) => sizeOf(b) - sizeOf(a)));
    if (chosen.length === 0) throw this.#noRole(all);
    const others = runnable.filter(({ layer }) => !chosen.some((role) => layersOf(role.layer).has(layer)));
    return { chosen, others: others.map(({ name }) => name) };
  }

  async #load(way: 'import' | 'require'): Promise<unknown> {
    const { specifier, file } = this;
    try {
      // A namespace with an export called `then` must not be taken for a promise.
      if (way === 'require') return (await guarded(() => [this.#require(file ?? specifier) as unknown]))[0];
      return await guarded(() => this.#loader.importFromProject(file ? pathToFileURL(file).href : specifier));
    } catch (thrown) {
      const isMissing = /^(ERR_)?MODULE_NOT_FOUND$/.test(
        String((thrown as { code?: unknown } | undefined)?.code),
      );
      const request = file ? undefined : findPackage(specifier, process.cwd());
      if (isMissing && !file && !request)
        throw new UsageError(`${specifier} is not installed here. Install its package, and try again.`);
      const message = messageOf(this.#loader.located(thrown)).replace(/\nRequire stack:[^]*/, '');
      const lacked = isMissing
        ? /Cannot find (?:package|module) '((?:@[\w.-]+\/)?\w[\w.-]*)[/']/.exec(message)?.[1]
        : undefined;
      const entries = Object.keys(Object(request?.owner.exports)).filter((key) => key.startsWith('.'));
      const remedy =
        lacked && lacked !== request?.owner.name
          ? `\nInstall ${lacked}, which it needs, and try again.`
          : (thrown as { code?: unknown } | undefined)?.code === 'ERR_PACKAGE_PATH_NOT_EXPORTED'
            ? `\n${suggest(
                specifier,
                entries.map((entry) => request?.owner.name + entry.slice(1)),
              )}`
            : '';
      throw new UsageError(`${specifier} could not be loaded: ${message}${remedy}`);
    }
  }

  async #named(name: string, all: readonly Export[], roles: readonly ExportedRole[]): Promise<ExportedRole> {
    const exported = all.find((each) => each.name === name);
    const role = roles.find((each) => (exported ? each.name : each.layer.role.name) === name);
    if (role) return role;
    if (exported) return this.#made(exported);
    const hint =
      all.length > 0
        ? suggest(
            name,
            all.map((each) => each.name),
          )
        : 'It exports no role or function.';
    throw new UsageError(`${this.specifier} exports no role called "${name}". ${hint}`);
  }

  /** Only a function that the user has named is called, since any other might do anything. */
  async #made({ name, path, value }: Export): Promise<ExportedRole> {
    const factory = value as (...args: unknown[]) => unknown;
    let why = '';
    for (const args of [[], [{}]]) {
      try {
        let isAsync = false;
        const made = await guarded(() => {
          const result = factory(...args);
          isAsync = result instanceof Promise;
          return result;
        });
        const takesArguments = factory.length > 0;
        if (isRoleClass(made))
          return {
            name,
            path,
            layer: layerOf(made),
            factory: { args: args.length > 0 ? '{}' : '', takesArguments, isAsync },
          };
        why = 'it returned something else';
        break;
      } catch (thrown) {
        why ||= `it threw "${messageOf(thrown)}"`;
      }
    }
    throw new UsageError(
      `Calling ${name} of ${this.specifier} gave no role: ${why}.\nIf it needs arguments, write a file with "export const Behaviour = ${name === 'default' ? 'makeRole' : name}(…)", and give rolecall init that file.`,
    );
  }

  #noRole(all: readonly Export[]): UsageError {
    const { specifier } = this;
    const functions = all.filter(({ value }) => !isRoleClass(value)).map(({ name }) => name);
    const owner = this.file ? undefined : findPackage(specifier, process.cwd())?.owner;
    const entries = Object.keys(Object(owner?.exports))
      .filter((key) => /^\.\/[^*]+(?<!\.json)$/.test(key))
      .map((key) => owner?.name + key.slice(1))
      .filter((entry) => entry !== specifier);
    const lines = [
      `${specifier} exports no role that has blocks.`,
      entries.length > 0 && `Its package also has ${entries.slice(0, 10).join(', ')}.`,
      functions.length > 0 &&
        `If one of its functions (${functions.slice(0, 10).join(', ')}) makes a role, name it: rolecall init ${specifier} ${functions[0]}`,
      functions.length > 0 &&
        'For a suite that was written for tape, or with describe and it, use rolecall/adopt.',
    ];
    return new UsageError(lines.filter(Boolean).join('\n'));
  }
}

/** A module may also export a suite, such as that of its own implementation. Nobody else wants to run that. */
function outermost(all: readonly ExportedRole[]): ExportedRole[] {
  const roles = all.filter(({ layer }) => layer.role.kind === 'role');
  const candidates = roles.length > 0 ? roles : all;
  return candidates.filter(
    ({ layer }, index) =>
      !candidates.some((other, at) =>
        other.layer === layer ? at < index : layersOf(other.layer).has(layer),
      ),
  );
}
