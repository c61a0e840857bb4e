// What there is to count in a source file: the statements, functions and branches that Istanbul finds in it. They come
// from the text as it was written, so they are the same however it is compiled, and whether or not it is loaded.
import type * as Babel from '@babel/types';
import type { FileCoverageData, Range } from 'istanbul-lib-coverage';
import { IgnoreComments } from './ignore-comments.js';
import { hasOnlyTypes, parseSource } from './parse.js';

type Node = Babel.Node;

/** V8 runs a class's fields as two functions of their own, whose ranges also take in the rest of the class. */
export type ClassPart = 'instance' | 'static' | 'head';

/** A place whose count is wanted: that of the first code from `start` to `end`. */
export interface Point {
  start: number;
  end: number;
  classPart: ClassPart | undefined;
  /** Where to look next, if the compiler left nothing there. */
  around?: Node;
  /** An earlier point that is passed each time before this one. V8 may lose track after an early exit. */
  atMost?: number | undefined;
  /** Makes it the unwritten `else` of the `if` at `start`. These are the points of the `if` and of its first arm. */
  elseOf?: [whole: number, then: number];
}

/** Istanbul's data for a file, with an index into `points` in place of each count. */
export interface Structure extends FileCoverageData {
  points: Point[];
}

interface Context {
  classPart?: ClassPart | undefined;
  /** The point that was passed last on the way here. */
  after?: number | undefined;
}

const STATEMENT =
  /^(Expression|Break|Continue|Debugger|Return|Throw|Try|If|For|ForIn|ForOf|While|DoWhile|Switch|With|Labeled)Statement$/;
const LOOP = /^(For|ForIn|ForOf|While|DoWhile)Statement$/;
/** Istanbul does not count a private method. */
const FUNCTION =
  /^(ArrowFunctionExpression|FunctionDeclaration|FunctionExpression|ClassMethod|ObjectMethod)$/;
/** With the statements and functions, what `ignore next` can stand before. */
const IGNORABLE =
  /^(AssignmentPattern|BlockStatement|Export(Default|Named)Declaration|Class(Declaration|Property|PrivateProperty)|Variable(Declaration|Declarator)|SwitchCase|(Conditional|Logical)Expression)$/;
/** These count for nothing themselves, and a chain of them can be deeper than the stack. */
const CHAINED = /^(Binary|(Optional)?(Call|Member))Expression$/;
const NOWHERE = { start: {}, end: {} } as Range;

function rangeOf({ loc }: Node): Range {
  const { start, end } = loc!;
  return { start: { line: start.line, column: start.column }, end: { line: end.line, column: end.column } };
}

const isNode = (value: unknown): value is Node => typeof (value as Node | null)?.type === 'string';

function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (const key of Object.keys(node)) {
    const value: unknown = node[key as keyof Node];
    if (isNode(value)) children.push(value);
    else if (Array.isArray(value) && !key.endsWith('Comments'))
      for (const each of value) if (isNode(each)) children.push(each);
  }
  return children;
}

class Finder {
  readonly found: Structure;
  readonly #ignore: IgnoreComments;
  readonly #next = { statement: 0, function: 0, branch: 0 };

  constructor(path: string, ignore: IgnoreComments) {
    this.found = { path, statementMap: {}, fnMap: {}, branchMap: {}, s: {}, f: {}, b: {}, points: [] };
    this.#ignore = ignore;
  }

  /** Returns the last point that is passed whenever the code after the node is reached. */
  visit(node: Node, context: Context): number | undefined {
    if (this.#isLeftOut(node)) return context.after;
    const after = STATEMENT.test(node.type) ? this.#statement(node, context) : context.after;
    const inner = { ...context, after: LOOP.test(node.type) ? undefined : after };
    switch (node.type) {
      case 'Program':
      case 'BlockStatement':
      case 'TSModuleBlock':
        return this.#inOrder(node.body, inner);
      case 'StaticBlock':
        this.#inOrder(node.body, { classPart: 'static' });
        break;
      case 'ExportNamedDeclaration':
        return node.declaration ? this.visit(node.declaration, inner) : after;
      case 'VariableDeclaration':
        return this.#inOrder(node.declarations, inner);
      case 'VariableDeclarator':
        return this.#declared(node, node.init, inner, inner);
      case 'ClassDeclaration':
      case 'ClassExpression':
        this.#each(childrenOf(node), { classPart: 'head' });
        break;
      case 'ClassProperty':
      case 'ClassPrivateProperty':
      case 'ClassAccessorProperty':
        this.#declared(node, node.value, inner, { classPart: node.static ? 'static' : 'instance' });
        break;
      case 'IfStatement':
        this.#if(node, inner);
        break;
      case 'SwitchStatement':
        this.#branch('switch', node, node.cases, inner);
        this.visit(node.discriminant, inner);
        break;
      case 'SwitchCase':
        this.#inOrder(node.consequent, inner);
        if (node.test) this.visit(node.test, { ...inner, after: undefined });
        break;
      case 'ConditionalExpression':
        this.#branch('cond-expr', node, [node.consequent, node.alternate], inner);
        this.visit(node.test, inner);
        break;
      case 'LogicalExpression':
        this.#branch('binary-expr', node, this.#operands(node), inner);
        break;
      case 'AssignmentPattern':
        this.#branch('default-arg', node, [node.right], inner);
        this.#each([node.left, ...(node.decorators ?? [])], inner);
        break;
      default:
        if (FUNCTION.test(node.type) || node.type === 'ClassPrivateMethod')
          this.#function(node as Babel.Function, inner);
        else this.#each(childrenOf(node), inner);
    }
    return after;
  }

  #isLeftOut(node: Node): boolean {
    if ('declare' in node && node.declare) return true;
    return (
      this.#ignore.hint(node) === 'next' &&
      [STATEMENT, FUNCTION, IGNORABLE].some((kind) => kind.test(node.type))
    );
  }

