// Builds dist/: the bundles, and the declarations that the type checker emits from the source.
import { spawnSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundle } from './bundle.cjs';

const root = join(import.meta.dirname, '..');
const dist = join(root, 'dist');

rmSync(dist, { recursive: true, force: true });
await bundle(dist, './types');

const tsc = join(root, 'node_modules/typescript/bin/tsc');
process.exitCode = spawnSync(process.execPath, [tsc], { cwd: root, stdio: 'inherit' }).status ?? 1;

// Both module formats share one set of declarations, which only CommonJS files allow.
writeFileSync(join(dist, 'types/package.json'), '{ "type": "commonjs" }\n');
