// Where a module uses each of its imports. Only one that has to read some through a function is asked.
import type * as Acorn from 'acorn';
import { cached } from '../loader/cache.js';
import { walk } from '../syntax-tree.js';
import { NeedsNodeLoader } from './needs-node-loader.js';
import { parseModule, RECIPE, type Edit } from './syntax.js';

/** Assigning to this throws as assigning to an import does. */
export const CONSTANT = '$rolecall_constant';

/** The identifier that a `new` expression's callee starts with, which would take `()` for its arguments. */
function headOf(callee: Acorn.AnyNode): Acorn.AnyNode {
  if (callee.type === 'MemberExpression') return headOf(callee.object);
  return callee.type === 'TaggedTemplateExpression' ? headOf(callee.tag) : callee;
}

function find(code: string): [string, Edit[]][] {
  const { analyze } = require('eslint-scope') as typeof import('eslint-scope');
  const program = parseModule(code);
  const [shorthands, constructed, exported] = [new Set<number>(), new Set<number>(), new Set<number>()];
  walk(program, {
    Node(node) {
      if (node.type === 'NewExpression') constructed.add(headOf(node.callee).start);
      if (node.type === 'ExportNamedDeclaration')
        for (const { local } of node.specifiers) exported.add(local.start);
      if (node.type === 'ObjectExpression' || node.type === 'ObjectPattern')
        for (const each of node.properties)
          if (each.type === 'Property' && each.shorthand) shorthands.add(each.start);
    },
  });

  const scopes = analyze(program as Parameters<typeof analyze>[0], {
    ecmaVersion: 2022,
    sourceType: 'module',
    fallback: 'iteration',
    optimistic: true,
  });
  const { variables } = scopes.scopes.find(({ type }) => type === 'module')!;
  return variables
    .filter(({ defs }) => defs[0]?.type === 'ImportBinding')
    .map(({ name, references }) => {
      const edits = new Map<number, Edit>();
      for (const reference of references) {
        const [start, end] = reference.identifier.range!;
        if (exported.has(start)) continue;
        const value = reference.isWrite() ? CONSTANT : constructed.has(start) ? `(${name}())` : `${name}()`;
        edits.set(start, [start, end, shorthands.has(start) ? `${name}:${value}` : value]);
      }
      return [name, [...edits.values()]];
    });
}

/** For each import, the edits that make every use of it a call. */
export function referencesOf(code: string, slot: string): Map<string, Edit[]> {
  try {
    return new Map(cached(`${slot}.references`, `${RECIPE}\n${code}`, () => find(code)));
  } catch (error) {
    // eslint-scope recurses.
    throw error instanceof RangeError
      ? new NeedsNodeLoader('it loads a module that is nested very deeply')
      : error;
  }
}
