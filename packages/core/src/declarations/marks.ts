// The registrations by which a consumer says what it expects of the blocks that it composes.
import { cite, type Site } from '../failures/site.js';
import { storedFiles } from '../stored/lazy-files.js';
import { isPlainObject } from '../values/realms.js';
import { show } from '../values/show.js';
import { requireFeature } from './features.js';
import {
  capitalised,
  isRoleClass,
  label,
  layerOf,
  roleArgument,
  type Layer,
  type MarkDeclaration,
} from './layer.js';
import { checkName, checkOptions, isRegExp, type TodoOptions } from './options.js';
import { checkOpen } from './registrations.js';
import { isRevision } from './revisions.js';

function targetOf(which: unknown, kind: string): Pick<MarkDeclaration, 'block' | 'wide'> {
  if (isRegExp(which)) return { block: String(which), wide: { pattern: which } };
  if (isRoleClass(which)) return { block: label(layerOf(which)), wide: { role: layerOf(which) } };
  if (isPlainObject(which) && Object.keys(which).join() === 'tag') {
    const { tag } = which as { tag: unknown };
    checkName(tag, `The tag in .${kind}({ tag }, reason)`);
    return { block: `{ tag: "${tag}" }`, wide: { tag } };
  }
  if (typeof which === 'string' && which !== '') return { block: which };
  throw new TypeError(
    `The first argument of .${kind}() must be a block's name, a RegExp, a role or { tag }, and is ${show(which)}.`,
  );
}

/** The call that made a mark, for messages. */
export function callOf({ kind, block, wide }: Pick<MarkDeclaration, 'kind' | 'block' | 'wide'>): string {
  return `.${kind}(${wide ? block : `"${block}"`})`;
}

export function addMark(
  layer: Layer,
  site: Site,
  kind: MarkDeclaration['kind'],
  which: unknown,
  reason: unknown,
  options: unknown,
): void {
  checkOpen(layer, kind);
  const target = targetOf(which, kind);
  const call = callOf({ kind, ...target });
  if (typeof reason === 'function') {
    throw new TypeError(
      `.${kind}() marks a block that exists. To declare one, write .test("${target.block}", { ${kind}: reason }, (self, t) => …).`,
    );
  }
  checkName(reason, `The reason in ${call.slice(0, -1)}, reason)`);
  // Not an index, which a callback of `forEach` may pass on.
  const given = Object(options) === options ? (options as TodoOptions) : undefined;
  if (given && kind === 'skip')
    throw new TypeError(
      `${call} takes no options, since its blocks do not run. Use .todo() for ${show(given)}.`,
    );
  checkOptions('todo', given, call);
  if (target.wide) requireFeature(layer, 'a mark by pattern, role or tag', site);
  if (given?.error || given?.flaky) requireFeature(layer, 'the options of .todo()', site);
  layer.marks.push({ ...given, ...target, kind, reason, site });
}

export function addPin(layer: Layer, site: Site, Role: unknown, revision: unknown): void {
  checkOpen(layer, 'pin');
  const role = roleArgument(Role, 'The first argument of .pin()');
  if (!isRevision(revision)) {
    throw new TypeError(
      `The revision in .pin(${role.role.name}, revision) must be a string of dotted numbers, such as '1.2', and is ${show(revision)}.`,
    );
  }
  requireFeature(layer, '.pin()', site);
  (layer.pins ??= []).push({ role, revision, site });
}

export function addKnownFailures(layer: Layer, site: Site, file: unknown): void {
  checkOpen(layer, 'knownFailures');
  const given = typeof file === 'string' ? file : (file as { href?: unknown } | undefined)?.href;
  if (typeof given !== 'string' || given === '')
    throw new TypeError(`.knownFailures() takes a path or a file: URL, and got ${show(file)}.`);
  if (layer.knownFailures) {
    throw new Error(
      `${capitalised(label(layer))} already has a file of known failures${cite(layer.knownFailures.site)}. One file holds all its runs: remove this call${cite(site)}.`,
    );
  }
  const { KnownFailuresFile } = storedFiles('.knownFailures()');
  const { path } = new KnownFailuresFile(typeof file === 'string' ? given : { href: given });
  requireFeature(layer, '.knownFailures()', site);
  layer.knownFailures = { path, site };
}
