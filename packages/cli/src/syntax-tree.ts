// Walks acorn's trees without recursion. A long chain of calls or of `+` is deeper than the stack.
import type { AnyNode } from 'acorn';
import type { AncestorVisitors } from 'acorn-walk';

type Visit = (node: AnyNode, state: undefined, ancestors: AnyNode[]) => void;
type Descend = (
  node: AnyNode,
  state: undefined,
  take: (child: AnyNode, state: undefined, as?: string) => void,
) => void;

/** acorn-walk's visitors, and `Node` for every node. The ancestors end with the node itself. */
export type Visitors = AncestorVisitors<undefined> & { Node?: Visit };

interface Step {
  node: AnyNode;
  /** Its type, or a wider one such as `Statement`, as which it is visited too. */
  type: string;
  /** Set once its children are on the stack: whether this step made it an ancestor. */
  isOutermost?: boolean;
}

/** Visits a node's children in order, and then the node. */
export function walk(root: AnyNode, visitors: Visitors): void {
  const { base } = require('acorn-walk') as { base: Record<string, Descend> };
  const ancestors: AnyNode[] = [];
  const stack: Step[] = [{ node: root, type: root.type }];
  for (let step = stack.at(-1); step; step = stack.at(-1)) {
    const { node, type, isOutermost } = step;
    if (isOutermost === undefined) {
      step.isOutermost = node !== ancestors.at(-1);
      if (step.isOutermost) ancestors.push(node);
      const children: Step[] = [];
      base[type]!(node, undefined, (child, _, as) => children.push({ node: child, type: as ?? child.type }));
      for (const child of children.reverse()) stack.push(child);
      continue;
    }
    stack.pop();
    (visitors as Record<string, Visit | undefined>)[type]?.(node, undefined, ancestors);
    if (!isOutermost) continue;
    visitors.Node?.(node, undefined, ancestors);
    ancestors.pop();
  }
}
