// A dependency stays loaded, so undoing what it did on import, as a polyfill or dotenv does, would break the next file
// that imports it. Node does not say who changed a global, so the sources are asked, and a doubt costs a new process.
import { isProjectFile, readText } from '../loader/files.js';

export interface Change {
  name: string;
  /** `global` and `member` replace or add to what Node has. `new global` did not exist before. */
  kind: 'variable' | 'new global' | 'global' | 'member';
}

/** What follows a property's name where it is assigned. */
const ASSIGNMENT = /^['"`\])!]*\s*(\?\?|\|\|)?=[^=>]/;

function textOf(file: string): string {
  try {
    return readText(file);
  } catch {
    return '';
  }
}

function occurs(name: string, text: string, fits: (before: string, after: string) => boolean): boolean {
  for (let at = text.indexOf(name); at >= 0 && name !== ''; at = text.indexOf(name, at + 1)) {
    const end = at + name.length;
    if (fits(text.slice(Math.max(at - 1, 0), at), text.slice(end, end + 12))) return true;
  }
  return false;
}

const assigns = (name: string, text: string): boolean =>
  occurs(name, text, (before, after) => /[.'"`]/.test(before) && ASSIGNMENT.test(after));

/** As a call to a stubbing library does. */
const quotes = (name: string, text: string): boolean =>
  occurs(name, text, (before, after) => /['"`]/.test(before) && after.startsWith(before));

/** Says who made each change during a file that loaded the modules in `loaded`. */
export function authorship(
  loaded: readonly string[],
): (change: Change) => 'project' | 'dependency' | 'unknown' {
  const fresh = loaded.filter((file) => file.includes('node_modules') && !isProjectFile(file));
  let project: string | undefined;
  let dependencies: string[] | undefined;
  const inDependency = (found: (text: string) => boolean): boolean =>
    (dependencies ??= fresh.map(textOf)).some(found);

  return ({ name, kind }) => {
    if (kind === 'variable' && fresh.length === 0) return 'project';
    project ??= loaded.filter(isProjectFile).map(textOf).join('\n');
    if (assigns(name, project))
      return kind !== 'member' && inDependency((text) => assigns(name, text)) ? 'unknown' : 'project';
    const untouched =
      kind === 'member' ? !quotes(name, project) : kind === 'new global' && !project.includes(name);
    return untouched && inDependency((text) => text.includes(name)) ? 'dependency' : 'unknown';
  };
}
