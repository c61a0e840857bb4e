// From the syntax of a type to its shape, by the rules of tsc's serializer.
import type * as Ast from '@babel/types';
import type { Reference, Shape } from './outline.js';

/** Finds the declaration of a name, in the scope where the type stands. */
export type Lookup = (name: string) => number | undefined;

const SIMPLE: Partial<Record<Ast.Node['type'], string>> = {
  BigIntLiteral: 'BigInt',
  BooleanLiteral: 'Boolean',
  NumericLiteral: 'Number',
  StringLiteral: 'String',
  TemplateLiteral: 'String',
  TSAnyKeyword: 'any',
  TSArrayType: 'Array',
  TSBigIntKeyword: 'BigInt',
  TSBooleanKeyword: 'Boolean',
  TSConstructorType: 'Function',
  TSFunctionType: 'Function',
  TSNeverKeyword: 'never',
  TSNullKeyword: 'null',
  TSNumberKeyword: 'Number',
  TSStringKeyword: 'String',
  TSSymbolKeyword: 'Symbol',
  TSTemplateLiteralType: 'String',
  TSTupleType: 'Array',
  TSUndefinedKeyword: 'undefined',
  TSUnknownKeyword: 'unknown',
  TSVoidKeyword: 'void',
};

const pathOf = (name: Ast.TSEntityName): string[] =>
  name.type === 'TSQualifiedName' ? [...pathOf(name.left), name.right.name] : [name.name];

export function referenceTo(name: Ast.TSEntityName, lookup: Lookup): Reference {
  const path = pathOf(name);
  return { id: lookup(path[0]!), path };
}

const unwrapped = (node: Ast.Node): Ast.Node =>
  node.type === 'TSParenthesizedType' ? unwrapped(node.typeAnnotation) : node;

/** In an alias tsc goes by what the type comes to, and elsewhere by its syntax alone. */
export function shapeOf(node: Ast.Node | null | undefined, lookup: Lookup, inAlias = false): Shape {
  const inner = (each: Ast.Node): Shape => shapeOf(each, lookup, inAlias);
  switch (node?.type) {
    case undefined:
      return 'Object';
    case 'TSTypeAnnotation':
    case 'TSParenthesizedType':
      return inner(node.typeAnnotation);
    case 'TSLiteralType':
      return inner(node.literal);
    case 'UnaryExpression':
      return inner(node.argument);
    case 'TSTypePredicate':
      return node.asserts ? 'void' : 'Boolean';
    case 'TSTypeReference':
      return referenceTo(node.typeName, lookup);
    case 'TSUnionType':
      return { union: node.types.map(inner) };
    case 'TSIntersectionType':
      return { intersection: node.types.map(inner) };
    case 'TSConditionalType':
      return { union: [inner(node.trueType), inner(node.falseType)] };
    case 'TSTypeOperator':
      if (node.operator === 'readonly') return inner(node.typeAnnotation);
      return inAlias && node.operator === 'keyof' ? 'String' : 'Object';
    case 'TSIndexedAccessType': {
      const object = unwrapped(node.objectType);
      return inAlias && object.type === 'TSTypeQuery' && object.exprName.type !== 'TSImportType'
        ? { valuesOf: referenceTo(object.exprName, lookup) }
        : 'Object';
    }
    case 'TSTypeLiteral':
      return inAlias ? shapeOfMembers(node.members) : 'Object';
    default:
      return SIMPLE[node!.type] ?? 'Object';
  }
}

export const shapeOfMembers = (members: readonly Ast.TSTypeElement[]): Shape =>
  members.some(({ type }) => type === 'TSCallSignatureDeclaration') ? 'Function' : 'Object';

/** The values that an array or object literal holds. */
export function shapeOfValues(node: Ast.Node | null | undefined): Shape | undefined {
  const literal = (each: Ast.Node | null): Shape => shapeOf(each, () => undefined);
  if (node?.type === 'TSAsExpression' || node?.type === 'TSSatisfiesExpression')
    return shapeOfValues(node.expression);
  if (node?.type === 'ArrayExpression') return { union: [...new Set(node.elements.map(literal))] };
  if (node?.type !== 'ObjectExpression') return undefined;
  return { union: [...new Set(node.properties.map((each) => literal('value' in each ? each.value : null)))] };
}
