import { only } from '../common/collections.js';
import { isFix, type Offer, type Withheld } from './offer.js';

export const SEVERITIES = ['error', 'warning', 'notice'] as const;
export type Severity = (typeof SEVERITIES)[number];

/** Lines and columns count from 1; `endColumn` is the last character, not one past it. */
export interface Location {
  file: string;
  line?: number;
  column?: number;
  endColumn?: number;
  /** Why a related place matters. */
  note?: string;
}

export const placeOf = ({ file, line }: Location): string => `${file}:${line}`;

export interface ListPlace {
  list: string;
  line: number;
}

/* A finding goes through three stages, and each type holds what its stage may read. None is ever altered. */

/** What is wrong and where, and what can be done about it. Every stage has this. */
export interface Statement extends Readonly<Location> {
  readonly message: string;
  readonly system?: string;
  readonly root?: string;
  readonly related?: Location[];
  /** Where on the map it is. */
  readonly position?: { lat: number; lon: number };

  /** The lines for nmpfps.log that would silence it. */
  readonly nearMisses?: string[];
  /** The lines of travellers' lists that the site update would no longer read. */
  readonly breaks?: ListPlace[];

  /** The labels that name a route which has left, and what each would be now. */
  readonly relabels?: { file: string; from: string; to?: string }[];
}

/** What only the first two stages have. */
interface Unfinished extends Statement {
  /** What to do, in general words. A fix's own sentence takes its place. */
  readonly advice?: string;
  /** It is no more than a notice here, and no setting raises it. */
  readonly minor?: boolean;
  /** The root of its row, where its subject alone would not tell it from the same slip in another row. */
  readonly within?: string;
  /** Findings of one rule that share a group are one mistake repeated, and are shown as one. */
  readonly group?: string;
}

/** The first stage: what a rule or a cause reports. */
export interface Problem extends Unfinished {
  /** At most one is a fix. A gap stands for an offer that does not apply here. */
  readonly offers?: readonly (Offer | undefined)[];
}

export const offersIn = ({ offers }: Pick<Problem, 'offers'>): readonly Offer[] =>
  offers?.filter((offer) => offer !== undefined) ?? NO_OFFERS;
const NO_OFFERS: readonly Offer[] = [];

/** What the check adds to a statement, and a reader may choose or sort by. */
export interface Graded extends Statement {
  readonly rule: string;
  readonly severity: Severity;
  /** What identifies the problem in any commit: rule and subject, never a line. A folded finding has several. */
  readonly keys: string[];
  /** The line for datacheckfps.csv that would silence it. */
  readonly falsePositive?: string;
  /** The regions of the routes that it concerns, its own first. */
  readonly regions?: readonly string[];
  readonly withheld?: readonly Withheld[];
  /** The level of its system. */
  readonly level?: string;
}

/** The second stage: a finding while it is compared with the base's, explained and tried. */
export interface Finding extends Unfinished, Graded {
  readonly offers: readonly Offer[];
  /** The site update's datacheck.log lines for it, one for each key. */
  readonly datachecks?: string[];
  /** A sentence that ends its message, whatever is offered. */
  readonly outlook?: string;
  /** Its rule gives warnings, but not in a system in development or on a railway. A fix may still not bring it. */
  readonly isLowered?: boolean;
  /** The base has it too. */
  readonly older?: boolean;
  /** The roots of all the symptoms that it explains. */
  readonly roots?: string[];
  /** It seems to follow from another finding, but is still there once that one is fixed. */
  readonly standsAlone?: boolean;
}

/** The last stage: a finding as reports give it. Its message is whole, with what to do. */
export interface Reported extends Graded {
  readonly fix?: Offer;
  readonly choices: readonly Offer[];
  /** The findings that were folded into this one, itself first. */
  readonly parts?: Reported[];
  /** The text of the line. */
  readonly excerpt?: string;
  /** The earlier audit did not have it. */
  readonly isNew?: boolean;
}

/** Whether a finding is an error or a warning, or would be one in another system. */
export const isGrave = ({ severity, isLowered }: Finding): boolean => severity !== 'notice' || isLowered === true;

export const fixOf = ({ offers }: Finding): Offer | undefined => offers.find(isFix);

export const offersOf = ({ fix, choices }: Reported): readonly Offer[] => (fix ? [fix, ...choices] : choices);

/** The paperwork that `add` commits for a finding. That of a folded one is the paperwork of all its parts. */
export function draftOf(finding: Reported): Offer | undefined {
  const drafts = (finding.parts ?? [finding]).flatMap((part) => offersOf(part).find(({ draft }) => draft) ?? []);
  return drafts[0] && { ...drafts[0], edits: drafts.flatMap(({ edits }) => edits) };
}

/** The offer whose sentence is part of the finding's message. */
export const leadingOffer = (offers: readonly Offer[]): Offer | undefined =>
  offers.find(isFix) ?? (only(offers)?.alternative ? undefined : only(offers));

/** All that a reader is told of a finding: what is wrong, and then what its fix or its only choice says, or else its advice. */
export const wholeMessage = ({ message, advice, offers, outlook }: Finding): string =>
  [message, leadingOffer(offers)?.says ?? advice, outlook].filter(Boolean).join(' ');

export const isError = ({ severity }: Graded): boolean => severity === 'error';

/** Whether a line in datacheckfps.csv or nmpfps.log can say that the data is right as it is. */
export const isAcceptable = ({ falsePositive, nearMisses }: Graded): boolean => Boolean(falsePositive ?? nearMisses);

export function tally(findings: readonly Graded[]): Record<Severity, number> {
  const counts = { error: 0, warning: 0, notice: 0 };
  for (const finding of findings) counts[finding.severity]++;
  return counts;
}
