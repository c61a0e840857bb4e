import { existsSync } from 'node:fs';
import { testFilesIn } from '../discovery/discovery.js';
import { isFolder } from '../loader/files.js';
import { CONFIG_FILES } from '../options/options.js';

/** Whether `rolecall init …` means a file or folder of tests called `init`. `rest` are the arguments after that word. */
export function namesTests(rest: readonly string[]): boolean {
  if (!existsSync('init') || rest.some((word) => /^--(runner|out)(=|$)/.test(word))) return false;
  const [next] = rest;
  // No run can start with a word that is neither a flag, a glob nor a file, so that is a package.
  if (next !== undefined && !/^-|[*?{[(]|:\d/.test(next) && !existsSync(next)) return false;
  // A flag or the config may give its files to another producer.
  const mayBeForeign =
    rest.some((word) => word.startsWith('-')) || CONFIG_FILES.some((name) => existsSync(name));
  return !isFolder('init') || mayBeForeign || testFilesIn('init').length > 0;
}
