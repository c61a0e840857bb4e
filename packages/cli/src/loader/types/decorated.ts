// The declarations in a class that tsc gives metadata to.
import type * as Ast from '@babel/types';
import type { Decorated, Shape } from './outline.js';
import { shapeOf, type Lookup } from './shapes.js';

type Parameter = Ast.ClassMethod['params'][number];

const decoratorsOf = (node: Ast.Node): Ast.Decorator[] => [
  ...(('decorators' in node && node.decorators) || []),
  ...(node.type === 'TSParameterProperty' ? decoratorsOf(node.parameter) : []),
  ...(node.type === 'AssignmentPattern' ? decoratorsOf(node.left) : []),
];

function typeOf(node: Ast.Node): Ast.Node | null | undefined {
  if (node.type === 'TSParameterProperty') return typeOf(node.parameter);
  if (node.type === 'AssignmentPattern') return typeOf(node.left);
  const annotation = 'typeAnnotation' in node ? node.typeAnnotation : undefined;
  const type = annotation?.type === 'TSTypeAnnotation' ? annotation.typeAnnotation : undefined;
  if (node.type !== 'RestElement') return type;
  if (type?.type === 'TSArrayType') return type.elementType;
  return type?.type === 'TSTypeReference' ? type.typeParameters?.params[0] : undefined;
}

const parameterShapes = (parameters: readonly Parameter[], lookup: Lookup): Shape[] =>
  parameters
    .filter((each) => each.type !== 'Identifier' || each.name !== 'this')
    .map((each) => shapeOf(typeOf(each), lookup));

function typesOfMethod(method: Ast.ClassMethod, all: Ast.ClassMethod[], lookup: Lookup): Decorated['types'] {
  if (method.kind === 'method')
    return {
      type: 'Function',
      paramtypes: parameterShapes(method.params, lookup),
      returntype: method.returnType ? shapeOf(method.returnType, lookup) : method.async ? 'Promise' : 'void',
    };
  const nameOf = ({ key }: Ast.ClassMethod): unknown =>
    'name' in key ? key.name : 'value' in key ? key.value : key;
  const partner = (kind: string): Ast.ClassMethod | undefined =>
    all.find(
      (each) => each.kind === kind && each.static === method.static && nameOf(each) === nameOf(method),
    );
  const parameters = partner('set')?.params ?? [];
  return {
    type: shapeOf((parameters[0] && typeOf(parameters[0])) ?? partner('get')?.returnType, lookup),
    paramtypes: parameterShapes(parameters, lookup),
  };
}

/** tsc looks up every type in the class's scope, so a method's own type parameters mean nothing. */
export function decoratedIn(node: Ast.Class, lookup: Lookup): Decorated[] {
  const found: Decorated[] = [];
  const add = (owner: Ast.Node, parameters: readonly Parameter[], types: () => Decorated['types']): void => {
    // Decorators are applied last first, and those of parameters before the others. All must see the metadata.
    const last = [owner, ...parameters].flatMap(decoratorsOf).at(-1);
    if (last) found.push({ at: last.end!, types: types() });
  };
  const methods = node.body.body.filter((member) => member.type === 'ClassMethod');
  for (const member of node.body.body) {
    if (member.type === 'ClassProperty' || member.type === 'ClassAccessorProperty')
      add(member, [], () => ({ type: shapeOf(typeOf(member), lookup) }));
    else if (member.type === 'ClassMethod' && member.kind === 'constructor')
      add(node, member.params, () => ({ paramtypes: parameterShapes(member.params, lookup) }));
    else if (member.type === 'ClassMethod')
      add(member, member.params, () => typesOfMethod(member, methods, lookup));
  }
  return found;
}
