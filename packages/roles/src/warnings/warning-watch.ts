import { relative } from 'node:path';
import type { TestContext } from 'rolecall';
import { allows, type WarningPolicy } from './policy.js';
import type { Receiver } from './routing.js';
import { headline, type Warning } from './warning.js';

/** Turns the warnings of one run or block into failures. It holds those that come before a hook brings a `t`. */
export class WarningWatch implements Receiver {
  readonly kind: 'run' | 'block';
  readonly parent: Receiver | undefined;
  readonly #self: { warningPolicy: WarningPolicy };
  /** Read at the start, since a block may move to a directory that is then removed. */
  readonly #startDirectory: string;
  readonly #held: Warning[] = [];
  #t: TestContext | undefined;

  constructor(
    kind: WarningWatch['kind'],
    parent: Receiver | undefined,
    self: { warningPolicy: WarningPolicy },
  ) {
    this.kind = kind;
    this.parent = parent;
    this.#self = self;
    this.#startDirectory = parent && #startDirectory in parent ? parent.#startDirectory : process.cwd();
  }

  get name(): string | undefined {
    return this.#t?.name;
  }

  reportTo(t: TestContext): void {
    this.#t = t;
    for (const warning of this.#held.splice(0)) this.receive(warning);
  }

  receive(warning: Warning, leftBy?: string): void {
    if (!this.#t) return void this.#held.push(warning);
    if (allows(this.#policy, warning)) return;
    const { origin } = warning;
    const where = origin ? ` (${relative(this.#startDirectory, origin.file)}:${origin.line})` : '';
    const whose = leftBy === undefined ? '' : `, from work that the block "${leftBy}" left running`;
    this.#t.fail(`Unexpected ${headline(warning)}${where}${whose}`);
  }

  /** A policy that cannot be read now allows nothing. Its error must not be thrown into the code that warned. */
  get #policy(): WarningPolicy {
    try {
      return this.#self.warningPolicy;
    } catch {
      return {};
    }
  }
}
