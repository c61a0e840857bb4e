// Emits the declarations that the public entry points reach, into `out`.
const { spawnSync } = require('node:child_process');
const { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } = require('node:fs');
const { dirname, join, relative, sep } = require('node:path');
const { PUBLIC, root } = require('./entry-points.cjs');

/** The file that declares a name which `file` exports, by way of any re-exports. */
function declaringFile(name, file) {
  const text = readFileSync(file, 'utf8');
  const declared = new RegExp(`^export (?:declare )?(?:abstract )?\\w+ ${name}\\b`, 'm');
  if (declared.test(text)) return file;
  for (const [, names, path] of text.matchAll(/^export (?:type )?(\*|\{[^}]*\}) from '(.+)\.js';/gm)) {
    if (names !== '*' && !names.match(/\w+/g).includes(name)) continue;
    const found = declaringFile(name, join(dirname(file), `${path}.d.ts`));
    if (found) return found;
  }
  return undefined;
}

/** Makes imports of the core relative, each name from the file that declares it, so that no more of it is shipped. */
function linked(text, file, emitted) {
  const core = join(emitted, 'core/src');
  const from = (target) =>
    `./${relative(dirname(file), target)
      .replaceAll(sep, '/')
      .replace(/\.d\.ts$/, '.js')}`;
  const link = (name, entry) => {
    const entryFile = join(core, `${entry}.d.ts`);
    return from(declaringFile(name, entryFile) ?? entryFile);
  };
  return text
    .replace(/import (?:type )?\{([^}]+)\} from 'rolecall\/(engine[/\w]*)';/g, (_, names, entry) =>
      names
        .split(',')
        .map((name) => name.trim().replace(/^type /, ''))
        .filter(Boolean)
        .map((name) => `import type { ${name} } from '${link(name.split(' ')[0], entry)}';`)
        .join('\n'),
    )
    .replace(
      /import\(['"]rolecall\/(engine[/\w]*)['"]\)\.(\w+)/g,
      (_, entry, name) => `import('${link(name, entry)}').${name}`,
    )
    .replace(/(from |import\()['"]rolecall['"]/g, (_, lead) => `${lead}'${from(join(core, 'index.d.ts'))}'`);
}

/** `tsc` is the compiler's script. Returns its exit code; the declarations are written even if that is not 0. */
function declarations(out, tsc, flags = []) {
  const emitted = join(out, 'emitted');
  const stdio = flags.includes('--noCheck') ? 'ignore' : 'inherit';
  const { status } = spawnSync(process.execPath, [tsc, '--outDir', emitted, ...flags], { cwd: root, stdio });

  const reached = new Set(Object.values(PUBLIC).map((entry) => join(emitted, `${entry}.d.ts`)));
  for (const file of reached) {
    if (!existsSync(file)) {
      if (stdio === 'inherit') console.error(`A declaration imports ${file}, which was not emitted.`);
      return status || 1;
    }
    const text = linked(readFileSync(file, 'utf8'), file, emitted);
    const target = join(out, 'types', relative(emitted, file));
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, text);
    for (const [, path] of text.matchAll(/^(?! *\*).*?(?:from |import\()['"](\.[^'"]+)\.js['"]/gm)) {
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
