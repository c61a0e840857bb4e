// What linking needs to know of an ES module's text, as plain data that the disk cache can hold.
import type * as Acorn from 'acorn';
import { cached } from '../loader/cache.js';
import { walk } from '../syntax-tree.js';

/** Raise it when this folder would describe the same text differently. */
export const RECIPE = 1;

/** Replaces the text from `start` to `end`. With no `text`, the statement there is blanked. */
export type Edit = [start: number, end: number, text?: string];

export interface Request {
  specifier: string;
  /** Where it stands in the text. */
  at: number;
  /** Its `type` attribute. */
  type?: string;
}

/** A name in the module that `requests[request]` leads to. With no `name`, that module's namespace. */
export interface Imported {
  request: number;
  name?: string;
  at: number;
}

/** A variable of the module that it exports. */
export interface Variable {
  name: string;
  /** A function declaration, which can be called before the module is evaluated. */
  hoisted: boolean;
  /** It may get another value after the module has been evaluated. */
  mutable: boolean;
}

export interface ModuleSyntax {
  requests: Request[];
  imports: (Imported & { local: string; assigned: boolean })[];
  variables: Variable[];
  /** Each exported name, with its index in `variables` or where it comes from. */
  exports: [string, number | Imported][];
  /** The requests of `export *`. */
  stars: number[];
  awaits: boolean;
  callsEval: boolean;
  /** What turns the text into a function's body. */
  edits: Edit[];
}

/** The variable behind `export default`, where the text names none. */
export const DEFAULT = '$rolecall_default';
/** As long as `import.meta`, so that no column moves. */
export const IMPORT_META = '$importMeta';

export function parseModule(code: string): Acorn.Program {
  const { parse } = require('acorn') as typeof Acorn;
  return parse(code, { ecmaVersion: 'latest', sourceType: 'module', ranges: true });
}

function nameOf(node: Acorn.Identifier | Acorn.Literal): string {
  return node.type === 'Identifier' ? node.name : String(node.value);
}

function namesIn(pattern: Acorn.AnyNode | null): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'ObjectPattern':
      return pattern.properties.flatMap((each) => namesIn(each.type === 'Property' ? each.value : each));
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesIn);
    case 'RestElement':
      return namesIn(pattern.argument);
    case 'AssignmentPattern':
      return namesIn(pattern.left);
    default:
      return [];
  }
}

/** Assignments are noted by name, whatever their scope: one too many costs only a slower way to read the variable. */
function scanBody(program: Acorn.Program): {
  assigned: Set<string>;
  assignedLater: Set<string>;
  awaits: boolean;
  callsEval: boolean;
  edits: Edit[];
} {
  const found = {
    assigned: new Set<string>(),
    assignedLater: new Set<string>(),
    awaits: false,
    callsEval: false,
    edits: [] as Edit[],
  };
  const isInFunction = (path: Acorn.Node[]): boolean => path.some(({ type }) => type.includes('Function'));
  const noteAssignment = (target: Acorn.AnyNode, path: Acorn.Node[]): void => {
    for (const name of namesIn(target)) {
      found.assigned.add(name);
      if (isInFunction(path) || path.some(({ type }) => type === 'PropertyDefinition'))
        found.assignedLater.add(name);
    }
  };
  const noteAwait = (path: Acorn.Node[]): void => void (found.awaits ||= !isInFunction(path));
  walk(program, {
    AssignmentExpression: (node, _, path) => noteAssignment(node.left, path),
    UpdateExpression: (node, _, path) => noteAssignment(node.argument, path),
    ForInStatement: (node, _, path) => noteAssignment(node.left, path),
    ForOfStatement: (node, _, path) => (noteAssignment(node.left, path), node.await && noteAwait(path)),
    AwaitExpression: (_node, _, path) => noteAwait(path),
    VariableDeclaration: (node, _, path) => node.kind === 'await using' && noteAwait(path),
    CallExpression: ({ callee }) =>
      (found.callsEval ||= callee.type === 'Identifier' && callee.name === 'eval'),
    MetaProperty: ({ meta, start, end }) =>
      meta.name === 'import' && found.edits.push([start, end, IMPORT_META]),
  });
  return found;
}

/** The offset just past the first `count` tokens from `start`, or of the first `(` if `count` is not given. */
function skipTokens(code: string, start: number, count?: number): number {
  const { tokenizer, tokTypes } = require('acorn') as typeof Acorn;
  let seen = 0;
  for (const token of tokenizer(code.slice(start), { ecmaVersion: 'latest' })) {
    if (count === undefined && token.type === tokTypes.parenL) return start + token.start;
    if (++seen === count) return start + token.end;
  }
  return start;
}

