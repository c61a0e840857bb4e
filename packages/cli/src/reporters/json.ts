import { FORMAT, FORMAT_VERSION } from '../saved/format.js';
import { visible } from '../visible.js';
import { portable } from './paths.js';
import type { BuiltInReporter, BuiltInContext } from './reporter.js';

/** The whole report as data, one file a line. `rolecall report` reads it back. */
export function jsonReporter({ write, cwd }: BuiltInContext): BuiltInReporter {
  const replacer = portable(cwd);
  // JSON.stringify leaves some characters raw that a terminal obeys.
  const json = (value: unknown): string =>
    JSON.stringify(value, replacer).replace(/[^ -~]/gu, (character) =>
      visible(character).replace('\\x', '\\u00'),
    );

  return {
    detailed: true,
    end({ ok, duration, seed, errors, files }) {
      const head = json({ format: FORMAT, version: FORMAT_VERSION, ok, duration, seed, errors });
      write(`${head.slice(0, -1)},"files":[`);
      files.forEach((file, index) => write(`${index === 0 ? '' : ','}\n${json(file)}`));
      write('\n]}\n');
    },
  };
}
