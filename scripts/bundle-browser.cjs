// Builds the entry points for browsers: ES modules that import nothing but each other.
const { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } = require('node:fs');
const { basename, join, resolve } = require('node:path');
const esbuild = require('esbuild');
const { CORE, CORE_IMPORT, FOR_BROWSERS, PUBLIC, root, source } = require('./entry-points.cjs');

/** Takes `x.browser.ts` in place of the `x.ts` beside it, and points every other bundle at the core. */
const linking = {
  name: 'linking',
  setup(build) {
    build.onResolve({ filter: CORE_IMPORT }, () => ({ path: './core.mjs', external: true }));
    build.onResolve({ filter: /^\..*\.js$/ }, ({ path, resolveDir }) => {
      const replacement = resolve(resolveDir, path.replace(/\.js$/, '.browser.ts'));
      return existsSync(replacement) ? { path: replacement } : undefined;
    });
    build.onResolve({ filter: /^node:/ }, ({ path, importer }) => {
      const remedy = `Use the core's platform, or add ${basename(importer, '.ts')}.browser.ts beside this file.`;
      return { errors: [{ text: `A browser has no ${path}. ${remedy}` }] };
    });
  },
};

/** Tells the core where a bundle starts and ends, so that its frames are known also inside a user's bundle. */
const MARKED = {
  banner: { js: "import { markInternal as $markInternal } from './core.mjs';\nconst $start = new Error();" },
  footer: { js: '$markInternal($start, new Error());' },
};

function compile(entry, outfile, options) {
  return esbuild.build({
    entryPoints: [source(entry)],
    outfile,
    metafile: true,
    bundle: true,
    platform: 'browser',
    target: 'es2023',
    format: 'esm',
    absWorkingDir: root,
    tsconfigRaw: { compilerOptions: { strict: true } },
    plugins: [linking],
    logLevel: 'error',
    ...options,
  });
}

/** The licences of the packages whose code is in these builds. */
function licences(builds) {
  const inputs = builds.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const folders = inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []);
  return [...new Set(folders)].toSorted().map((folder) => {
    const read = (file) => readFileSync(resolve(root, folder, file), 'utf8');
    const { name, version, license } = JSON.parse(read('package.json'));
    const files = readdirSync(resolve(root, folder)).filter((file) => /^licen[cs]e/i.test(file));
    return [`${name} ${version} (${license})\n`, ...files.map(read)].join('\n');
  });
}

/**
 * The `browser` export condition cannot lead straight to the browser build, since Jest and Vitest also set it for
 * jsdom, on Node. It leads to a file that re-exports the Node build, and the manifest's `browser` field, which only
 * bundlers read, redirects that import.
 */
function writeRedirects(folder) {
  mkdirSync(folder, { recursive: true });
  for (const name of FOR_BROWSERS) {
    writeFileSync(join(folder, `${name}.cjs`), `module.exports = require('../${name}.cjs');\n`);
    writeFileSync(join(folder, `${name}.d.cts`), `export * from '../${name}.cjs';\n`);
    for (const extension of ['mjs', 'd.mts'])
      writeFileSync(join(folder, `${name}.${extension}`), `export * from '../${name}.mjs';\n`);
  }
}

/** `published` names what the main entry point takes from the core. */
async function bundleForBrowsers(out, published) {
  const file = (name) => join(out, 'browser', name);
  const others = FOR_BROWSERS.filter((name) => name !== 'index');
  const builds = await Promise.all([
    compile(`${CORE}.browser`, file('core.mjs')),
    ...others.map((name) => compile(PUBLIC[name], file(`${name}.mjs`), MARKED)),
  ]);
  writeFileSync(file('index.mjs'), `export { ${published.join(', ')} } from './core.mjs';\n`);
  writeFileSync(file('LICENSES.txt'), licences(builds).join('\n\n'));
  writeRedirects(join(out, 'redirects'));
}

module.exports = { bundleForBrowsers };
