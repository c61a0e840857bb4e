// Starts each real runner on a small project, and reads its own report into one shape.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { withoutChromium } from '../../../../test/browser/chromium.js';
import { project, root, runtimes, unlessInstalled } from '../../../../test/support/project.js';

const modules = join(root, 'node_modules');
const modulesOf = (folder) => join(root, 'test', folder, 'node_modules');
const oldest = modulesOf('oldest-runners');
const readJson = (dir) => JSON.parse(dir.read('report'));
const STATUS = { passed: 'pass', failed: 'fail', skipped: 'skip', pending: 'skip' };

const jestShaped = (dir) =>
  readJson(dir).testResults.flatMap((file) =>
    file.assertionResults.map(({ ancestorTitles, title, status }) => ({
      group: ancestorTitles.at(-1),
      name: title,
      status: STATUS[status],
    })),
  );

function vitest(title, node, home) {
  return {
    title,
    entry: 'vitest',
    extension: 'ts',
    skip: node === process.execPath ? false : unlessInstalled(node),
    api: "import { describe, test, vi as clock } from 'vitest';",
    prepare: (dir) => symlinkSync(join(home, 'vitest'), dir.path('node_modules/vitest')),
    command: (files, flags) => [
      node,
      [
        join(home, 'vitest/vitest.mjs'),
        'run',
        '--reporter=verbose',
        '--reporter=json',
        '--outputFile=report',
        ...flags,
        ...files,
      ],
    ],
    filter: (pattern) => ['-t', pattern],
    read: (dir, { stderr }) => ({ tests: jestShaped(dir), failures: stderr }),
    shows: { skip: 'skip', todo: 'skip' },
  };
}

const JEST_API = "const { describe, test, jest: clock } = require('@jest/globals');";

function jest(title, home, { extension = 'cjs', nodeFlags = [], api = JEST_API, ...settings } = {}) {
  const config = JSON.stringify({
    injectGlobals: false,
    transform: {},
    testRegex: '\\.test\\.c?js$',
    ...settings,
  });
  return {
    title,
    entry: 'jest',
    extension,
    api,
    command: (files, flags) => [
      process.execPath,
      [
        ...nodeFlags,
        join(home, 'jest/bin/jest.js'),
        '-i',
        '--json',
        '--outputFile=report',
        `--config=${config}`,
        ...flags,
        ...files,
      ],
    ],
    filter: (pattern) => ['-t', pattern],
    read: (dir) => ({
      tests: jestShaped(dir),
      failures: readJson(dir)
        .testResults.map(({ message }) => message.replace(/^ +(> )? *\d* \|.*\n/gm, ''))
        .join('\n'),
    }),
    shows: { skip: 'pass', todo: 'pass' },
  };
}

const mocha = (title, home) => ({
  title,
  entry: 'mocha',
  extension: 'js',
  api: 'const test = it;',
  command: (files, flags) => [
    process.execPath,
    [
      join(home, 'mocha', home === oldest ? 'bin/mocha' : 'bin/mocha.js'),
      '-R',
      'json',
      '-O',
      'output=report',
      ...flags,
      ...files,
    ],
  ],
  filter: (pattern) => ['-g', pattern],
  read(dir) {
    const { passes, pending, failures } = readJson(dir);
    const tests = Object.entries({ pass: passes, skip: pending, fail: failures }).flatMap(([status, list]) =>
      list.map(({ title, fullTitle }) => ({
        group: fullTitle.slice(0, -title.length - 1).replace(/^(left|right) /, ''),
        name: title,
        status,
      })),
    );
    return {
      tests: tests.filter(({ name }) => !name.startsWith('"after all" hook')),
      failures: failures.map(({ err }) => err.stack).join('\n'),
    };
  },
  shows: { skip: 'skip', todo: 'skip' },
});

const NODE_REPORTER = `export default async function* (events) {
  const names = [];
  for await (const { type, data } of events) {
    if (type === 'test:start') names[data.nesting] = data.name;
    if (type !== 'test:pass' && type !== 'test:fail') continue;
    const status = data.skip ? 'skip' : data.todo ? 'todo' : type.slice(5);
    const group = data.details.type === 'suite' ? undefined : names[data.nesting - 1];
    yield JSON.stringify({ group, name: data.name, status, stack: data.details.error?.cause?.stack }) + '\\n';
  }
}`;

