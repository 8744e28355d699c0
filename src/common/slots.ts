/* Finds the place of a new line in datacheckfps.csv or nmpfps.log. The audit page shares this. */

export const rootOfLine = (line: string) => line.split(/[; ]/, 1).join('');

/**
 * How many of a file's lines belong above a new one. The files are sorted only roughly, so it goes among the lines of
 * its route if there are any, and there where the fewest lines are out of order with it.
 */
export function slotFor(added: string, lines: readonly string[], roots: readonly string[]): number {
  const root = rootOfLine(added);
  const [first, end] = roots.includes(root) ? [roots.indexOf(root), roots.lastIndexOf(root) + 1] : [0, lines.length];
  let [slot, lead, bestLead] = [first, 0, 0];
  for (let at = first; at < end; at++) {
    if (lines[at]) lead += (lines[at] as string) <= added ? 1 : -1;
    if (lead > bestLead) [slot, bestLead] = [at + 1, lead];
  }
  return slot;
}
