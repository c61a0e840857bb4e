// `node --import rolecall/register a.test.ts` runs one TypeScript file directly.
import { isMainThread, parentPort } from 'node:worker_threads';
import { Loader } from './loader/loader.js';

// With --require, Node also runs this file on the loader thread, which has no parent port.
if (isMainThread || parentPort) void new Loader();
