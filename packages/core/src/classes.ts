import { layerOfInstance, takePendingConstruction } from './declarations/construction.js';
import { named, withFixture, withRequirements, withRoles } from './declarations/derivations.js';
import {
  attachLayer,
  isRoleClass,
  layerOf,
  layersOf,
  type Class,
  type Layer,
  type Role,
} from './declarations/layer.js';
import { addKnownFailures, addMark, addPin } from './declarations/marks.js';
import { addNest } from './declarations/nests.js';
import { checkName, type FixtureOptions, type HookOptions } from './declarations/options.js';
import { addBlock, addDefaults, addHook, addRows } from './declarations/registrations.js';
import type { RoleClass } from './declarations/role-class.js';
import type { AnyClass, Self } from './declarations/types.js';
import { modifyMethods } from './driver/method-modifiers.js';
import { CallerSite, captureSite } from './failures/site.js';
import { attachOwnStore, storeOf } from './fixtures/attaching.js';
import { sharedSession } from './session/shared.js';
import { standalone } from './standalone/standalone.js';
import { show } from './values/show.js';

/** Enough to see past a wrapper around `.test`. Each frame costs time in a file with thousands of blocks. */
const SITE_DEPTH = 2;
/** Enough to tell two calls of a role factory apart. */
const ROLE_DEPTH = 6;
const CALL_PATH_DEPTH = 20;

function own(target: unknown): Layer {
  if (isRoleClass(target)) return layerOf(target);
  throw new TypeError(
    'Call this method on its class, as in Suite.test(…). It does not work once taken off the class.',
  );
}

/** The layer of a class that is new or gets a registration. The command watches for lost blocks and for leaks. */
function watched(target: unknown): Layer {
  const layer = own(target);
  const session = sharedSession();
  if (session) session.watch?.(layer);
  else standalone.expectRun?.(layer);
  return layer;
}

function derived(target: Class): Class {
  watched(target);
  return target;
}

/** The root of every role and suite. Users see it through the `RoleClass` type. */
class Base {
  constructor(args?: object) {
    const pending = takePendingConstruction(new.target);
    if (pending) return pending.adopt(this) as this;
    modifyMethods(this, attachOwnStore(this, layerOf(new.target), args).plan);
  }

  clear(...names: string[]): Promise<void> {
    return storeOf(this).clear(names);
  }

  rebuild(name: string): Promise<unknown> {
    return storeOf(this).rebuild(name);
  }

  isBuilt(name: string): boolean {
    return storeOf(this).isBuilt(name);
  }

  static requires(requirements: unknown): Class {
    return derived(withRequirements(own(this), captureSite(Base.requires, SITE_DEPTH), requirements));
  }

  static has(name: unknown, builder: unknown, options?: FixtureOptions): Class {
    const identity = sharedSession()?.identify?.(name, options?.scope, () =>
      captureSite(Base.has, CALL_PATH_DEPTH),
    );
    return derived(
      withFixture(own(this), captureSite(Base.has, SITE_DEPTH), name, builder, options, identity),
    );
  }

  static with(...roles: unknown[]): Class {
    return derived(withRoles(own(this), captureSite(Base.with, SITE_DEPTH), roles));
  }

  static test(name: unknown, options: unknown, body?: unknown): void {
    // Taking the stack is most of what a declaration costs, and each frame adds to it, so it is taken right here.
    const usual = Error.stackTraceLimit;
    Error.stackTraceLimit = SITE_DEPTH + 1;
    const site = new CallerSite(new Error());
    Error.stackTraceLimit = usual;
    addBlock(watched(this), site, name, options, body);
  }

  static each(rows: unknown, name: unknown, options: unknown, body?: unknown): void {
    addRows(watched(this), captureSite(Base.each, SITE_DEPTH), rows, name, options, body);
  }

  static nest(name: unknown, Role: unknown, bindings?: unknown, options?: unknown): void {
    addNest(watched(this), captureSite(Base.nest, SITE_DEPTH), name, Role, bindings, options);
  }

  static defaults(options: unknown): void {
    addDefaults(watched(this), captureSite(Base.defaults, SITE_DEPTH), options);
  }

  static before(point: unknown, hook: unknown, options?: HookOptions): void {
    addHook(watched(this), captureSite(Base.before, SITE_DEPTH), 'before', point, hook, options);
  }

  static after(point: unknown, hook: unknown, options?: HookOptions): void {
    addHook(watched(this), captureSite(Base.after, SITE_DEPTH), 'after', point, hook, options);
  }

  static around(point: unknown, hook: unknown, options?: HookOptions): void {
    addHook(watched(this), captureSite(Base.around, SITE_DEPTH), 'around', point, hook, options);
  }

  static skip(which: unknown, reason: unknown, options?: unknown): void {
    addMark(watched(this), captureSite(Base.skip, SITE_DEPTH), 'skip', which, reason, options);
  }

  static todo(which: unknown, reason: unknown, options?: unknown): void {
    addMark(watched(this), captureSite(Base.todo, SITE_DEPTH), 'todo', which, reason, options);
  }

  static pin(Role: unknown, revision: unknown): void {
    addPin(watched(this), captureSite(Base.pin, SITE_DEPTH), Role, revision);
  }

  static knownFailures(file: unknown): void {
    addKnownFailures(watched(this), captureSite(Base.knownFailures, SITE_DEPTH), file);
  }
}

function begin(kind: Role['kind'], name: string, caller: Function, extra: unknown): RoleClass<Self> {
  checkName(name, `The name in ${kind}(name)`);
  // Not an index, which `names.map(role)` passes.
  if (Object(extra) === extra) {
    throw new TypeError(
      `${kind}("${name}") takes only a name, and would ignore ${show(extra)}. Keep the class that it returns, and call .requires(), .has() and .test() on that.`,
    );
  }
  const begun = { name, kind, site: captureSite(caller, ROLE_DEPTH) };
  const site = captureSite(caller, SITE_DEPTH);
  return named(attachLayer(class extends Base {}, undefined, begun, { site })) as unknown as RoleClass<Self>;
}

/**
 * Begins a role: a class of blocks that runs only when it is composed or handed to `runMe`.
 *
 * @example
 * export const Sorting = role('Sorting').requires({ sort: z.custom<(list: number[]) => number[]>() });
 * Sorting.test('sorts', ({ sort }, t) => t.deepEqual(sort([2, 1]), [1, 2]));
 */
export function role(name: string): RoleClass<Self> {
  return begin('role', name, role, arguments[1]);
}

/**
 * Begins a suite. It differs from a role in one way: if a test file exports it and nothing ran it, the
 * `rolecall` command does.
 *
 * @example
 * export const QuickSort = suite('QuickSort').with(Sorting).has('sort', () => quickSort);
 */
export function suite(name: string): RoleClass<Self> {
  return begin('suite', name, suite, arguments[1]);
}

/**
 * Whether a role is part of a class or of an instance, by composition or by inheritance.
 *
 * @example
 * does(QuickSort, Sorting); // true
 */
export function does(instanceOrClass: unknown, Role: AnyClass): boolean {
  if (!isRoleClass(Role)) throw new TypeError(`The second argument of does() is ${show(Role)}, not a role.`);
  const layer = isRoleClass(instanceOrClass) ? layerOf(instanceOrClass) : layerOfInstance(instanceOrClass);
  return layer !== undefined && layersOf(layer).has(layerOf(Role));
}
