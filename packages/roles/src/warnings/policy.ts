import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isRegExp } from 'node:util/types';
import { schema } from '../schema.js';
import { headline, type Warning } from './warning.js';

/**
 * Which warnings `FailOnWarnings` lets pass. One that any member allows is allowed.
 *
 * @example
 * runMe(Suite, { warningPolicy: { allowFrom: ['old-parser'], allow: [/ExperimentalWarning/] } });
 */
export interface WarningPolicy {
  /** Allow whatever comes from a file in node_modules. */
  allowDeps?: boolean | undefined;
  /** Allow whatever comes from the packages with these names. */
  allowFrom?: readonly string[] | undefined;
  /** Allow a warning whose message, or whose `[code] name: message`, matches a RegExp or contains a string. */
  allow?: readonly (RegExp | string)[] | undefined;
}

const isText = (value: unknown): boolean => typeof value === 'string' && value !== '';

function problemWith(key: string, value: unknown): string | false {
  if (key === 'allowDeps') return typeof value !== 'boolean' && 'allowDeps must be true or false';
  if (key === 'allowFrom')
    return !(Array.isArray(value) && value.every(isText)) && 'allowFrom must be an array of package names';
  if (key !== 'allow') return `there is no option "${key}": use allowDeps, allowFrom or allow`;
  return (
    !(Array.isArray(value) && value.every((pattern) => isRegExp(pattern) || isText(pattern))) &&
    'allow must be an array of RegExps, or of strings that are not empty'
  );
}

export const policySchema = schema<WarningPolicy | undefined, WarningPolicy>(
  (policy) =>
    typeof policy !== 'object' || policy === null || Array.isArray(policy) || isRegExp(policy)
      ? ['expected an object with allowDeps, allowFrom or allow']
      : Object.entries(policy).flatMap(
          ([key, value]) => (value !== undefined && problemWith(key, value)) || [],
        ),
  () => ({}),
);

function installedPackage(file: string): string | undefined {
  return /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file.replaceAll('\\', '/'))?.[1];
}

/** A linked workspace package has no node_modules in its real path. */
function enclosingPackage(path: string): string | undefined {
  const dir = dirname(path);
  if (dir === path) return undefined;
  try {
    const { name } = JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8')) as { name?: string };
    return name ?? enclosingPackage(dir);
  } catch {
    return enclosingPackage(dir);
  }
}

export function allows({ allowDeps, allowFrom, allow = [] }: WarningPolicy, warning: Warning): boolean {
  const texts = [warning.message, headline(warning)];
  // search() ignores the lastIndex that a global RegExp keeps between calls.
  const matches = (pattern: RegExp | string): boolean =>
    texts.some((text) => (typeof pattern === 'string' ? text.includes(pattern) : text.search(pattern) >= 0));
  if (allow.some(matches)) return true;
  if (!warning.origin) return false;
  const installed = installedPackage(warning.origin.file);
  if (allowDeps && installed !== undefined) return true;
  return allowFrom?.includes(installed ?? enclosingPackage(warning.origin.file) ?? '') ?? false;
}
