// The config for Vitest's browser mode in a test's project.
import { playwright } from '@vitest/browser-playwright';
import { launchOptions } from './chromium.js';
import { recordTrace } from './trace.js';

export default {
  plugins: [{ name: 'trace', configureServer: (server) => void server.middlewares.use(recordTrace) }],
  test: {
    browser: {
      enabled: true,
      headless: true,
      screenshotFailures: false,
      provider: playwright({ launchOptions }),
      instances: [{ browser: 'chromium' }],
    },
  },
};
