// What is said when two roles cannot be composed.
import { capitalised, label, type Layer } from '../declarations/layer.js';
import { fault } from '../failures/fault.js';
import { userFrames } from '../failures/frames.js';
import { cite, citePlace, type Site } from '../failures/site.js';

function callsOf(site: Site | undefined): { key: string; text: string }[] {
  return userFrames(site?.stack).map(({ location }) => ({
    key: JSON.stringify(location),
    text: citePlace(location),
  }));
}

/** A line that explains two layers which one place in the source declared, and otherwise nothing. */
export function factoryHint(one: Layer, other: Layer): string {
  const [first, second] = [one, other].map((layer) => callsOf(layer.site ?? layer.role.site)[0]);
  if (!first || first.key !== second?.key) return '';
  // Where a role begins, more of the stack is kept.
  const [mine, theirs] = [one, other].map((layer) =>
    callsOf(one.role === other.role ? layer.site : layer.role.site),
  ) as [ReturnType<typeof callsOf>, ReturnType<typeof callsOf>];
  const parting = mine.findIndex(({ key }, depth) => key !== theirs[depth]?.key);
  const [a, b] = [mine[parting]?.text, theirs[parting]?.text];
  const calls =
    !a || !b ? `, from${(mine[1] ?? first).text}` : a === b ? `, both at${a}` : `, at${a} and at${b}`;
  return `\nThey come from one function that was called twice${calls}, and each call makes a role of its own. Call it once and share the result, or give each a .nest() of its own.`;
}

export function conflict(
  name: string | symbol,
  rivals: readonly Layer[],
  target: Layer,
  remedy: string,
): Error {
  const parties = rivals.map((layer) => label(layer, layer.site ?? layer.role.site));
  const hint = rivals.flatMap((one, i) => rivals.slice(i + 1).map((other) => factoryHint(one, other)));
  return fault(
    `${capitalised(parties.join(' and '))} ${rivals.length > 2 ? 'all' : 'both'} provide "${String(name)}", and neither overrides the other.${hint.find(Boolean) ?? ''}\n${remedy} to ${label(target)} to choose.`,
    target.site,
  );
}

export function hiddenFixture(name: string, by: string, layer: Layer): Error {
  return fault(
    `A ${by} of ${label(layer)} has the name of the fixture "${name}", and would hide it.\nTo provide or override a fixture, extend Base.has('${name}', …).`,
    layer.site ?? layer.role.site,
  );
}

/** `by` is the subject of a sentence, and `site` is its place. */
export function replacedFinal(owner: Layer, by: string, site: Site | undefined, remedy: string): Error {
  return fault(
    `The fixture "${owner.fixture!.name}" is final in ${label(owner, owner.site)}, and ${by}${cite(site)} would replace it.${remedy}`,
    site,
  );
}