function nodeTest(title, node) {
  return {
    title,
    entry: 'node-test',
    extension: 'js',
    skip: node === process.execPath ? false : unlessInstalled(node),
    api: "import { describe, test, mock } from 'node:test';\nconst clock = { useFakeTimers: () => mock.timers.enable(), useRealTimers: () => mock.timers.reset() };",
    prepare: (dir) => dir.write('reporter.js', NODE_REPORTER),
    command: (files, flags) => [
      node,
      [
        '--test',
        '--test-reporter=spec',
        '--test-reporter-destination=stdout',
        '--test-reporter=./reporter.js',
        '--test-reporter-destination=report',
        ...flags,
        ...files,
      ],
    ],
    filter: (pattern) => [`--test-name-pattern=${pattern}`],
    read(dir) {
      const all = JSON.parse(`[${dir.read('report').trim().replaceAll('\n', ',')}]`);
      return { tests: all.filter(({ group }) => group), failures: all.map(({ stack }) => stack).join('\n') };
    },
    shows: { skip: 'skip', todo: 'todo' },
  };
}

const bun = {
  title: 'Bun',
  entry: 'bun',
  extension: 'ts',
  skip: unlessInstalled(runtimes.bun),
  api: "import { describe, test, jest as clock } from 'bun:test';",
  command: (files, flags) => [
    runtimes.bun,
    ['test', '--reporter=junit', '--reporter-outfile=report', ...flags, ...files.map((file) => `./${file}`)],
  ],
  filter: (pattern) => ['-t', pattern],
  read(dir, { stderr }) {
    const cases = dir.read('report').matchAll(/<testcase name="(.*?)" classname="(.*?)"[^>]*>\s*(?=(<\w*))/g);
    const tests = [...cases].map(([, name, groups, child]) => ({
      group: groups.split(/ &(?:amp;)?gt; /)[0],
      name: name.replaceAll('&gt;', '>'),
      status: { '<failure': 'fail', '<skipped': 'skip' }[child] ?? 'pass',
    }));
    return {
      tests: tests.filter(({ name }) => name !== '(unnamed)'),
      failures: stderr.replace(/^ *\d+ \|.*\n/gm, ''),
    };
  },
  shows: { skip: 'pass', todo: 'pass' },
};

export const deno = {
  title: 'Deno',
  entry: 'node-test',
  extension: 'ts',
  skip: unlessInstalled(runtimes.deno),
  api: "import { describe, test } from 'node:test';",
  prepare: (dir) => dir.copyRolecall(),
  command: (files, flags) => [
    runtimes.deno,
    ['test', '--allow-all', '--no-check', '--junit-path=report', ...flags, ...files],
  ],
  read(dir, { stdout }) {
    const cases = dir.read('report').matchAll(/<testcase name="(.*?)"[^>]*>\s*(?=(<\w*))/g);
    const tests = [...cases].map(([, path, child]) => {
      const [group, ...rest] = path.split(' &gt; ');
      const name = rest.join(' > ');
      return { group, name, status: { '<failure': 'fail', '<skipped': 'skip' }[child] ?? 'pass' };
    });
    return { tests: tests.filter(({ name }) => name), failures: stdout.split(' ERRORS ')[1] ?? '' };
  },
  shows: { skip: 'pass', todo: 'pass' },
};

const browserModules = modulesOf('browser');
const linkForBrowser = (dir, ...names) =>
  names.forEach((name) => symlinkSync(join(browserModules, name), dir.path(`node_modules/${name}`)));

/** The hosts that run in Chromium. */
export const browsers = {
  vitest: {
    ...vitest("Vitest's browser mode", process.execPath, browserModules),
    inBrowser: true,
    skip: withoutChromium,
    // What the page logs, such as Vitest's echo of each stray error, is not among the failures.
    read: (dir, { stderr }) => ({
      tests: jestShaped(dir),
      failures: stderr.replace(/^stderr \| .*?\n\n/gms, ''),
    }),
    prepare(dir) {
      dir.copyRolecall();
      linkForBrowser(dir, 'vitest', 'chai');
      const config = pathToFileURL(join(root, 'test/browser/vitest-config.js'));
      dir.write('vitest.config.js', `export default (await import(String('${config}'))).default;`);
    },
  },
  mocha: {
    ...mocha('a Mocha page', modules),
    inBrowser: true,
    skip: withoutChromium,
    prepare: (dir) => linkForBrowser(dir, 'chai'),
    command: (files, flags) => [
      process.execPath,
      [join(root, 'test/browser/mocha-page.js'), ...flags, ...files],
    ],
    filter: (pattern) => ['--grep', pattern],
  },
};

/** Hosts that set the `browser` export condition while they run on Node. */
const underJsdom = [
  {
    ...vitest('Vitest with jsdom', process.execPath, browserModules),
    prepare(dir) {
      dir.copyRolecall();
      linkForBrowser(dir, 'vitest', 'jsdom');
      const config = { resolve: { conditions: ['browser'] }, test: { environment: 'jsdom' } };
      dir.write('vitest.config.js', `export default ${JSON.stringify(config)};`);
    },
  },
  jest('Jest with jsdom', modules, { testEnvironment: join(browserModules, 'jest-environment-jsdom') }),
];

