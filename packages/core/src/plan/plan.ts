import type {
  BlockDeclaration,
  Callback,
  FixtureDeclaration,
  HookDeclaration,
  Layer,
  MarkDeclaration,
  NestDeclaration,
  StoredOptions,
} from '../declarations/layer.js';
import type { HookPoint } from '../declarations/registrations.js';
import type { Site } from '../failures/site.js';
import type { Schema } from '../schemas/schema.js';

/** A schema that some role puts on a fixture, in `.requires` or in `.has`. */
export interface FixtureRule {
  schema: Schema;
  layer: Layer;
}

/** How a fixture of a nested role takes its value from the outer instance. */
export interface Binding {
  build: Callback;
  /** The outer fixture that it is another name for, if it is not a function of the user's. */
  alias?: string;
  /** Whether it is known to give a promise. */
  isAsync: boolean;
  /** Whether it is built and awaited before each block. Otherwise that is left to its first read. */
  isAwaited: boolean;
}

export interface PlannedFixture {
  name: string;
  /** The layers whose builders are in force: the winner first, then what each `previous()` reaches. */
  builders: readonly (Layer & { fixture: FixtureDeclaration })[];
  rules: FixtureRule[];
  requiredBy: FixtureRule[];
  scope: 'run' | 'test' | 'worker';
  eager: boolean;
  readonly: boolean;
  timeout: number | undefined;
  /** Whether it reads as a promise even when its value is at hand, as its type says. */
  promised: boolean;
  /** The layer that made it final. */
  finalIn: Layer | undefined;
  /** It stands in place of the builders. */
  binding?: Binding;
  site: Site | undefined;
}

export interface PlannedHook extends HookDeclaration {
  layer: Layer;
}

export type Hooks = Record<HookDeclaration['kind'], PlannedHook[]>;

/** One `when`. */
export interface Condition {
  ask(self: object): unknown;
  /** The fixture that it reads, if it was given as a name. */
  capability: string | undefined;
  /** Whose instance it is asked of. Without one, the suite's. */
  nest: PlannedNest | undefined;
  site: Site;
}

export interface PlannedBlock {
  /** `Role: name` where two roles use one name, and `nest > name` in a nest. */
  name: string;
  layer: Layer;
  declaration: BlockDeclaration;
  /** The innermost that it is in. */
  nest: PlannedNest | undefined;
  /** Its own, with those of its nests and the defaults. For `when`, `skip` and `todo`, see the next three. */
  options: StoredOptions;
  /** The outermost first. */
  conditions: readonly Condition[];
  skip: string | undefined;
  todo: string | undefined;
  /** The last one put on it. */
  mark?: MarkDeclaration;
  /** Why a failure is a known one, if the block is newer than a pin. */
  pastPin?: string;
}

export interface PlannedNest {
  /** `Role: name` where two roles use one name. */
  name: string;
  /** Those of the nests around it, and then its own. */
  names: string[];
  /** The class that declared it. */
  layer: Layer;
  declaration: NestDeclaration;
  outer: PlannedNest | undefined;
  /** Of the nested role, with its bindings in place. */
  plan: Plan;
}

/** One class with all that it composes: a suite, or a role in a nest. */
export interface Level {
  target: Layer;
  layers: ReadonlySet<Layer>;
  fixtures: ReadonlyMap<string, PlannedFixture>;
  /** The nest that it is the role of. */
  nest: PlannedNest | undefined;
  /** Why the suite cannot run. Its nests share the list. */
  problems: Error[];
}

/** A composition, resolved and checked. Making one runs none of the user's code. */
export interface Plan extends Level {
  /** What is built before each block, in order: the bindings that are awaited, and the eager fixtures. */
  eager: readonly PlannedFixture[];
  /** Those in its nests too. */
  blocks: readonly PlannedBlock[];
  /** Those that its own layers declare. */
  nests: readonly PlannedNest[];
  hooks: Record<HookPoint, Hooks>;
  /** Method modifiers, by the method's name. */
  modifiers: ReadonlyMap<string, Hooks>;
  /** Those in its nests too. */
  pins: readonly (readonly [role: string, revision: string])[];
}

export function hasHooks({ before, around, after }: Hooks): boolean {
  return before.length + around.length + after.length > 0;
}

/** A nest and those around it, outermost first. */
export function nestsOf(innermost: PlannedNest | undefined): PlannedNest[] {
  const nests: PlannedNest[] = [];
  for (let nest = innermost; nest; nest = nest.outer) nests.push(nest);
  return nests.reverse();
}

/** The layer that brings a block into the role of `within`, or else the suite: by declaring it, or a nest around it. */
export function ownerIn(within: PlannedNest | undefined, block: PlannedBlock): Layer {
  let owner = block.layer;
  for (let nest = block.nest; nest && nest !== within; nest = nest.outer) owner = nest.layer;
  return owner;
}