  #each(nodes: readonly Node[], context: Context): void {
    const pending = nodes.toReversed();
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (CHAINED.test(node.type)) for (const child of childrenOf(node).reverse()) pending.push(child);
      else this.visit(node, context);
    }
  }

  #inOrder(nodes: readonly Node[], context: Context): number | undefined {
    return nodes.reduce((after, node) => this.visit(node, { ...context, after }), context.after);
  }

  #point(node: Node, { classPart }: Context, more?: Partial<Point>): number {
    return this.found.points.push({ start: node.start!, end: node.end!, classPart, ...more }) - 1;
  }

  #statement(node: Node, context: Context): number {
    const point = this.#point(node, context, { atMost: context.after });
    if (this.#ignore.startsOnIgnoredLine(node)) return point;
    const id = this.#next.statement++;
    this.found.statementMap[id] = rangeOf(node);
    return (this.found.s[id] = point);
  }

  /** Of a variable or a field, the value is the statement. */
  #declared(node: Node, value: Node | null | undefined, outer: Context, own: Context): number | undefined {
    const after = value && node.type !== 'ClassAccessorProperty' ? this.#statement(value, own) : own.after;
    for (const child of childrenOf(node)) this.visit(child, child === value ? { ...own, after } : outer);
    return after;
  }

  #function(node: Babel.Function, outer: Context): void {
    const { body, params } = node;
    const isBlock = body.type === 'BlockStatement';
    const start = isBlock ? (body.body[0]?.start ?? body.end! - 1) : body.start!;
    const point = this.#point(body, {}, { start, around: body });
    if (FUNCTION.test(node.type) && !this.#ignore.startsOnIgnoredLine(node)) {
      const id = this.#next.function++;
      const name = 'id' in node ? node.id : undefined;
      const { start: first } = rangeOf(node);
      this.found.fnMap[id] = {
        name: name?.name ?? `(anonymous_${id})`,
        decl: name ? rangeOf(name) : { start: first, end: { ...first, column: first.column + 1 } },
        loc: rangeOf(body),
        line: body.loc!.start.line,
      };
      this.found.f[id] = point;
    }
    for (const child of childrenOf(node)) {
      if (child === body)
        this.visit(body, { after: isBlock ? point : this.#statement(body, { after: point }) });
      else this.visit(child, (params as Node[]).includes(child) ? {} : outer);
    }
  }

  #operands(node: Node): Node[] {
    return node.type === 'LogicalExpression' && !this.#isLeftOut(node)
      ? [node.left, node.right].flatMap((side) => this.#operands(side))
      : [node];
  }

  #addBranch(type: string, node: Node, arms: readonly [point: number, location: Range][]): void {
    if (arms.length === 0) return;
    const id = this.#next.branch++;
    const loc = rangeOf(node);
    this.found.branchMap[id] = { loc, type, locations: arms.map(([, at]) => at), line: loc.start.line };
    this.found.b[id] = arms.map(([point]) => point);
  }

  #branch(type: string, node: Node, arms: readonly Node[], context: Context): void {
    const points = arms.map((arm, i) =>
      this.#point(
        arm,
        context,
        type === 'binary-expr' && i === 0 ? { around: node, atMost: context.after } : {},
      ),
    );
    const counts = (arm: Node): boolean =>
      (type === 'default-arg' || this.#ignore.hint(arm) !== 'next') && !this.#ignore.ignoresArm(arm);
    this.#addBranch(
      type,
      node,
      arms.flatMap((arm, i) => (counts(arm) ? [[points[i]!, rangeOf(arm)]] : [])),
    );
    for (const [i, arm] of arms.entries()) this.visit(arm, { ...context, after: points[i] });
  }

  #if(node: Babel.IfStatement, context: Context): void {
    const { test, consequent, alternate } = node;
    const hint = this.#ignore.hint(node);
    const then = this.#point(consequent, context);
    const otherwise = alternate
      ? this.#point(alternate, context)
      : this.#point(node, context, { elseOf: [context.after!, then] });
    const arms: [number, Range][] = [];
    if (hint !== 'if' && !this.#ignore.ignoresArm(consequent)) arms.push([then, rangeOf(node)]);
    if (hint !== 'else' && !this.#ignore.ignoresArm(alternate ?? node))
      arms.push([otherwise, alternate ? rangeOf(alternate) : NOWHERE]);
    this.#addBranch('if', node, arms);
    this.visit(test, context);
    if (hint !== 'if') this.visit(consequent, { ...context, after: then });
    if (hint !== 'else' && alternate) this.visit(alternate, { ...context, after: otherwise });
  }
}

/** Nothing for a file that has only types, or a comment that leaves it out. It throws the parser's SyntaxError. */
export function structureOf(path: string, text: string): Structure | undefined {
  const file = parseSource(path, text);
  const ignore = new IgnoreComments(file, text);
  if (ignore.wholeFile || hasOnlyTypes(file.program.body)) return undefined;
  const finder = new Finder(path, ignore);
  finder.visit(file.program, {});
  return finder.found;
}
