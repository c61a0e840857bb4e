// The test file that Vitest runs. SUITE names the suite.
import * as vitest from 'vitest';

const { default: suite } = await import(/* @vite-ignore */ `./suites/${process.env.SUITE}`);
await suite(vitest);
