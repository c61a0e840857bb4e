// Reads the public surface out of the build. `node test/support/surface.js` prints it.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { bin, root } from './project.js';

// TypeScript 7 has no stable compiler API.
const ts = createRequire(join(root, 'test/runtimes/'))('typescript5');

/** Users write these as literals, so their keys are public although their names are not. */
const LITERALS =
  /^(FixtureOptions|BlockOptions|HookOptions|DiffOptions|TodoOptions|EventuallyOptions|CoverageConfig|Location|Note)$/;

function declared() {
  const { exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const entries = Object.entries(exports).flatMap(([path, files]) =>
    files.import ? [[`rolecall${path.slice(1)}`, join(root, files.import.replace('.mjs', '.d.mts'))]] : [],
  );
  const program = ts.createProgram(
    entries.map(([, file]) => file),
    { module: ts.ModuleKind.NodeNext, strict: true, types: [] },
  );
  const checker = program.getTypeChecker();
  const membersOf = (symbol) => {
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    const own = checker
      .getPropertiesOfType(type)
      .filter(({ declarations }) =>
        declarations?.some((node) => node.getSourceFile().fileName.includes('/dist/types/')),
      );
    return own.map(({ name }) => `member ${symbol.name}.${name}`);
  };

  const exported = entries.flatMap(([entry, file]) => [
    `entry ${entry}`,
    ...checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
      .flatMap((alias) => {
        const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
        if (!(symbol.flags & ts.SymbolFlags.Value))
          return [`type ${entry} ${alias.name}`, ...membersOf(symbol)];
        const instance = checker.getTypeOfSymbol(symbol).getConstructSignatures()[0]?.getReturnType();
        const fixtures = (instance?.getProperties() ?? []).filter(
          ({ name }) => !/^(~|description$|clear$|rebuild$|isBuilt$)/.test(name),
        );
        return [
          `export ${entry} ${alias.name}`,
          ...fixtures.map(({ name }) => `fixture ${alias.name}.${name}`),
        ];
      }),
  ]);
  const literals = program
    .getSourceFiles()
    .filter(({ fileName }) => fileName.includes('/dist/types/'))
    .flatMap(({ statements }) =>
      statements.filter((node) => ts.isInterfaceDeclaration(node) && LITERALS.test(node.name.text)),
    );
  return [...exported, ...literals.flatMap((node) => membersOf(checker.getSymbolAtLocation(node.name)))];
}

export function surface() {
  const help = String(execFileSync(process.execPath, [bin, '--help']));
  const code = readdirSync(join(root, 'dist'))
    .filter((name) => name.endsWith('.cjs'))
    .map((name) => readFileSync(join(root, 'dist', name), 'utf8'))
    .join('\n');
  const find = (text, pattern, kind) => [...text.matchAll(pattern)].map((match) => `${kind} ${match[1]}`);
  const choices = [...help.matchAll(/^ .*?(--[\w-]+) <\S+> +(\w+ \(default\).*)/gm)].flatMap(
    ([, flag, text]) =>
      text
        .match(/(?<![\w./])\w+/g)
        .filter((word) => !/^(default|or)$/.test(word))
        .map((word) => `value ${flag} ${word}`),
  );
  const lines = [
    ...declared(),
    ...find(help, /^ {2}rolecall (\w+)/gm, 'command'),
    ...find(help, /^ +(?:-\w, )?(--[\w-]+)/gm, 'flag'),
    ...find(help, /^ +(-\w), /gm, 'flag'),
    ...choices,
    ...help
      .match(/--update <what> +rewrite the stored (.*)/)[1]
      .split(' or ')
      .map((word) => `value --update ${word}`),
    ...find(code, /\b(ROLECALL_[A-Z_]+)/g, 'variable'),
    ...find(code, /Symbol\.for\("(rolecall\.[\w.-]+)"\)/g, 'shared-key'),
  ];
  return `${[...new Set(lines)].sort().join('\n')}\n`;
}

if (process.argv[1] === import.meta.filename) process.stdout.write(surface());
