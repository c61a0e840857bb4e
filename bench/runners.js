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

export const RUNNERS = {
  rolecall: rolecall(),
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
  'node:test + tsx': {
    dialect: 'node',
    command: (node, files) => [node, '--import', 'tsx', '--test', ...files],
    passed: /^[#ℹ] pass (\d+)/m,
  },
  '`bun test`': { dialect: 'bun', command: () => [runtimes.bun, 'test'], passed: /^ *(\d+) pass$/m },
};
