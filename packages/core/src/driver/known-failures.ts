import type { Outcome } from '../events/results.js';
import { errorWithDetails, fault } from '../failures/fault.js';
import { cite, type Site } from '../failures/site.js';
import { earliest, indexByName } from '../plan/block-names.js';
import type { Plan, PlannedBlock } from '../plan/plan.js';
import type { KnownFailuresFile } from '../stored/known-failures-file.js';
import { storedFiles } from '../stored/lazy-files.js';
import { isUpdating, updateAdvice } from '../stored/updates.js';
import type { RunContext } from './context.js';
import type { RunRequest } from './request.js';

const LONGEST_REASON = 120;
const MOST_LISTED = 20;

/** For each session, the call that last updated the entries of each file and description. */
const updaters = new WeakMap<RunContext, Map<string, RunRequest>>();

/** The start of what first went wrong, for an entry that has no reason yet. */
function reasonFor({ assertions, errors }: Outcome): string {
  const failed = assertions.find(({ ok }) => !ok);
  const parts = failed ? [failed.name, failed.message] : [errors[0]?.message];
  const text = [...new Set(parts)].filter(Boolean).join(': ');
  const line = text.trim().split(/[\r\n]/, 1)[0]!;
  return (
    (line.length > LONGEST_REASON ? `${line.slice(0, LONGEST_REASON - 1).toWellFormed()}…` : line) || 'fails'
  );
}

/** The entries that a file of known failures has for one run, and what the run finds out about them. */
export class KnownFailures {
  readonly #file: KnownFailuresFile;
  readonly #description: string;
  readonly #isUpdating: boolean;
  readonly #entries = new Map<PlannedBlock, { name: string; reason: string }>();
  /** The entries that mean no block. */
  readonly #gone: { name: string; line: number | undefined }[] = [];
  /** For each block that ran, why it fails, or nothing if it passes. */
  readonly #findings = new Map<PlannedBlock, string | undefined>();

  /** Nothing if the suite has no such file. Throws if it is damaged. */
  static of(plan: Plan, description: string, context: RunContext): KnownFailures | undefined {
    const declared = [...plan.layers].findLast((layer) => layer.knownFailures)?.knownFailures;
    return declared && new KnownFailures(declared.path, plan, description, context);
  }

  private constructor(path: string, { blocks }: Plan, description: string, { settings }: RunContext) {
    this.#file = new (storedFiles('.knownFailures()').KnownFailuresFile)(path);
    this.#description = description;
    // A captured run is there to show that something broken fails.
    this.#isUpdating = !settings.isCapture && isUpdating('known-failures');
    const entries = this.#file.read(description);
    const index = entries.size > 0 ? indexByName(blocks, undefined) : undefined;
    for (const [name, { reason, line }] of entries) {
      const named = index!.get(name) ?? [];
      const exact = named.filter((block) => block.name === name);
      const [block, rival] = exact.length > 0 ? exact : earliest(named);
      if (block && !rival && !this.#entries.has(block)) this.#entries.set(block, { name, reason });
      else this.#gone.push({ name, line });
    }
  }

  get hasGoneEntries(): boolean {
    return this.#gone.length > 0;
  }

  reasonOf(block: PlannedBlock): string | undefined {
    return this.#entries.get(block)?.reason;
  }

  /** Takes a failure that a `todo` would excuse. Returns why it is known, if it is. */
  noteFailure(block: PlannedBlock, outcome: Outcome): string | undefined {
    const reason = this.reasonOf(block) ?? (this.#isUpdating ? reasonFor(outcome) : undefined);
    if (reason !== undefined) this.#findings.set(block, reason);
    return reason;
  }

  /** Returns what is wrong with the pass, if anything is. */
  notePass(block: PlannedBlock): string | undefined {
    const reason = this.reasonOf(block);
    if (reason === undefined) return undefined;
    if (this.#isUpdating) return void this.#findings.set(block, undefined);
    return `The block passes, but is a known failure (${reason}) in ${this.#file.path}.\nRemove its entry, or run with ${updateAdvice('known-failures')}.`;
  }

  /** What fails the run, though its blocks can run. */
  problems(): Error[] {
    const [first] = this.#gone;
    if (!first || this.#isUpdating) return [];
    const file = this.#file.path;
    const names = this.#gone.slice(0, MOST_LISTED).map(({ name }) => `"${name}"`);
    const more = this.#gone.length - names.length;
    const message = `${file} has known failures for blocks that "${this.#description}" does not have, or has several of: ${names.join(', ')}${more > 0 ? ` and ${more} more` : ''}.\nRemove the entries, or run with ${updateAdvice('known-failures')}.`;
    return [errorWithDetails(message, { at: { file, line: first.line ?? 1, column: 1 } })];
  }

  /** Writes what has changed, if an update was asked for. Throws if that fails. */
  save(request: RunRequest, context: RunContext): void {
    if (!this.#isUpdating) return;
    const failing = new Map<string, string>();
    const dropped = this.#gone.map(({ name }) => name);
    for (const [block, reason] of this.#findings) {
      const entry = this.#entries.get(block);
      if (reason === undefined) dropped.push(entry!.name);
      else if (!entry) failing.set(block.name, reason);
    }
    const known = updaters.get(context) ?? new Map<string, RunRequest>();
    const key = JSON.stringify([this.#file.path, this.#description]);
    const earlier = known.get(key) ?? request;
    updaters.set(context, known.set(key, earlier));
    if (failing.size + dropped.length === 0) return;
    if (earlier !== request) throw this.#sharedEntries(earlier.site, request.site);
    this.#file.update(this.#description, { failing, dropped });
  }

  #sharedEntries(first: Site | undefined, second: Site | undefined): Error {
    return fault(
      `Two runs${cite(first)}${cite(second)} are called "${this.#description}", so they share their entries in ${this.#file.path}, and they differ in what fails.\nGive each a description of its own: runMe(Suite, 'description', args).`,
      second,
    );
  }
}
