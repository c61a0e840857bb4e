import type { BuiltInReporter, BuiltInContext } from '../reporter.js';
import { htmlMatrix } from './html.js';
import { markdownMatrix } from './markdown.js';

/** Blocks against runs: a page for a `.html` file, and otherwise Markdown. */
export function matrixReporter(context: BuiltInContext): BuiltInReporter {
  const isPage = /\.html?$/i.test(context.path ?? '');
  return {
    // Otherwise a block that passed would come without its link.
    detailed: true,
    end: (report) => context.write(isPage ? htmlMatrix(report, context) : markdownMatrix(report)),
  };
}
