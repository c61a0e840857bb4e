import { withoutWorkflowCommands } from '../visible.js';
import type { BuiltInReporter, BuiltInContext } from './reporter.js';

export const REPORTER_NAMES = ['pretty', 'tap', 'junit', 'json', 'github', 'matrix', 'badge'] as const;

export type ReporterName = (typeof REPORTER_NAMES)[number];

type Factory = (context: BuiltInContext) => BuiltInReporter;

const FACTORIES: Record<ReporterName, () => Promise<Factory>> = {
  pretty: async () => (await import('./pretty/reporter.js')).prettyReporter,
  tap: async () => (await import('./tap.js')).tapReporter,
  junit: async () => (await import('./junit.js')).junitReporter,
  json: async () => (await import('./json.js')).jsonReporter,
  github: async () => (await import('./github.js')).githubReporter,
  matrix: async () => (await import('./matrix/reporter.js')).matrixReporter,
  badge: async () => (await import('./badge.js')).badgeReporter,
};

const unicode = (character: string): string => `\\u00${character.charCodeAt(0).toString(16)}`;
const entity = (character: string): string => `&#${character.charCodeAt(0)};`;

/** How each format for machines spells a character, so that a reader gets it back. */
const ESCAPES: Partial<Record<ReporterName, typeof entity>> = {
  tap: unicode,
  json: unicode,
  junit: entity,
  matrix: entity,
  badge: entity,
};

/** Loads only the reporter that is asked for. */
export async function createReporter(name: ReporterName, context: BuiltInContext): Promise<BuiltInReporter> {
  const escape = context.path === undefined ? ESCAPES[name] : undefined;
  const write = escape
    ? (text: string) => context.write(withoutWorkflowCommands(text, escape))
    : context.write;
  return (await FACTORIES[name]())({ ...context, write });
}
