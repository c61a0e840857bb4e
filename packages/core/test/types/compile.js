// Installs a real copy of the built declarations into a project, and compiles many programs at once.
import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { project, root } from '../../../../test/support/project.js';

const runtimes = join(root, 'test/runtimes/node_modules');

export const compilers = {
  'TypeScript 7': join(root, 'node_modules/typescript/bin/tsc'),
  'TypeScript 5.9': join(runtimes, 'typescript5/bin/tsc'),
};

const STRICT = {
  target: 'es2023',
  module: 'nodenext',
  types: ['node'],
  strict: true,
  skipLibCheck: true,
  declaration: true,
  emitDeclarationOnly: true,
  rootDir: '.',
  outDir: 'out',
};

/** The compiler takes two packages of one name and version for the same package. */
export function install(place, folder, version) {
  cpSync(join(root, 'dist'), place.path(`${folder}/dist`), {
    recursive: true,
    filter: (path) => !/\.[cm]js$/.test(path),
  });
  cpSync(join(root, 'package.json'), place.path(`${folder}/package.json`));
  if (version)
    place.write(
      `${folder}/package.json`,
      JSON.stringify({ ...JSON.parse(place.read(`${folder}/package.json`)), version }),
    );
}

export function workshop(files) {
  const place = project(files, { link: false });
  install(place, 'node_modules/rolecall');
  mkdirSync(place.path('node_modules/@types'));
  for (const name of ['zod', '@types/node'])
    symlinkSync(join(root, 'node_modules', name), place.path(`node_modules/${name}`));
  for (const name of ['zod3', 'valibot'])
    symlinkSync(join(runtimes, name), place.path(`node_modules/${name}`));
  return place;
}

/** Returns the errors as `{ file, line, message }`. */
export async function compile(place, compiler, include, options = {}) {
  place.write('tsconfig.json', JSON.stringify({ compilerOptions: { ...STRICT, ...options }, include }));
  const { code, output } = await place.node([compiler, '--pretty', 'false']);
  const errors = output
    .split(/\n(?=\S)/)
    .filter((text) => text.trim() !== '')
    .map((text) => {
      const [, file, line, message = text] = /^(.+?)\((\d+),\d+\): error TS\d+: (.*)/s.exec(text) ?? [];
      return { file, line: Number(line), message: message.trimEnd() };
    });
  if (code !== 0 && errors.length === 0) throw new Error(`The compiler ended with ${code} and said nothing.`);
  return errors;
}
