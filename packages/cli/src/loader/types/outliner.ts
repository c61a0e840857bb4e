// Parses a module, and makes its outline.
import type { ParserPlugin } from '@babel/parser';
import type * as Ast from '@babel/types';
import { COMPILED, DECLARATIONS } from '../files.js';
import { decoratedIn } from './decorated.js';
import type { Declared, Edit, Imported, Outline } from './outline.js';
import { referenceTo, shapeOf, shapeOfMembers, shapeOfValues, type Lookup } from './shapes.js';

const record = <Value>(): Record<string, Value> => Object.create(null) as Record<string, Value>;
const nameOf = (node: Ast.Identifier | Ast.StringLiteral): string =>
  'name' in node ? node.name : node.value;
const isNode = (value: unknown): value is Ast.Node => typeof (value as Ast.Node | null)?.type === 'string';

function namesBound(node: Ast.Node | null): string[] {
  if (node?.type === 'Identifier') return [node.name];
  if (node?.type === 'ArrayPattern') return node.elements.flatMap(namesBound);
  if (node?.type === 'ObjectPattern') return node.properties.flatMap(namesBound);
  if (node?.type === 'ObjectProperty') return namesBound(node.value);
  if (node?.type === 'AssignmentPattern') return namesBound(node.left);
  return node?.type === 'RestElement' ? namesBound(node.argument) : [];
}

interface Scope {
  names: Record<string, number>;
  lookup: Lookup;
  /** Whether its declarations only describe what is elsewhere. */
  isAmbient: boolean;
}

class Outliner {
  readonly outline: Outline = {
    isEsModule: false,
    declared: [],
    exports: record(),
    stars: [],
    reexports: [],
    decorated: [],
    constEnums: [],
  };
  /** Types are looked at last, since they may name what is declared after them. */
  readonly #later: (() => void)[] = [];
  readonly #isDeclarations: boolean;

  constructor(program: Ast.Program, isDeclarations: boolean) {
    this.#isDeclarations = isDeclarations;
    const scope = this.#scope();
    this.#statements(program.body, scope, this.outline.exports);
    for (const finish of this.#later) finish();
  }

  #scope(outer?: Scope, isAmbient = outer?.isAmbient ?? false): Scope {
    const names = record<number>();
    return { names, isAmbient, lookup: (name) => names[name] ?? outer?.lookup(name) };
  }

