// Emits the declarations that the public entry points reach, into `out`.
const { spawnSync } = require('node:child_process');
const { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } = require('node:fs');
const { dirname, join, relative, sep } = require('node:path');
const { PUBLIC, root } = require('./entry-points.cjs');

/** Makes imports of the core relative, each name from the file that declares it, so that no more of it is shipped. */
function linked(text, file, emitted) {
  const core = join(emitted, 'core/src');
  const from = (target) => `./${relative(dirname(file), join(core, target)).replaceAll(sep, '/')}`;
  const engine = readFileSync(join(core, 'engine.d.ts'), 'utf8').split(';');
  const home = (name) => /'(.+)'/.exec(engine.find((line) => new RegExp(`[{, ]${name}[, }]`).test(line)))[1];
  return text
    .replace(/import (?:type )?\{([^}]+)\} from 'rolecall\/engine';/g, (_, names) =>
      names
        .match(/\w+/g)
        .filter((name) => name !== 'type')
        .map((name) => `import type { ${name} } from '${from(home(name))}';`)
        .join('\n'),
    )
    .replace(/(from |import\()['"]rolecall['"]/g, (_, lead) => `${lead}'${from('index.js')}'`);
}

/** `tsc` is the compiler's script. Returns its exit code; the declarations are written even if that is not 0. */
function declarations(out, tsc, flags = []) {
  const emitted = join(out, 'emitted');
  const stdio = flags.includes('--noCheck') ? 'ignore' : 'inherit';
  const { status } = spawnSync(process.execPath, [tsc, '--outDir', emitted, ...flags], { cwd: root, stdio });

  const reached = new Set(Object.values(PUBLIC).map((entry) => join(emitted, `${entry}.d.ts`)));
  for (const file of reached) {
    if (!existsSync(file)) return status || 1;
    const text = linked(readFileSync(file, 'utf8'), file, emitted);
    const target = join(out, 'types', relative(emitted, file));
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, text);
    for (const [, path] of text.matchAll(/^(?! \*).*?(?:from |import\()['"](\.[^'"]+)\.js['"]/gm)) {
      reached.add(join(dirname(file), `${path}.d.ts`));
    }
  }
  rmSync(emitted, { recursive: true });

  // Both module formats share one set of declarations, which only CommonJS files allow.
  writeFileSync(join(out, 'types/package.json'), '{ "type": "commonjs" }\n');
  for (const [name, entry] of Object.entries(PUBLIC)) {
    for (const extension of ['d.mts', 'd.cts']) {
      writeFileSync(join(out, `${name}.${extension}`), `export * from './types/${entry}.js';\n`);
    }
  }
  return status ?? 1;
}

module.exports = { declarations };
