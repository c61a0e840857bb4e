// Builds dist/: the bundles, and the declarations that the type checker emits from the source.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { bundle } from './bundle.cjs';
import { declarations } from './declarations.cjs';

const root = join(import.meta.dirname, '..');
const dist = join(root, 'dist');

rmSync(dist, { recursive: true, force: true });
await bundle(dist);
process.exitCode = declarations(dist, join(root, 'node_modules/typescript/bin/tsc'));