/** One of each runner. `shows` is the status that it gives a skip found at run time, and a known failure. */
export const hosts = {
  vitest: vitest('Vitest 4', process.execPath, modules),
  jest: jest('Jest', modules),
  mocha: mocha('Mocha', modules),
  nodeTest: nodeTest('node:test', process.execPath),
  bun,
};

/** These have no `aroundAll`. */
export const earlierVitests = [
  vitest('the oldest Vitest', process.execPath, oldest),
  vitest('Vitest 4.0', process.execPath, modulesOf('vitest4.0')),
];

/** Other versions and modes of those. */
export const variants = [
  vitest('Vitest 5 on Node 24', runtimes.node24, modulesOf('vitest5')),
  ...earlierVitests,
  jest('Jest in ESM mode', modules, {
    extension: 'js',
    nodeFlags: ['--experimental-vm-modules'],
    api: "import { describe, test, jest as clock } from '@jest/globals';",
  }),
  // Its fake timers cannot replace `performance` on Node 20.
  jest('the oldest Jest', oldest, { fakeTimers: { doNotFake: ['performance'] } }),
  mocha('the oldest Mocha', oldest),
  nodeTest('node:test on the oldest Node', runtimes.node20oldest),
  nodeTest('node:test on Node 22', runtimes.node22),
  nodeTest('node:test on Node 24', runtimes.node24),
  nodeTest('node:test on the newest Node', runtimes.nodeLatest),
  deno,
  ...underJsdom,
];

/** The core with no host, whose trace the hosts must give too. */
export const plainNode = {
  title: 'plain node',
  extension: 'js',
  api: '',
  command: (files) => [process.execPath, files],
};

/** A test file for `host`. Its body is the text of functions, and may call `trace(word)` and `sleep(ms)`. */
export function testFile(host, bodies, entry = host.entry) {
  const load = (names, from) =>
    host.extension === 'cjs'
      ? `const { ${names} } = require('${from}');`
      : `import { ${names} } from '${from}';`;
  const onNode = [
    load('appendFileSync, existsSync, readFileSync', 'node:fs'),
    load('deepStrictEqual', 'node:assert'),
    load('get', 'node:http'),
    load('deserialize, serialize', 'node:v8'),
    load('FailOnWarnings, HttpServer, InTempDir, TempDir', 'rolecall/roles'),
    "const traceFile = process.cwd() + '/trace';",
    "const trace = (word) => appendFileSync(traceFile, word + '\\n');",
  ];
  const inBrowser = [
    load('assert', 'chai'),
    'const { deepStrictEqual } = assert;',
    "const trace = (word, r = new XMLHttpRequest()) => (r.open('POST', '/trace', false), r.send(word));",
  ];
  return [
    ...(host.inBrowser ? inBrowser : onNode),
    load('role, suite, skip, capture', 'rolecall'),
    load('runMe', entry ? `rolecall/${entry}` : 'rolecall'),
    load('combinations, compareSections, parseSpec', 'rolecall/cases'),
    load('z', 'zod'),
    host.api,
    // Lines that a compiler removes, so that a place which is not mapped back is wrong.
    host.extension === 'ts' ? 'interface Unused {\n  a: 1;\n  b: 2;\n}' : '',
    'const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));',
    ...bodies.map((body) => (typeof body === 'string' ? body : `(${body})();`)),
  ].join('\n');
}

/** Starts `host` on one test file for each list of bodies. `done` adds the host's report and the trace. */
export function startUnder(host, files, { flags = [], env, entry } = {}) {
  const sources = files.map((bodies, index) => [
    `${'abc'[index]}.test.${host.extension}`,
    testFile(host, bodies, entry),
  ]);
  const dir = project({ trace: '', ...Object.fromEntries(sources) });
  host.prepare?.(dir);
  const names = sources.map(([name]) => name);
  const started = dir.start(...host.command(names, flags), {
    env: { NO_COLOR: '1', DENO_NO_UPDATE_CHECK: '1', DENO_DIR: dir.path('.deno'), ...env },
    timeout: 120_000,
  });
  const trace = () => dir.read('trace').split('\n').slice(0, -1);
  const done = started.done.then((result) => ({
    ...result,
    trace: trace(),
    /** Read on demand, since a host that was cut short leaves none. */
    get report() {
      return host.read(dir, result);
    },
    /** `file:line` of the first line that has `text`. */
    lineOf: (text) =>
      `${names[0]}:${sources[0][1].split('\n').findIndex((line) => line.includes(text)) + 1}:`,
  }));
  return { ...started, trace, done };
}

export const runUnder = (host, bodies, options) => startUnder(host, [bodies], options).done;

/** The statuses of a group's tests, by name. A test that was reported twice has both. */
export function statuses({ tests }, group) {
  const found = {};
  for (const test of tests.filter((each) => each.group === group))
    found[test.name] = found[test.name] ? `${found[test.name]}, ${test.status}` : test.status;
  return found;
}
