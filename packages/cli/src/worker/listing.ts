// The text of --list and --explain, made from the plan alone.
import { relative } from 'node:path';
import {
  locate,
  type Layer,
  type Plan,
  type PlannedBlock,
  type Run,
  type Site,
} from 'rolecall/engine/worker';
import { oneLine } from '../visible.js';
import type { Listing } from './protocol.js';

function place(site: Site | undefined, at = locate(site)): string {
  return at ? ` (${relative('.', at.file)}:${at.line})` : '';
}

function who(layer: Layer, site = layer.site): string {
  return `${layer.role.name}${place(site)}`;
}

/** `known` is its reason in the file of known failures. */
function blockLine(block: PlannedBlock, known: string | undefined): string {
  const { name, declaration, conditions, skip, todo = known, pastPin } = block;
  const { plan, tags = [], since } = block.options;
  const facts = [
    plan !== undefined && `plan ${plan}`,
    ...tags.map((tag) => `tag ${tag}`),
    ...new Set(conditions.map(({ capability }) => (capability ? `needs ${capability}` : 'conditional'))),
    pastPin ?? (since && `since ${since}`),
    skip && `skip: ${skip}`,
    todo && `todo: ${todo}`,
  ].filter(Boolean);
  return `${name}${place(declaration.site, declaration.at)}${facts.length > 0 ? ` [${facts.join(', ')}]` : ''}`;
}

function blockLines({ planned }: Run): string[] {
  let known: ReturnType<typeof planned.knownFailures>;
  try {
    known = planned.knownFailures();
  } catch {
    // A damaged file changes no list, and the run reports it.
  }
  return planned.chosen.map((block) => blockLine(block, known?.reasonOf(block)));
}

function fixtureLines({ fixtures }: Plan, passed: ReadonlySet<string>): string[] {
  return [...fixtures.values()].flatMap((fixture) => {
    const { name, scope, eager, readonly, builders, requiredBy, binding, finalIn } = fixture;
    if (name === 'description' && !binding && builders.length + requiredBy.length === 0) return [];
    const providers = [
      ...(passed.has(name) ? ['an argument'] : []),
      ...(binding
        ? [binding.alias ? `the outer fixture ${binding.alias}` : `a binding${place(fixture.site)}`]
        : []),
      ...builders.map((layer) => who(layer)),
    ];
    const provision = providers.map(
      (provider, i) => `  ${i === 0 ? 'provided by' : 'in place of'} ${provider}`,
    );
    const facts = [`${scope} scope`, eager ? 'eager' : 'lazy', readonly && 'readonly', finalIn && 'final'];
    return [
      `${name} [${binding ? 'bound' : facts.filter(Boolean).join(', ')}]`,
      ...requiredBy.map(({ layer }) => `  required by ${who(layer)}`),
      ...(provision.length > 0
        ? provision
        : ["  provided by nothing but its schema's default, if it has one"]),
    ];
  });
}

function hookLines({ hooks, modifiers }: Plan): string[] {
  return [...Object.entries(hooks), ...modifiers].flatMap(([point, { before, around, after }]) =>
    [...before, ...around, ...after].map(
      ({ kind, layer, site, own }) =>
        `${kind} ${point}: ${who(layer, site)}${own ? ' [own blocks only]' : ''}`,
    ),
  );
}

function explanation(plan: Plan, passed: ReadonlySet<string>, blocks: readonly string[]): string[] {
  const roles = [...new Set([...plan.layers].map(({ role }) => role))].map(
    ({ kind, name, site }) => `${kind} ${name}${place(site)}`,
  );
  const sections: (readonly [title: string, lines: readonly string[]])[] = [
    ['Roles', roles],
    ['Fixtures', fixtureLines(plan, passed)],
    ['Hooks, in the order in which they run', hookLines(plan)],
    ...plan.nests.map(
      (nest) =>
        [`Nest ${nest.name}${place(nest.declaration.site)}`, explanation(nest.plan, new Set(), [])] as const,
    ),
    ['Blocks', blocks],
  ];
  return sections.flatMap(([title, lines]) =>
    lines.length > 0 ? [title, ...lines.map((line) => `  ${line}`)] : [],
  );
}

export function listing(run: Run, named: boolean, explain: ReadonlySet<string> | undefined): Listing {
  const { plan } = run;
  const { chosen } = run.planned;
  const body = explain && plan ? explanation(plan, explain, blockLines(run)) : blockLines(run);
  const heading = `${run.description}${place(run.site)}${named ? '' : ' [its description is built when it runs]'}`;
  const plans = chosen.flatMap(({ options }) => options.plan ?? []);
  return {
    text: [`  ${heading}`, ...body.map((line) => `    ${line}`)].map(oneLine).join('\n'),
    blocks: chosen.length,
    planned: plans.reduce((sum, count) => sum + count, 0),
    unplanned: chosen.length - plans.length,
  };
}
