import type * as Node from './place-in-message.js';

/** A browser knows only the place in the compiled code. That is left to the stack, which a host or a debugger maps back. */
export const placeInMessage: typeof Node.placeInMessage = () => undefined;
