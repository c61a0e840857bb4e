// TypeScript in a package that is not `"type": "module"` expects to import any property of a CommonJS module by
// name. Node offers only the names that it can see in the module's text, so the importer's text supplies the rest.
import { dirname } from 'node:path';
import { compile, leaningOf } from './compile.js';
import { COMPILED, readText } from './files.js';
import { packageType } from './project.js';

/** Stands for every name that can be seen in the imported module. */
export const ALL_NAMES = '*';

/** esbuild prints each such statement in this one form. */
const STATEMENT = /^(?:import|export) ([^;]+) from (".*");$/gm;

function isCommonJs(file: string): boolean {
  if (!file.endsWith('.js')) return file.endsWith('.cjs');
  return packageType(dirname(file)) !== 'module' && !/^(import|export)[\s{*]/m.test(readText(file));
}

function namesIn(clause: string, code: string): string[] {
  const listed = /\{([^}]*)\}/.exec(clause)?.[1]!.match(/(?<=^\s*|,\s*)[\w$]+/g) ?? [];
  if (!clause.includes('*')) return ['default', ...listed];
  const namespace = /\* as ([\w$]+)/.exec(clause)?.[1];
  const members = [...code.matchAll(/([\w$]+)\.([\w$]+)/g)].filter(([, object]) => object === namespace);
  return [ALL_NAMES, ...members.map((member) => member[2]!)];
}

/** What `importer` takes from `file`, which it calls `specifier`. Nothing, if Node's own rules apply. */
export function namesWanted(importer: string, specifier: string, file: string): string[] {
  if (!/\.c?js$/.test(file) || !COMPILED.test(importer) || leaningOf(importer) === 'module') return [];
  if (!isCommonJs(file)) return [];
  const { code } = compile(importer, 'import');
  const quoted = JSON.stringify(specifier);
  const names = [...code.matchAll(STATEMENT)].flatMap(([, clause, from]) =>
    from === quoted ? namesIn(clause!, code) : [],
  );
  return [...new Set(code.includes(`import(${quoted})`) ? [ALL_NAMES, ...names] : names)];
}
