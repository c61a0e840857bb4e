// Runs the project's own tests with node:test. Arguments narrow them: `pnpm test hosts` runs the paths with "hosts".
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';

const root = join(import.meta.dirname, '..');
const wanted = process.argv.slice(2);
const files = globSync(['packages/*/test/**/*.test.js', 'test/*.test.js'], { cwd: root })
  .filter((file) => wanted.length === 0 || wanted.some((part) => file.includes(part)))
  .toSorted();

if (files.length === 0) throw new Error(`No test file's path contains ${wanted.join(' or ')}.`);

const args = ['--test', '--test-concurrency=2', '--test-reporter=spec', ...files];
process.exitCode = spawnSync(process.execPath, args, { cwd: root, stdio: 'inherit' }).status ?? 1;
