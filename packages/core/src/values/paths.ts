import { isIndex } from './contents.js';
import { escapeInvisible } from './escapes.js';
import { isIdentifier } from './outline.js';
import { show } from './show.js';

/** One step into a value: a property, the entry of a Map, or the label of a member that shows private state. */
export type Step = PropertyKey | { entry: unknown } | { member: string };

function stepText(step: Step): string {
  if (typeof step === 'object') {
    return 'entry' in step
      ? `.get(${show(step.entry)})`
      : step.member.replace(/^get /, '').replace(/^(?!\[)/, '.');
  }
  if (typeof step === 'string' && isIdentifier(step)) return `.${step}`;
  return `[${isIndex(step) ? String(step) : show(step)}]`;
}

export function pathText(path: Step[]): string {
  const join = (steps: Step[]) => steps.map(stepText).join('');
  const text =
    path.length > 16
      ? `${join(path.slice(0, 8))}…(${path.length - 16} more)…${join(path.slice(-8))}`
      : join(path);
  return escapeInvisible(text.length > 300 ? `${text.slice(0, 150)}…${text.slice(-150)}` : text);
}
