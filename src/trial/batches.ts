/* Decides which offers are tried together. */

import { claimsOf, compatible, pathsOf } from '../findings/edit.js';
import { LOGS } from '../parse/schema.js';
import type { Candidate } from './judge.js';

/** With more offers than this, they are only tried together. */
const MAX_APART = 12;
/** So many offers for one line are tried, one after another. */
const MAX_TURNS = 12;

/** Offers can only depend on one another where they have a file in common. A system's two CSV files count as one. */
export const footprintOfFile = (file: string): string[] => (LOGS.has(file) ? [] : [file.replace(/_con\.csv$/, '.csv')]);

/** The files and the route that an offer or its finding concerns. */
export function footprintOf({ finding, offer }: Candidate): string[] {
  const files = [...[finding, ...(finding.related ?? [])].map(({ file }) => file), ...offer.edits.flatMap(pathsOf)];
  return [...files.flatMap(footprintOfFile), ...(finding.root ? [finding.root] : [])];
}

/** Deals offers into batches so that no two in a batch have a footprint in common. `folds` are those that are shown as one. */
export function apart(folds: readonly Candidate[][]): Candidate[][] {
  if (folds.length > MAX_APART) return [folds.flat()];
  const batches: { candidates: Candidate[]; taken: Set<string> }[] = [];
  for (const fold of folds) {
    const footprint = fold.flatMap(footprintOf);
    const batch = batches.find(({ taken }) => !footprint.some((file) => taken.has(file))) ?? {
      candidates: [],
      taken: new Set(),
    };
    if (!batch.candidates.length) batches.push(batch);
    batch.candidates = batch.candidates.concat(fold);
    for (const file of footprint) batch.taken.add(file);
  }
  return batches.map(({ candidates }) => candidates);
}

/** Offers that edit the same line take turns. Those for which no turn is left are `waiting`. */
export function inTurns(candidates: readonly Candidate[]): { turns: Candidate[][]; waiting: readonly Candidate[] } {
  const turns: Candidate[][] = [];
  let waiting = candidates;
  while (waiting.length && turns.length < MAX_TURNS) {
    const turn = new Set(compatible(waiting, ({ offer }) => claimsOf(offer.edits)));
    turns.push([...turn]);
    waiting = waiting.filter((candidate) => !turn.has(candidate));
  }
  return { turns, waiting };
}
