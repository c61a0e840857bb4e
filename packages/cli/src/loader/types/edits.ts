// esbuild sees one file and no types. Where tsc's output depends on more, the source is edited to say it outright.
import { isBuiltin } from 'node:module';
import { dirname } from 'node:path';
import { DECLARATIONS } from '../files.js';
import { findPackage } from '../packages.js';
import { RELATIVE } from '../resolution.js';
import type { CompilerOptions } from '../tsconfig-file.js';
import { Metadata } from './metadata.js';
import { Names, outlineOf, type Meaning } from './names.js';
import type { Edit } from './outline.js';
import { parseModule } from './outliner.js';

export interface TypeEdits {
  edits: Edit[];
  hasMetadata: boolean;
  /** The other files of the project that the edits depend on, each with its stamp. */
  consulted: ReadonlyMap<string, string>;
}

/** The names that can be imported from a CommonJS module. Nothing, if any can. */
export type CommonJsNames = (file: string) => string[] | undefined;

// These spare most files the parser. Each matches all that it must, and a little more.
const MAY_REEXPORT = /\bexport\s*\{\s*[^\s}]|\bexport\s+default\s+[\w$\x80-\uffff]+\s*(;|$|\/)/m;
const MAY_DECORATE = /(^|[\s(,{;])@[\w$\x80-\uffff(]/;
const AMBIENT_CONST_ENUM = /\bdeclare\s+const\s+enum\b/;

const DECLARES_VALUES =
  /^export\s*(=|(declare\s+)?(const|let|var|function|class|abstract|enum|default(?!\s+interface))\b)/m;

const { getBuiltinModule } = process;

function isOnlyType(meaning: Meaning, names: Names, commonJsNames: CommonJsNames): boolean {
  if (meaning.kind === 'missing') return false;
  if (meaning.kind === 'unresolved') {
    const { from, importer } = meaning;
    const described = `@types/${from.replace(/^@([^/]+)\//, '$1__')}`;
    return !RELATIVE.test(from) && [from, described].some((each) => findPackage(each, dirname(importer)));
  }
  if (meaning.typeOnly) return true;
  if (meaning.kind === 'namespace') return false;
  if (meaning.kind === 'declared') return !meaning.declared.isValue;
  const { file, name } = meaning;
  if (name === undefined || name === 'default') return false;
  if (isBuiltin(file)) return !(name in getBuiltinModule(file)!);
  if (!/\.[cm]?js$/.test(file)) return false;
  return (names.exports(file, name) ?? commonJsNames(file)?.includes(name)) === false;
}

export function typeEdits(
  file: string,
  source: string,
  options: CompilerOptions,
  commonJsNames: CommonJsNames,
): TypeEdits | undefined {
  if (!/\.[cm]?tsx?$/.test(file) || DECLARATIONS.test(file)) return undefined;
  const reexports = !options.isolatedModules && !options.verbatimModuleSyntax && MAY_REEXPORT.test(source);
  const decorates =
    options.emitDecoratorMetadata && options.experimentalDecorators && MAY_DECORATE.test(source);
  const outline = (reexports || decorates || AMBIENT_CONST_ENUM.test(source)) && outlineOf(file, source);
  if (!outline) return undefined;

  const [module, names] = [{ file, outline }, new Names()];
  const removals = (reexports ? outline.reexports : [])
    .filter(({ id }) => isOnlyType(names.meaningOf(module, id), names, commonJsNames))
    .map(({ removal }) => removal);
  const metadata = decorates ? new Metadata(module, names, Boolean(options.strictNullChecks)).edits() : [];
  return {
    edits: [...outline.constEnums, ...removals, ...metadata],
    hasMetadata: metadata.length > 0,
    consulted: names.consulted,
  };
}

/** The edited source, with a map that esbuild folds into its own. */
export function withEdits(file: string, source: string, edits: readonly Edit[]): string {
  if (edits.length === 0) return source;
  const MagicString = require('magic-string') as typeof import('magic-string').default;
  const text = new MagicString(source);
  for (const [start, end, replacement] of edits) {
    if (start === end) text.appendLeft(start, replacement);
    else text.update(start, end, replacement);
  }
  return `${text.toString()}\n//# sourceMappingURL=${text.generateMap({ source: file, hires: true }).toUrl()}\n`;
}

/** All that tsc takes from a declaration file into a program is the values of its const enums. */
export function constEnumsOf(file: string, source: string): string {
  if (!/\bconst\s+enum\b/.test(source)) {
    const problem = `${file} only declares a module, and the JavaScript that it describes is missing. Build or install that, or use "import type".`;
    return DECLARES_VALUES.test(source)
      ? `throw Object.assign(new Error(${JSON.stringify(problem)}), { code: 'ERR_MODULE_NOT_FOUND' });`
      : 'export {};';
  }
  const enums = parseModule(file, source).body.flatMap((statement) => {
    const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
    if (node?.type !== 'TSEnumDeclaration' || !node.const) return [];
    return `export ${source.slice(node.start!, node.end!).replace(/^declare\s+/, '')}`;
  });
  return [...enums, 'export {};'].join('\n');
}
