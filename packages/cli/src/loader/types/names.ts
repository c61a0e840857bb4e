// Follows a name through imports and re-exports, to where it is declared.
import { isBuiltin } from 'node:module';
import { cached } from '../cache.js';
import { COMPILED, DECLARATIONS, isProjectFile, readText, stampOf } from '../files.js';
import { resolveFile } from '../resolution.js';
import type { Declared, Imported, Outline } from './outline.js';
import { makeOutline } from './outliner.js';

/** Raise it when the same source would get another outline. */
const OUTLINE_VERSION = 2;

export interface Module {
  file: string;
  outline: Outline;
}

/** Where a name leads. `typeOnly` is set if it passed an `import type` or `export type` on the way. */
export type Meaning =
  | { kind: 'declared'; module: Module; declared: Declared; typeOnly: boolean }
  /** A module that is not TypeScript, where only running it tells more. */
  | { kind: 'untyped'; file: string; name: string | undefined; typeOnly: boolean }
  | { kind: 'namespace'; file: string; typeOnly: boolean }
  /** `from` leads to no file, as for a package that has only types. */
  | { kind: 'unresolved'; from: string; importer: string }
  | { kind: 'missing' };

const recent = new Map<string, { source: string; outline: Outline | null }>();

export function outlineOf(file: string, source = readText(file)): Outline | null {
  if (recent.get(file)?.source !== source) {
    const outline = cached(`${file}.outline`, `${OUTLINE_VERSION}\n${source}`, () =>
      makeOutline(file, source),
    );
    recent.set(file, { source, outline });
  }
  return recent.get(file)!.outline;
}

const own = (names: Record<string, number> | undefined, name: string): number | undefined =>
  names && Object.hasOwn(names, name) ? names[name] : undefined;

/** It serves the compiling of one module, and remembers which others that has read. */
export class Names {
  /** Each with its stamp. */
  readonly consulted = new Map<string, string>();
  readonly #modules = new Map<string, Module | undefined>();
  readonly #files = new Map<string, string | undefined>();

  /** `followed` guards against a cycle of re-exports. */
  meaningOf(module: Module, id: number, typeOnly = false, followed = new Set<string>()): Meaning {
    const declared = module.outline.declared[id]!;
    return declared.imported && (!declared.isValue || declared.imported.name === undefined)
      ? this.#follow(module.file, declared.imported, typeOnly, followed)
      : { kind: 'declared', module, declared, typeOnly };
  }

  memberOf(owner: Meaning, name: string): Meaning {
    if (owner.kind === 'namespace') return this.#exported(owner.file, name, owner.typeOnly, new Set());
    if (owner.kind !== 'declared') return owner;
    const id = own(owner.declared.members, name);
    return id === undefined ? { kind: 'missing' } : this.meaningOf(owner.module, id, owner.typeOnly);
  }

  /** Whether a JavaScript ES module exports a name. Nothing, where its text does not tell. */
  exports(file: string, name: string, seen = new Set<string>()): boolean | undefined {
    if (seen.has(file)) return false;
    seen.add(file);
    const outline = /\.m?js$/.test(file) ? this.#module(file)?.outline : undefined;
    if (!outline?.isEsModule) return undefined;
    if (own(outline.exports, name) !== undefined) return true;
    const answers = outline.stars.map((from) => {
      const other = this.#resolve(from, file);
      return other === undefined ? undefined : this.exports(other, name, seen);
    });
    return answers.includes(true) || (answers.includes(undefined) ? undefined : false);
  }

  #resolve(from: string, importer: string): string | undefined {
    const key = `${importer}\0${from}`;
    if (!this.#files.has(key))
      this.#files.set(key, isBuiltin(from) ? from : resolveFile(from, importer, 'import'));
    return this.#files.get(key);
  }

  #module(file: string): Module | undefined {
    if (!this.#modules.has(file)) {
      if (isProjectFile(file)) this.consulted.set(file, stampOf(file));
      const outline = outlineOf(file);
      this.#modules.set(file, outline ? { file, outline } : undefined);
    }
    return this.#modules.get(file);
  }

  #follow(
    importer: string,
    imported: Omit<Imported, 'end'>,
    wasTypeOnly: boolean,
    followed: Set<string>,
  ): Meaning {
    const { from, name } = imported;
    const file = this.#resolve(from, importer);
    if (file === undefined) return { kind: 'unresolved', from, importer };
    const typeOnly = wasTypeOnly || Boolean(imported.typeOnly);
    return name === undefined
      ? { kind: 'namespace', file, typeOnly }
      : this.#exported(file, name, typeOnly, followed);
  }

  #exported(file: string, name: string, typeOnly: boolean, followed: Set<string>): Meaning {
    const key = `${file}\0${name}`;
    if (followed.has(key)) return { kind: 'missing' };
    followed.add(key);
    const module = COMPILED.test(file) ? this.#module(file) : undefined;
    if (!module || !(module.outline.isEsModule || DECLARATIONS.test(file)))
      return { kind: 'untyped', file, name, typeOnly };
    const id = own(module.outline.exports, name);
    if (id !== undefined) return this.meaningOf(module, id, typeOnly, followed);
    const untyped: Meaning[] = [];
    for (const from of name === 'default' ? [] : module.outline.stars) {
      const meaning = this.#follow(file, { from, name }, typeOnly, followed);
      if (meaning.kind === 'declared' || meaning.kind === 'namespace') return meaning;
      if (meaning.kind !== 'missing') untyped.push(meaning);
    }
    // Of several modules that may have it, none is known to lack it.
    if (untyped.length > 1) return { kind: 'untyped', file, name: undefined, typeOnly };
    return untyped[0] ?? { kind: 'missing' };
  }
}
