import { count } from '../words.js';

export function usesColour(stream: NodeJS.WriteStream, env = process.env): boolean {
  if (env.NO_COLOR) return false;
  if (env.FORCE_COLOR !== undefined) return !['0', 'false'].includes(env.FORCE_COLOR);
  return stream.isTTY === true && env.TERM !== 'dumb';
}

const QUIET_MILLISECONDS = 500;

/** One line on standard error that counts files, once a run has taken long enough to need it. */
export function progressLine(stream: NodeJS.WriteStream) {
  const started = Date.now();
  let shown = false;
  return {
    update(share: number, total: number): void {
      if (!stream.isTTY || Date.now() - started < QUIET_MILLISECONDS) return;
      shown = true;
      stream.write(`\r\x1b[KChecking waypoints: ${Math.round(100 * share)}% of ${count(total, 'file')}`);
    },
    clear(): void {
      if (shown) stream.write('\r\x1b[K');
      shown = false;
    },
  };
}
