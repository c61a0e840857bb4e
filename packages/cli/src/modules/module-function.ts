// An ES module as a generator function, which can be called again for each test file.
//
// Its first step runs none of the module's code and yields its accessors, so function declarations exist before
// evaluation, and other variables throw until they are initialised. Its second step evaluates the module. An import
// is a variable that is given its value beforehand, so a function's text stays as it was written. Only a *live*
// import, whose value may change or come later, is a function that each use calls.
import { Script } from 'node:vm';
import { recorder } from '../coverage/recording/index.js';
import { noteShifts, type Shift } from '../loader/positions.js';
import type { ImportCallback } from './dynamic-import.js';
import { CONSTANT, referencesOf } from './references.js';
import { IMPORT_META, type Edit, type ModuleSyntax } from './syntax.js';

export interface Accessors {
  /** The value of `variables[index]`. */
  read(index: number): unknown;
  /** Sets every import, in the order of `imports`. */
  bind(values: unknown[]): void;
}

export type ModuleFunction = (
  meta: object,
  expose: (read: Accessors['read'], bind: Accessors['bind']) => void,
) => Generator<void, void> | AsyncGenerator<void, void>;

export interface ModuleText {
  url: string;
  /** Its name in the disk cache. */
  slot: string;
  code: string;
  syntax: ModuleSyntax;
}

// Taken before it is watched for the tests' scripts.
const { runInThisContext } = Script.prototype;

const NOT_A_LINE_BREAK = /[^\n\r\u2028\u2029]/g;

/** Lines stay where they are. The shifts say where columns do not. */
function edited(code: string, edits: readonly Edit[]): { body: string; shifts: Shift[] } {
  const shifts: Shift[] = [];
  let body = '';
  let done = 0;
  for (const [start, end, text] of edits.toSorted((a, b) => a[0] - b[0] || a[1] - b[1])) {
    const old = code.slice(start, end);
    const spaces = old.replace(NOT_A_LINE_BREAK, ' ');
    body += code.slice(done, start);
    body += text === undefined ? `;${spaces.slice(1)}` : text + spaces.replace(/^ +/, '');
    done = end;
    if (body.length - done !== (shifts.at(-1)?.by ?? 0))
      shifts.push({ from: body.length, by: body.length - done });
  }
  return { body: body + code.slice(done), shifts };
}

/** `live` names the imports that are bound to a function, which reads their present value. */
export function compileModule(
  { url, slot, code, syntax }: ModuleText,
  live: readonly string[],
  importModuleDynamically: ImportCallback,
): ModuleFunction {
  // What `eval` is given cannot be edited, so there the live imports are the getters of a slower `with` scope.
  const scoped = new Set(syntax.callsEval ? live : []);
  const references = live.length > scoped.size ? referencesOf(code, slot) : undefined;
  const calls = references ? live.flatMap((name) => references.get(name)!) : [];
  const { body, shifts } = edited(code, [...syntax.edits, ...calls]);
  const locals = syntax.imports.map(({ local }) => (scoped.has(local) ? `$rolecall_live.$${local}` : local));
  const variables = syntax.variables.map(({ name }, i) => `case ${i}:return ${name};`);

  let head =
    `(${syntax.awaits ? 'async ' : ''}function*(${IMPORT_META},$rolecall){'use strict';` +
    `const ${CONSTANT}=0;yield $rolecall($rolecall_read,$rolecall_bind);`;
  let tail =
    `\n;var ${['$rolecall', ...locals.filter((name) => !name.includes('.'))].join()};` +
    `function $rolecall_bind($rolecall){${locals.map((name, i) => `${name}=$rolecall[${i}];`).join('')}}` +
    `function $rolecall_read($rolecall){switch($rolecall){${variables.join('')}}}})`;
  if (scoped.size > 0) {
    const getters = [...scoped].map((name) => `get ${name}(){return $rolecall_live.$${name}()}`);
    head = `((...$rolecall)=>{const $rolecall_live={};with({__proto__:null,${getters.join()}})return${head}`;
    tail += '(...$rolecall)})';
  }
  const text = head + body + tail;
  const positions = { length: text.length, head: head.length, code, shifts };
  noteShifts(url, positions);
  recorder?.noteFunction(url, positions);
  const script = new Script(text, { filename: url, columnOffset: -head.length, importModuleDynamically });
  return runInThisContext.call(script) as ModuleFunction;
}
