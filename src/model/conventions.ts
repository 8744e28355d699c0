import { Bag, memoized } from '../common/collections.js';
import { isHidden, parseWaypoints, type WaypointLine } from '../parse/waypoints.js';
import type { FileTree } from './file-tree.js';
import { miles } from './geometry.js';
import { HABIT_ROWS, UNANIMOUS_ROWS } from './habit.js';
import type { Model } from './model.js';
import type { System } from './system.js';

/*
 * The habits of a whole repository. They are learned from a fixed sample of it, so that the check of a change, which
 * reads little else, comes to the same view as an audit.
 */

const SAMPLE = { files: 120, systems: 30 };
/** The share of the sampled files, and of the sampled systems, that makes a habit. */
const FILE_SHARE = 0.08;
const SYSTEM_SHARE = 0.3;

const spread = <T>(items: readonly T[], size: number): T[] =>
  items.length <= size
    ? [...items]
    : Array.from({ length: size }, (_, at) => items[Math.floor(((at + 0.5) * items.length) / size)] as T);

export function sampleFiles(tree: FileTree): string[] {
  const folders = spread([...tree.systemFolders.values()].flat(), SAMPLE.files);
  const waypointsIn = (folder: string) =>
    tree
      .namesIn(folder)
      .filter((name) => name.endsWith('.wpt'))
      .sort();
  return folders.flatMap((folder) =>
    spread(waypointsIn(folder), Math.floor(SAMPLE.files / folders.length)).map((name) => `${folder}/${name}`),
  );
}

export const sampleSystems = (tree: FileTree): string[] =>
  spread(
    tree
      .namesIn(tree.csvFolder)
      .filter((name) => name.endsWith('_con.csv'))
      .sort(),
    SAMPLE.systems,
  ).map((name) => name.slice(0, -'_con.csv'.length));

/** The word with which a hidden point's label says why it is hidden, such as SKIP in +SKIP_Ely. */
export const markOf = (label: string): string | undefined => /^\+([A-Z]{2,})(?:_|\d|$)/.exec(label)?.[1];

export const MAX_VISIBLE_MILES = 10;

/** The stretches that are longer than that and have no visible point. */
export function longStretches(points: readonly WaypointLine[]) {
  const found: { from: WaypointLine; to: WaypointLine; distance: number }[] = [];
  let from = points[0] as WaypointLine;
  let distance = 0;
  for (let at = 1; at < points.length; at++) {
    const to = points[at] as WaypointLine;
    distance += miles(points[at - 1] as WaypointLine, to);
    if (isHidden(to.label) && at < points.length - 1) continue;
    if (distance > MAX_VISIBLE_MILES) found.push({ from, to, distance });
    from = to;
    distance = 0;
  }
  return found;
}

function pointsIn({ source }: Model, file: string): WaypointLine[] {
  const bytes = source.bytes(file) as Buffer;
  try {
    return parseWaypoints(file, bytes).points;
  } catch {
    // A file that is past the limits shows no habit.
    return [];
  }
}

/** The marks that hidden points commonly have, and whether points are hidden by design and so commonly far apart. */
export const pointHabits = memoized((model: Model) => {
  const files = sampleFiles(model.tree).map((file) => pointsIn(model, file));
  const isCommon = (n: number) => n >= UNANIMOUS_ROWS && n >= files.length * FILE_SHARE;
  const uses = new Bag(files.flatMap((points) => [...new Set(points.flatMap(({ label }) => markOf(label) ?? []))]));
  const marks = new Set([...uses.counts].flatMap(([mark, n]) => (isCommon(n) ? mark : [])));
  return {
    marks,
    longStretches: marks.size > 0 && isCommon(files.filter((points) => longStretches(points).length).length),
  };
});

export const isMarked = ({ label }: { label: string }, model: Model): boolean => {
  const mark = markOf(label);
  return mark !== undefined && pointHabits(model).marks.has(mark);
};

/** Whether a departure from the manual is common among the systems. `rows` gives, for each row concerned, whether it departs. */
export const commonAmongSystems = (rows: (system: System) => boolean[]): ((model: Model) => boolean) =>
  memoized((model) => {
    const concerned = model
      .systems(sampleSystems(model.tree))
      .map(rows)
      .filter(({ length }) => length);
    const departing = concerned.filter((all) => all.filter(Boolean).length * HABIT_ROWS >= all.length);
    return departing.length >= UNANIMOUS_ROWS && departing.length >= concerned.length * SYSTEM_SHARE;
  });
