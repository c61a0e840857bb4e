// Taken before it is watched for the tests' modules.
const { getBuiltinModule } = process;

/**
 * Code that is evaluated again and again looks hot to V8, which then optimises it for objects that the next file no
 * longer has. That was a quarter of a worker's time. With these flags V8 waits longer, and a busy loop is still optimised.
 */
export function delayOptimisation(): void {
  const v8 = Number.parseInt(process.versions.v8, 10);
  const flags =
    v8 < 12
      ? '--interrupt-budget=2000000'
      : '--invocation-count-for-maglev=5000 --invocation-count-for-turbofan=50000';
  // V8 prints an error for a flag that it does not know.
  if (v8 <= 14) getBuiltinModule('node:v8').setFlagsFromString(flags);
}
