/* What a change does to the waypoints of one route. */

import { isMost } from '../../common/collections.js';
import type { Fact, Position } from '../../findings/account.js';
import { metres, milesAlong } from '../../model/geometry.js';
import { endsOf, type Point, pointsOf } from '../../model/point.js';
import type { Route } from '../../model/system.js';
import { canonical } from '../../parse/waypoints.js';
import { type Deviation, deviations } from '../course.js';
import type { PointChange } from '../points.js';
import type { RouteChange } from '../routes.js';

/** A point that moves less than the length of a ramp is only centred better, and is counted. */
const SMALL_SHIFT_METRES = 50;

/** A fact, and what makes it the same edit in a concurrent route. */
export interface Placed {
  fact: Fact;
  place?: string;
}

const positionOf = ({ lon, lat }: Point): Position => [lon, lat];
const inMiles = (miles: number) => Number(miles.toFixed(2));

function visibleBeside(point: Point, way: 'previous' | 'next'): string | undefined {
  let other = point[way];
  while (other?.hidden) other = other[way];
  return other?.label;
}

const small = (edit: Extract<Fact, { kind: 'small-edits' }>['edit'], { place }: Point): Placed => ({
  fact: { kind: 'small-edits', edit, count: 1 },
  place: `${edit} ${place}`,
});

function added(point: Point): Placed {
  if (point.hidden) return small('added', point);
  const [above, below] = [visibleBeside(point, 'previous'), visibleBeside(point, 'next')];
  const between = above && below ? ([above, below] as [string, string]) : undefined;
  return { fact: { kind: 'adds', labels: [point.label], position: positionOf(point), between }, place: point.place };
}

const removed = (point: Point): Placed =>
  point.hidden
    ? small('removed', point)
    : { fact: { kind: 'removes', labels: [point.label], position: positionOf(point) }, place: point.place };

function moved(before: Point, after: Point): Placed {
  const distance = Math.round(metres(before, after));
  if (after.hidden || distance < SMALL_SHIFT_METRES) return small(after.hidden ? 'moved' : 'shifted', after);
  return {
    fact: { kind: 'moves', labels: [after.label], position: positionOf(after), metres: distance },
    place: `${before.place} ${after.place}`,
  };
}

function ofLabels(before: Point, after: Point): Placed[] {
  const [had, has] = [before, after].map(({ labels }) => new Set(labels.map(canonical))) as [Set<string>, Set<string>];
  const [from, to] = [before.label, after.label];
  const gained = after.labels.slice(1).filter((label) => !had.has(canonical(label)));
  const lost = before.labels.slice(1).filter((label) => !has.has(canonical(label)));
  const facts: Placed[] = [];
  if (from !== to && before.hidden && after.hidden) facts.push(small('relabelled', after));
  else if (from !== to)
    facts.push({
      fact: { kind: 'relabels', from, to, kept: has.has(canonical(from)) },
      place: `${after.place} ${from} ${to}`,
    });
  if (gained.length || lost.length)
    facts.push({
      fact: { kind: 'alternates', label: to, added: gained, removed: lost },
      place: `${after.place} ${to} ${gained} ${lost}`,
    });
  return facts;
}

function ofPoint({ before, after, moved: isMoved }: PointChange): Placed[] {
  if (!before) return [added(after as Point)];
  if (!after) return [removed(before)];
  return [...ofLabels(before, after), ...(isMoved ? [moved(before, after)] : [])];
}

/** A file is reversed if most of its points now follow the one that they came before. Any other step back is told too. */
function ofOrder(points: readonly PointChange[]): Placed[] {
  const kept = points.filter(({ before, after }) => before && after) as Required<PointChange>[];
  const steps = kept.slice(1).map((pair, at) => ({
    label: pair.after.label,
    goesBack: pair.before.index < (kept[at] as Required<PointChange>).before.index,
  }));
  const isReversed = isMost(steps.filter(({ goesBack }) => goesBack).length, steps.length);
  const labels = steps.filter(({ goesBack }) => goesBack !== isReversed).map(({ label }) => label);
  return [
    ...(isReversed ? [{ fact: { kind: 'reverses' as const } }] : []),
    ...(labels.length ? [{ fact: { kind: 'reorders-points' as const, labels } }] : []),
  ];
}

const COURSES = { extended: 'extends', truncated: 'cuts-back', relocated: 'reroutes' } as const;

const ofCourse = ({ kind, from, to, miles, growth = miles }: Deviation): Placed => ({
  fact: { kind: COURSES[kind], from: from.label, to: to.label, miles: inMiles(growth) },
  place: [from.place, to.place].sort().join(' '),
});

export const pointFacts = (route: RouteChange): Placed[] => [
  ...deviations(route).map(ofCourse),
  ...ofOrder(route.points),
  ...route.points.flatMap(ofPoint),
];

/** Where a whole route runs. */
export function extentOf(route: Route): { ends?: [string, string]; miles: number } {
  const ends = endsOf(route);
  return { ends: ends && [ends[0].label, ends[1].label], miles: inMiles(milesAlong(pointsOf(route))) };
}
