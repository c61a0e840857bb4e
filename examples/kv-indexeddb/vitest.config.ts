import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  // The library is CommonJS. Vite converts an installed package by itself, and a linked one only when asked.
  optimizeDeps: { include: ['@example/kv', '@example/kv/behaviour', 'rolecall', 'rolecall/vitest'] },
  test: {
    browser: {
      enabled: true,
      headless: true,
      instances: [{ browser: 'chromium' }],
      provider: playwright({
        launchOptions: {
          // Without this variable, Playwright looks for a Chromium that it has installed.
          executablePath: process.env['CHROMIUM'],
          args: ['--disable-gpu', '--disable-quic'],
        },
      }),
    },
  },
});
