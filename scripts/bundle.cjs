// Bundles packages/* into a folder. It needs only esbuild, so that a copy installed from git can build itself.
const { writeFileSync } = require('node:fs');
const { join } = require('node:path');
const esbuild = require('esbuild');
const { bundleForBrowsers } = require('./bundle-browser.cjs');
const { CORE, CORE_IMPORT, PRIVATE, PUBLIC, root, source } = require('./entry-points.cjs');

/** ESM-only packages that must load synchronously, also inside Jest. They are inlined and start on first use. */
const INLINED = /^(string-width|strip-ansi|ansi-regex|get-east-asian-width)$/;

const ESM_PRELUDE =
  "import { createRequire as $createRequire } from 'node:module';\n" +
  'const require = $createRequire(import.meta.url), __dirname = import.meta.dirname;';

/** Points every other bundle at the one copy of the core, and leaves dependencies to Node. */
const linking = (extension) => ({
  name: 'linking',
  setup(build) {
    build.onResolve({ filter: /values\/difference\.js$/ }, () => ({
      path: './difference.cjs',
      external: true,
    }));
    build.onResolve({ filter: /stored\/files\.js$/ }, () => ({ path: './stored.cjs', external: true }));
    build.onResolve({ filter: /^[^./]/ }, ({ path, kind }) => {
      if (kind === 'entry-point' || INLINED.test(path)) return undefined;
      if (CORE_IMPORT.test(path)) return { path: `./core${extension}`, external: true };
      if (path === 'rolecall/roles') return { path: `./roles${extension}`, external: true };
      return { path, external: true };
    });
  },
});

function compile(entry, outfile, write = true) {
  const esm = outfile.endsWith('.mjs');
  return esbuild.build({
    entryPoints: [source(entry)],
    outfile,
    write,
    metafile: true,
    bundle: true,
    platform: 'node',
    target: 'node20.19',
    format: esm ? 'esm' : 'cjs',
    banner: { js: esm ? ESM_PRELUDE : '' },
    // esbuild exports through getters, which the other bundles would call for every block.
    footer: { js: outfile.endsWith('core.cjs') ? 'module.exports = { ...module.exports };' : '' },
    absWorkingDir: root,
    tsconfigRaw: { compilerOptions: { strict: true } },
    plugins: [linking(esm ? '.mjs' : '.cjs')],
    logLevel: 'error',
  });
}

async function exportsOf(entry) {
  const { metafile } = await compile(entry, join(root, 'exports.mjs'), false);
  return Object.values(metafile.outputs)[0].exports;
}

function esmWrapper(names, file) {
  return `import { createRequire } from 'node:module';\nexport const { ${names.join(', ')} } = createRequire(import.meta.url)('./${file}');\n`;
}

/** Built once, as CommonJS, so that `import` and `require` give the same classes, and Jest can load it. */
async function bundleShared(entry, out, name) {
  const [names] = await Promise.all([exportsOf(entry), compile(entry, join(out, `${name}.cjs`))]);
  writeFileSync(join(out, `${name}.mjs`), esmWrapper(names, `${name}.cjs`));
}

async function bundle(out) {
  const { index, roles, ...others } = PUBLIC;
  const files = Object.entries(PRIVATE).concat(
    Object.entries(others).flatMap(([name, entry]) => [
      [`${name}.mjs`, entry],
      [`${name}.cjs`, entry],
    ]),
  );
  const [published] = await Promise.all([
    exportsOf(index),
    bundleShared(CORE, out, 'core'),
    bundleShared(roles, out, 'roles'),
    ...files.map(([file, entry]) => compile(entry, join(out, file))),
  ]);
  const assignments = published.map((name) => `exports.${name} = core.${name};\n`);
  writeFileSync(join(out, 'index.cjs'), `const core = require('./core.cjs');\n${assignments.join('')}`);
  writeFileSync(join(out, 'index.mjs'), esmWrapper(published, 'core.cjs'));
  await bundleForBrowsers(out, published);
}

module.exports = { bundle };
