// Under a bundler, or in tsc's CommonJS output, any property of a CommonJS module can be imported by name, and one
// that was compiled from an ES module has that module's default export. Node offers only the names that it can see in
// the module's text, so the importer's text supplies the rest.
import { compile } from './compile.js';
import { followsNode, isCommonJs, isCompiled } from './compiled-files.js';
import { isFile, isProjectFile } from './files.js';
import { optionsFor } from './tsconfig.js';

/** Stands for every name that can be seen in the imported module. */
export const ALL_NAMES = '*';

/** Stands for an `import()`, which can be given whatever the module turns out to have. */
export const IMPORT_CALL = '()';

/** esbuild prints each such statement in this one form. */
const STATEMENT = /^(?:import|export) ([^;]+) from (".*");$/gm;

/** `all.a`, `all["a"]` or `{ a } = all`. */
const MEMBER = /(?<![\w$])([\w$]+)(?:\??\.([\w$]+)|\["([\w$]+)"\])|\{(?=([^{}]*)\} = ([\w$]+)(?![\w$.[(]))/g;

const listedIn = (list = ''): string[] => list.match(/(?<=^\s*|,\s*)[\w$]+/g) ?? [];

function namesIn(clause: string, code: string): string[] {
  if (!clause.includes('*')) return ['default', ...listedIn(/\{([^}]*)\}/.exec(clause)?.[1])];
  const namespace = /\* as ([\w$]+)/.exec(clause)?.[1];
  const members = [...code.matchAll(MEMBER)].flatMap(([, object, name, quoted, pattern, value]) =>
    (object ?? value) === namespace ? (name ?? quoted ?? listedIn(pattern)) : [],
  );
  return [ALL_NAMES, ...members];
}

/** Plain JavaScript, in a project that tells tsc that a bundler loads it. */
function isScriptForBundler(file: string): boolean {
  if (!file.endsWith('.js') || !isProjectFile(file)) return false;
  const { allowJs, module, moduleResolution } = optionsFor(file);
  const isBundler = moduleResolution === 'bundler' || module === 'preserve';
  return Boolean(allowJs) && isBundler && isFile(file) && !isCommonJs(file);
}

/** What `importer` takes from `file`, which it calls `specifier`. Nothing, if Node's own rules apply. */
export function namesWanted(importer: string, specifier: string, file: string): string[] {
  if (!/\.c?js$/.test(file)) return [];
  if (isCompiled(importer) ? followsNode(importer) : !isScriptForBundler(importer)) return [];
  if (isCompiled(file) || !isCommonJs(file)) return [];
  const { code } = compile(importer, 'import');
  const quoted = JSON.stringify(specifier);
  const names = [...code.matchAll(STATEMENT)].flatMap(([, clause, from]) =>
    from === quoted ? namesIn(clause!, code) : [],
  );
  return [...new Set([...(code.includes(`import(${quoted})`) ? [IMPORT_CALL] : []), ...names])];
}
