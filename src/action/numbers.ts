import { draftOf, type Graded, type Reported } from '../findings/finding.js';
import type { CommentState } from '../github/comment.js';
import { digest } from '../report/json.js';

/* The numbers by which a command names findings. A number keeps its meaning for the life of the pull request. */

/** So many numbers fit into the hidden line of a comment. */
const MAX_NUMBERS = 150;

export const idOf = ({ keys }: Graded): string => digest(keys[0] ?? '').slice(0, 10);

/** It is the same for the same edits and accepting lines, wherever their lines have moved. */
export function fixDigest(finding: Reported): string {
  const edits = (finding.fix ?? draftOf(finding))?.edits.map((edit) => ({ ...edit, line: undefined }));
  const lines = (finding.parts ?? [finding]).map(({ falsePositive, nearMisses }) => falsePositive ?? nearMisses);
  return digest(JSON.stringify([edits, lines])).slice(0, 8);
}

/** Numbers findings in the order given. Those in `earlier` keep their number, and no number is given twice. */
export function numberFindings(findings: readonly Reported[], earlier: CommentState | undefined) {
  const known = new Map(Object.entries(earlier?.fixes ?? {}));
  let last = highestNumber(earlier);
  const numbers = new Map<Reported, number>();
  const current = new Map<string, number>();
  for (const finding of findings.slice(0, MAX_NUMBERS)) {
    const id = idOf(finding);
    const number = current.get(id) ?? known.get(id) ?? ++last;
    current.set(id, number);
    numbers.set(finding, number);
  }
  const mended = [...known].filter(([id]) => !current.has(id)).sort((a, b) => b[1] - a[1]);
  const fixes = Object.fromEntries([...current, ...mended].slice(0, MAX_NUMBERS));
  return { numbers, state: { fixes, last } };
}

/** Those of today's findings that have these numbers. */
export function findingsNumbered(wanted: readonly number[], findings: readonly Reported[], state?: CommentState) {
  return findings.filter((finding) => wanted.includes(state?.fixes?.[idOf(finding)] ?? 0));
}

export const highestNumber = (state?: CommentState): number =>
  Math.max(state?.last ?? 0, ...Object.values(state?.fixes ?? {}));

/** Whether the summary showed this very fix. An older release kept only which findings it showed. */
export const wasShown = (finding: Reported, state: CommentState): boolean =>
  state.shown?.includes(fixDigest(finding)) ?? idOf(finding) in (state.fixes ?? {});
