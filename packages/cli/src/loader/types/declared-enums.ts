// tsc writes the values of a const enum in place, so one that is global, or that a package has only in its declarations,
// needs no JavaScript. A module that uses such an enum gets a copy of it.
import type * as Ast from '@babel/types';
import { cached } from '../cache.js';
import { DECLARATIONS, readText, stampOf } from '../files.js';
import type { TsConfig } from '../tsconfig-file.js';
import { constEnumNames, declarationsOf, globalDeclarations } from './declaration-files.js';
import { outlineOf } from './names.js';
import type { Edit } from './outline.js';
import { parseModule } from './outliner.js';

/** Those of `names` that the module uses as values, and does not declare. */
type Undeclared = (names: string[]) => string[];

// These spare most files the parser.
const NAME_WITH_MEMBER = /(?<![\w$.])[A-Z][\w$]*(?=\.[\w$]+\b(?!\()|\[['"])/g;
const NAMED_IMPORT = /\bimport\s(?:[\w$\s]+,)?\s*\{([^}]*)\}\s*from\s*['"]([^'"]+)/g;

/** The enum's members with their braces, if these statements declare it. */
function bodyOf(name: string, statements: readonly Ast.Statement[], source: string): string | undefined {
  for (const statement of statements) {
    const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
    if (node?.type === 'TSEnumDeclaration' && node.const && node.id.name === name)
      return source.slice(node.id.end!, node.end!);
  }
  return undefined;
}

class EnumCopier {
  /** The files that the copies were taken from, each with its stamp. */
  readonly consulted = new Map<string, string>();
  readonly #file: string;
  readonly #source: string;

  constructor(file: string, source: string) {
    this.#file = file;
    this.#source = source;
  }

  edits(config: TsConfig, undeclared: Undeclared): Edit[] {
    const used = new Set(this.#source.match(NAME_WITH_MEMBER));
    if (used.size === 0) return [];
    const imported = new Map<string, string>();
    for (const [, list, from] of this.#source.matchAll(NAMED_IMPORT))
      for (const [, name, local = name] of list!.matchAll(/([\w$]+)(?:\s+as\s+([\w$]+))?/g)) {
        const body = used.delete(local!) && !from!.startsWith('.') && this.#fromPackage(from!, name!);
        if (body) imported.set(local!, body);
      }
    const others = [...used].filter(
      (name) =>
        !(name in globalThis) &&
        !new RegExp(`\\b(as|class|const|enum|import|let)\\s+${name.replaceAll('$', '\\$')}\\b`).test(
          this.#source,
        ),
    );
    return [...this.#inPlaceOfImports(imported), ...this.#globals(others, config, undeclared)];
  }

  #fromPackage(specifier: string, name: string): string | undefined {
    const entry = declarationsOf(specifier, this.#file);
    return entry && constEnumNames(entry).includes(name) ? this.#exported(entry, name, new Set()) : undefined;
  }

  #exported(file: string | undefined, name: string, followed: Set<string>): string | undefined {
    if (file === undefined || followed.has(`${file}\0${name}`)) return undefined;
    followed.add(`${file}\0${name}`);
    const source = readText(file);
    const outline = outlineOf(file, source);
    const follow = (from: string, other: string): string | undefined =>
      this.#exported(declarationsOf(from, file), other, followed);
    if (!outline) return undefined;
    if (!Object.hasOwn(outline.exports, name))
      return outline.stars.reduce<string | undefined>((body, from) => body ?? follow(from, name), undefined);
    const { imported, members } = outline.declared[outline.exports[name]!]!;
    if (imported) return imported.name === undefined ? undefined : follow(imported.from, imported.name);
    if (!members) return undefined;
    this.consulted.set(file, stampOf(file));
    return bodyOf(name, parseModule(file, source).body, source);
  }

  #inPlaceOfImports(bodies: ReadonlyMap<string, string>): Edit[] {
    if (bodies.size === 0 || !outlineOf(this.#file, this.#source)) return [];
    return parseModule(this.#file, this.#source).body.flatMap((statement) =>
      statement.type !== 'ImportDeclaration'
        ? []
        : statement.specifiers.flatMap(({ local: { name }, start, end }): Edit[] =>
            bodies.has(name)
              ? [
                  [start!, end!, `type $declared_${name}`],
                  [statement.end!, statement.end!, `;const enum ${name}${bodies.get(name)};`],
                ]
              : [],
          ),
    );
  }

  #globals(suspects: string[], config: TsConfig, undeclared: Undeclared): Edit[] {
    if (suspects.length === 0) return [];
    const key = `${suspects.join()}\n${this.#source}`;
    const names = cached(`${this.#file}.undeclared`, key, () => undeclared(suspects));
    if (names.length === 0) return [];
    const end = this.#source.length;
    return globalDeclarations(config).flatMap((file) => {
      const source = readText(file);
      const outline = outlineOf(file, source);
      if (!outline) return [];
      const { body } = parseModule(file, source);
      const statements = outline.isEsModule ? body.flatMap(inDeclareGlobal) : body;
      this.consulted.set(file, stampOf(file));
      return names.flatMap((name): Edit[] => {
        const members = bodyOf(name, statements, source);
        return members ? [[end, end, `\n;const enum ${name}${members}`]] : [];
      });
    });
  }
}

const inDeclareGlobal = (node: Ast.Statement): Ast.Statement[] =>
  node.type === 'TSModuleDeclaration' && node.kind === 'global' && node.body?.type === 'TSModuleBlock'
    ? node.body.body
    : [];

/** The edits that give a module its copies, and the files that those depend on. */
export function declaredEnums(
  file: string,
  source: string,
  config: TsConfig | undefined,
  undeclared: Undeclared,
): { edits: Edit[]; consulted: ReadonlyMap<string, string> } | undefined {
  // Under either option, tsc refuses such an enum.
  if (!config || config.options.isolatedModules || config.options.verbatimModuleSyntax) return undefined;
  if (!/\.[cm]?tsx?$/.test(file) || DECLARATIONS.test(file)) return undefined;
  const copier = new EnumCopier(file, source);
  return { edits: copier.edits(config, undeclared), consulted: copier.consulted };
}
