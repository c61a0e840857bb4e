// How the tests start the machine's own Chromium.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The CHROMIUM variable, or else the first on PATH. */
const executablePath =
  process.env.CHROMIUM ??
  ['chromium', 'chromium-browser', 'google-chrome']
    .flatMap((name) => process.env.PATH.split(delimiter).map((dir) => join(dir, name)))
    .find((path) => existsSync(path));

/** A `skip` option. Under CI on Linux a missing browser is a failure. */
export const withoutChromium =
  !executablePath && !(process.env.CI && process.platform === 'linux') && 'chromium is not on PATH';

/** For Playwright. The flags keep the browser off the network. */
export const launchOptions = {
  executablePath,
  args: [
    '--disable-gpu',
    '--disable-quic',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
  ],
};
