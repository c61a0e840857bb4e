import { TEST_FILE_GLOB } from 'rolecall/engine/input';
import { COMMAND_OPTIONS, flagOf, SECTIONS, type Option } from './table.js';

function line([key, option]: [string, Option]): string {
  const { short, value, help } = option;
  const placeholder = !value ? '' : 'bare' in option ? `[=${value}]` : ` <${value.replace(' ', '> <')}>`;
  return `  ${`${short ? `-${short},` : '   '} ${flagOf(key)}${placeholder}`.padEnd(30)} ${help}`;
}

export function help(): string {
  const sections = Object.entries({ ...SECTIONS, 'Not in a config file': COMMAND_OPTIONS }).map(
    ([title, options]) => [title, ...Object.entries<Option>(options).map(line)].join('\n'),
  );
  return `Usage
  rolecall [options] [file[:line] | folder | glob]...
  rolecall report [options] [file]...    read saved TAP or JSON, or standard input
  rolecall init [module [export]...]     write a first test, or a starter for a published role
      --runner <name>                    rolecall, vitest, jest, mocha, node-test, bun or deno
      --out <file>                       by default, as the project's other tests are

With no files it runs ${TEST_FILE_GLOB}.

${sections.join('\n\n')}

Exit codes: 0 passed, 1 failed, 2 wrong usage.
`;
}
