import { basename } from 'node:path';
import type { Recorder } from './recorder.js';

/** Starts the name of the command's folder. Node hands NODE_V8_COVERAGE to every child, whatever its `env`. */
export const FOLDER_PREFIX = 'rolecall-coverage-';

const folder = process.env['NODE_V8_COVERAGE'] ?? '';

/** Nothing, unless `rolecall --coverage` is measuring this process. */
export const recorder: Recorder | undefined = basename(folder).startsWith(FOLDER_PREFIX)
  ? new (require('./recorder.js') as typeof import('./recorder.js')).Recorder(folder)
  : undefined;
