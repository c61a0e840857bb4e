// A stored format: { "version": 1, "runs": { DESCRIPTION: { BLOCK: REASON } } }, sorted, with one entry a line.
import { JsonReader } from './json-reader.js';
import { Damage, type Format } from './stored-file.js';

const VERSION = 1;

export interface KnownFailure {
  readonly reason: string;
  /** Where it stood when the file was last parsed. */
  readonly line?: number;
}

/** By the block's name. */
export type KnownFailures = ReadonlyMap<string, KnownFailure>;

/** By the run's description. */
export type KnownFailuresByRun = ReadonlyMap<string, KnownFailures>;

function checkVersion(version: unknown, line: number): void {
  if (version === VERSION) return;
  const remedy = Number(version) > VERSION ? 'Upgrade rolecall.' : `Write "version": ${VERSION}.`;
  throw new Damage(line, `This rolecall reads version ${VERSION}, and the file has ${version}. ${remedy}`);
}

function readRun(json: JsonReader): KnownFailures {
  const entries = new Map<string, KnownFailure>();
  json.object("the run's blocks, each with a reason", (block, line) => {
    const reason = json.string('a reason');
    if (reason.trim() === '') throw new Damage(line, 'The reason is empty. Say why the block fails.');
    entries.set(block, { reason, line });
  });
  return entries;
}

function read(text: string): KnownFailuresByRun {
  const runs = new Map<string, KnownFailures>();
  const json = new JsonReader(text);
  let hasVersion = false;
  json.object('"version" and "runs"', (key, line) => {
    if (key === 'version') checkVersion(json.number('the version as a number'), line);
    else if (key === 'runs') json.object('the runs', (description) => runs.set(description, readRun(json)));
    else throw new Damage(line, `Only "version" and "runs" belong here, and not ${JSON.stringify(key)}.`);
    hasVersion ||= key === 'version';
  });
  json.end();
  if (!hasVersion) checkVersion('none', 1);
  return runs;
}

/** A later version may have any shape, and a tool that sorts keys puts "version" last. */
function refuseLaterVersion(text: string): void {
  let version: unknown;
  try {
    ({ version } = JSON.parse(text) as { version?: unknown });
  } catch {
    return;
  }
  if (typeof version === 'number')
    checkVersion(version, text.slice(0, text.search(/"version"\s*:\s*\d/) + 1).split('\n').length);
}

function printObject<Value>(
  members: ReadonlyMap<string, Value>,
  indent: string,
  print: (value: Value) => string,
): string {
  const lines = [...members.keys()]
    .sort()
    .map((key) => `${indent}  ${JSON.stringify(key)}: ${print(members.get(key)!)}`);
  return lines.length === 0 ? '{}' : `{\n${lines.join(',\n')}\n${indent}}`;
}

/** Each run updates the file, and changes only its own part. */
const printed = new WeakMap<KnownFailures, string>();

function printRun(entries: KnownFailures): string {
  const text = printed.get(entries) ?? printObject(entries, '    ', ({ reason }) => JSON.stringify(reason));
  printed.set(entries, text);
  return text;
}

export const knownFailuresFormat: Format<KnownFailuresByRun> = {
  parse(text) {
    try {
      return text.trim() === '' ? new Map() : read(text);
    } catch (error) {
      refuseLaterVersion(text);
      throw error;
    }
  },
  print: (runs) => `{\n  "version": ${VERSION},\n  "runs": ${printObject(runs, '  ', printRun)}\n}\n`,
};
