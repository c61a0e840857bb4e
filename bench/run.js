// pnpm bench [--node 22|24] [--rounds n] [--runners pattern] [--part peers|stacks|scaling|costs]
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { root, runtimes } from '../test/support/project.js';
import { compare } from './measure.js';
import { rolecall, RUNNERS } from './runners.js';
import { STACKS, writeComposition, writeNests, writeProject, writeStack, writeSuite } from './suite.js';

const text = (fallback) => ({ type: 'string', default: fallback });
const { values } = parseArgs({
  options: { node: text(''), rounds: text('9'), runners: text(''), part: text('') },
});
const node = values.node ? runtimes[`node${values.node}`] : process.execPath;
const rounds = Number(values.rounds);
const scratch = (name) => join(import.meta.dirname, '.scratch', name);

const WORKLOADS = { '1 × 10': [1, 10], '100 × 50': [100, 50], '1 × 50,000': [1, 50_000] };

/** Workload, runner, peer, and the highest ratio of their times that will do. */
const TARGETS = [
  ['1 × 10', 'rolecall', 'Mocha + tsx', 0.9],
  ['100 × 50', 'rolecall', '`bun test --parallel`', 2],
  ['100 × 50', 'rolecall', 'Vitest `--pool vmThreads`', 0.2],
  ['100 × 50', 'rolecall `--isolation warm`', 'uvu + tsx', values.node ? 1.5 : 1],
  ['1 × 50,000', 'rolecall', 'uvu + tsx', 1.25],
  ['100 × 50', 'rolecall', 'Rstest'],
  ['100 × 50', 'rolecall', 'Jest + swc'],
  ['100 × 50', 'rolecall', 'Vitest 4'],
];

function table(heading, rows) {
  console.log(
    `${[heading, heading.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n')}\n`,
  );
}

const cell = ({ seconds, cpu, megabytes }) =>
  `${seconds.toFixed(2)} s (${cpu.toFixed(1)}), ${megabytes.toFixed(0)} MB`;

function suiteJob({ dialect, command, passed }, files, blocks) {
  const cwd = scratch(`${dialect}-${files}x${blocks}`);
  return {
    cwd,
    command: command(node, writeSuite(cwd, dialect, files, blocks)),
    passed,
    tests: files * blocks,
  };
}

function compositionJob(roles, fixtures) {
  const cwd = scratch(`composition-${roles}x${fixtures}`);
  const { command, passed } = rolecall();
  writeComposition(cwd, roles, fixtures);
  return { cwd, command: command(node), passed, tests: roles };
}

function peers() {
  const runners = Object.entries(RUNNERS).filter(([name]) => new RegExp(values.runners, 'i').test(name));
  const results = {};
  for (const [workload, size] of Object.entries(WORKLOADS)) {
    results[workload] = compare(
      Object.fromEntries(runners.map(([name, runner]) => [name, suiteJob(runner, ...size)])),
      rounds,
    );
  }
  table(
    ['files × blocks', ...Object.keys(WORKLOADS)],
    runners.map(([name]) => [name, ...Object.values(results).map((result) => cell(result[name]))]),
  );
  const ratios = TARGETS.filter(
    ([workload, runner, peer]) => results[workload][runner] && results[workload][peer],
  ).map(([workload, runner, peer, most]) => {
    const ratio = results[workload][runner].seconds / results[workload][peer].seconds;
    return [
      workload,
      `${runner} ÷ ${peer}`,
      ratio.toFixed(ratio < 0.2 ? 3 : 2),
      most === undefined ? '' : `${most}${ratio > most ? ', missed' : ''}`,
    ];
  });
  table(['Workload', 'Ratio of', 'Measured', 'Target'], ratios);
}

function stacks() {
  const rows = Object.entries(STACKS).map(([name, stack]) => {
    const cwd = scratch(name.replaceAll(' ', '-'));
    writeStack(cwd, stack, 40);
    const job = ({ command, passed }) => ({ cwd, command: command(node), passed, tests: 40 });
    const { fresh, alone } = compare(
      { fresh: job(rolecall()), alone: job(rolecall('--isolation', 'process')) },
      Math.min(rounds, 5),
    );
    return [name, cell(fresh), cell(alone), (fresh.seconds / alone.seconds).toFixed(2)];
  });
  table(['40 files that import', 'rolecall', '`--isolation process`', 'Ratio (target: 0.2)'], rows);
}

function nestsJob(count) {
  const cwd = scratch(`nests-${count}`);
  const { command, passed } = rolecall();
  writeNests(cwd, count);
  return { cwd, command: command(node), passed, tests: count * 10 };
}

function scaling() {
  const pairs = {
    'files: 100 → 1,000, of 50 blocks': [suiteJob(rolecall(), 100, 50), suiteJob(rolecall(), 1000, 50)],
    'blocks: 20,000 → 200,000': [suiteJob(rolecall(), 1, 20_000), suiteJob(rolecall(), 1, 200_000)],
    'nests: 500 → 5,000, of 10 blocks': [nestsJob(500), nestsJob(5000)],
    'roles: 200 → 2,000, of 10 fixtures': [compositionJob(200, 10), compositionJob(2000, 10)],
    'fixtures: 100 → 1,000, in each of 20 roles': [compositionJob(20, 100), compositionJob(20, 1000)],
  };
  const rows = Object.entries(pairs).map(([name, [small, large]]) => {
    const result = compare({ small, large }, Math.min(rounds, 5));
    return [
      name,
      cell(result.small),
      cell(result.large),
      (result.large.seconds / result.small.seconds).toFixed(1),
    ];
  });
  table(['Ten times the', 'Before', 'After', 'Ratio (target: 12)'], rows);
}

function costs() {
  const cwd = scratch('import');
  writeProject(cwd, { 'empty.js': '', 'import.js': "import 'rolecall';" });
  const start = compare(
    { empty: { cwd, command: [node, 'empty.js'] }, full: { cwd, command: [node, 'import.js'] } },
    rounds * 10,
  );

  const warm = suiteJob(rolecall(), 100, 50);
  const prepare = () =>
    rmSync(join(import.meta.dirname, 'node_modules/.cache/rolecall'), { recursive: true, force: true });
  const cache = compare({ cold: { ...warm, prepare }, warm }, rounds);

  const command = [node, join(root, 'node_modules/typescript/bin/tsc')];
  const typeCheck = (roles, fixtures, target = '') => {
    const { types } = compare({ types: { cwd: compositionJob(roles, fixtures).cwd, command } }, rounds);
    return [
      `Type-checking ${roles} roles of ${fixtures} fixtures, TypeScript 7`,
      `${types.seconds.toFixed(2)} s`,
      target,
    ];
  };
  table(
    ['Cost', 'Measured', 'Target'],
    [
      [
        "`import 'rolecall'`, over an empty process",
        `${((start.full.seconds - start.empty.seconds) * 1000).toFixed(1)} ms`,
        '15 ms',
      ],
      [
        '100 × 50 with an empty cache ÷ a warm one',
        (cache.cold.seconds / cache.warm.seconds).toFixed(2),
        '2',
      ],
      typeCheck(20, 10, '1 s'),
      typeCheck(200, 10),
      typeCheck(20, 100),
    ],
  );
}

console.log(
  `Node ${String(execFileSync(node, ['--version'])).trim()}, ${availableParallelism()} cores of ${cpus()[0].model}\n`,
);
for (const [name, part] of Object.entries({ peers, stacks, scaling, costs }))
  if (name.includes(values.part)) part();
