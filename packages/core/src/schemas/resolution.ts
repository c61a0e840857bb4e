import type { Task } from '../async/task.js';
import { hasProperties } from '../values/realms.js';
import { arktypeDefinition, isArktype } from './arktype.js';
import { TRANSFORM, verdictOf, type Container, type Definition, type Leaf } from './definitions.js';
import { isValibot, valibotDefinition } from './valibot.js';
import { zodDefinition } from './zod.js';

/** Another library's schema is taken to strip what it does not list, at every depth. */
const UNKNOWN: Container = { kind: 'container', schemasFor: () => [{}], removes: () => false };

function* definitionOf(schema: object, input: unknown): Task<Definition> {
  if (isValibot(schema)) return yield* valibotDefinition(schema, input);
  if (isArktype(schema)) return arktypeDefinition(schema, input);
  return zodDefinition(schema) ?? UNKNOWN;
}

function* firstAccepting(schemas: readonly unknown[], input: unknown): Task<unknown> {
  for (const schema of schemas) if (!(yield* verdictOf(schema, input)).issues) return schema;
  return undefined;
}

/** The parts of `schemas` that made a value of `input`, in the order in which they ran. */
export function* resolve(schemas: readonly unknown[], input: unknown): Task<Leaf[]> {
  const leaves: Leaf[] = [];
  for (const schema of schemas) {
    if (!hasProperties(schema)) continue;
    const definition = yield* definitionOf(schema, input);
    if (definition.kind === 'all') {
      leaves.push(...(yield* resolve(definition.schemas, input)));
    } else if (definition.kind === 'first') {
      const chosen = yield* firstAccepting(definition.schemas, input);
      leaves.push(...(chosen ? yield* resolve([chosen], input) : [TRANSFORM]));
    } else {
      leaves.push(definition);
    }
    // Later schemas saw another value than `input`.
    if (leaves.includes(TRANSFORM)) return [TRANSFORM];
  }
  return leaves;
}
