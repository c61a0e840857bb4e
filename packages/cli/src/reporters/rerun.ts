import { escaped, oneLine } from '../visible.js';
import type { FailureGroup } from './failures.js';
import { binaryRunner } from './package-manager.js';
import type { BuiltInContext } from './reporter.js';
import { shellCommand, WINDOWS } from './shell-command.js';

/** cmd.exe and PowerShell expand these even between double quotes, and PowerShell ends a string at a curly one. */
const WINDOWS_SPECIAL = /["%!$`\u201c-\u201e]/g;

/** A pattern that matches just this text, and that survives being copied from a terminal or a web page. */
function literal(text: string): string {
  const source = text.replace(WINDOWS ? /[\\^.*+?()[\]{}|]/g : /[\\^$.*+?()[\]{}|]/g, (character) =>
    // fish reads two backslashes as one, even between single quotes.
    character === '\\' ? escaped(character) : `\\${character}`,
  );
  return oneLine(WINDOWS ? source.replace(WINDOWS_SPECIAL, escaped) : source).replace(/[^\S ]/g, escaped);
}

/** The command that runs only what failed. There is none for foreign TAP, whose blocks have no role. */
export function rerunCommand(
  { file, run, block }: FailureGroup,
  context: BuiltInContext,
): string | undefined {
  if (!file || !/\.[cm]?[jt]sx?$/.test(file.file)) return undefined;
  if (file.runs.some(({ blocks }) => blocks[0]?.role === '')) return undefined;
  const words = [file.file.startsWith('-') ? `./${file.file}` : file.file];
  // A test of another runner that is in no group is in a run named for its file, which is no part of its name.
  const ungrouped = run?.description === file.file && /^(node:test|tape)$/.test(block?.role ?? '');
  if (run && block)
    words.push('-t', `^${literal(ungrouped ? block.name : `${run.description} > ${block.name}`)}$`);
  else if (run?.blocks.length) words.push('-t', `^${literal(`${run.description} > `)}`);
  return shellCommand([...binaryRunner(context.cwd), 'rolecall', ...words, ...context.rerunArguments]);
}
