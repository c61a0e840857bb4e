import { all, TRANSFORM, type Container, type Definition } from './definitions.js';

interface Sequence {
  prefix?: ArkNode[];
  defaultables?: [ArkNode, unknown][];
  optionals?: ArkNode[];
  variadic?: ArkNode;
  postfix?: ArkNode[];
}

interface Structure {
  props: { key: PropertyKey; value: ArkNode }[];
  index?: { signature: ArkNode; value: ArkNode }[];
  sequence?: Sequence;
}

/** An arktype type is a node of its own syntax tree. */
interface ArkNode {
  kind: string;
  branches: ArkNode[];
  resolution: ArkNode;
  inner: { in?: ArkNode; morphs?: (ArkNode | Function)[]; structure?: Structure };
  allows(value: unknown): boolean;
}

export const isArktype = (schema: object): schema is ArkNode => 'allows' in schema && 'inner' in schema;

/** arktype 2 copies the whole value before it changes any of it, so this stands for the parts with no type. */
const UNTYPED = { kind: 'intersection', inner: {}, allows: () => true };

function elementOf(sequence: Sequence, index: number, length: number): ArkNode | undefined {
  const { prefix = [], defaultables = [], optionals = [], variadic, postfix = [] } = sequence;
  const leading = [...prefix, ...defaultables.map(([node]) => node), ...optionals];
  return leading[index] ?? postfix[index - (length - postfix.length)] ?? variadic;
}

function containerOf({ props, index = [], sequence }: Structure, input: unknown): Container {
  return {
    kind: 'container',
    schemasFor: (key) => [
      UNTYPED,
      ...props.filter((prop) => prop.key === key).map(({ value }) => value),
      ...index.filter(({ signature }) => signature.allows(key)).map(({ value }) => value),
      sequence && typeof key === 'number' && elementOf(sequence, key, (input as unknown[]).length),
    ],
    // arktype drops a key only when it is told to.
    removes: () => true,
    copiesInstances: true,
  };
}

export function arktypeDefinition(node: ArkNode, input: unknown): Definition {
  const { morphs = [], structure = { props: [] } } = node.inner;
  switch (node.kind) {
    case 'union':
      return all(node.branches.find((branch) => branch.allows(input)));
    case 'alias':
      return all(node.resolution);
    case 'morph':
      return morphs.every(isArktype) ? all(node.inner.in, ...morphs) : TRANSFORM;
    default:
      return containerOf(structure, input);
  }
}
