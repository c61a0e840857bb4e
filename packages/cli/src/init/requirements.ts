// What a role asks of whoever composes it.
import { describeIssues } from 'rolecall/engine/input';
import {
  defaultOf,
  drive,
  makePlan,
  type Layer,
  type Plan,
  type PlannedFixture,
} from 'rolecall/engine/worker';

export interface Requirement {
  name: string;
  /** The roles that ask for it. One in a nest is `nest > Role`. */
  roles: string[];
  /** Missing if the implementer must provide it. */
  fallback: { value: unknown } | undefined;
  /** Whether `runMe` takes it as an argument. Only `.has` reaches a fixture that is a nest's alone. */
  isArgument: boolean;
  /** How many blocks name it in a `when`. */
  blocks: number;
  /** From the schema's `.describe`. */
  description: string | undefined;
  /** That, and what the schema says of a wrong value. */
  expects: string | undefined;
}

type Schema = PlannedFixture['rules'][number]['schema'];

/** A schema cannot be asked what it wants, but it says so when it refuses a value. An object's names its keys. */
async function complaintOf(schema: Schema): Promise<string | undefined> {
  for (const wrong of [{}, null]) {
    try {
      const { issues } = await schema['~standard'].validate(wrong);
      const text = describeIssues(issues ?? []).replace(
        /Invalid (input|type|option)(: |$)|,? (but )?received \w+/g,
        '',
      );
      if (issues?.[0]?.path?.length) return `Its keys are ${text}`;
      if (text) return text[0]!.toUpperCase() + text.slice(1);
    } catch {
      // A predicate that reads from the value had nothing to read.
    }
  }
  return undefined;
}

async function toRequirement(fixture: PlannedFixture, isArgument: boolean): Promise<Requirement> {
  const schemas = fixture.rules.map(({ schema }) => schema);
  const described = schemas.map((schema) => (schema as { description?: unknown }).description);
  const description = described.find((text) => typeof text === 'string');
  const complaint = (await Promise.all(schemas.map(complaintOf))).find(Boolean);
  return {
    name: fixture.name,
    roles: [],
    fallback: fixture.builders.length > 0 ? { value: undefined } : await drive(defaultOf(fixture)),
    isArgument,
    blocks: 0,
    description,
    expects: [description?.replace(/\.$/, ''), complaint].filter(Boolean).join('. ') || undefined,
  };
}

/** For the role and each of its nests, the implementer's fixture behind each name. */
type Sources = Map<Plan, Map<string, Requirement>>;

/** Each fixture that the role or its nests require and do not build, and each capability that can be overridden. */
export async function requirementsOf(role: Layer): Promise<Requirement[]> {
  const top = makePlan(role);
  const all = new Map<string, Requirement>();
  const sources: Sources = new Map();

  async function add(fixture: PlannedFixture, isArgument: boolean): Promise<Requirement> {
    const fresh = await toRequirement(fixture, isArgument);
    const requirement = all.get(fixture.name) ?? fresh;
    if (!fresh.fallback) requirement.fallback = undefined;
    all.set(fixture.name, requirement);
    return requirement;
  }

  async function visit(plan: Plan, outer: Plan | undefined): Promise<void> {
    const own = new Map<string, Requirement>();
    sources.set(plan, own);
    const asked = plan === top ? capabilityNames(top) : undefined;
    for (const fixture of plan.fixtures.values()) {
      const { name, binding, builders, requiredBy, finalIn } = fixture;
      // What the implementer adds reaches the role's own nests, and no deeper.
      const isOpen = builders.length === 0 && requiredBy.length > 0 && (plan === top || outer === top);
      const requirement = binding
        ? binding.alias === undefined
          ? undefined
          : sources.get(outer!)!.get(binding.alias)
        : isOpen || (asked?.has(name) && !finalIn)
          ? await add(fixture, plan === top)
          : undefined;
      if (!requirement) continue;
      own.set(name, requirement);
      const askers = requiredBy.length > 0 ? requiredBy.map(({ layer }) => layer) : builders;
      const names = askers.map((layer) => [...(plan.nest?.names ?? []), layer.role.name].join(' > '));
      requirement.roles = [...new Set([...requirement.roles, ...names])];
    }
    for (const nest of plan.nests) await visit(nest.plan, plan);
  }

  await visit(top, undefined);
  for (const { conditions } of top.blocks) {
    const needed = conditions.map(({ capability = '', nest }) =>
      sources.get(nest?.plan ?? top)?.get(capability),
    );
    for (const requirement of new Set(needed)) if (requirement) requirement.blocks++;
  }
  return [...all.values()];
}

/** The fixtures of the role itself that some `when` names, also by way of a nest's bindings. */
function capabilityNames({ blocks }: Plan): Set<string | undefined> {
  const names = blocks.flatMap(({ conditions }) =>
    conditions.map(({ capability, nest: innermost }) => {
      let name = capability;
      for (let nest = innermost; nest && name !== undefined; nest = nest.outer)
        name = nest.plan.fixtures.get(name)?.binding?.alias;
      return name;
    }),
  );
  return new Set(names);
}
