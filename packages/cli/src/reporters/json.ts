import type { Location } from 'rolecall/engine';
import { FORMAT, FORMAT_VERSION } from '../saved/format.js';
import { relativePath, relativeStack } from './paths.js';
import type { Reporter, ReporterContext } from './reporter.js';
import { visible } from './visible.js';

/** The whole report as data, one file a line. `rolecall report` reads it back. */
export function jsonReporter({ write, cwd }: ReporterContext): Reporter {
  function portable(key: string, value: unknown): unknown {
    if (value === undefined) return value;
    if (key === 'at') return { ...value, file: relativePath((value as Location).file, cwd) };
    if (key === 'stack') return relativeStack(value as string, cwd);
    if (key === 'duration') return Math.round((value as number) * 1000) / 1000;
    return value;
  }
  // JSON.stringify leaves some characters raw that a terminal obeys.
  const json = (value: unknown): string =>
    JSON.stringify(value, portable).replace(/[^ -~]/gu, (character) =>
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
