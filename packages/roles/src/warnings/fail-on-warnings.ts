import { role } from 'rolecall';
import { nextTurn } from './interception.js';
import { policySchema } from './policy.js';
import { closeReceiver, runWithReceiver, openReceiver, currentReceiver } from './routing.js';
import { WarningWatch } from './warning-watch.js';

// A requirement with a default, so that any role may provide it without a conflict.
const Configurable = role('FailOnWarnings').requires({ warningPolicy: policySchema });

// Eager fixtures begin before the hooks of their scope and end after them, whatever has failed.
const Watching = Configurable.has(
  'runWarningWatch',
  async (self) => {
    // Warnings from loading the test file may still be on their way.
    await nextTurn();
    return openReceiver(new WarningWatch('run', currentReceiver(), self));
  },
  { eager: true, dispose: closeReceiver },
).has('blockWarningWatch', (self) => openReceiver(new WarningWatch('block', self.runWarningWatch, self)), {
  scope: 'test',
  eager: true,
  dispose: closeReceiver,
});

// A hook has a `t` of its own, which leaves the block's plan alone.
Watching.before('setup', (self, t) => self.runWarningWatch.reportTo(t));
Watching.before('eachTest', (self, t) => {
  self.blockWarningWatch.reportTo(t);
  // A policy that is not valid fails here, and not only once something warns.
  void self.warningPolicy;
});
Watching.around('eachTest', (self, _t, run) => runWithReceiver(self.blockWarningWatch, run));

/**
 * Makes a `process.emitWarning` or `console.warn` fail the block that caused it, or from setup and teardown the
 * run. The fixture `warningPolicy` lets some pass. Compose it first, so that it also watches eager builders.
 *
 * @example
 * const Parser = suite('Parser')
 *   .with(FailOnWarnings)
 *   .has('warningPolicy', () => ({ allowDeps: true }));
 */
export const FailOnWarnings: typeof Configurable = Watching;
