// Turns what the processes left in the folder into Istanbul's data.
import type { FileCoverageData } from 'istanbul-lib-coverage';
import { readText } from '../loader/files.js';
import { CountedFiles, nameOf } from './counted-files.js';
import type { CoverageSettings } from './options.js';
import { Records } from './recording/records.js';
import { layoutOf, type ScriptLayout } from './script-layout.js';
import type { Locate } from './source-map.js';
import { structureOf, type Point, type Structure } from './structure.js';
import { countsAt, readScripts, type CountedScript } from './v8-counts.js';

export interface Measured {
  /** Each `path` is relative to the working directory. */
  files: FileCoverageData[];
  /** A sentence for each thing that makes the figures wrong. */
  problems: string[];
}

interface Run {
  script: CountedScript;
  layout: ScriptLayout;
  locate: Locate;
}

/** How often one script passed each point of a source file. */
function countPoints(points: readonly Point[], { script, layout, locate }: Run): number[] {
  const places = points.map(({ start, end, around, elseOf, classPart }) => {
    const inCode = locate(start, end) ?? (around && locate(around.start!, around.end!));
    const offset =
      inCode === undefined ? undefined : elseOf ? layout.elseOf(inCode) : layout.inScript(inCode);
    return offset === undefined ? undefined : { offset, classPart };
  });
  const countOf = countsAt(
    script,
    places.filter((place) => place !== undefined),
  );
  const counts: number[] = [];
  for (const [i, { atMost, elseOf }] of points.entries()) {
    // The compiler has dropped a point with no place, so it says nothing of those after it.
    const limit = atMost !== undefined && places[atMost] ? counts[atMost]! : Infinity;
    const inferred = elseOf ? Math.max(0, counts[elseOf[0]]! - counts[elseOf[1]]!) : 0;
    counts.push(Math.min(limit, places[i] ? countOf.get(places[i])! : inferred));
  }
  return counts;
}

function withCounts({ points, s, f, b, ...maps }: Structure, runs: readonly Run[]): FileCoverageData {
  const counts = runs.map((run) => countPoints(points, run));
  const total = (point: number): number => counts.reduce((sum, each) => sum + each[point]!, 0);
  const mapped = <T>(indexes: Record<string, T>, count: (index: T) => T): Record<string, T> =>
    Object.fromEntries(Object.entries(indexes).map(([id, index]) => [id, count(index)]));
  return { ...maps, s: mapped(s, total), f: mapped(f, total), b: mapped(b, (arms) => arms.map(total)) };
}

export function measure(folder: string, settings: CoverageSettings, testFiles: readonly string[]): Measured {
  const counted = new CountedFiles(settings, testFiles);
  const problems = counted.unmatched.map(
    (pattern) => `No source file matches "${pattern}" of coverage.include. Correct it or remove it.`,
  );
  const runs = new Map([...(counted.included ?? [])].map((name): [string, Run[]] => [name, []]));
  const records = new Records(folder);
  for (const script of readScripts(folder)) {
    const layout = layoutOf(script, records);
    if (!layout) continue;
    const sources = [...layout.sources];
    // A build stands for its sources, unless it is asked for itself.
    if (layout.own && (sources.length === 0 || counted.included)) sources.push([script.file, layout.own]);
    for (const [file, locate] of sources) {
      const name = nameOf(file);
      if (counted.has(name)) runs.set(name, [...(runs.get(name) ?? []), { script, layout, locate }]);
    }
  }

  const files = [...runs.keys()].sort().flatMap((name) => {
    try {
      const structure = structureOf(name, readText(name));
      return structure ? withCounts(structure, runs.get(name)!) : [];
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      problems.push(
        `Coverage cannot parse ${name}: ${error.message}. Mend it, or add it to coverage.exclude.`,
      );
      return [];
    }
  });
  return { files, problems };
}
