import type { CoverageMap } from 'istanbul-lib-coverage';
import { METRICS, type CoverageSettings } from './options.js';

/** A sentence for each threshold that the total misses. */
export function missedThresholds(
  map: CoverageMap,
  thresholds: CoverageSettings['thresholds'] = {},
): string[] {
  const wanted = METRICS.filter((metric) => thresholds[metric]);
  if (wanted.length > 0 && map.files().length === 0)
    return ['Coverage has thresholds, and no file was measured. Name the source files in coverage.include.'];
  const summary = map.getCoverageSummary();
  return wanted.flatMap((metric) => {
    const { covered, total, pct } = summary[metric];
    // `pct` is rounded down to two places, and a threshold may have more.
    return pct >= thresholds[metric]! || covered * 100 >= thresholds[metric]! * total
      ? []
      : `Coverage of ${metric} is ${pct}% (${covered} of ${total}), below the threshold of ${thresholds[metric]}%.`;
  });
}
