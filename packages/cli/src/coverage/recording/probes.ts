// V8 counts a function's calls, the arms of its branches, and what follows a branch. It does not see a default value,
// an `else` that is not written, or a call that throws in mid-block. A probe is a branch that does nothing, put where
// a count is missing. Probes add no line, and need no variable.
import type * as Acorn from 'acorn';
import { walk } from '../../syntax-tree.js';

export interface Probe {
  /** The offset in the code before which it stands. */
  at: number;
  text: string;
  /** For an `else`, the offset of its `if`. */
  elseOf?: number;
}

const OPEN = '/*<rc*/';
const CLOSE = '/*rc>*/';
const PROBE = /\/\*<rc\*\/.*?\/\*rc>\*\//g;

/** How far before its end an `else` probe has its statement. */
export const ELSE_BODY = `0;${CLOSE}`.length;

export const hasProbes = (code: string): boolean => code.includes(OPEN);

export const withoutProbes = (code: string): string => (hasProbes(code) ? code.replace(PROBE, '') : code);

export function withProbes(code: string, probes: readonly Probe[]): string {
  const parts = probes.map(({ at, text }, i) => code.slice(probes[i - 1]?.at ?? 0, at) + text);
  return parts.join('') + code.slice(probes.at(-1)?.at ?? 0);
}

function parse(code: string): Acorn.Program | undefined {
  const acorn = require('acorn') as typeof Acorn;
  for (const sourceType of ['module', 'commonjs'] as const) {
    try {
      return acorn.parse(code, { ecmaVersion: 'latest', sourceType });
    } catch {
      // Node will say what is wrong with it, if anything is.
    }
  }
  return undefined;
}

/** Whether a statement relies on a line break to end it. */
function lacksSemicolon(node: Acorn.Statement, code: string): boolean {
  // One with no `else` ends in a probe.
  if (node.type === 'IfStatement') return node.alternate ? lacksSemicolon(node.alternate, code) : false;
  if (/^(For|While|With|Labeled)/.test(node.type))
    return lacksSemicolon((node as Acorn.WhileStatement).body, code);
  return !/^(Block|Try|Switch|Function)/.test(node.type) && code[node.end - 1] !== ';';
}

/** Such a value takes its name from what it is assigned to. */
function isAnonymous(node: Acorn.Expression): boolean {
  return /(Function|Class)Expression$/.test(node.type) && !(node as Acorn.FunctionExpression).id;
}

/** The probes for a piece of JavaScript, in order. */
export function findProbes(code: string): Probe[] {
  const program = parse(code);
  if (!program) return [];
  const probes: Probe[] = [];
  const add = (at: number, text: string, elseOf?: number): void =>
    void probes.push({ at, text: OPEN + text + CLOSE, ...(elseOf !== undefined && { elseOf }) });
  const beforeValue = (value: Acorn.Expression, target?: Acorn.Pattern): void => {
    if (target?.type !== 'Identifier' || !isAnonymous(value)) return add(value.start, '0?0:');
    // A computed key would name a class only after its static members have run.
    add(value.start, `0?0:{${target.name === '__proto__' ? '["__proto__"]' : target.name}:`);
    add(value.end, `}.${target.name}`);
  };
  // The first operand of `||` has the count of what came before it, which may have thrown.
  const beforeLogical = (values: readonly (Acorn.AnyNode | null)[]): void => {
    for (const value of values) {
      const first = value?.type === 'ConditionalExpression' ? value.test : value;
      if (first?.type === 'LogicalExpression') add(value!.start, '0?0:');
    }
  };
  // A probe goes at the end of the statement before, where it seldom moves a column.
  const between = (statements: readonly Acorn.AnyNode[]): void => {
    for (const [i, next] of statements.slice(1).entries())
      if (!('directive' in next)) add(statements[i]!.end, ';if(0);');
  };
  // V8 counts a generator or a module that was created, and never started. It counts nothing after a body's last
  // statement, so one follows the branch.
  const atStart = (statements: readonly Acorn.AnyNode[], at: number): void => {
    if (!statements[0] || !('directive' in statements[0])) add(at, 'if(0);0;');
  };

  // The walk ends with a node's children before the node, which is the order for probes at one offset.
  walk(program, {
    Program({ body }) {
      if (body[0] && body[0].type !== 'ImportDeclaration') atStart(body, body[0].start);
      between(body);
    },
    BlockStatement: ({ body }) => between(body),
    StaticBlock: ({ body }) => between(body),
    SwitchCase: ({ consequent }) => between(consequent),
    Function({ body, params, generator }) {
      const mayThrow = params.some(({ type }) => type !== 'Identifier');
      if (body.type === 'BlockStatement' && (generator || mayThrow)) atStart(body.body, body.start + 1);
    },
    IfStatement({ start, consequent, alternate }) {
      if (!alternate) add(consequent.end, `${lacksSemicolon(consequent, code) ? ';' : ''}else 0;`, start);
    },
    AssignmentPattern: ({ left, right }) => beforeValue(right, left),
    VariableDeclaration({ declarations }) {
      // Before a pattern's value, it would change the words of a TypeError.
      for (const { id, init } of declarations.slice(1))
        if (init && id.type === 'Identifier') beforeValue(init, id);
    },
    ArrayExpression: ({ elements }) => beforeLogical(elements),
    BinaryExpression: ({ right }) => beforeLogical([right]),
    CallExpression: (call) => beforeLogical(call.arguments),
    NewExpression: (call) => beforeLogical(call.arguments),
    Property: ({ value }) => beforeLogical([value]),
    SpreadElement: ({ argument }) => beforeLogical([argument]),
    TemplateLiteral: ({ expressions }) => beforeLogical(expressions),
    PropertyDefinition: ({ value }) => value && !isAnonymous(value) && beforeValue(value),
    Statement(node) {
      const isLoop = /^(For|While|DoWhile)Statement$/.test(node.type);
      const { test } = node as Acorn.ForStatement;
      if (isLoop && test?.type === 'LogicalExpression') beforeValue(test);
    },
  });
  return probes.sort((a, b) => a.at - b.at);
}
