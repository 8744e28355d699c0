import { setFlagsFromString } from 'node:v8';

/**
 * Sets V8 up for a run of a few seconds that keeps most of what it builds and has its own use for every core.
 * Measured on an audit, the defaults spend a third of the processor time on compiling and collecting.
 */
export function tuneEngine(): void {
  const flags = [
    '--no-parallel-scavenge',
    '--heap-growing-percent=900',
    '--semi-space-growth-factor=16',
    '--no-turbo-loop-peeling',
    '--no-turbo-inline-array-builtins',
    '--max-inlined-bytecode-size-cumulative=200',
    '--no-allocation-site-pretenuring',
  ];
  for (const flag of flags) setFlagsFromString(flag);
}
