// The text of the files that `rolecall init` writes.
import { basename } from 'node:path';
import { numbering } from 'rolecall/engine/results';
import { plural } from '../reporters/totals.js';
import { isTypeScript } from './conventions.js';
import { roleImports, rolecallImports, type Target } from './imports.js';
import type { Requirement } from './requirements.js';
import type { ExportedRole, RoleModule } from './role-module.js';
import { comment, key, literal, pascalCase } from './syntax.js';

export interface Starter {
  role: ExportedRole;
  requirements: readonly Requirement[];
}

const INDENT = '  ';

export function firstTest(target: Target): string {
  const builder = isTypeScript(target.file) ? '(): number[] => []' : '() => /** @type {number[]} */ ([])';
  return `${rolecallImports(target).join('\n')}

// A fixture is built when a block first reads it. With this scope, each block gets a new one.
const Stack = suite('Stack').has('stack', ${builder}, { scope: 'test' });

Stack.test('pops what was pushed last', ({ stack }, t) => {
  stack.push(1, 2);
  t.equal(stack.pop(), 2);
});

Stack.test('starts empty', ({ stack }, t) => {
  t.deepEqual(stack, []);
});

runMe(Stack);
`;
}

const sentences = (...parts: (string | false | undefined)[]): string =>
  parts.flatMap((part) => (part ? part.replace(/(?<![.!?])$/, '.') : [])).join(' ');

const neededBy = ({ blocks }: Requirement): string | false =>
  blocks > 0 && `${plural(blocks, 'block')} ${blocks === 1 ? 'needs' : 'need'} it`;

/** It is eager, so that no block can pass without it, and so that its builder may be async. */
function requiredLines(requirement: Requirement, { file }: Target): string[] {
  const { name, roles, expects } = requirement;
  const message = `Fill in the fixture "${name}" in ${basename(file)}.`;
  return [
    ...comment(
      sentences(`TODO: return your ${name}. Required by ${roles.join(', ')}`, expects, neededBy(requirement)),
      INDENT,
    ),
    `  .has(${literal(name)}, () => {`,
    `    throw new Error(${literal(message)});`,
    "  }, { scope: 'test', eager: true })",
  ];
}

function optionalLines(requirement: Requirement): string[] {
  const { name, roles, expects, fallback, blocks } = requirement;
  const isSwitch = typeof fallback?.value === 'boolean' || (blocks > 0 && !expects);
  const about = sentences(`Optional, for ${roles.join(', ')}`, !isSwitch && expects, neededBy(requirement));
  return [
    ...comment(about, INDENT),
    `  // .has(${literal(name)}, () => ${isSwitch ? !fallback?.value : '…'})`,
  ];
}

/** As arguments, they are known before the run starts, so every runner can show the blocks as skipped. */
function runLines(name: string, switches: readonly Requirement[]): string[] {
  if (switches.length === 0) return [`runMe(${name});`];
  const lines = switches.map((each) => {
    const about = [`For ${each.roles.join(', ')}`, each.description, neededBy(each)];
    return [...comment(sentences(...about), INDENT), `  ${key(each.name)}: ${String(each.fallback?.value)},`];
  });
  return ['// Switch on what your implementation can do.', `runMe(${name}, {`, ...lines.flat(), '});'];
}

function suiteLines(
  { role, requirements }: Starter,
  expression: string,
  name: string,
  title: string,
  target: Target,
): string[] {
  const { factory } = role;
  const isSwitch = (each: Requirement): boolean =>
    each.isArgument && typeof each.fallback?.value === 'boolean';
  const required = requirements.filter(({ fallback }) => !fallback);
  const composed = [
    ...(factory?.takesArguments ? comment(`TODO: pass what ${expression} takes.`, INDENT) : []),
    `  .with(${factory ? `${factory.isAsync ? 'await ' : ''}${expression}(${factory.args})` : expression})`,
  ];
  const optional = requirements.filter((each) => each.fallback && !isSwitch(each)).flatMap(optionalLines);
  // The semicolon must come after any line that the reader may uncomment.
  const chain =
    required.length > 0
      ? [...composed, ...optional, ...required.flatMap((each) => requiredLines(each, target))]
      : [...composed, ...optional, ...(optional.length > 0 ? [''] : [])];
  return [
    `const ${name} = suite(${literal(title)})`,
    `${chain.join('\n')};`,
    '',
    '// To record a block that your implementation is known to fail:',
    `// ${name}.todo('its name', 'why');`,
    '',
    ...runLines(name, requirements.filter(isSwitch)),
  ];
}

/** A suite for each role. `project` is the name of the package under test. */
export function starterText(
  module: RoleModule,
  starters: readonly Starter[],
  project: string | undefined,
  target: Target,
): string {
  const distinct = numbering(String);
  const unique = (name: string): string => distinct(name).replace(' ', '');
  for (const taken of ['suite', 'runMe', 'Error', 'require', 'module', 'exports']) unique(taken);
  const { lines, expressions } = roleImports(
    module,
    starters.map(({ role }) => role),
    target,
    unique,
  );
  const suites = starters.flatMap((starter, index) => {
    const { name } = starter.role.layer.role;
    const title = !project ? `my ${name}` : starters.length > 1 ? `${project} (${name})` : project;
    return [
      '',
      ...suiteLines(starter, expressions[index]!, unique(`My${pascalCase(name) || 'Suite'}`), title, target),
    ];
  });
  const advice = [
    starters.length > 1 && 'There is a suite for each role. Delete those that you do not implement',
    starters.some(({ requirements }) => requirements.some(({ fallback }) => !fallback)) &&
      "A builder may be async. It runs for each block, or once if you leave out scope: 'test'. To close what it returns, add the option dispose: (value) => value.close()",
  ].filter(Boolean);
  return [
    ...lines,
    ...rolecallImports(target),
    ...(advice.length > 0 ? ['', ...comment(sentences(...advice))] : []),
    ...suites,
    '',
  ].join('\n');
}
