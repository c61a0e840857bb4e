// The lines at the top of a new test file.
import { dirname, relative, resolve, sep } from 'node:path';
import { isModule, isTypeScript, takesImports } from './conventions.js';
import type { ExportedRole, RoleModule } from './role-module.js';
import { RUNNERS, type Runner } from './runner.js';
import { isIdentifier, key, literal, member, pascalCase } from './syntax.js';

/** The file that is being written. */
export interface Target {
  file: string;
  runner: Runner;
}

const usesImport = ({ file, runner }: Target): boolean =>
  isTypeScript(file) || isModule(file) || (takesImports(runner) && !file.endsWith('.cjs'));

/** How its imports are carried out. TypeScript writes `import` for both. */
export const wayOf = (target: Target): 'import' | 'require' =>
  isModule(target.file) || (takesImports(target.runner) && usesImport(target)) ? 'import' : 'require';

function importLine(
  target: Target,
  names: readonly (readonly [exported: string, local: string])[],
  from: string,
): string {
  const as = usesImport(target) ? ' as ' : ': ';
  const list = names
    .map(([exported, local]) => (exported === local ? local : key(exported) + as + local))
    .join(', ');
  return usesImport(target)
    ? `import { ${list} } from ${literal(from)};`
    : `const { ${list} } = require(${literal(from)});`;
}

export function rolecallImports(target: Target): string[] {
  const { entry } = RUNNERS[target.runner];
  const line = (names: string[], from: string): string =>
    importLine(
      target,
      names.map((name) => [name, name]),
      from,
    );
  return entry === 'rolecall'
    ? [line(['runMe', 'suite'], entry)]
    : [line(['suite'], 'rolecall'), line(['runMe'], entry)];
}

function specifierOf({ specifier, file }: RoleModule, target: Target): string {
  if (!file) return specifier;
  const path = relative(dirname(resolve(target.file)), file)
    .replaceAll(sep, '/')
    .replace(/^(?!\.\.\/)/, './');
  if (!isTypeScript(target.file) || target.runner === 'deno') return path;
  // tsc wants the name that the file has once compiled. Jest finds a TypeScript file only by no extension or its own.
  return wayOf(target) === 'require' && /\.tsx?$/.test(path)
    ? path.replace(/\.tsx?$/, '')
    : path.replace(/\.([cm]?)tsx?$/, '.$1js');
}

/** The lines that import `roles`, and the expression for each. `unique` gives a name that nothing else in the file has. */
export function roleImports(
  module: RoleModule,
  roles: readonly ExportedRole[],
  target: Target,
  unique: (name: string) => string,
): { lines: string[]; expressions: string[] } {
  const from = specifierOf(module, target);
  const locals = new Map<string | undefined, string>();
  const expressions = roles.map(({ name, path: [first, ...rest], layer, factory }) => {
    if (!locals.has(first)) {
      const invented = `${factory ? 'make' : ''}${pascalCase(layer.role.name)}Role`;
      const own = name !== 'default' && isIdentifier(name) ? name : invented;
      locals.set(first, unique(rest.length > 0 ? 'published' : own));
    }
    return locals.get(first) + rest.map(member).join('');
  });

  const whole = [locals.get(undefined), usesImport(target) ? locals.get('default') : undefined].flatMap(
    (local) => local ?? [],
  );
  const named = [...locals].flatMap(([name, local]) =>
    name === undefined || whole.includes(local) ? [] : [[name, local] as const],
  );
  const lines = whole.map((local) =>
    usesImport(target)
      ? `import ${local} from ${literal(from)};`
      : `const ${local} = require(${literal(from)});`,
  );
  return { lines: named.length > 0 ? [...lines, importLine(target, named, from)] : lines, expressions };
}
