/* The data in the audit page. The page's own code shares these types, so this file imports no code. */

import type { Named } from '../../common/place-names.js';
import type { Severity } from '../../findings/finding.js';
import type { Standing } from './columns.js';

/** The findings come in blocks of this many, so that the page unpacks only what it shows. */
export const FINDINGS_PER_BLOCK = 250;
/** Coordinates are whole numbers of this part of a degree, which is about a metre. */
export const STEPS_PER_DEGREE = 100_000;
/** The backdrop makes do with about 200 m. */
export const BACKDROP_STEPS = 500;
/** The unchanged lines that a patch has on either side of a change. */
export const PATCH_CONTEXT = 3;

/** All that the filters ask of a finding. Many findings are of one kind. */
export interface Kind extends Standing {
  rule: string;
  severity: Severity;
  system?: string;
  regions: readonly string[];
  since?: 'new' | 'mended';
  hasFix: boolean;
  /** Its only offer is a choice, which naming its rule makes a likely fix. */
  hasOnlyChoice: boolean;
  isAcceptable: boolean;
  isOnMap: boolean;
}

/** The first block, with what the overview, the filters and the map need. Findings are numbered by harm, from 0. */
export interface Contents {
  scope: 'audit' | 'change';
  day: string;
  /** A file's address on GitHub is this and its path. */
  source: string;
  remarks: string[];
  hasEarlier: boolean;
  isComplete: boolean;
  tiers: readonly string[];
  rules: { id: string; summary: string; explanation: string }[];
  /** `corners` is a path of two points, between which the region's routes lie. */
  regions: { code: string; name: string; country: string; corners?: number[] }[];
  countries: Named[];
  systems: { code: string; name: string }[];
  kinds: Kind[];
  kindOf: number[];
  /** The findings that have the rule and the route of the one before, and share its card. */
  followers: number[];
  /** The positions of the findings that are on the map, as a path. */
  positions: number[];
}

/** Some points of one route. A path is latitudes and longitudes in turn, each as a step from the one before. */
export interface Stretch {
  route: string;
  path: number[];
  /** By the point's position in the path. */
  labels: Record<number, string>;
}

/** A fix's line edits in one file. Its text has one character per byte, and its lines count from 0. */
export interface Splices {
  file: string;
  heading: string;
  splices: { at: number; removed: number; added: string[] }[];
  /** The lines that they remove and those around them, each with a line end. */
  lines: Record<number, string>;
  /** The file's byte order mark, which its first line is given without. */
  mark: string;
  /** The file's last line, if that has no line end. */
  unterminated?: number;
}

/** A file that takes the lines which accept findings. Its text has one character per byte. */
export interface AcceptanceFile extends Omit<Splices, 'splices' | 'lines'> {
  /** None if the file does not exist. */
  lines: string[];
  /** Its header, if it has to have one. */
  header: string[];
}

/** A file that a patch cannot add lines to is left out. */
export type AcceptanceFiles = Partial<Record<'falsePositives' | 'nearMisses', AcceptanceFile>>;

export interface PageFix {
  /** Such as "Likely fix". */
  title: string;
  /** Its sentence, unless the finding's message has that. */
  says?: string;
  /** What a reader sees: a sentence or a place, and the lines that go and come. */
  steps: { title: string; diff: string[] }[];
  moreEdits: number;
  edited: Splices[];
  /** The patch for the files that it moves, makes or rewrites, which no other fix may touch. */
  whole: { files: string[]; patch: string };
}

export interface Details {
  file: string;
  line?: number;
  root?: string;
  message: string;
  /** Its own line is given in three parts, with the field at fault in the middle. */
  context?: { above: string[]; own: [string, string, string]; below: string[] };
  related?: { file: string; line?: number; note?: string }[];
  stretches?: Stretch[];
  fix?: PageFix;
  choices?: PageFix[];
  falsePositives?: string[];
  nearMisses?: string[];
}
