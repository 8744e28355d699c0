import type { Finding, Severity } from '../finding.js';
import type { Change } from '../model/change.js';
import type { Model } from '../model/model.js';
import type { Outline } from '../model/outline.js';
import type { Place } from '../model/places.js';
import type { Point } from '../model/point.js';
import type { Listing, Route, System } from '../model/system.js';
import type { Table } from '../model/table.js';
import type { Row } from '../parse/rows.js';
import type { ParsedWaypoints } from '../parse/waypoint-file.js';
import type { Example } from './example.js';

/** One line of datacheck.log, less its code. */
export interface LogEntry {
  root: string;
  labels?: string[];
  info?: string;
}

export type Subject = Route | Listing;

/** A finding on its way through a check. */
export interface Observation extends Finding {
  /** The chopped row or listed root that shows a symptom whose cause has yet to be found. */
  about?: Subject;
  /** What it duplicates. The first related place is where that is. */
  against?: Subject;
  /** The base does not have it. */
  fresh?: boolean;
}

/** What a rule says. `subject` tells this problem from the rule's others, and never holds a line number. */
export type Draft = Omit<Observation, 'rule' | 'severity' | 'keys' | 'datachecks' | 'falsePositive' | 'fresh'> &
  ({ subject: string; logged?: undefined } | { logged: LogEntry[] });

export type Report = (draft: Draft) => void;

/** What the rules for a single .wpt file know of its route. */
export interface WaypointContext {
  file: string;
  root: string;
  system: string;
  level: string;
  country: string;
}

export type WaypointFile = WaypointContext & ParsedWaypoints;

export interface UnusedExcuse {
  table: Table;
  row: Row;
  /** Its code is one that may be marked as a false positive. */
  excusable: boolean;
  /** The line that would match a finding that differs only in its figure or its root. */
  successor?: string;
}

/** What a rule can look at. A rule has one or more of these functions. */
export interface Subjects {
  /** Each CSV file. */
  table: Table;
  /** Each system's two CSV files. No points have been read yet. */
  system: System;
  /** Everything at once: the top-level files, and the indexes of roots and list names. */
  repository: Model;
  /** Each system again, with the points of the routes that could join up. */
  course: System;
  /** Each .wpt file on its own, perhaps in a worker thread. */
  waypoints: WaypointFile;
  /** Each place with several points, except plain junctions: visible points of different routes in one region. */
  place: Place;
  /** Each point that the rule `picks`, or else each of all, with the points at its coordinates. */
  point: { point: Point; place: Place };
  /** The base and the head together. */
  change: Change;
  /** Each entry of datacheckfps.csv that matches no finding. */
  excuse: UnusedExcuse;
}

export type Scope = keyof Subjects;

export type Hooks = {
  [S in Scope]?: S extends 'table' | 'system'
    ? (subject: Subjects[S], report: Report, model: Model) => void
    : (subject: Subjects[S], report: Report) => void;
};

export interface Rule extends Hooks {
  id: string;
  severity: Severity;
  summary: string;
  explanation: string;
  example: Example;
  /** Set for the site update's datachecks: whether datacheckfps.csv may excuse a finding. */
  datacheck?: 'excusable' | 'always';
  /** False for a file on which `waypoints` would find nothing. It is asked once for all the rules that share it. */
  concerns?: (file: WaypointFile) => boolean;
  /** The points of a route on which `point` could find something. */
  picks?: (route: Outline) => Point[];
}

export interface Family {
  title: string;
  rules: Rule[];
}