/** The variable that holds the default export, and the edits that declare it. */
function defaultExport(
  code: string,
  { start, end, declaration }: Acorn.ExportDefaultDeclaration,
): [string, Edit[]] {
  const keywords: Edit = [start, skipTokens(code, start, 2)];
  const { type } = declaration;
  if (type === 'FunctionDeclaration' || type === 'ClassDeclaration') {
    if (declaration.id) return [declaration.id.name, [keywords]];
    if (type === 'FunctionDeclaration') {
      const at = skipTokens(code, declaration.start);
      return [DEFAULT, [keywords, [at, at, ` ${DEFAULT}`]]];
    }
  }
  const last = code[end - 1] === ';' ? end - 1 : end;
  // As a property's value, an anonymous function or class is named "default".
  return [
    DEFAULT,
    [
      [start, keywords[1], `;const{default:${DEFAULT}}={default:`],
      [last, last, '};'],
    ],
  ];
}

function describe(code: string): ModuleSyntax {
  const program = parseModule(code);
  const { assigned, assignedLater, awaits, callsEval, edits } = scanBody(program);
  const syntax: ModuleSyntax = {
    requests: [],
    imports: [],
    variables: [],
    exports: [],
    stars: [],
    awaits,
    callsEval,
    edits,
  };
  const own: [exported: string, local: string][] = [];
  const hoisted = new Set<string>();
  const request = (source: Acorn.Literal, attributes: Acorn.ImportAttribute[]): number => {
    const type = attributes.find(({ key }) => nameOf(key) === 'type')?.value.value as string | undefined;
    return (
      syntax.requests.push({ specifier: String(source.value), at: source.start, ...(type && { type }) }) - 1
    );
  };

  if (code.startsWith('#!')) edits.push([0, 2, '//']);
  for (const node of program.body) {
    if (node.type === 'FunctionDeclaration') {
      hoisted.add(node.id.name);
    } else if (node.type === 'ImportDeclaration') {
      const index = request(node.source, node.attributes);
      for (const each of node.specifiers) {
        const local = each.local.name;
        const name = each.type === 'ImportSpecifier' ? nameOf(each.imported) : 'default';
        const wanted = each.type === 'ImportNamespaceSpecifier' ? {} : { name };
        syntax.imports.push({
          request: index,
          ...wanted,
          at: each.start,
          local,
          assigned: assigned.has(local),
        });
      }
      edits.push([node.start, node.end]);
    } else if (node.type === 'ExportAllDeclaration') {
      const index = request(node.source, node.attributes);
      if (node.exported) syntax.exports.push([nameOf(node.exported), { request: index, at: node.start }]);
      else syntax.stars.push(index);
      edits.push([node.start, node.end]);
    } else if (node.type === 'ExportDefaultDeclaration') {
      const [local, declaring] = defaultExport(code, node);
      if (node.declaration.type === 'FunctionDeclaration') hoisted.add(local);
      own.push(['default', local]);
      edits.push(...declaring);
    } else if (node.type === 'ExportNamedDeclaration' && node.declaration) {
      const { declaration } = node;
      const names =
        declaration.type === 'VariableDeclaration'
          ? declaration.declarations.flatMap(({ id }) => namesIn(id))
          : [declaration.id.name];
      if (declaration.type === 'FunctionDeclaration') hoisted.add(declaration.id.name);
      for (const name of names) own.push([name, name]);
      edits.push([node.start, node.start + 'export'.length]);
    } else if (node.type === 'ExportNamedDeclaration') {
      const index = node.source ? request(node.source, node.attributes) : undefined;
      for (const { exported, local, start } of node.specifiers) {
        if (index === undefined) own.push([nameOf(exported), nameOf(local)]);
        else syntax.exports.push([nameOf(exported), { request: index, name: nameOf(local), at: start }]);
      }
      edits.push([node.start, node.end]);
    }
  }

  const sources = new Map<string, number | Imported>(syntax.imports.map((each) => [each.local, each]));
  for (const [exported, name] of own) {
    if (!sources.has(name)) {
      const mutable = callsEval || assignedLater.has(name);
      sources.set(name, syntax.variables.push({ name, hoisted: hoisted.has(name), mutable }) - 1);
    }
    syntax.exports.push([exported, sources.get(name)!]);
  }
  return syntax;
}

/** `slot` names the module in the cache. It throws acorn's SyntaxError. */
export function syntaxOf(code: string, slot: string): ModuleSyntax {
  return cached(`${slot}.syntax`, `${RECIPE}\n${code}`, () => describe(code));
}
