import { setFlagsFromString } from 'node:v8';

/** A later Node may not know one of the flags, and would say so on standard error. */
const LATEST_TRIED = 24;

/**
 * Sets V8 up for a run of a few seconds that has its own use for every core.
 * Measured on an audit, the defaults spend a tenth more time, on compiling and collecting.
 */
export function tuneEngine(): void {
  const node = Number.parseInt(process.versions.node, 10);
  if (node > LATEST_TRIED) return;
  const flags = [
    '--heap-growing-percent=50',
    '--no-turbo-inline-array-builtins',
    '--no-turbo-loop-peeling',
    '--no-turbo-splitting',
    '--no-turbo-store-elimination',
    '--no-turbo-move-optimization',
  ];
  // Node 20 has no middle tier, and hands code to its slow optimiser too soon.
  if (node === 20) flags.push('--interrupt-budget=300000');
  for (const flag of flags) setFlagsFromString(flag);
}