  #add(declared: Declared): number {
    return this.outline.declared.push(declared) - 1;
  }

  #declare(scope: Scope, name: string, facts: Declared = {}): Declared {
    const declared = this.outline.declared[(scope.names[name] ??= this.#add({}))]!;
    return Object.assign(declared, facts, { isValue: declared.isValue || facts.isValue });
  }

  #statements(statements: readonly Ast.Statement[], scope: Scope, exports = record<number>()): void {
    for (const statement of statements) {
      this.outline.isEsModule ||= /^(Import|Export\w+)Declaration$/.test(statement.type);
      if (statement.type === 'ImportDeclaration') this.#import(statement, scope);
      else if (statement.type === 'ExportAllDeclaration') this.outline.stars.push(statement.source.value);
      else if (statement.type === 'ExportNamedDeclaration') this.#export(statement, scope, exports);
      else if (statement.type === 'ExportDefaultDeclaration') this.#exportDefault(statement, scope, exports);
      else {
        const names = this.#declaration(statement, scope);
        const isExported =
          scope.isAmbient || (statement.type === 'TSImportEqualsDeclaration' && statement.isExport);
        if (isExported) for (const name of names) exports[name] = scope.names[name]!;
      }
    }
  }

  #import({ specifiers, source, importKind, end }: Ast.ImportDeclaration, scope: Scope): void {
    for (const each of specifiers) {
      const isNamed = each.type === 'ImportSpecifier';
      const name = isNamed
        ? nameOf(each.imported)
        : each.type === 'ImportDefaultSpecifier'
          ? 'default'
          : undefined;
      const typeOnly = importKind === 'type' || (isNamed && each.importKind === 'type');
      this.#declare(scope, each.local.name, { imported: { from: source.value, name, typeOnly, end: end! } });
    }
  }

  #export(node: Ast.ExportNamedDeclaration, scope: Scope, exports: Record<string, number>): void {
    for (const name of node.declaration ? this.#declaration(node.declaration, scope) : [])
      exports[name] = scope.names[name]!;
    for (const each of node.specifiers) {
      const local = each.type === 'ExportSpecifier' ? nameOf(each.local) : undefined;
      const typeOnly =
        node.exportKind === 'type' || (each.type === 'ExportSpecifier' && each.exportKind === 'type');
      const imported: Imported | undefined = node.source
        ? { from: node.source.value, name: local, typeOnly, end: node.end! }
        : undefined;
      this.#later.push(() => {
        const id = imported ? this.#add({ imported }) : scope.lookup(local!);
        if (id === undefined) return;
        exports[nameOf(each.exported)] = id;
        if (!typeOnly && local !== undefined) this.#noteReexport(id, [each.start!, each.start!, 'type ']);
      });
    }
  }

  #exportDefault(node: Ast.ExportDefaultDeclaration, scope: Scope, exports: Record<string, number>): void {
    const { declaration } = node;
    const [name] =
      declaration.type === 'Identifier' ? [declaration.name] : this.#declaration(declaration, scope);
    this.#later.push(() => {
      const isClass = declaration.type === 'ClassDeclaration';
      const id =
        (name === undefined ? undefined : scope.lookup(name)) ?? this.#add({ isValue: true, isClass });
      exports['default'] = id;
      if (declaration.type === 'Identifier') this.#noteReexport(id, [node.start!, node.end!, ';']);
    });
  }

  #noteReexport(id: number, removal: Edit): void {
    const { imported, isValue } = this.outline.declared[id]!;
    if (imported && !isValue) this.outline.reexports.push({ id, removal });
  }

  /** Returns the names that it declares. */
  #declaration(node: Ast.Node, scope: Scope): string[] {
    // A declaration file describes the values of the module beside it.
    const isValue = this.#isDeclarations || !(scope.isAmbient || ('declare' in node && node.declare));
    const name = 'id' in node && node.id?.type === 'Identifier' ? node.id.name : undefined;
    if (node.type === 'VariableDeclaration') {
      this.#walk(node, scope);
      return node.declarations.flatMap(({ id, init }) =>
        namesBound(id).map(
          (each) => (this.#declare(scope, each, { isValue, values: shapeOfValues(init) }), each),
        ),
      );
    }
    if (name === undefined) return (this.#walk(node, scope), []);
    const declared = this.#declare(scope, name);
    if (node.type === 'TSTypeAliasDeclaration') {
      const { lookup } = this.#withTypeParameters(node, scope, false);
      this.#later.push(() => (declared.shape = shapeOf(node.typeAnnotation, lookup, true)));
    } else if (node.type === 'TSInterfaceDeclaration') {
      declared.isInterface = true;
      if (declared.shape !== 'Function') declared.shape = shapeOfMembers(node.body.body);
    } else if (node.type === 'TSEnumDeclaration') this.#enum(node, declared, isValue);
    else if (node.type === 'TSModuleDeclaration') this.#namespace(node, declared, scope, isValue);
    else if (node.type === 'TSImportEqualsDeclaration') this.#alias(node, declared, scope);
    else {
      declared.isValue ||= isValue;
      declared.isClass ||= node.type === 'ClassDeclaration';
      this.#walk(node, scope);
    }
    return [name];
  }

  #enum(node: Ast.TSEnumDeclaration, declared: Declared, isValue: boolean): void {
    declared.isValue ||= isValue || Boolean(node.const);
    if (node.const && node.declare)
      this.outline.constEnums.push([node.start!, node.start! + 'declare'.length, '']);
    const members = (declared.members ??= record());
    for (const { id, initializer } of node.members) {
      const earlier = initializer?.type === 'Identifier' ? members[initializer.name] : undefined;
      const written = initializer?.type === 'BinaryExpression' ? initializer.left : initializer;
      const isText = shapeOf(written, () => undefined) === 'String';
      const shape =
        earlier === undefined ? (isText ? 'String' : 'Number') : this.outline.declared[earlier]!.shape;
      members[nameOf(id)] = this.#add({ shape });
    }
    declared.shape = {
      union: [...new Set(Object.values(members).map((id) => this.outline.declared[id]!.shape!))],
    };
  }

  #namespace({ body }: Ast.TSModuleDeclaration, declared: Declared, outer: Scope, isValue: boolean): void {
    const scope = this.#scope(outer, !isValue || this.#isDeclarations);
    const members = (declared.members ??= record());
    if (body?.type === 'TSModuleBlock') this.#statements(body.body, scope, members);
    else if (body) for (const name of this.#declaration(body, scope)) members[name] = scope.names[name]!;
    const hasCode =
      body?.type === 'TSModuleBlock' && body.body.some(({ type }) => type === 'ExpressionStatement');
    // One that holds only types is no value.
    declared.isValue ||=
      isValue && (hasCode || Object.values(scope.names).some((id) => this.outline.declared[id]!.isValue));
  }

  #alias(
    { moduleReference, importKind, end }: Ast.TSImportEqualsDeclaration,
    declared: Declared,
    scope: Scope,
  ): void {
    if (moduleReference.type === 'TSExternalModuleReference')
      declared.imported = {
        from: moduleReference.expression.value,
        typeOnly: importKind === 'type',
        end: end!,
      };
    else this.#later.push(() => (declared.shape = referenceTo(moduleReference, scope.lookup)));
    declared.isValue = true;
  }

  /** An alias's own parameters stand for arguments that are not followed. Any other stands for its constraint. */
  #withTypeParameters(node: Ast.Node, outer: Scope, areConstraints = true): Scope {
    const given = 'typeParameters' in node ? node.typeParameters : undefined;
    if (given?.type !== 'TSTypeParameterDeclaration') return outer;
    const scope = this.#scope(outer);
    for (const { name, constraint } of given.params) {
      const declared = this.#declare(scope, name, { shape: 'Object' });
      if (areConstraints) this.#later.push(() => (declared.shape = shapeOf(constraint, scope.lookup, true)));
    }
    return scope;
  }

  /** Looks for classes, wherever they are. */
  #walk(node: Ast.Node, outer: Scope): void {
    if (node.type === 'BlockStatement' || node.type === 'StaticBlock')
      return this.#statements(node.body, this.#scope(outer));
    const scope = this.#withTypeParameters(node, outer);
    if (node.type === 'ClassDeclaration' || node.type === 'ClassExpression')
      this.#later.push(() => this.outline.decorated.push(...decoratedIn(node, scope.lookup)));
    for (const child of Object.values(node).flat()) if (isNode(child)) this.#walk(child, scope);
  }
}

export function parseModule(file: string, source: string): Ast.Program {
  const { parse } = require('@babel/parser') as typeof import('@babel/parser');
  const isTyped = COMPILED.test(file) && !file.endsWith('.jsx');
  const language: ParserPlugin[] = isTyped ? [['typescript', { dts: DECLARATIONS.test(file) }]] : [];
  if (!isTyped || file.endsWith('x')) language.push('jsx');
  const attempt = (decorators: ParserPlugin): Ast.Program =>
    parse(source, {
      sourceType: 'module',
      errorRecovery: true,
      attachComment: false,
      plugins: [...language, decorators, 'decoratorAutoAccessors'],
    }).program;
  try {
    return attempt('decorators-legacy');
  } catch {
    return attempt('decorators');
  }
}

/** Nothing, if the module cannot be parsed. Compiling it will say why. */
export function makeOutline(file: string, source: string): Outline | null {
  let program: Ast.Program;
  try {
    program = parseModule(file, source);
  } catch (error) {
    if (error instanceof SyntaxError) return null;
    throw error;
  }
  return new Outliner(program, DECLARATIONS.test(file)).outline;
}
