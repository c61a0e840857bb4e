import { relative } from 'node:path';
import {
  runPassed,
  type BlockResult,
  type Failure,
  type Location,
  type RunResult,
} from 'rolecall/engine/results';
import type { Message, TestResult } from '../other-runners/protocol.js';
import { oneLine } from '../visible.js';
import type { Listing } from '../worker/protocol.js';
import { appended, Collector } from './collector.js';
import { OutputBudget } from './kept-output.js';
import type { FileReport } from './report.js';

interface Test {
  runner: string;
  path: string[];
  at: Location | undefined;
  output: string;
  result?: TestResult;
}

function listingOf({ description, blocks }: RunResult): Listing {
  const lines = blocks.map(
    ({ name, at }) => `    ${name}${at ? ` (${relative('.', at.file)}:${at.line})` : ''}`,
  );
  const text = [`  ${description} [${blocks[0]?.role}]`, ...lines].map(oneLine).join('\n');
  return { text, blocks: blocks.length, planned: 0, unplanned: blocks.length };
}

/** Totals what is said about a file that is written for node:test or tape. Each outermost group is a run. */
export class OtherRunnerCollector {
  readonly #budget = new OutputBudget();
  /** Takes the file's roles, and whatever belongs to no test. */
  readonly #rest: Collector;
  readonly #tests = new Map<number, Test>();
  readonly #running = new Set<Test>();
  readonly #groupErrors: { path: string[]; error: Failure }[] = [];
  #complete = false;

  constructor(file: string) {
    this.#rest = new Collector(file, this.#budget);
  }

  take(message: Message): void {
    switch (message.type) {
      case 'test:declared':
        return void this.#tests.set(message.id, { ...message, output: '' });
      case 'test:dropped':
        return void this.#tests.delete(message.id);
      case 'test:start':
        return void this.#running.add(this.#tests.get(message.id)!);
      case 'test:end': {
        const test = this.#tests.get(message.id)!;
        test.result = message.result;
        return void this.#running.delete(test);
      }
      case 'group:error':
        return void this.#groupErrors.push(message);
      case 'complete':
        return void (this.#complete = true);
      case 'entry': {
        const { entry } = message;
        if (entry.type === 'block:start') return this.#rest.startBlock();
        const test = entry.type === 'output' && !this.#rest.progress.running && [...this.#running].at(-1);
        if (test && entry.type === 'output') return void (test.output = appended(test.output, entry.text));
        return this.#rest.take(entry);
      }
      default:
    }
  }

  /** `ending` says how the process ended. Unless it ended `cleanly`, the file fails, whatever its tests said. */
  finish(ending: string, cleanly: boolean, listing: boolean): { report: FileReport; listings: Listing[] } {
    const rest = this.#rest;
    const runs = this.#runs(ending, listing);
    const explained = rest.failed || rest.bail !== undefined || runs.some(({ ok }) => !ok);
    if (rest.progress.running || (this.#complete ? !cleanly && !explained : this.#running.size === 0))
      rest.abandon(ending);
    const report = rest.finish();
    const shown = listing ? runs.filter(({ ok }) => !ok) : runs;
    const errors = listing ? shown.flatMap((run) => run.errors) : [];
    return {
      report: {
        ...report,
        ok: report.ok && shown.every(({ ok }) => ok),
        runs: [...shown, ...report.runs],
        errors: [...report.errors, ...errors],
      },
      listings: listing ? [...runs.filter(({ ok }) => ok).map(listingOf), ...rest.listings] : [],
    };
  }

  #runs(ending: string, listing: boolean): RunResult[] {
    const runs = new Map<string | undefined, RunResult>();
    const runOf = (group: string | undefined): RunResult => {
      const description = group ?? this.#rest.file;
      if (!runs.has(group))
        runs.set(group, { ok: true, description, blocks: [], assertions: [], errors: [], duration: 0 });
      return runs.get(group)!;
    };
    for (const test of this.#tests.values()) {
      const grouped = test.path.length > 1;
      const run = runOf(grouped ? test.path[0] : undefined);
      const block = this.#block(test, test.path.slice(grouped ? 1 : 0).join(' > '), ending);
      run.blocks.push(listing ? { ...block, at: test.at } : block);
      run.duration += block.duration;
    }
    for (const { path, error } of this.#groupErrors) {
      const within = path.length > 1 ? `In "${path.slice(1).join(' > ')}": ` : '';
      runOf(path[0]).errors.push({ ...error, message: within + error.message });
    }
    return [...runs.values()].map((run) => ({ ...run, ok: runPassed(run) }));
  }

  #block(test: Test, name: string, ending: string): BlockResult {
    const { runner: role, at, result, output } = test;
    const unfinished = this.#running.has(test)
      ? { errors: [{ phase: 'block', message: `While the test "${name}" was running, ${ending}.` } as const] }
      : { errors: [], reason: `not run: ${ending}` };
    const block: BlockResult = {
      name,
      role,
      ...(result ?? { status: 'fail', assertions: [], at, duration: 0, ...unfinished }),
    };
    return output ? { ...block, output: this.#budget.keep(output, block.status !== 'fail') } : block;
  }
}
