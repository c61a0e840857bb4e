import { layerOfInstance } from '../declarations/construction.js';
import { isRoleClass, layerOf, seal, type Layer } from '../declarations/layer.js';
import { fault } from '../failures/fault.js';
import type { Site } from '../failures/site.js';
import { show } from '../values/show.js';

/** One call of `runMe` or `capture`, as it was made. It may pass from one copy of rolecall to another. */
export interface RunRequest {
  target: unknown;
  rest: readonly unknown[];
  site: Site | undefined;
}

export interface ParsedRequest {
  layer: Layer;
  instance: object | undefined;
  args: object;
}

/** Sorts out `(target, description?, args?)`, and closes the class to registrations. Throws if they are wrong. */
export function parseRequest({ target, rest, site }: RunRequest): ParsedRequest {
  const layer = isRoleClass(target) ? layerOf(target) : layerOfInstance(target);
  if (!layer) {
    const hint =
      target === undefined ? ' Check its import. Note that .test() and the hooks return nothing.' : '';
    throw fault(
      `The first argument must be a suite, a role or an instance of one, and is ${show(target)}.${hint}`,
      site,
    );
  }
  seal(layer, 'run', site);
  const [description, args] =
    typeof rest[0] === 'object' && rest[1] === undefined ? [undefined, rest[0]] : rest;
  if (
    (description !== undefined && typeof description !== 'string') ||
    (args !== undefined && (typeof args !== 'object' || args === null || Array.isArray(args)))
  ) {
    throw fault(
      `After the suite come a description, an object of arguments, or both in that order. Got ${rest.map(show).join(' and ')}.`,
      site,
    );
  }
  return {
    layer,
    instance: isRoleClass(target) ? undefined : (target as object),
    args: description ? { ...args, description } : { ...args },
  };
}
