/* What routecheck offers to do about a finding, and why it sometimes does not. */
import type { Edit } from './edit.js';

/**
 * A safe offer is the only sensible reading, and a likely one is what people nearly always do. Either is the finding's
 * fix. A choice is committed only by its number.
 */
export type Grade = 'safe' | 'likely' | 'choice';

/** Edits, and how sure they are. */
export interface Remedy {
  readonly grade: Grade;
  readonly edits: Edit[];
}

export interface Offer extends Remedy {
  /** The sentence that says what to type. It goes when the offer goes. */
  readonly says: string;
  /** Names an offer that is not the finding's first thought, so that its number keeps its meaning when others come and go. */
  readonly alternative?: string;
  /** Set for paperwork, which `add` commits too. A person's own words may then stand for `asksFor`. */
  readonly draft?: { asksFor?: 'description' | 'City' };
}

export const safe = (...edits: Edit[]): Remedy => ({ grade: 'safe', edits });
export const likely = (...edits: Edit[]): Remedy => ({ grade: 'likely', edits });
export const choice = (...edits: Edit[]): Remedy => ({ grade: 'choice', edits });
export const safeIf = (isCertain: boolean): Grade => (isCertain ? 'safe' : 'likely');
export const saying = (says: string, remedy: Remedy | undefined): Offer | undefined => remedy && { ...remedy, says };

/** For a sentence that is good advice with or without the edits. */
export const advising = (advice: string, remedy: Remedy | undefined) => ({ advice, offers: [saying(advice, remedy)] });

/** A further way to mend a finding. It is always a choice. */
export const otherwise = (
  alternative: string,
  says: string,
  edits: readonly (Edit | undefined)[] | undefined,
): Offer | undefined =>
  edits?.length && edits.every((edit) => edit !== undefined)
    ? { grade: 'choice', alternative, says, edits: [...edits] }
    : undefined;

export const TAKE_BACK = 'take-back';

/** The choice to take back what the change did. */
export const takingBack = (says: string, edits: Parameters<typeof otherwise>[2]) => otherwise(TAKE_BACK, says, edits);

export const isFix = ({ grade }: Remedy): boolean => grade !== 'choice';
export const isSafe = (remedy: Remedy | undefined): boolean => remedy?.grade === 'safe';

/** Every answer to "Why is there no fix?" */
export const REASONS = {
  waits: 'Its row or file has to be put into shape first.',
  garbled: 'It would copy letters from a file that is not UTF-8.',
  'renames-route': 'It would rename a route that is on the site.',
  'undoes-change': 'It would undo what this change set out to do.',
  'no-effect': 'It would not mend the finding.',
  'brings-problem': 'It would bring another problem.',
  clashes: 'It clashes with another fix.',
  'not-plain-file': 'It would edit a link, or take the place of another file.',
  'leaves-system': 'It would edit files outside its system, which is not switched on.',
  untried: 'It was not tried.',
} as const;

export interface Objection {
  readonly reason: keyof typeof REASONS;
  /** The message of the problem that it would bring. */
  readonly problem?: string;
}

export interface Withheld extends Objection {
  readonly offer: Offer;
}

export const explainObjection = ({ reason, problem }: Objection): string =>
  [REASONS[reason], problem].filter(Boolean).join(' ');

interface Offering {
  readonly offers: readonly Offer[];
  readonly withheld?: readonly Withheld[];
}

/** The one way in which a finding loses an offer, so that the reason is always on record. */
export function withhold<T extends Offering>(
  finding: T,
  objectionTo: (offer: Offer) => Objection | undefined | false,
): T {
  const withheld = finding.offers.flatMap((offer) => {
    const objection = objectionTo(offer);
    return objection ? { ...objection, offer } : [];
  });
  if (!withheld.length) return finding;
  const offers = finding.offers.filter((offer) => !withheld.some((own) => own.offer === offer));
  return { ...finding, offers, withheld: [...(finding.withheld ?? []), ...withheld] };
}
