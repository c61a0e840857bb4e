import type { Config } from './options/config-type.js';

export type { Config };

/**
 * Types the default export of rolecall.config.ts.
 *
 * @example
 * export default defineConfig({ timeout: 10_000, reporter: ['pretty', 'junit=reports/junit.xml'] });
 */
export function defineConfig(config: Config): Config {
  return config;
}
