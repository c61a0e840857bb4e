import type { Reporter, ReporterContext } from './reporter.js';

export const REPORTER_NAMES = ['pretty', 'tap', 'junit', 'json', 'github', 'matrix'] as const;

export type ReporterName = (typeof REPORTER_NAMES)[number];

type Factory = (context: ReporterContext) => Reporter;

const FACTORIES: Record<ReporterName, () => Promise<Factory>> = {
  pretty: async () => (await import('./pretty/reporter.js')).prettyReporter,
  tap: async () => (await import('./tap.js')).tapReporter,
  junit: async () => (await import('./junit.js')).junitReporter,
  json: async () => (await import('./json.js')).jsonReporter,
  github: async () => (await import('./github.js')).githubReporter,
  matrix: async () => (await import('./matrix/reporter.js')).matrixReporter,
};

/** Loads only the reporter that is asked for. */
export async function createReporter(name: ReporterName, context: ReporterContext): Promise<Reporter> {
  return (await FACTORIES[name]())(context);
}
