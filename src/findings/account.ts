/* What a change does, in plain data. change/account/ works it out, and the reports word it. */

/** A longitude and a latitude. */
export type Position = [lon: number, lat: number];

/** What is done to waypoints. Concurrent routes may each have their own label for one point. */
export type PointFact =
  | { kind: 'adds'; labels: string[]; position: Position; between?: [string, string] }
  | { kind: 'removes'; labels: string[]; position: Position }
  | { kind: 'moves'; labels: string[]; position: Position; metres: number }
  | { kind: 'relabels'; from: string; to: string; kept: boolean }
  | { kind: 'alternates'; label: string; added: string[]; removed: string[] }
  | { kind: 'extends' | 'cuts-back' | 'reroutes'; from: string; to: string; miles: number }
  | { kind: 'reorders-points'; labels: string[] }
  | { kind: 'reverses' }
  | { kind: 'small-edits'; edit: 'added' | 'removed' | 'moved' | 'relabelled' | 'shifted'; count: number };

/** What is done to a route as a whole, or to its rows. */
export type RouteFact =
  | { kind: 'adds-route' | 'removes-route' | 'replaces-route'; ends?: [string, string]; miles: number }
  | { kind: 'renames' | 'moves-route' | 'merges' | 'splits' | 'passes-number'; from: string }
  | { kind: 'swaps-numbers' | 'joins' | 'parts' | 'reorders-pieces' }
  | { kind: 'field'; field: string; from: string; to: string };

/** What is done to a file, where no route tells it. A row is given by its cells. */
export type FileFact =
  | { kind: 'adds-row' | 'removes-row'; cells: string[] }
  | { kind: 'edits-row'; cells: string[]; fields: { field: string; from: string; to: string }[] }
  | { kind: 'edits-lines'; added: string[]; removed: string[] }
  | { kind: 'moves-file'; from: string }
  | { kind: 'adds-file' | 'removes-file' | 'reorders-rows' | 'form-only' | 'line-ends-only' }
  | { kind: 'settings' | 'workflow' | 'no-data' };

export type Fact = PointFact | RouteFact | FileFact;

/** One thing that a change does, with the routes in which it does so and the files that it accounts for. */
export type Deed = Fact & { routes: string[]; files: string[] };

/** The answers to a reviewer's checklist. Each is there only if it applies, was checked, and is as it should be. */
export interface Checklist {
  /** So many routes need an entry in updates.csv, and each has one. */
  entries?: number;
  /** Labels or names go, and no line of a traveller's list breaks. */
  listsHold?: true;
  /** So many alternates are removed, and no list uses any of them. */
  unusedAlternates?: number;
  /** Points that routes share are edited, and in each of them alike. */
  concurrentAlike?: true;
  /** So many errors and warnings of the base are gone. */
  mends?: number;
}
