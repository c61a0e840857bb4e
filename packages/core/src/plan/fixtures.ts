import { isAsyncFunction } from '../async/task.js';
import { label, layersOf, type Layer } from '../declarations/layer.js';
import { membersOf, providersOf, type Provider } from '../declarations/providers.js';
import { conflict, factoryHint, hiddenFixture, replacedFinal } from './clashes.js';
import type { PlannedFixture } from './plan.js';

function buildersOf(winner: Provider | undefined): PlannedFixture['builders'] {
  const layers: Layer[] = [];
  for (let provider = winner; provider?.fixture; provider = provider.replaces.at(-1))
    layers.push(provider.layer);
  return layers as unknown as PlannedFixture['builders'];
}

function planFixture(
  name: string,
  winner: Provider | undefined,
  site: PlannedFixture['site'],
): PlannedFixture {
  const builders = buildersOf(winner);
  const stated = builders.map((layer) => layer.fixture);
  const eager = stated.find((fixture) => fixture.eager !== undefined)?.eager ?? false;
  return {
    name,
    builders,
    rules: [],
    requiredBy: [],
    scope: stated.find((fixture) => fixture.scope)?.scope ?? 'run',
    eager,
    readonly: stated.find((fixture) => fixture.readonly !== undefined)?.readonly ?? false,
    timeout: stated[0]?.timeout,
    promised:
      !eager &&
      name !== 'description' &&
      stated.some((fixture) => isAsyncFunction(fixture.build) && !fixture.eager),
    finalIn: builders.find((layer) => layer.fixture.final),
    site: stated[0]?.site ?? site,
  };
}

/** The error if anything but a final builder, and what that builder itself overrides, provides its name. */
function checkFinal(owner: Layer, layers: ReadonlySet<Layer>): Error | undefined {
  const { name } = owner.fixture!;
  const beneath = layersOf(owner);
  const rival = [...layers].find(
    (layer) => !beneath.has(layer) && (layer.fixture?.name === name || membersOf(layer).includes(name)),
  );
  if (!rival) return undefined;
  const remedy =
    factoryHint(owner, rival) || `\nIt is that ${owner.role.kind}'s own helper. Give yours another name.`;
  return replacedFinal(owner, label(rival), rival.site ?? rival.role.site, remedy);
}

/** Resolves each fixture's builders, schemas and options. Conflicts between providers go into `problems`. */
export function planFixtures(
  target: Layer,
  outer: readonly Layer[],
  layers: ReadonlySet<Layer>,
  problems: Error[],
): Map<string, PlannedFixture> {
  const providers = new Map([...outer, target].flatMap((layer) => [...providersOf(layer)]));
  const contested = new Set<string | symbol>();
  for (const layer of layers) {
    const problem = layer.fixture?.final && !contested.has(layer.fixture.name) && checkFinal(layer, layers);
    if (problem && contested.add(layer.fixture!.name)) problems.push(problem);
  }
  for (const [name, rivals] of providers) {
    if (rivals.length === 1 || contested.has(name)) continue;
    const remedy = rivals[0]!.fixture
      ? `Add .has('${String(name)}', …)`
      : `Add a member named "${String(name)}"`;
    problems.push(
      conflict(
        name,
        rivals.map(({ layer }) => layer),
        target,
        remedy,
      ),
    );
  }

  const fixtures = new Map<string, PlannedFixture>();
  const fixtureFor = (name: string, layer: Layer): PlannedFixture => {
    if (!fixtures.has(name)) fixtures.set(name, planFixture(name, providers.get(name)?.at(-1), layer.site));
    return fixtures.get(name)!;
  };
  for (const layer of layers) {
    for (const [name, schema] of Object.entries(layer.requires ?? {})) {
      const fixture = fixtureFor(name, layer);
      fixture.requiredBy.push({ schema, layer });
      fixture.promised = false;
      if (!fixture.rules.some((rule) => rule.schema === schema)) fixture.rules.push({ schema, layer });
    }
    if (!layer.fixture) continue;
    const { name, schema } = layer.fixture;
    const fixture = fixtureFor(name, layer);
    if (schema && !fixture.rules.some((rule) => rule.schema === schema))
      fixture.rules.push({ schema, layer });
  }
  fixtureFor('description', target);

  for (const [name, { requiredBy }] of fixtures) {
    const winner = providers.get(name)?.at(-1);
    if (!winner?.member) continue;
    if (requiredBy.length === 0 && name !== 'description') fixtures.delete(name);
    else problems.push(hiddenFixture(name, 'method or accessor', winner.layer));
  }
  return fixtures;
}
