import { surroundingHost } from 'rolecall/engine/host';
import { place } from 'rolecall/engine/results';
import type * as Node from './place-in-message.js';

/** A browser knows only the place in the compiled code. Vitest maps a stack back to the source, and not a message. */
export const placeInMessage: typeof Node.placeInMessage = (at) =>
  surroundingHost() === 'vitest' ? undefined : `(${place(at)})`;
