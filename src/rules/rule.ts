import type { Change } from '../change/change.js';
import type { Travel } from '../change/travels.js';
import type { Usage } from '../change/usage.js';
import type { Finding, Problem, Severity } from '../findings/finding.js';
import type { Grade } from '../findings/offer.js';
import { pointHabits } from '../model/conventions.js';
import type { Model, Part } from '../model/model.js';
import type { Place } from '../model/places.js';
import type { Declaration, Listing, Route, System } from '../model/system.js';
import type { Table } from '../model/table.js';
import type { Lists } from '../parse/lists.js';
import type { ParsedWaypoints } from '../parse/waypoint-file.js';
import type { Example } from './example.js';

/** One line of datacheck.log, less its code. */
export interface LogEntry {
  root: string;
  labels?: string[];
  info?: string;
}

export type Subject = Route | Listing;

/** An error that shows on a chopped row or a listed root, and whose cause has yet to be found. */
export interface Symptom extends Finding {
  readonly about: Subject;
  /** What it duplicates. The first related place is where that is. */
  readonly against?: Subject;
}

export const isSymptom = (finding: Finding): finding is Symptom => (finding as Partial<Symptom>).about !== undefined;

/** What a rule says, from which the runner makes a finding. */
export type Observation = Problem &
  Partial<Pick<Symptom, 'about' | 'against'>> &
  (
    | {
        /** Tells this problem from the rule's others. It never holds a line number. */ subject: string;
        logged?: undefined;
      }
    | { logged: LogEntry[] }
  );

export type Report = (observation: Observation) => void;

/** What the rules for a single .wpt file know of its system. */
export interface SystemContext {
  system: string;
  level: string;
  country: string;
  /** The data commonly has long stretches without a visible point. */
  longStretches: boolean;
}

export const waypointContext = ({ code, level, country }: Declaration, model: Model): SystemContext => ({
  system: code,
  level,
  country,
  longStretches: level !== 'active' && pointHabits(model).longStretches,
});

export type WaypointFile = SystemContext & ParsedWaypoints & { file: string; root: string };

/** What is known of a change besides the data. */
export interface Surroundings {
  /** The lines of travellers' lists that the change puts at risk. Undefined without lists. */
  travels?: readonly Travel[];
  /** At least the lists that use a label which names a route that has left. */
  lists?: Lists;
  /** The slips that the change brings into the settings file. */
  newSlips?: readonly string[];
}

/** What a rule can look at. It has one or more of these. */
export interface Hooks {
  /** Each CSV file. */
  table(table: Table, report: Report, model: Model): void;
  /** Each system's rows and the names of its files, but never their points. */
  system(system: System, report: Report, model: Model): void;
  /** Each system, with the points of the routes that could join up. */
  joints(system: System, report: Report): void;
  /** Each .wpt file on its own, perhaps in another thread. */
  waypoints(file: WaypointFile, report: Report): void;
  /** Each place with several points, except plain junctions: visible points of different routes in one region. */
  place(place: Place, report: Report, model: Model): void;
  /** Everything at once. */
  repository(data: Part, report: Report): void;
  /** In an audit that asks for the rule by name, what the travellers' lists use. */
  usage(usage: Usage, report: Report, model: Model): void;
  /** The base and the head together. */
  change(change: Change, report: Report, surroundings: Surroundings): void;
}

/**
 * Adds to the findings of some rules what takes more evidence than their hooks have, such as the base or another file.
 * It is given the findings of all the rules that list it, once the base's are marked as older.
 */
export type Completion = (findings: readonly Finding[], part: Part, change?: Change) => readonly Finding[];

export interface Rule extends Partial<Hooks> {
  id: string;
  severity: Severity;
  /** Its severity in a change, where people act on a fresh finding more or less often than `severity` suggests. */
  inChange?: Severity;
  /** Its findings in an audit are about the past, and come last of all. */
  isBygone?: true;
  /** On railways what it finds is mostly meant, and only a notice. */
  usualOnRailways?: true;
  summary: string;
  explanation: string;
  example: Example;
  /** The grades of what it offers for its example. */
  offers?: readonly Grade[];
  completions?: readonly Completion[];
  /** Set for the site update's datachecks: whether datacheckfps.csv may mark a finding as a false positive. */
  datacheck?: 'excusable' | 'always';
  /** What it finds costs travellers something, so reports put it before other advice. */
  harms?: 'travellers';
  /** Advice on a line that has this finding is held back, as it is on a line with an error. */
  suppressesAdvice?: true;
  /** The rules whose findings follow from this one's, on its own lines and at the waypoints beside them. */
  explains?: readonly string[];
  /** No other fix may edit the row, or the file, until this rule's finding is put right. */
  reshapes?: 'row' | 'file';
}

export interface Family {
  title: string;
  rules: Rule[];
}
