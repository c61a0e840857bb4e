import { exit, writeFully } from 'rolecall/engine/process';
import type { Entry } from '../worker/protocol.js';
import { MESSAGE_FD, type Message } from './protocol.js';

// Taken before a test can replace it.
const { stringify } = JSON;

/** Returns once the message is on its way, so that it survives a crash. With nobody to read it, the process ends. */
export function send(message: Message): void {
  if (!writeFully(MESSAGE_FD, `${stringify(message)}\n`)) exit(1);
}

export const sendEntry = (entry: Entry): void => send({ type: 'entry', entry });
