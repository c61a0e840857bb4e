// A class may be run by an older copy of rolecall than the one that declared it. That copy would pass over a field
// of the layer that it does not know, and so drop blocks. Every copy reads the name in each mark, though.
import { cite, type Site } from '../failures/site.js';
import { capitalised, label, type Layer, type MarkDeclaration } from './layer.js';

const FEATURES = [
  '.nest()',
  '.defaults()',
  '.pin()',
  '.knownFailures()',
  'a mark by pattern, role or tag',
  'the options of .todo()',
  'the option "final"',
  'the option "unhandledRejections"',
] as const;

/** Makes every copy that lacks `feature` refuse to run the class, by a mark whose name throws when it is read. */
export function requireFeature(layer: Layer, feature: (typeof FEATURES)[number], site: Site): void {
  if (layer.marks.some((mark) => mark.feature === feature)) return;
  layer.marks.unshift({
    feature,
    kind: 'skip',
    reason: feature,
    site,
    get block(): string {
      throw new Error(
        `${capitalised(label(layer))} uses ${feature}${cite(site)}, which the copy of rolecall that runs it is too old for.\nUpgrade that copy: "npm ls rolecall" lists them.`,
      );
    },
  });
}

/** Whether it only stands for a feature that this copy has. */
export function isKnownFeature({ feature }: MarkDeclaration): boolean {
  return feature !== undefined && (FEATURES as readonly string[]).includes(feature);
}
