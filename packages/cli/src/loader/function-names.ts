// esbuild puts a number after a name that shadows another, so `const Row = memo(function Row() {})` would make a
// function called Row2. This gives such a function its name back, and moves no column.
import type * as Acorn from 'acorn';
import type { Scope } from 'eslint-scope';

const NUMBERED = /[\w$\x80-\uffff]+\d/.source;
const NUMBERED_FUNCTION = new RegExp(
  `\\bfunction\\*? (${NUMBERED})\\(|(?<![\\w$\\x80-\\uffff.])(${NUMBERED}) = (?:async )?(?:function\\b|\\((?:.*\\) =>|[{[]$))`,
  'gm',
);

/** Whether `name` is free for a variable of this scope. The compiler may have put a use of its own there. */
const isFreeIn = (scope: Scope, name: string): boolean =>
  !scope.set.has(name) && !scope.through.some(({ identifier }) => identifier.name === name);

/** `map` has the original of each name that esbuild changed. */
export function withFunctionNames(code: string, map: string, source: string): string {
  if (/"names": \[\]/.test(map)) return code;
  const { names } = JSON.parse(map) as { names: string[] };
  const originalsOf = (name: string): string[] =>
    names.filter((each) => name.startsWith(each) && /^\d+$/.test(name.slice(each.length)));
  const suspects = [...code.matchAll(NUMBERED_FUNCTION)]
    .map(([, own, given]) => (own ?? given)!)
    // The source's `{ row2: row }` has become `{ row2 }`, and must stay so.
    .filter((name) => originalsOf(name).length > 0 && !source.includes(name));
  if (suspects.length === 0) return code;

  const { parse } = require('acorn') as typeof Acorn;
  const { analyze } = require('eslint-scope') as typeof import('eslint-scope');
  const { originalPositionFor, TraceMap } =
    require('@jridgewell/trace-mapping') as typeof import('@jridgewell/trace-mapping');
  const program = parse(code, {
    ecmaVersion: 'latest',
    allowImportExportEverywhere: true,
    allowAwaitOutsideFunction: true,
    allowReturnOutsideFunction: true,
    locations: true,
    ranges: true,
  });
  const trace = new TraceMap(map);
  const options = {
    ecmaVersion: 2022,
    sourceType: 'module',
    optimistic: true,
    fallback: 'iteration',
  } as const;
  const repairs = new Map<number, string>();
  for (const scope of analyze(program as never, options).scopes.filter(({ type }) => type !== 'module'))
    for (const { name, defs, identifiers, references } of scope.variables) {
      if (!suspects.includes(name) || defs[0]!.type === 'ClassName') continue;
      const original = originalPositionFor(trace, identifiers[0]!.loc!.start).name;
      if (!original || !originalsOf(name).includes(original) || !isFreeIn(scope, original)) continue;
      for (const { range } of [...identifiers, ...references.map(({ identifier }) => identifier)])
        repairs.set(range![0], original.padEnd(name.length));
    }
  return [...repairs].reduce(
    (text, [at, name]) => text.slice(0, at) + name + text.slice(at + name.length),
    code,
  );
}
