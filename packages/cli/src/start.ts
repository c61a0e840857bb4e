// The `rolecall` command's first few lines. Node takes longest to boot, so a worker starts before the rest is even read.
import type { start } from './main.js';
import { Launcher } from './pool/launcher.js';

const args = process.argv.slice(2);
const launcher = new Launcher();
const runsNoTests =
  /^(init|report)$/.test(args[0] ?? '') || args.some((arg) => /^(-[hv]|--help|--version)$/.test(arg));
if (!runsNoTests) launcher.warmUp();
(require(`${__dirname}/command.cjs`) as { start: typeof start }).start(args, launcher);
