import type { Standalone } from './interface.js';
import { PageSession } from './page-session.js';

export function surroundingHost(): string | undefined {
  if ('__vitest_worker__' in globalThis || '__vitest_browser_runner__' in globalThis) return 'vitest';
  return ['describe', 'it', 'before'].every((name) => typeof Reflect.get(globalThis, name) === 'function') ||
    'Mocha' in globalThis
    ? 'mocha'
    : undefined;
}

export const standalone: Standalone = { createSession: () => new PageSession() };
