import type { Graded } from '../findings/finding.js';
import type { Filter, Result } from '../findings/result.js';
import type { Model } from '../model/model.js';
import type { Checked } from '../trial/judge.js';
import type { Recheck } from '../trial/trial.js';

/** What a check found, before it is arranged for a reader. */
export interface Examination extends Checked {
  scope: Result['scope'];
  notes?: string[];
  /** The data that was checked, after the change if there is one. */
  model?: Model;
  /** Travellers' lists were at hand for the check of a change. */
  hasLists?: boolean;
  /** Counts the base's errors and warnings that a change mends. */
  mended?(): number;
  /** Only the part that the filter names has been read, so nothing is known of the rest. */
  isPartial?: boolean;
  /** The findings are all that were made, as one may explain another. These say which the reader wants. */
  filter?: Filter;
  isChosen?: (finding: Graded) => boolean;
}

/** An examination whose offers have yet to be tried, and the way to check its data again with edits. */
export interface Untried {
  examination: Examination;
  recheck: Recheck;
}

export const NOTHING_CHANGED: Examination = { scope: 'change', findings: [], older: [], crashes: [] };
