// With no `runMe` there is no session to report anything, and plain `node` would pass the file in silence.
import { addsBlocks, capitalised, label, layersOf, type Layer } from '../declarations/layer.js';
import { locate } from '../failures/site.js';
import { isTestFile } from '../failures/test-files.js';
import { mainFile } from '../process/main-module.js';
import { writeFully } from '../process/output.js';
import { hasLoadedNodeTest, surroundingHost } from '../process/surrounding-host.js';
import { sharedSession } from '../session/shared.js';

let latest: Layer | undefined;
let captured = false;

/** A file that uses `capture` judges for itself, and may well declare suites only to look at them. */
export function noteCapture(): void {
  captured = true;
}

function onExit(code: number): void {
  const layer = latest!;
  if (code !== 0 || captured || layer.sealed || sharedSession() || hasLoadedNodeTest()) return;
  const site = layer.site ?? [...layer.blocks.values()][0]?.site;
  const file = locate(site)?.file;
  // A program may import a module of suites without meaning to run them.
  if (![...layersOf(layer)].some(addsBlocks) || !file || file !== mainFile()) return;
  writeFully(
    2,
    `rolecall: ${capitalised(label(layer, site))} has blocks, but is never run.\nPass it to runMe(). Plain node does not run a suite that is only exported.\n`,
  );
  process.exitCode = 1;
}

/** Fails the process if the last suite that it worked on is that of a main module with a test file's name, and nothing ever runs it. */
export function expectRun(layer: Layer): void {
  // Importing a published role, or using a suite in a program, must leave the process as it was.
  if (layer.role.kind !== 'suite' || !isTestFile(process.argv[1])) return;
  if (!latest && !surroundingHost()) process.on('exit', onExit);
  latest = layer;
}
