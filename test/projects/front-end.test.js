import { test } from 'node:test';
import { assertPassed, dependency, oneBlock, results } from '../../packages/cli/test/command.js';
import { runtimes, unlessInstalled } from '../support/project.js';
import { projectWith, testEachWay } from './support.js';

const ASSETS = oneBlock(
  `t.deepEqual([styles.title, styles['made-up'], subTitle, logo, styled], ['title', 'made-up', 'subTitle', '/img/logo.png', 1]);
   t.deepEqual([query, code, address, css], ['select 1', 'export {};', '/q.sql', 'b { color: red }']);
   t.equal(inline, 'data:image/png;base64,' + btoa('png'))`,
  [
    "import './a.css'; import './a.scss'; import 'styled/theme.css'; import { styled } from 'styled';",
    "import styles, { subTitle } from './a.module.scss'; import logo from './img/logo.png'; import inline from './img/logo.png?inline';",
    "import query from './q.sql?raw'; import code from './empty.ts?raw'; import address from './q.sql?url'; import css from './a.css?inline';",
  ].join(' '),
);

const ENVIRONMENT = oneBlock(
  `t.deepEqual([import.meta.env.MODE, import.meta.env.DEV, import.meta.env.VITE_NONE, base()], ['test', true, undefined, '/api']);
   process.env.VITE_API = '/set'; t.equal(base(), '/set');
   t.match({ ...import.meta.env }, { MODE: 'test', PROD: false, VITE_API: '/set' }); t.ok('SSR' in import.meta.env);
   import.meta.env.DEV = false; const { env } = import.meta; t.equal(env.DEV, false)`,
  "import { base } from './api.js';",
);

testEachWay('stylesheets, images and import.meta.env load', {
  ...dependency('styled', "require('./theme.css'); exports.styled = 1;"),
  'node_modules/styled/theme.css': 'b { color: blue }',
  'a.css': 'b { color: red }',
  'a.scss': '$a: 1;',
  'a.module.scss': '.title { margin: 0.5em; .sub-title { color: red } }',
  'img/logo.png': 'png',
  'q.sql': 'select 1',
  'empty.ts': 'export {};',
  'api.js': "export const base = () => import.meta.env.VITE_API ?? '/api';",
  'assets.test.ts': ASSETS,
  'assets.test.cts': ASSETS,
  'assets.test.js': ASSETS,
  'env.test.ts': ENVIRONMENT,
  'env.test.cts': ENVIRONMENT,
  'pragma.test.jsx': oneBlock("t.equal(<b />, 'b')", '/** @jsx h */ const h = (tag) => tag;'),
  'sloppy/package.json': '{}',
  'sloppy/markup.js': "// import.meta.env\nwith ({ a: '<b/>' }) exports.a = a;",
  'markup.test.js': oneBlock("t.equal(a, '<b/>')", "import { a } from './sloppy/markup.js';"),
});

for (const node of [process.execPath, runtimes.node24])
  test(
    `a project's own hook for stylesheets comes first, on ${node === process.execPath ? 'this Node' : 'Node 24'}`,
    { skip: unlessInstalled(node) },
    async () => {
      const p = projectWith({
        'hooks.mjs': `export const load = (url, context, next) =>
        url.endsWith('.css') ? { format: 'module', source: 'export default 7', shortCircuit: true } : next(url, context);`,
        'early.mjs': "import { register } from 'node:module'; register('./hooks.mjs', import.meta.url);",
        'a.css': '',
        'a.svg': '',
        'a.test.ts': oneBlock(
          "t.deepEqual([seven, logo], [7, '/a.svg'])",
          "import seven from './a.css'; import logo from './a.svg';",
        ),
      });
      assertPassed(await results(p, [], { node, nodeFlags: ['--import', './early.mjs'] }), 1);
    },
  );
