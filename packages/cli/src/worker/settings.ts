import { grepPattern } from 'rolecall/engine/input';
import { layerOf, type Settings } from 'rolecall/engine/worker';
import type { WorkerOptions } from './protocol.js';

/** The command's options, as the core takes them. */
export function settingsOf({
  timeout,
  untimed,
  retry,
  stopOnFailure,
  bail,
  grep,
  failOnWarnings,
}: WorkerOptions): Settings {
  const { FailOnWarnings } = failOnWarnings
    ? (require('rolecall/roles') as typeof import('rolecall/roles'))
    : {};
  const roles = FailOnWarnings && [layerOf(FailOnWarnings)];
  return {
    timeout,
    untimed,
    retry,
    stopOnFailure,
    failFast: bail,
    grep: grep === undefined ? undefined : grepPattern(grep),
    roles,
  };
}
