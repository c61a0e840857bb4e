import { show } from 'rolecall/engine/input';
import { isRecord } from '../records.js';
import type { Delimiters } from './syntax.js';
import type { SectionSchema, SpecOptions } from './types.js';

type Check = (value: unknown) => boolean;

const isText: Check = (value) => typeof value === 'string';
const isFunction: Check = (value) => typeof value === 'function';
const isFilters: Check = (value) => [value].flat().every((one) => isText(one) || isFunction(one));
const isSchema: Check = (value) => isFunction((value as SectionSchema | undefined)?.['~standard']?.validate);
const isDelimiter: Check = (value) => typeof value === 'string' && /^\S[^\r\n]*$/.test(value);
const allValues = (value: unknown, check: Check): boolean =>
  isRecord(value) && Object.values(value).every(check);

const DELIMITER: [Check, string] = [isDelimiter, 'one line of text that does not begin with a blank'];

const RULES: Record<keyof SpecOptions, [Check, string]> = {
  filters: [isFilters, 'filter names, a function or a list of both (sectionFilters takes them by section)'],
  sectionFilters: [(value) => allValues(value, isFilters), "filters by section, such as { input: 'chomp' }"],
  customFilters: [(value) => allValues(value, isFunction), 'an object of functions'],
  requires: [
    (value) => (Array.isArray(value) ? value.every(isText) : allValues(value, isSchema)),
    'a list of section names or an object of schemas',
  ],
  allowEval: [(value) => typeof value === 'boolean', 'true or false'],
  blockDelimiter: DELIMITER,
  sectionDelimiter: DELIMITER,
};

/** A misspelt option would otherwise change what is tested without a word. */
export function checkOptions(options: unknown): void {
  if (!isRecord(options))
    throw new TypeError(`A spec's options must be an object, and are ${show(options)}.`);
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(RULES, name)) {
      throw new TypeError(`A spec has no option "${name}".\nUse one of: ${Object.keys(RULES).join(', ')}.`);
    }
    const [check, wanted] = RULES[name as keyof SpecOptions];
    if (value !== undefined && !check(value)) {
      throw new TypeError(`The spec option "${name}" must be ${wanted}, and is ${show(value)}.`);
    }
  }
}

export function delimitersOf({ blockDelimiter = '===', sectionDelimiter = '---' }: SpecOptions): Delimiters {
  if (!`${sectionDelimiter} `.startsWith(blockDelimiter))
    return { block: blockDelimiter, section: sectionDelimiter };
  throw new TypeError(
    `The sectionDelimiter "${sectionDelimiter}" begins with the blockDelimiter "${blockDelimiter}", ` +
      'so every section would open a block.\nChange one of them.',
  );
}
