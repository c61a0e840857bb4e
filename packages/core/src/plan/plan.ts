import type { BlockDeclaration, FixtureDeclaration, HookDeclaration, Layer } from '../declarations/layer.js';
import type { HookPoint } from '../declarations/registrations.js';
import type { Site } from '../failures/site.js';
import type { Schema } from '../schemas/schema.js';

/** A schema that some role puts on a fixture, in `.requires` or in `.has`. */
export interface FixtureRule {
  schema: Schema;
  layer: Layer;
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
  site: Site | undefined;
}

export interface PlannedHook extends HookDeclaration {
  layer: Layer;
}

export type Hooks = Record<HookDeclaration['kind'], PlannedHook[]>;

export interface PlannedBlock {
  /** `Role: name` where two roles use one name. */
  name: string;
  layer: Layer;
  declaration: BlockDeclaration;
  skip: string | undefined;
  todo: string | undefined;
}

/** A composition, resolved and checked. Making one runs none of the user's code. */
export interface Plan {
  target: Layer;
  layers: ReadonlySet<Layer>;
  fixtures: ReadonlyMap<string, PlannedFixture>;
  /** The eager fixtures, in the order in which they are settled. */
  eager: readonly PlannedFixture[];
  blocks: readonly PlannedBlock[];
  hooks: Record<HookPoint, Hooks>;
  /** Method modifiers, by the method's name. */
  modifiers: ReadonlyMap<string, Hooks>;
  /** Why it cannot run. */
  problems: readonly Error[];
}
