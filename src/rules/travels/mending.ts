import type { Change } from '../../change/change.js';
import { faultBetween, SHIFT_METRES, type Travel, type TravelEnd } from '../../change/travels.js';
import { best, groupBy, isMost, memoized, only } from '../../common/collections.js';
import { count, upper } from '../../common/words.js';
import type { Edit } from '../../findings/edit.js';
import type { ListPlace } from '../../findings/finding.js';
import { type Remedy, safeIf } from '../../findings/offer.js';
import { metres } from '../../model/geometry.js';
import { labelUses } from '../../model/labels.js';
import type { Model } from '../../model/model.js';
import { endsOf, type Point, pointsOf } from '../../model/point.js';
import { editPoint } from '../../model/point-lines.js';
import type { Route } from '../../model/system.js';
import { canonical } from '../../parse/waypoints.js';
import { addAltNames } from '../subjects.js';

/** A line, and the end of it that one cause breaks. */
export interface Break {
  travel: Travel;
  end: TravelEnd;
}

export const breaksIn = (travels: readonly Travel[]): Break[] =>
  travels.flatMap((travel) => travel.ends.filter(({ fault }) => fault).map((end) => ({ travel, end })));

export const placesOf = (breaks: readonly Break[]): ListPlace[] =>
  [...new Set(breaks.map(({ travel }) => travel.line))].map(({ list, line }) => ({ list, line: line() }));

/** "1 traveller uses", "3 travellers use". */
export function travellers(breaks: readonly { travel: Travel }[], one: string, many: string): string {
  const { size } = new Set(breaks.map(({ travel }) => travel.line.list));
  return `${count(size, 'traveller')} ${size === 1 ? one : many}`;
}

const successors = memoized((change: Change) => {
  const pairs = change.routes.flatMap(({ points }) => points).filter(({ before, after }) => before && after);
  return groupBy(pairs, ({ before }) => `${before?.route.root} ${before?.index}`);
});

/** The points that a point of the base has become: one in each route that carries on a part of its own. */
export function successorsOf(point: Point, change: Change): Point[] {
  return (
    successors(change)
      .get(`${point.route.root} ${point.index}`)
      ?.map(({ after }) => after as Point) ?? []
  );
}

/** The route of the head that carries on a route of the base. */
export const successorOf = (route: Route, { byOldRoot, head }: Change): Route | undefined =>
  byOldRoot.get(route.root)?.find(({ kind }) => kind !== 'split')?.after ??
  head.model.system(route.system.code)?.byRoot.get(route.root);

/** Within this many metres a point under a new label is surely the same junction. */
const SAME_JUNCTION = 150;

/** The end of a route that stands for a point which was cut off with it, or was its end before. */
function endInPlaceOf(old: Point, route: Route, change: Change): Point | undefined {
  const all = pointsOf(old.route);
  const stays = (point: Point) => successorsOf(point, change).some((successor) => successor.route === route);
  const isOutermost = !all.slice(0, old.index).some(stays) || !all.slice(old.index + 1).some(stays);
  const end = isOutermost ? best(endsOf(route) ?? [], (point) => -metres(old, point)) : undefined;
  return end && metres(old, end) <= SHIFT_METRES ? end : undefined;
}

/** The point of `route` that an end has to name for its line to mean what it did. */
function meantPoint({ before, label }: TravelEnd, route: Route, change: Change): Point | undefined {
  const uses = labelUses(route, label);
  const sharesLabel = (point: Point) =>
    point.labels.some((own) => before.labels.map(canonical).includes(canonical(own)));
  const point = uses.length
    ? only(uses)?.point
    : successorsOf(before, change).find((successor) => successor.route === route);
  if (point && metres(before, point) <= (sharesLabel(point) ? SHIFT_METRES : SAME_JUNCTION)) return point;
  const end = uses.length ? undefined : endInPlaceOf(before, route, change);
  return point && point.index !== end?.index ? undefined : end;
}

/** Two alternate labels of a point that are one label with a space in it. */
export const spacedOut = ({ labels }: Point, label: string): string | undefined =>
  labels
    .map((own, at) => `${own} ${labels[at + 1]}`)
    .find((pair, at) => at > 0 && canonical(pair.replace(' ', '')) === canonical(label));

const asTyped = ({ before, label }: TravelEnd) =>
  (only(labelUses(before.route, label))?.label ?? label).replace(/^[+*]+/, '');

function oldName({ before: { route }, name }: TravelEnd, successor: Route): string {
  const old =
    [route.name, ...route.altNames].map((own) => route.listNameOf(own)).find((own) => upper(own) === name) ?? name;
  return old.startsWith(`${successor.region} `) ? old.slice(successor.region.length + 1) : old;
}

/**
 * Keeps old labels and names as alternates of `route` and its points. Undefined unless most lines then mean the stretch
 * that they did, and none means another. It is safe where the points have not moved at all.
 */
export function keeping(breaks: readonly Break[], route: Route, change: Change): Remedy | undefined {
  const labels = new Map<number, { point: Point; kept: Map<string, string> }>();
  const names = new Set<string>();
  let [safe, mended] = [true, 0];
  for (const { travel, end } of breaks) {
    const point = meantPoint(end, route, change);
    const other = travel.ends.find((candidate) => candidate !== end) as TravelEnd;
    const partner =
      other.after ??
      meantPoint(other, other.name === end.name ? route : (change.head.names.named(other.name) ?? route), change);
    const misleads = point
      ? partner && metres(other.before, partner) > SHIFT_METRES
      : only(labelUses(route, end.label));
    if (misleads) return undefined;
    if (!point || (partner && faultBetween(point, partner))) continue;
    mended++;
    safe &&= point.meets(end.before) && end.fault === 'unknown-label';
    if (end.fault === 'unknown-name') names.add(oldName(end, route));
    if (labelUses(route, end.label).length) continue;
    const { kept = new Map() } = labels.get(point.index) ?? {};
    labels.set(point.index, { point, kept: kept.set(canonical(end.label), asTyped(end)) });
  }
  const withLabel = (point: Point) => (line: string, label: string) => {
    const spaced = spacedOut(point, label);
    return spaced
      ? line.replace(spaced, () => spaced.replace(' ', ''))
      : line.replace(/ +(?=\S+\s*$)/, () => ` +${label} `);
  };
  const withLabels = (point: Point, kept: string[], model: Model) =>
    editPoint(point, model, (line) => kept.reduce(withLabel(point), line));
  const edits: (Edit | undefined)[] = [
    ...(names.size ? [addAltNames(route, names, breaks[0]?.end.before.route.root ?? '')] : []),
    ...[...labels.values()].map(({ point, kept }) => withLabels(point, [...kept.values()], change.head.model)),
  ];
  return isMost(mended, breaks.length) && edits.length && edits.every((edit) => edit !== undefined)
    ? { grade: safeIf(safe && mended === breaks.length), edits }
    : undefined;
}
