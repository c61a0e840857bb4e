// Under a bundler, or in tsc's CommonJS output, any property of a CommonJS module can be imported by name, and one
// that was compiled from an ES module has that module's default export. Node offers only the names that it can see in
// the module's text, so the importer's text supplies the rest.
import { compile } from './compile.js';
import { followsNode, isCommonJs, isCompiled } from './compiled-files.js';

/** Stands for every name that can be seen in the imported module. */
export const ALL_NAMES = '*';

/** esbuild prints each such statement in this one form. */
const STATEMENT = /^(?:import|export) ([^;]+) from (".*");$/gm;

/** `const { a } = await import("x")`, `const all = await import("x")` or `(await import("x")).a`. */
const AWAITED = /(?:(\{[^{}]*\}|(?<![\w$])[\w$]+) = )?\(?await import\(("[^"]*")\)(?:\)\.([\w$]+))?/g;

function namesIn(clause: string, code: string): string[] {
  const listed = /\{([^}]*)\}/.exec(clause)?.[1]!.match(/(?<=^\s*|,\s*)[\w$]+/g) ?? [];
  if (!clause.includes('*')) return ['default', ...listed];
  const namespace = /\* as ([\w$]+)/.exec(clause)?.[1];
  const members = [...code.matchAll(/(?<![\w$])([\w$]+)\??\.([\w$]+)/g)].filter(
    ([, object]) => object === namespace,
  );
  return [ALL_NAMES, ...members.map((member) => member[2]!)];
}

/** What `importer` takes from `file`, which it calls `specifier`. Nothing, if Node's own rules apply. */
export function namesWanted(importer: string, specifier: string, file: string): string[] {
  if (!/\.c?js$/.test(file) || !isCompiled(importer) || followsNode(importer)) return [];
  if (isCompiled(file) || !isCommonJs(file)) return [];
  const { code } = compile(importer, 'import');
  const quoted = JSON.stringify(specifier);
  const names = [...code.matchAll(STATEMENT)].flatMap(([, clause, from]) =>
    from === quoted ? namesIn(clause!, code) : [],
  );
  const loaded = [...code.matchAll(AWAITED)].flatMap(([, pattern, from, member]) => {
    if (from !== quoted) return [];
    return member ?? namesIn(pattern?.startsWith('{') ? pattern : `* as ${pattern}`, code);
  });
  return [...new Set([...(code.includes(`import(${quoted})`) ? [ALL_NAMES] : []), ...names, ...loaded])];
}
