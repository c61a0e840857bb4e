import type { BlockResult, Outcome, Status } from '../events/results.js';
import { locate } from '../failures/site.js';
import type { PlannedBlock } from '../plan/plan.js';

export function blockResult(
  block: PlannedBlock,
  status: Status,
  reason: string | undefined,
  { assertions, errors, notes }: Outcome = { assertions: [], errors: [] },
): BlockResult {
  const result: BlockResult = {
    name: block.name,
    role: block.layer.role.name,
    status,
    // A copy has no spare room, which adds up over thousands of blocks.
    assertions: assertions.slice(),
    errors,
    duration: 0,
  };
  const { tags, since, link } = block.options;
  if (block.nest) result.nests = block.nest.names;
  if (tags?.length) result.tags = [...tags];
  if (since !== undefined) result.since = since;
  if (link !== undefined) result.link = link;
  if (reason !== undefined) result.reason = reason;
  if (notes) result.notes = notes;
  const at = status === 'fail' && (block.declaration.at ?? locate(block.declaration.site));
  if (at) result.at = at;
  return result;
}
