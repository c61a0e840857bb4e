// How each runner is called, with its default reporter, and where it prints the number of tests that passed.
import { join } from 'node:path';
import { bin, runtimes } from '../test/support/project.js';

const tool = (path) => join(import.meta.dirname, 'node_modules', path);

export const rolecall = (...flags) => ({
  dialect: 'rolecall',
  command: (node) => [node, bin, ...flags],
  passed: /Blocks +([\d,]+) passed/,
});
const vitest = (...flags) => ({
  dialect: 'vitest',
  command: (node) => [node, tool('vitest/vitest.mjs'), 'run', ...flags],
  passed: /Tests +(\d+) passed/,
});
const bun = (...flags) => ({
  dialect: 'bun',
  command: () => [runtimes.bun, 'test', ...flags],
  passed: /^ *(\d+) pass$/m,
});

export const RUNNERS = {
  rolecall: rolecall(),
  'rolecall `--isolation warm`': rolecall('--isolation', 'warm'),
  'rolecall `--isolation none`': rolecall('--isolation', 'none'),
  'uvu + tsx': {
    dialect: 'uvu',
    command: (node) => [node, '--import', 'tsx', tool('uvu/bin.js'), 'test'],
    passed: /Passed: +(\d+)/,
  },
  'Mocha + tsx': {
    dialect: 'mocha',
    command: (node) => [node, '--import', 'tsx', tool('mocha/bin/mocha.js'), 'test/*.test.ts'],
    passed: /(\d+) passing/,
  },
  'Jest + swc': {
    dialect: 'jest',
    command: (node) => [node, tool('jest/bin/jest.js')],
    passed: /Tests: +(\d+) passed/,
  },
  'Vitest 4': vitest(),
  'Vitest `--no-isolate`': vitest('--no-isolate'),
  // With one worker, this pool shares modules between files.
  'Vitest `--pool vmThreads`': vitest('--pool', 'vmThreads', '--maxWorkers', '2'),
  Rstest: {
    dialect: 'rstest',
    command: (node) => [node, tool('@rstest/core/bin/rstest.js'), 'run'],
    passed: /Tests +(\d+) passed/,
  },
  'node:test + tsx': {
    dialect: 'node',
    command: (node, files) => [node, '--import', 'tsx', '--test', ...files],
    passed: /^[#ℹ] pass (\d+)/m,
  },
  '`bun test`': bun(),
  '`bun test --parallel`': bun('--parallel'),
};
