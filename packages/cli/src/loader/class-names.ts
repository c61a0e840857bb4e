// esbuild renames a class that shadows another name or refers to itself, and both suites and injected services go by
// their class's name. Its `keepNames` would put a helper in every function, whose text could then run nowhere else.
import type * as Acorn from 'acorn';
import { walk } from '../syntax-tree.js';

const NAME = /[\w$\x80-\uffff]+/.source;
const CLASS = new RegExp(
  `\\bclass\\s+(?!(?:extends|implements)\\b)(${NAME})|(?<![\\w$\\x80-\\uffff])(${NAME})(?:\\s*:[^=;\\n]{1,200})?\\s*=\\s*class\\b`,
  'g',
);

const classNames = (text: string): Set<string> =>
  new Set([...text.matchAll(CLASS)].map(([, own, given]) => (own ?? given)!));

/** esbuild puts `_` before a name, or a number after it. */
function originalOf(name: string, written: ReadonlySet<string>): string | undefined {
  if (written.has(name)) return name;
  const shorter = [/\d$/.test(name) && name.slice(0, -1), name.startsWith('_') && name.slice(1)];
  return shorter.map((each) => (each ? originalOf(each, written) : undefined)).find(Boolean);
}

const hasOwnName = ({ body }: Acorn.Class): boolean =>
  body.body.some(
    (each) => each.type !== 'StaticBlock' && each.static && 'name' in each.key && each.key.name === 'name',
  );

/** It adds only to the ends of lines, so the source map still holds. */
export function withClassNames(code: string, source: string): string {
  if (!/\bclass\b/.test(code)) return code;
  const written = classNames(source);
  const isRenamed = (name: string): boolean => (originalOf(name, written) ?? name) !== name;
  const variables = [...code.matchAll(/ = class (\S+)/g)].map(([, own]) => own!);
  if (![...classNames(code), ...variables].some(isRenamed)) return code;

  const { parse } = require('acorn') as typeof import('acorn');
  const repairs: [at: number, name: string][] = [];
  const options = {
    ecmaVersion: 'latest',
    allowImportExportEverywhere: true,
    allowAwaitOutsideFunction: true,
    allowReturnOutsideFunction: true,
  } as const;
  walk(parse(code, options), {
    Node(node, _state, ancestors) {
      if (node.type !== 'ClassDeclaration' && node.type !== 'ClassExpression') return;
      const parent = ancestors.at(-2)!;
      const id = node.id ?? (parent.type === 'VariableDeclarator' ? parent.id : undefined);
      if (id?.type === 'Identifier' && isRenamed(id.name) && !hasOwnName(node))
        repairs.push([node.body.start + 1, originalOf(id.name, written)!]);
    },
  });
  return repairs
    .sort(([a], [b]) => b - a)
    .reduce(
      (text, [at, name]) =>
        `${text.slice(0, at)} static{Object.defineProperty(this,"name",{value:"${name}"})}${text.slice(at)}`,
      code,
    );
}
