// Adds up files in Istanbul's JSON format, as shards write them.
import { isDeepStrictEqual } from 'node:util';
import type { FileCoverageData } from 'istanbul-lib-coverage';
import type { ZodType } from 'zod/v4';
import { isFile, readText } from '../loader/files.js';
import type { Measured } from './measure.js';

function schemaOf(): ZodType {
  const { z } = require('zod/v4') as typeof import('zod/v4');
  const byId = <T extends ZodType>(value: T) => z.record(z.string(), value);
  const position = z.object({ line: z.int().min(1), column: z.number().nullish() });
  const range = z.object({ start: position, end: position });
  // An `else` that is not written is nowhere.
  const arm = range.or(z.object({ start: z.strictObject({}), end: z.strictObject({}) }));
  const count = z.number().min(0);
  const sameKeys = (a: object, b: object): boolean => isDeepStrictEqual(Object.keys(a), Object.keys(b));
  const file = z
    .object({
      path: z.string(),
      statementMap: byId(range),
      fnMap: byId(z.object({ name: z.string(), decl: range, loc: range, line: z.number().optional() })),
      branchMap: byId(
        z.object({ loc: range, type: z.string(), locations: z.array(arm), line: z.number().optional() }),
      ),
      s: byId(count),
      f: byId(count),
      b: byId(z.array(count)),
    })
    .refine(
      ({ statementMap, fnMap, branchMap, s, f, b }) =>
        sameKeys(statementMap, s) &&
        sameKeys(fnMap, f) &&
        sameKeys(branchMap, b) &&
        Object.entries(b).every(([id, arms]) => arms.length === branchMap[id]!.locations.length),
      'its counts do not fit its locations',
    );
  return byId(file);
}

/** A path from another checkout means the longest end of it that is a file here. */
function localName(path: string): string | undefined {
  const parts = path.split(/[\\/]/);
  if (!/^([a-z]:)?[\\/]/i.test(path)) return parts.join('/');
  return parts.map((_, i) => parts.slice(i + 1).join('/')).find((name) => name && isFile(name));
}

function add(sum: FileCoverageData, { s, f, b }: FileCoverageData): void {
  for (const id in s) sum.s[id]! += s[id]!;
  for (const id in f) sum.f[id]! += f[id]!;
  for (const id in b) sum.b[id] = sum.b[id]!.map((count, arm) => count + b[id]![arm]!);
}

const shapeOf = ({ statementMap, fnMap, branchMap }: FileCoverageData): object => [
  statementMap,
  fnMap,
  branchMap,
];

export function merge(names: readonly string[]): Measured {
  const schema = schemaOf();
  const sums = new Map<string, { data: FileCoverageData; from: string }>();
  const problems: string[] = [];
  const read = (name: string): FileCoverageData[] => {
    let reason: string;
    try {
      const { data, error } = schema.safeParse(JSON.parse(readText(name)));
      if (!error) return Object.values(data as Record<string, FileCoverageData>);
      reason = `at ${error.issues[0]!.path.join(' > ')}, ${error.issues[0]!.message}`;
    } catch (error) {
      reason = (error as Error).message;
    }
    problems.push(
      `${name} cannot be read as coverage: ${reason}. Give it coverage-final.json as it was written.`,
    );
    return [];
  };

  for (const name of names) {
    for (const data of read(name)) {
      const path = localName(data.path);
      const sum = path === undefined ? undefined : sums.get(path);
      if (path === undefined)
        problems.push(
          `${name} has coverage of ${data.path}, and no file here matches it. Merge in a checkout.`,
        );
      else if (!sum) sums.set(path, { data: { ...data, path }, from: name });
      else if (isDeepStrictEqual(shapeOf(sum.data), shapeOf(data))) add(sum.data, data);
      else
        problems.push(
          `${sum.from} and ${name} measured different texts of ${path}. Run every shard on the same commit.`,
        );
    }
  }
  return { files: [...sums.keys()].sort().map((path) => sums.get(path)!.data), problems };
}
