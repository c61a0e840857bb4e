// An implementer's first minutes, from a tarball: `rolecall init`, the command that it prints, and filling in.
import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { before, test } from 'node:test';
import { installed, pack } from './support/install.js';
import { root, runtimes, unlessInstalled } from './support/project.js';

const json = JSON.stringify;
const tsc = join(root, 'node_modules/typescript/bin/tsc');
const OPTIONS = { target: 'es2023', module: 'nodenext', strict: true, skipLibCheck: true, types: ['node'] };

/** The key-value suite is CommonJS. The queue is an ES module, with the first release of rolecall inside it. */
const ROLES = {
  store: {
    args: ['@example/kv/behaviour', 'StoreBehaviour'],
    capability: 'expires',
    value: 'new MemoryStore()',
    import: "import { MemoryStore } from '@example/kv';",
    require: "const { MemoryStore } = require('@example/kv');",
  },
  queue: {
    args: ['queue-behaviour'],
    capability: 'durable',
    value: 'newQueue()',
    import: `function newQueue() {
      const items = ['a'].slice(1);
      return { take: () => items.shift(), push(item = '') { if (!item) throw new Error('empty'); items.push(item); } };
    }`,
  },
};

let p;

before(async () => {
  const packages = [
    'zod@4',
    'fast-check@4',
    'vitest@4',
    'jest@30',
    'ts-jest@29',
    'mocha@12',
    'typescript@5.9',
    '@types/node@20',
  ];
  p = await installed({}, [await pack(), join(root, 'test/released/v1/queue-behaviour.tgz'), ...packages]);
  cpSync(join(root, 'examples/kv/src'), p.path('kv/src'), { recursive: true });
  for (const folder of ['kv', 'node_modules/@example/kv'])
    cpSync(join(root, 'examples/kv/package.json'), p.path(`${folder}/package.json`));
  const built = { ...OPTIONS, declaration: true, rootDir: 'src', outDir: '../node_modules/@example/kv/dist' };
  p.write('kv/tsconfig.json', json({ compilerOptions: built }));
  const { code, output } = await p.node([tsc, '-p', 'kv']);
  assert.equal(code, 0, output);
});

const SCRIPTS = {
  rolecall: undefined,
  vitest: 'vitest',
  jest: 'jest',
  mocha: 'mocha',
  'node-test': 'node --test',
  bun: 'bun test',
  deno: 'deno test',
};

for (const [runner, language, type, fixture] of [
  ['rolecall', 'ts', 'commonjs', 'store'],
  ['rolecall', 'js', 'module', 'queue'],
  ['vitest', 'ts', 'module', 'queue'],
  ['vitest', 'js', 'commonjs', 'store'],
  ['jest', 'ts', 'commonjs', 'store'],
  ['jest', 'js', 'commonjs', 'store'],
  ['jest', 'js', 'commonjs', 'queue'],
  ['mocha', 'ts', 'commonjs', 'queue'],
  ['mocha', 'js', 'commonjs', 'store'],
  ['node-test', 'ts', 'module', 'store'],
  ['node-test', 'js', 'commonjs', 'queue'],
  ['bun', 'ts', 'module', 'store'],
  ['bun', 'js', 'commonjs', 'queue'],
  ['deno', 'ts', 'module', 'store'],
  ['deno', 'js', 'module', 'store'],
]) {
  const skip = runner in runtimes && unlessInstalled(runtimes[runner]);
  test(
    `${runner}, ${language}, ${type}: the ${fixture} starter fails until it is filled in`,
    { skip },
    async () => {
      const folder = [runner, language, type, fixture].join('-');
      const isTsJest = runner === 'jest' && language === 'ts';
      const jest = isTsJest && { devDependencies: { 'ts-jest': '*' }, jest: { preset: 'ts-jest' } };
      p.write(
        `${folder}/package.json`,
        json({ name: folder, type, scripts: { test: SCRIPTS[runner] }, ...jest }),
      );
      // `tsc --init` sets verbatimModuleSyntax, and ts-jest's guide has it switched off for CommonJS.
      const compilerOptions = {
        ...OPTIONS,
        noEmit: true,
        isolatedModules: true,
        verbatimModuleSyntax: !isTsJest,
      };
      if (language === 'ts') p.write(`${folder}/tsconfig.json`, json({ compilerOptions }));

      const binaries = [
        p.path('node_modules/.bin'),
        dirname(runtimes.bun),
        dirname(runtimes.deno),
        process.env.PATH,
      ];
      const env = { PATH: binaries.join(delimiter), DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };
      const shell = (command) => p.run('sh', ['-c', command], { cwd: p.path(folder), env });
      async function succeeds(command) {
        const { code, stdout, output } = await shell(command);
        assert.equal(code, 0, `${command}\n${output}`);
        return stdout;
      }
      async function init(args) {
        const printed = await succeeds(`rolecall init ${args.join(' ')}`);
        return {
          file: `${folder}/${/^Wrote (.+?), /.exec(printed)[1]}`,
          command: printed.trim().split('\n').at(-1),
        };
      }

      const role = ROLES[fixture];
      const deno = runner === 'deno' && language === 'js';
      const first = await init(deno ? ['--out', 'first.test.js'] : []);
      const { file, command } = await init(role.args);
      assert.ok(file.endsWith(language), file);
      if (language === 'ts') await succeeds(`node ${json(tsc)}`);
      await succeeds(first.command);

      const empty = await shell(command);
      assert.ok(empty.code > 0, empty.output);
      assert.match(empty.output, new RegExp(`Fill in the fixture .?"${fixture}.?" in`));

      const text = p.read(file);
      assert.ok(text.includes(`  ${role.capability}: false,`), text);
      const head = (text.startsWith('const') && role.require) || role.import;
      p.write(file, `${head}\n${text.replace(/throw new Error\(.*/, `return ${role.value};`)}`);
      // Only the older compiler is left to try.
      if (language === 'ts') await succeeds('tsc');
      await succeeds(command);
    },
  );
}
