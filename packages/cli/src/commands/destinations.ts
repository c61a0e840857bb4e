// Reads --reporter: which reporters there are, and where each writes.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isAbsolute, resolve } from 'node:path';
import { suggest } from 'rolecall/engine/input';
import { MODULE } from '../discovery/discovery.js';
import { isFile } from '../loader/files.js';
import { UsageError, type Options } from '../options/table.js';
import { REPORTER_NAMES, type ReporterName } from '../reporters/index.js';

/** A reporter of ours, or one from the file `module`. Without `path` it writes to the terminal. */
export type Destination = ({ name: ReporterName; module?: undefined } | { name: string; module: string }) & {
  path?: string | undefined;
};

function moduleOf(name: string): string {
  if (MODULE.test(name) && isFile(name)) return resolve(name);
  if (name.startsWith('.') || isAbsolute(name)) {
    const why = existsSync(name) ? 'is not JavaScript or TypeScript' : 'does not exist';
    throw new UsageError(
      `--reporter names ${name}, which ${why}. Give a reporter's file, with its extension.`,
    );
  }
  try {
    const found = createRequire(resolve('package.json')).resolve(name);
    if (isAbsolute(found)) return found;
  } catch {
    // It may be a package that can only be imported.
  }
  const { findPackage, targetsOf } =
    require('../loader/packages.js') as typeof import('../loader/packages.js');
  const request = findPackage(name, process.cwd());
  const imported = request && targetsOf(request, ['node', 'import']).find(isFile);
  if (imported) return imported;
  throw new UsageError(`There is no reporter "${name}". ${suggest(name, REPORTER_NAMES)}`);
}

export function destinationsOf({ reporter = [] }: Options): Destination[] {
  const destinations = reporter.map((given): Destination => {
    const [name = '', ...rest] = given.split('=');
    const known = REPORTER_NAMES.find((each) => each === name);
    const source = known ? { name: known } : { name, module: moduleOf(name) };
    if (rest.length > 0 && rest.join('=') === '')
      throw new UsageError(`--reporter ${given} needs a file after the "=".`);
    return { ...source, path: rest.length > 0 ? resolve(rest.join('=')) : undefined };
  });
  // A user's reporter may print nothing at all, and so can stand beside one of ours.
  const places = destinations
    .filter(({ name, module, path }) => path ?? (name !== 'github' && !module))
    .map(({ path }) => path);
  const shared = places.findIndex((path, i) => places.indexOf(path) !== i);
  if (shared >= 0)
    throw new UsageError(
      `Two reporters would write to ${places[shared] ?? 'standard output'}. Give each its own file, as in --reporter junit=junit.xml.`,
    );
  if (destinations.every(({ name, path }) => path ?? name === 'github'))
    destinations.push({ name: 'pretty' });
  if (process.env['GITHUB_ACTIONS'] === 'true' && !destinations.some(({ name }) => name === 'github'))
    destinations.push({ name: 'github' });
  return destinations;
}
