import { inner } from '../change/parting-verdicts.js';
import type { Parting } from '../change/partings.js';
import { escapePattern } from '../common/words.js';
import type { Edit, LineEdit } from '../findings/edit.js';
import { labelUses } from '../model/labels.js';
import type { Model } from '../model/model.js';
import type { Point } from '../model/point.js';
import { addressOf, editPoint, lineOf, moveTo } from '../model/point-lines.js';
import type { Route } from '../model/system.js';
import { canonical, MAX_LABEL } from '../parse/waypoints.js';

/** A label for a point that is new to a route. It is neither in use there nor the name of the route itself. */
function labelFor(point: Point, route: Route, taken: Set<string>): string {
  const own = new RegExp(`^\\*?${escapePattern(route.route + route.banner)}(?![\\dA-Za-z])`);
  const label = own.test(point.label) || /^\d+[A-Z]?$/.test(point.label) ? foreignLabel(point) : point.label;
  const stem = label.replace(/_.*/, '').slice(0, MAX_LABEL - 4);
  const isFree = (candidate: string) =>
    !labelUses(route, candidate).length && !taken.has(`${route.root} ${canonical(candidate)}`);
  let chosen = label.slice(0, MAX_LABEL);
  for (let n = 0; !isFree(chosen); n++)
    chosen =
      point.hidden || n > 25 ? `${stem}${point.hidden ? '' : '_'}${n + 1}` : `${stem}_${String.fromCharCode(65 + n)}`;
  taken.add(`${route.root} ${canonical(chosen)}`);
  return chosen;
}

/** An exit number belongs to its own route, and on another is written after that route's name. */
const foreignLabel = ({ route, label }: Point) => (/^\d/.test(label) ? `${route.route}(${label})` : route.route);

function editsFor(
  { kind, after, left }: Parting,
  model: Model,
  taken: Set<string>,
  hasLists: boolean,
): (LineEdit | undefined)[] {
  const urlOf = (point: Point) => addressOf(point, model);
  const [first, last] = [left[0], left.at(-1)] as [Point, Point];
  if (kind === 'moved') return [moveTo(first, model, urlOf(after[0] as Point))];
  // Any but a shaping point may be in a traveller's list. Only with the lists can the trial tell.
  const deletions = inner(left).map((point) =>
    hasLists || /^\+X\d*$/i.test(point.labels.join(' ')) ? editPoint(point, model, () => []) : undefined,
  );
  const fresh = first.index < last.index ? inner(after) : inner(after).reverse();
  if (!fresh.length) return deletions;
  const added = fresh.map((point) => `${labelFor(point, first.route, taken)} ${urlOf(point)}`);
  const isPlain = fresh.every(urlOf) && lineOf(first, model) !== undefined;
  return [
    ...deletions,
    isPlain
      ? { kind: 'lines', file: first.route.file, line: Math.max(first.line, last.line), removed: [], added }
      : undefined,
  ];
}

/** The edits that give the routes left behind what the others got. Undefined unless all of them can have it. */
export function carry(
  partings: readonly Parting[],
  model: Model,
  taken: Set<string>,
  hasLists: boolean,
): Edit[] | undefined {
  const places = new Map(
    partings.map((parting) => [
      `${parting.kind} ${parting.left.map(({ route, index }) => `${route.root} ${index}`).sort()}`,
      parting,
    ]),
  );
  const edits = [...places.values()].flatMap((parting) => editsFor(parting, model, taken, hasLists));
  return edits.every((edit) => edit !== undefined) ? edits : undefined;
}
