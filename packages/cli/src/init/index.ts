// `rolecall init`: writes a first test, or a starter for a published role.
import { mkdirSync, writeFileSync, writeSync } from 'node:fs';
import { dirname, posix, relative, resolve, sep } from 'node:path';
import { parseArgs } from 'node:util';
import { suggest } from 'rolecall/engine/input';
import { findPackage } from '../loader/packages.js';
import { UsageError } from '../options/table.js';
import { plural } from '../reporters/totals.js';
import { visible } from '../visible.js';
import { conventionsFor, isModule } from './conventions.js';
import { wayOf, type Target } from './imports.js';
import { requirementsOf } from './requirements.js';
import { RoleModule } from './role-module.js';
import { commandFor, findRunner, manifests, RUNNER_NAMES, RUNNERS, type Runner } from './runner.js';
import { firstTest, starterText } from './starter.js';
import { kebabCase } from './syntax.js';

const USAGE = 'rolecall init [module [export]...] [--runner <name>] [--out <file>]';

interface Request {
  specifier: string | undefined;
  exports: string[];
  runner: Runner;
  out: string | undefined;
}

/** What was written, and what its reader is to do. */
interface Written {
  target: Target;
  text: string;
  summary: string;
  next: string[];
}

function parse(args: string[]): Request {
  const options = { runner: { type: 'string' }, out: { type: 'string' } } as const;
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    if (!Object.hasOwn(options, token.name))
      throw new UsageError(`rolecall init has no flag ${token.rawName}. Usage: ${USAGE}`);
    if (!token.value || token.value.startsWith('--'))
      throw new UsageError(`${token.rawName} needs a value. Usage: ${USAGE}`);
  }
  const { runner: given, out } = values as { runner?: string; out?: string };
  const runner = given === undefined ? findRunner() : RUNNER_NAMES.find((name) => name === given);
  if (!runner) throw new UsageError(`--runner cannot be "${given}". ${suggest(given!, RUNNER_NAMES)}`);
  if (out !== undefined && !/[^\\/]\.[cm]?[jt]s$/.test(out))
    throw new UsageError(
      `--out takes a JavaScript or TypeScript file, such as test/store.test.ts, and got "${out}".`,
    );
  const [specifier, ...exports] = positionals;
  return { specifier, exports, runner, out: out && relative('.', resolve(out)).replaceAll(sep, '/') };
}

/** Gives the target for a file's base name, which is known only once its roles have been loaded. */
function targetsFor({ runner, out }: Request, importsModule: boolean): (name: string) => Target {
  if (out) return () => ({ runner, file: out });
  const { folder, suffix } = conventionsFor(runner, importsModule);
  return (name) => ({ runner, file: posix.join(folder, name + suffix) });
}

function first(request: Request): Written {
  const target = targetsFor(request, false)('first');
  return { target, text: firstTest(target), summary: 'a first test', next: [] };
}

async function starter(request: Request, specifier: string): Promise<Written> {
  const module = new RoleModule(specifier);
  const targetFor = targetsFor(request, await module.isOnlyModule());
  const { chosen, others } = await module.roles(request.exports, wayOf(targetFor('starter')));
  const starters = [];
  for (const role of chosen) starters.push({ role, requirements: await requirementsOf(role.layer) });

  const names = chosen.map((role) => role.layer.role.name);
  const target = targetFor(kebabCase(`${names.length > 1 ? '' : names[0]} conformance`));
  if (wayOf(target) === 'require' && chosen.some(({ factory }) => factory?.isAsync)) {
    const file = target.file.replace(/\.c?([jt]s)$/, '.m$1');
    throw new UsageError(`That function is async, and only an ES module can wait for it. Add --out ${file}.`);
  }
  const missing = new Set(
    starters.flatMap(({ requirements }) => requirements.flatMap((each) => (each.fallback ? [] : each.name))),
  );
  const project = manifests()[0]?.name;
  return {
    target,
    text: starterText(module, starters, typeof project === 'string' ? project : undefined, target),
    summary: `a starter for ${names.length > 1 ? `${plural(names.length, 'role')} (${names.join(', ')})` : `the role ${names[0]}`}`,
    next: [
      ...(missing.size > 0 ? [`It fails until you fill in: ${[...missing].join(', ')}.`] : []),
      ...(request.exports.length === 0 && chosen.length > 1
        ? [`For one role only, name it: rolecall init ${specifier} ${chosen[0]!.name}`]
        : []),
      ...(others.length > 0 ? [`It leaves out ${others.join(', ')}.`] : []),
    ],
  };
}

function write(file: string, text: string): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text, { flag: 'wx' });
  } catch (error) {
    const { code, syscall, message } = error as NodeJS.ErrnoException;
    const why =
      code === 'EEXIST' && syscall === 'open'
        ? 'exists, and was left as it is'
        : `cannot be written: ${message}`;
    throw new UsageError(`${file} ${why}. Choose another file with --out.`);
  }
}

function warnings({ runner, file }: Target): string[] {
  const versionOf = (name: string): string | undefined => findPackage(name, process.cwd())?.owner.version;
  const needed = ['rolecall', ...(['vitest', 'jest', 'mocha'].includes(runner) ? [runner] : [])];
  const lines = needed
    .filter((name) => !versionOf(name))
    .map((name) => `Install ${name} in this project first.`);
  if (runner === 'jest' && /\.[cm][jt]s$/.test(file) && parseInt(versionOf('jest') ?? '') < 30)
    lines.push("Before version 30, Jest finds a file with this extension only if it is in Jest's testMatch.");
  return lines;
}

export async function init(args: string[]): Promise<void> {
  const request = parse(args);
  const { target, text, summary, next } =
    request.specifier === undefined ? first(request) : await starter(request, request.specifier);
  const { runner, file } = target;
  write(file, text);
  const lines = [
    `Wrote ${file}, ${summary}.`,
    ...next,
    ...warnings(target),
    `Run it with ${RUNNERS[runner].title}:`,
    '',
    `  ${commandFor(runner, file.replace(/^-/, './-'), isModule(file))}`,
  ];
  writeSync(1, visible(`${lines.join('\n')}\n`));
}
