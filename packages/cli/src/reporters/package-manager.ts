import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const COMMANDS = { pnpm: ['pnpm', 'exec'], yarn: ['yarn'], bun: ['bunx'], npm: ['npx'] };

type Manager = keyof typeof COMMANDS;

const MARKERS: [file: string, Manager][] = [
  ['.pnp.cjs', 'yarn'],
  ['pnpm-lock.yaml', 'pnpm'],
  ['pnpm-workspace.yaml', 'pnpm'],
  ['yarn.lock', 'yarn'],
  ['bun.lock', 'bun'],
  ['bun.lockb', 'bun'],
  ['package-lock.json', 'npm'],
  ['npm-shrinkwrap.json', 'npm'],
];

function declaredIn(folder: string): Manager | undefined {
  try {
    const text = readFileSync(join(folder, 'package.json'), 'utf8');
    return /"packageManager"\s*:\s*"(pnpm|yarn|bun|npm)[@"]/.exec(text)?.[1] as Manager | undefined;
  } catch {
    return undefined;
  }
}

const known = new Map<string, string[]>();

/** What starts an installed command in this project. Under Yarn's Plug'n'Play, npx would turn to the registry. */
export function binaryRunner(folder: string): string[] {
  if (!known.has(folder)) {
    const manager = declaredIn(folder) ?? MARKERS.find(([file]) => existsSync(join(folder, file)))?.[1];
    const parent = dirname(folder);
    known.set(folder, manager ? COMMANDS[manager] : parent === folder ? COMMANDS.npm : binaryRunner(parent));
  }
  return known.get(folder)!;
}
