import { memoized } from '../common/collections.js';
import { displayLines } from './encoding.js';

export const NEAR_MISS_FILE = 'nmpfps.log';

const POINT = String.raw`\S+ \S+ \([-\d.e]+,[-\d.e]+\)`;
const ENTRY = new RegExp(`^${POINT} NMP(?: ${POINT})+$`);

/** The lines of nmpfps.log as the site update compares them, by their numbers less one. */
export const nearMissEntries = (bytes: Buffer | undefined): readonly string[] => (bytes ? entriesIn(bytes) : []);

const entriesIn = memoized((bytes: Buffer) =>
  displayLines(bytes).map((line) => line.trimEnd().replace(/ \[(LOOKS|SOME LOOK) INTENTIONAL\]$/, '')),
);

export const isNearMissEntry = (line: string): boolean => line.length < 10_000 && ENTRY.test(line);
