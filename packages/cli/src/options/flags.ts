import { parseArgs } from 'node:util';
import {
  COMMAND_OPTIONS,
  CONFIG_OPTIONS,
  flagOf,
  UsageError,
  type Option,
  type Options,
  type Producer,
} from './table.js';

export type Flags = Options & { config?: string; help?: boolean; version?: boolean };

const { files: _files, env: _env, ...FLAGS } = { ...CONFIG_OPTIONS, ...COMMAND_OPTIONS };
const BY_NAME = new Map<string, [key: string, option: Option]>(
  Object.entries(FLAGS).map(([key, option]) => [flagOf(key).slice(2), [key, option]]),
);

function standsAlone(option: Option): boolean {
  return option.type === 'flag' || 'bare' in option;
}

function suggestion(wrong: string, known: readonly string[]): string {
  return (require('rolecall/engine/input') as typeof import('rolecall/engine/input')).suggest(wrong, known);
}

function convert(flag: string, option: Option, text: string): unknown {
  if (option.type === 'flag')
    throw new UsageError(`${flag} takes no value. To switch it off, use --no-${flag.slice(2)}.`);
  if ('of' in option && option.of && !option.of.includes(text))
    throw new UsageError(`${flag} cannot be "${text}". ${suggestion(text, option.of)}`);
  if (option.type !== 'number') return text;
  const { min, max = Infinity } = option;
  if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
  throw new UsageError(
    `${flag} takes a whole number, ${max === Infinity ? `${min} or more` : `from ${min} to ${max}`}, and got "${text}".`,
  );
}

/** Reads the command line. `files` holds what is not a flag. */
export function parseFlags(args: string[]): Flags {
  const options = Object.fromEntries(
    [...BY_NAME].map(([name, [, option]]) => [
      name,
      {
        type: standsAlone(option) ? 'boolean' : 'string',
        ...(option.short && { short: option.short }),
      } as const,
    ]),
  );
  const flags: Record<string, unknown> = {};
  const append = (key: string, value: unknown): number => ((flags[key] ??= []) as unknown[]).push(value);
  let producer: Producer | undefined;

  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    const awaitsFiles = producer;
    producer = undefined;
    if (token.kind === 'positional' && awaitsFiles) awaitsFiles.files = token.value;
    else if (token.kind === 'positional') append('files', token.value);
    if (token.kind !== 'option') continue;

    const { name, rawName, value, inlineValue } = token;
    const negated = name.startsWith('no-') && value === undefined ? BY_NAME.get(name.slice(3)) : undefined;
    if (negated && standsAlone(negated[1])) {
      flags[negated[0]] = false;
      continue;
    }
    const [key, option] = BY_NAME.get(name) ?? [];
    if (!key || !option) {
      const hint = suggestion(
        args[token.index]!.split('=')[0]!.replace(/^-+/, '--'),
        [...BY_NAME.keys()].map((known) => `--${known}`),
      );
      throw new UsageError(
        `There is no flag ${rawName}. ${hint.startsWith('Did') ? hint : 'rolecall --help lists the flags.'}`,
      );
    }
    if (value === undefined && standsAlone(option)) {
      flags[key] = true;
    } else if (!value || (!inlineValue && /^--?[a-z]/i.test(value))) {
      throw new UsageError(
        `${rawName} needs a value, as in ${flagOf(key)} <${option.value ?? 'value'}>. Put one that starts with a dash after an "=".`,
      );
    } else if (option.type === 'commands') {
      const added = { command: value };
      append(key, added);
      if (!inlineValue) producer = added;
    } else if (option.type === 'list') {
      append(key, convert(rawName, option, value));
    } else {
      flags[key] = convert(rawName, option, value);
    }
  }
  return flags as Flags;
}
