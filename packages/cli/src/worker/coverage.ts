import fs from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { recorder } from '../coverage/recording/index.js';
import { isProjectFile } from '../loader/files.js';

// Taken before a test can replace it.
const { writeFileSync } = fs;

/**
 * Node writes its counts as the process exits, so a worker that is killed would lose those of all its files. Under
 * --coverage this gives a function that writes what has been counted since its last call.
 */
export function coverageSaver(): (() => void) | undefined {
  if (!recorder) return undefined;
  const { folder } = recorder;
  // Starting a session resets the counts.
  (require('node:v8') as typeof import('node:v8')).takeCoverage();
  // takeCoverage() would also write every dependency's counts and source map, each time.
  const session = new (require('node:inspector') as typeof import('node:inspector')).Session();
  session.connect();
  session.post('Profiler.enable');
  session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });
  const post = session.post.bind(session);
  let count = 0;
  // A session on its own thread answers at once.
  return () =>
    post('Profiler.takePreciseCoverage', (error, taken) => {
      if (error) return;
      const result = taken.result.filter(
        ({ url }) => /^file:\/\/(?!.*%2f)/i.test(url) && isProjectFile(fileURLToPath(url)),
      );
      writeFileSync(join(folder, `coverage-${process.pid}-${count++}-0.json`), JSON.stringify({ result }));
    });
}
