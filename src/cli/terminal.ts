export function usesColour(stream: NodeJS.WriteStream, env = process.env): boolean {
  if (env.NO_COLOR) return false;
  if (env.FORCE_COLOR !== undefined) return !['0', 'false'].includes(env.FORCE_COLOR);
  return stream.isTTY === true && env.TERM !== 'dumb';
}

const QUIET_MILLISECONDS = 500;

/** One line on standard error that shows how far the work is, once a run has taken long enough to need it. */
export function progressLine(stream: NodeJS.WriteStream) {
  const started = Date.now();
  let shown = false;
  return {
    show(text: string): void {
      if (!stream.isTTY || Date.now() - started < QUIET_MILLISECONDS) return;
      shown = true;
      stream.write(`\r\x1b[K${text}`);
    },
    clear(): void {
      if (shown) stream.write('\r\x1b[K');
      shown = false;
    },
  };
}
