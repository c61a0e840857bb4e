// What is built, and from which source file under packages/.
const { join } = require('node:path');

const root = join(__dirname, '..');
const source = (path) => join(root, 'packages', `${path}.ts`);

/** Entry points that users import, in both module formats. */
const PUBLIC = {
  index: 'core/src/index',
  adopt: 'adopt/src/index',
  bun: 'hosts/src/bun',
  cases: 'cases/src/index',
  config: 'cli/src/config',
  jest: 'hosts/src/jest',
  mocha: 'hosts/src/mocha',
  'node-test': 'hosts/src/node-test',
  register: 'cli/src/register',
  roles: 'roles/src/index',
  vitest: 'hosts/src/vitest',
};

/** Those of them that also have a build for browsers. */
const FOR_BROWSERS = ['index', 'adopt', 'cases', 'mocha', 'vitest'];

/** The one copy of the core, which every other bundle imports. */
const CORE = 'core/src/engine';

/** The names under which the other packages import it. */
const CORE_IMPORT = /^rolecall(\/engine(\/\w+)?)?$/;

/** Files that only rolecall loads. */
const PRIVATE = {
  'cli.cjs': 'cli/src/start',
  'command.cjs': 'cli/src/main',
  'worker.cjs': 'cli/src/worker/main',
  'other-runner.cjs': 'cli/src/other-runners/main',
  'difference.cjs': 'core/src/values/difference',
  'stored.cjs': 'core/src/stored/files',
  'hooks.mjs': 'cli/src/loader/hooks-thread',
};

module.exports = { root, source, PUBLIC, FOR_BROWSERS, CORE, CORE_IMPORT, PRIVATE };
