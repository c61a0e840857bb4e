// Where the history is kept, and in what form. It is a cache: whatever is wrong with it, it counts as empty.
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { foldersAbove } from './changes.js';
import { checksum, type Digests } from './fingerprints.js';

const VERSION = 1;

export type Input = [path: string, fingerprint: string];

/** What is remembered of one test file. */
export interface FileRecord {
  failed: boolean;
  /** In ms. */
  duration?: number | undefined;
  /** From a run in which all its blocks ran and none failed, with a checksum of the options that it ran under. */
  inputs?: { options: string; all: Input[] } | undefined;
}

export interface Stored {
  files: Map<string, FileRecord>;
  digests: Digests;
}

/** Test files share most of their inputs, so each is written once and named by its position. */
interface Packed {
  version: number;
  cwd: string;
  inputs: Input[];
  files: [name: string, Omit<FileRecord, 'inputs'> & { inputs?: { options: string; all: number[] } }][];
  digests: [path: string, [string, string]][];
}

function location(): string {
  const cwd = process.cwd();
  const project = [cwd, ...foldersAbove(cwd)].find((folder) => existsSync(join(folder, 'node_modules')));
  const cache = project ? join(project, 'node_modules', '.cache') : join(homedir(), '.cache');
  return join(cache, 'rolecall-history', checksum(project ? relative(project, cwd) : cwd));
}

export function readHistory(): Stored {
  try {
    const [sum, text = ''] = readFileSync(location(), 'utf8').split('\n');
    const packed = (sum === checksum(text) && JSON.parse(text)) as Packed | false;
    if (packed && packed.version === VERSION && packed.cwd === process.cwd()) {
      const files = packed.files.map(([name, { inputs, ...record }]): [string, FileRecord] => [
        name,
        { ...record, inputs: inputs && { ...inputs, all: inputs.all.map((index) => packed.inputs[index]!) } },
      ]);
      return { files: new Map(files), digests: new Map(packed.digests) };
    }
  } catch {
    // There is none, or it cannot be read.
  }
  return { files: new Map(), digests: new Map() };
}

function pack({ files, digests }: Stored): Packed {
  const positions = new Map<Input, number>();
  const position = (input: Input): number =>
    positions.get(input) ?? (positions.set(input, positions.size), positions.size - 1);
  const records = [...files].map(([name, { inputs, ...record }]): Packed['files'][number] => [
    name,
    { ...record, inputs: inputs && { ...inputs, all: inputs.all.map(position) } },
  ]);
  return {
    version: VERSION,
    cwd: process.cwd(),
    inputs: [...positions.keys()],
    files: records,
    digests: [...digests],
  };
}

export function writeHistory(stored: Stored): void {
  let draft: string | undefined;
  try {
    const path = location();
    const text = JSON.stringify(pack(stored));
    mkdirSync(dirname(path), { recursive: true });
    // Renaming is atomic, so a command that runs beside this one never reads half a file.
    writeFileSync((draft = `${path}.${process.pid}`), `${checksum(text)}\n${text}`);
    renameSync(draft, path);
  } catch {
    if (draft !== undefined && existsSync(draft)) rmSync(draft, { force: true });
  }
}
