import levelSuite from 'abstract-level/test/index.js';
import { MemoryLevel } from 'memory-level';
import { runMe } from 'rolecall';
import { fromTape } from 'rolecall/adopt';

const factory = (options) => new MemoryLevel(options);
const Level = fromTape('abstract-level', (test) => levelSuite({ test, factory }));
Level.knownFailures(new URL('known-failures.json', import.meta.url));

runMe(Level, 'memory-level');
