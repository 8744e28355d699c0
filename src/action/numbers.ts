/* The numbers by which a command names findings and their offers. A number keeps its meaning for the life of the pull request. */
import { isAcceptable, offersOf, type Reported } from '../findings/finding.js';
import type { Offer } from '../findings/offer.js';
import type { CommentState } from '../github/comment.js';
import { digest } from '../report/json.js';

/** So many numbers fit into the hidden line of a comment. */
const MAX_NUMBERS = 150;

/** What a number stands for: a finding with its first offer, or one of its alternatives. */
export interface Numbered {
  finding: Reported;
  alternative?: Offer;
}

const idOf = ({ finding, alternative }: Numbered) =>
  digest([finding.keys[0] ?? '', ...(alternative ? [alternative.alternative] : [])].join('\n')).slice(0, 10);

/** The offer that `fix` commits for a number. */
export const offerAt = ({ finding, alternative }: Numbered): Offer | undefined =>
  alternative ?? offersOf(finding).find((offer) => !offer.alternative);

/** All that commands can name among some findings. */
export const numberables = (findings: readonly Reported[]): Numbered[] =>
  findings.flatMap((finding) => [
    ...(offerAt({ finding }) || isAcceptable(finding) ? [{ finding }] : []),
    ...finding.choices.filter(({ alternative }) => alternative).map((alternative) => ({ finding, alternative })),
  ]);

/** It is the same for the same edits and accepting lines, wherever their lines have moved. */
function fixDigest(numbered: Numbered): string {
  const { finding } = numbered;
  const edits = offerAt(numbered)?.edits.map((edit) => ({ ...edit, line: undefined }));
  const lines = (finding.parts ?? [finding]).map(({ falsePositive, nearMisses }) => falsePositive ?? nearMisses);
  return digest(JSON.stringify([edits, lines])).slice(0, 8);
}

/** Numbers findings and their offers, those with a fix first. What `earlier` has keeps its number, and no number is given twice. */
export function numberFindings(findings: readonly Reported[], earlier: CommentState | undefined) {
  const known = new Map(Object.entries(earlier?.fixes ?? {}));
  let last = highestNumber(earlier);
  const numbers = new Map<Reported | Offer, number>();
  const current = new Map<string, number>();
  const all = numberables(findings.toSorted((a, b) => +!a.fix - +!b.fix)).slice(0, MAX_NUMBERS);
  for (const numbered of all) {
    const id = idOf(numbered);
    const number = current.get(id) ?? known.get(id) ?? ++last;
    current.set(id, number);
    numbers.set(numbered.alternative ?? numbered.finding, number);
  }
  const mended = [...known].filter(([id]) => !current.has(id)).sort((a, b) => b[1] - a[1]);
  const fixes = Object.fromEntries([...current, ...mended].slice(0, MAX_NUMBERS));
  return { numbers, state: { fixes, last, shown: all.map(fixDigest) } };
}

/** What a number stands for among today's findings. */
export const withNumber = (number: number, findings: readonly Reported[], state?: CommentState): Numbered[] =>
  numberables(findings).filter((numbered) => state?.fixes?.[idOf(numbered)] === number);

export const highestNumber = (state?: CommentState): number =>
  Math.max(state?.last ?? 0, ...Object.values(state?.fixes ?? {}));

/** Whether the summary showed this very offer. An older release kept only which findings it showed. */
export const wasShown = (numbered: Numbered, state: CommentState): boolean =>
  state.shown?.includes(fixDigest(numbered)) ?? idOf(numbered) in (state.fixes ?? {});
