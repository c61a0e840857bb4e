import { relative, resolve } from 'node:path';
import { show, suggest, toFailure } from 'rolecall/engine/input';
import type { z as Zod, ZodType } from 'zod/v4';
import { parseCoverageConfig } from '../coverage/options.js';
import { readText } from '../loader/files.js';
import { CONFIG_OPTIONS, UsageError, type Option, type Options } from './table.js';
import { importUserModule } from './user-module.js';

function schemaOf(option: Option, z: typeof Zod): [schema: ZodType, wanted: string] {
  const text = z.string().min(1);
  switch (option.type) {
    case 'flag':
      return [z.boolean(), 'true or false'];
    case 'text':
      return [text, 'a string'];
    case 'list':
      return [z.union([text.transform((one) => [one]), z.array(text)]), 'a string or an array of strings'];
    case 'choice':
      return [z.enum(option.of), `one of ${option.of.join(', ')}`];
    case 'commands': {
      const producers = z
        .record(text, text)
        .transform((all) =>
          Object.entries(all).map(([files, command]) => ({ files, command, configured: true })),
        );
      return [producers, "an object such as { 't/*.t': 'perl' }"];
    }
    case 'variables': {
      const value = z.string().regex(/^[^\0]*$/);
      return [
        z.record(z.string().regex(/^[^=\0]+$/), value.optional()),
        "an object of strings, such as { TZ: 'UTC' }",
      ];
    }
    case 'number': {
      const number = z
        .int()
        .min(option.min)
        .max(option.max ?? Number.MAX_SAFE_INTEGER);
      const wanted = `a whole number, ${option.min} or more`;
      return option.bare ? [z.union([z.boolean(), number]), `true, false or ${wanted}`] : [number, wanted];
    }
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    const position = /position (\d+)/.exec(message)?.[1];
    const line =
      position === undefined || /\bline \d/.test(message)
        ? ''
        : ` (line ${text.slice(0, Number(position)).split('\n').length})`;
    throw new SyntaxError(`${message}${line}. For comments or trailing commas, use rolecall.config.ts.`);
  }
}

async function evaluate(file: string): Promise<{ main: unknown; files: string[] }> {
  if (/\.json$/i.test(file)) {
    const text = readText(file);
    if (/[\0\uFFFD]/.test(text)) throw new Error('It is not UTF-8. Save it as UTF-8.');
    return { main: parseJson(text), files: [file] };
  }
  return importUserModule(file);
}

/** Reads a config file and checks it with zod. */
export async function readConfig(name: string): Promise<Options> {
  const file = resolve(name);
  let config: unknown;
  let configFiles: string[];
  try {
    ({ main: config, files: configFiles } = await evaluate(file));
  } catch (error) {
    const { message, at } = toFailure(error, 'file');
    throw new UsageError(
      `${at ? `${relative('.', at.file)}:${at.line}` : name} could not be loaded: ${message}`,
    );
  }
  if (typeof config !== 'object' || config === null || Array.isArray(config)) {
    throw new UsageError(
      `${name} must give an object of options, as in "export default defineConfig({ … })", and gives ${show(config)}.`,
    );
  }

  const { z } = require('zod/v4') as typeof import('zod/v4');
  const kinds = new Map(Object.entries(CONFIG_OPTIONS).map(([key, option]) => [key, schemaOf(option, z)]));
  // An object for `coverage` is checked apart, and the key itself says only whether to measure.
  const { coverage } = config as { coverage?: unknown };
  const isObject = typeof coverage === 'object' && coverage !== null && !Array.isArray(coverage);
  const { settings, mistakes } = isObject ? parseCoverageConfig(coverage, name) : { mistakes: [] };
  kinds.set('coverage', [
    isObject ? z.unknown().transform(() => settings?.enabled ?? true) : z.boolean(),
    "true, false or an object such as { include: 'src' }",
  ]);
  const result = z
    .strictObject(Object.fromEntries([...kinds].map(([key, [schema]]) => [key, schema.optional()])))
    .safeParse(config);
  if (result.success && mistakes.length === 0)
    return { ...(result.data as Options), configFiles, ...(settings && { coverageSettings: settings }) };
  const problems = (result.error?.issues ?? []).flatMap((issue) => {
    if (issue.code === 'unrecognized_keys')
      return issue.keys.map((key) => `${name} has an unknown key "${key}". ${suggest(key, kinds.keys())}`);
    const key = String(issue.path[0]);
    return `In ${name}, "${key}" must be ${kinds.get(key)![1]}, and is ${show(Reflect.get(config, key))}.`;
  });
  throw new UsageError([...new Set([...problems, ...mistakes])].join('\n'));
}
