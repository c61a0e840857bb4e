// The code in the README and the manual is real. A ```ts block is either an excerpt, which follows a line
// `<!-- from path -->` and may skip ahead with `// …`, or a whole file, which starts with `// name.ts`.
// The whole files of one page form a project, which is compiled and run.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, test } from 'node:test';
import { globSync } from 'tinyglobby';
import { bin, project, root, runtimes } from './support/project.js';

const read = (path) => readFileSync(join(root, path), 'utf8');
const tool = (path) => [process.execPath, join(root, 'node_modules', path)];
const REGISTER = ['--import', 'rolecall/register'];

/** What runs a test file, by the entry point that it takes `runMe` from. */
const HOSTS = {
  vitest: [...tool('vitest/vitest.mjs'), 'run'],
  jest: tool('jest/bin/jest.js'),
  mocha: [...tool('mocha/bin/mocha.js'), ...REGISTER],
  'node-test': [process.execPath, ...REGISTER, '--test'],
  bun: [runtimes.bun, 'test'],
};

const TSCONFIG = {
  compilerOptions: {
    target: 'es2023',
    module: 'nodenext',
    types: ['node'],
    strict: true,
    skipLibCheck: true,
    noEmit: true,
  },
};

function blocksOf(page) {
  const found = read(page).matchAll(
    /^(?:<!-- from (\S+) -->\n+)?```(?:ts|js|typescript|javascript)\n(.*?)^```$/gms,
  );
  return [...found].map(([, from, code]) => ({ from, code, name: /^\/\/ (\S+\.\w+)/.exec(code)?.[1] }));
}

function assertExcerpt({ from, code }) {
  const squeeze = (text) => text.replace(/^ +/gm, '').trim();
  const source = squeeze(read(from));
  let position = 0;
  for (const part of code.split(/^ *\/\/ …$/m).map(squeeze)) {
    position = source.indexOf(part, position);
    assert.ok(position >= 0, `${from} does not have:\n${part}`);
  }
}

const slug = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

for (const page of globSync(['*.md', 'docs/*.md'], { cwd: root }).sort()) {
  describe(page, () => {
    const blocks = blocksOf(page);
    const excerpts = blocks.filter(({ from }) => from);
    const files = blocks.filter(({ from }) => !from);
    const links = [
      ...read(page)
        .replace(/^```.*?^```$/gms, '')
        .matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]+))?\)/g),
    ];

    if (links.length > 0) {
      test('its links lead somewhere', () => {
        for (const [link, path, anchor] of links) {
          const target = path ? join(dirname(page), path) : page;
          assert.ok(existsSync(join(root, target)), link);
          if (anchor)
            assert.ok(
              [...read(target).matchAll(/^#+ (.+)/gm)].some(([, heading]) => slug(heading) === anchor),
              link,
            );
        }
      });
    }
    if (excerpts.length > 0) test('its excerpts stand in their files', () => excerpts.forEach(assertExcerpt));
    if (files.length === 0) return;

    test('its files compile and pass', async () => {
      for (const { name, code } of files)
        assert.ok(name, `This block names neither its file nor its source:\n${code}`);
      assert.equal(
        new Set(files.map(({ name }) => name)).size,
        files.length,
        'Two blocks have one file name.',
      );
      const sources = Object.fromEntries(files.map(({ name, code }) => [name, code]));
      const target = project(
        { ...sources, 'tsconfig.json': JSON.stringify(TSCONFIG) },
        { link: ['@types/node', 'vitest', 'jest', 'mocha'] },
      );

      const tests = files.filter(({ name }) => /\.test\.\w+$/.test(name));
      const commands = tests.map(({ name, code }) => [
        ...(HOSTS[
          /from 'rolecall\/(vitest|jest|mocha|node-test|bun)'|require\('rolecall\/(jest)'\)/
            .exec(code)
            ?.slice(1)
            .find(Boolean)
        ] ?? [process.execPath, bin]),
        name,
      ]);
      if (files.some(({ name }) => name.endsWith('ts'))) commands.push(tool('typescript/bin/tsc'));
      for (const [command, ...args] of commands) {
        const { code, output } = await target.run(command, args);
        assert.equal(code, 0, `${args.join(' ')}\n${output}`);
      }
    });
  });
}
