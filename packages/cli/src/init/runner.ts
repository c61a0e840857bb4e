// Finds out which runner a project uses, and how that runs one file.
import { readdirSync } from 'node:fs';
import { dirname, relative, sep } from 'node:path';
import { findPackage, packageAround, type Package } from '../loader/packages.js';
import { binaryRunner } from '../reporters/package-manager.js';
import { shellCommand } from '../reporters/shell-command.js';

interface Traits {
  title: string;
  /** The module whose `runMe` it needs. */
  entry: string;
  /** How a script starts it. */
  script: RegExp;
  /** The name of its config file. */
  config?: RegExp;
}

/** In the order in which they are tried. `rolecall` is last, since other runners' scripts name `rolecall/register`. */
export const RUNNERS = {
  vitest: { title: 'Vitest', entry: 'rolecall/vitest', script: /\bvitest\b/, config: /^vitest\.config\./ },
  jest: {
    title: 'Jest',
    entry: 'rolecall/jest',
    script: /\bjest\b|\b(react-scripts|craco) test\b/,
    config: /^jest\.config\./,
  },
  mocha: { title: 'Mocha', entry: 'rolecall/mocha', script: /\b_?mocha\b/, config: /^\.mocharc\./ },
  bun: {
    title: 'Bun',
    entry: 'rolecall/bun',
    script: /\bbun test\b/,
    config: /^(bunfig\.toml|bun\.lockb?)$/,
  },
  deno: { title: 'Deno', entry: 'rolecall/node-test', script: /\bdeno test\b/, config: /^deno\.jsonc?$/ },
  'node-test': {
    title: 'node:test',
    entry: 'rolecall/node-test',
    script: /\b(node|tsx)\b[^&|;]* --test(\s|$)|\bborp\b/,
  },
  rolecall: {
    title: 'the rolecall command',
    entry: 'rolecall',
    script: /\brolecall(?![/\w-])/,
    config: /^rolecall\.config\./,
  },
} satisfies Record<string, Traits>;

export type Runner = keyof typeof RUNNERS;

export const RUNNER_NAMES = Object.keys(RUNNERS) as Runner[];

interface Manifest extends Package {
  scripts?: Record<string, unknown>;
  dependencies?: object;
  devDependencies?: object;
}

/** The project's package.json, and then those of the workspace around it. */
export function manifests(folder = process.cwd()): Manifest[] {
  const found = packageAround(folder);
  if (!found) return [];
  return dirname(found.folder) === found.folder ? [found] : [found, ...manifests(dirname(found.folder))];
}

export const dependenciesOf = ({ dependencies, devDependencies }: Manifest): string[] =>
  Object.keys({ ...dependencies, ...devDependencies });

const startedBy = (script: unknown): Runner | undefined =>
  RUNNER_NAMES.find((name) => typeof script === 'string' && RUNNERS[name].script.test(script));

function configuredIn(folder: string): Runner[] {
  const files = readdirSync(folder);
  return RUNNER_NAMES.filter((name) => files.some((file) => (RUNNERS[name] as Traits).config?.test(file)));
}

/** What its test scripts start counts most, then what it has configured, then what it has installed. */
export function findRunner(): Runner {
  const isRuntime = (name: Runner): boolean => name === 'bun' || name === 'deno';
  const configured: Runner[] = [];
  for (const manifest of manifests()) {
    const { test, ...others } = manifest.scripts ?? {};
    const scripts = [
      test,
      ...Object.entries(others).flatMap(([name, script]) => (/test|unit|spec/.test(name) ? script : [])),
    ];
    configured.push(...configuredIn(manifest.folder));
    const found =
      scripts.map(startedBy).find(Boolean) ??
      configured.find((name) => !isRuntime(name)) ??
      (['vitest', 'jest', 'mocha'] as const).find((name) => dependenciesOf(manifest).includes(name));
    if (found) return found;
  }
  // A project may use one of these only to install its packages.
  return configured[0] ?? 'rolecall';
}

function jestCommand(file: string, isModule: boolean): string[] {
  const script = manifests()[0]?.scripts?.['test'];
  const isLoadable = !isModule || String(script).includes('--experimental-vm-modules');
  // The script may hold the config, or start Jest by way of another tool.
  if (isLoadable && startedBy(script) === 'jest' && !/[&|;]/.test(String(script)))
    return ['npm', 'test', '--', file];
  if (!isModule) return [...binaryRunner(process.cwd()), 'jest', file];
  const installed = findPackage('jest', process.cwd())?.owner.folder;
  const folder = installed ? relative('.', installed).replaceAll(sep, '/') : 'node_modules/jest';
  return ['node', '--experimental-vm-modules', `${folder}/bin/jest.js`, file];
}

/** The command that runs `file`. `isModule` says that it runs as an ES module. */
export function commandFor(runner: Runner, file: string, isModule: boolean): string {
  const npx = binaryRunner(process.cwd());
  const register = file.endsWith('ts') ? ['--import=rolecall/register'] : [];
  const commands: Record<Runner, () => string[]> = {
    vitest: () => [...npx, 'vitest', 'run', file],
    jest: () => jestCommand(file, isModule),
    mocha: () => [...npx, 'mocha', ...register, file],
    bun: () => ['bun', 'test', `./${file}`],
    deno: () => ['deno', 'test', '--allow-all', file],
    'node-test': () => ['node', ...register, '--test', file],
    rolecall: () => [...npx, 'rolecall', file],
  };
  return shellCommand(commands[runner]());
}
