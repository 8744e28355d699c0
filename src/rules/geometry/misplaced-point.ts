import { best } from '../../common/collections.js';
import { quote } from '../../common/words.js';
import type { LineEdit } from '../../findings/edit.js';
import { advising, likely } from '../../findings/offer.js';
import { miles, turn } from '../../model/geometry.js';
import { type Point, pointsOf } from '../../model/point.js';
import { editPoint, lineOf } from '../../model/point-lines.js';
import { H1, point } from '../example.js';
import { onPoint } from '../places/points.js';
import type { Rule } from '../rule.js';
import { isSharp } from './sharp-angle.js';

/** In its right place a point makes the route at most this share longer than where it stands. */
const MAX_SHARE = 0.25;
/** More new points than this in one file are a route that is drawn anew. */
const MAX_NEW_POINTS = 50;

/** How much longer the way from `from` to `to` is through a point. At an end of the route there is only one of them. */
const detour = (through: Point, from?: Point, to?: Point) =>
  (from ? miles(from, through) : 0) + (to ? miles(through, to) : 0) - (from && to ? miles(from, to) : 0);

const turnsBack = (via?: Point) => via?.previous && via.next && isSharp(via.previous, via, via.next);

/** The point that it belongs below, if the route doubles back for it and it lies along another segment. */
function placeFor(stray: Point): Point | undefined {
  const { previous, next } = stray;
  if (![previous, stray, next].some(turnsBack)) return undefined;
  const others = pointsOf(stray.route).filter(
    ({ index, next: below }) => below && index !== stray.index && below.index !== stray.index,
  );
  const above = best(others, (other) => -detour(stray, other, other.next));
  if (!above?.next || detour(stray, above, above.next) > detour(stray, previous, next) * MAX_SHARE) return undefined;
  return turn(above, stray, above.next) < 90 ? above : undefined;
}

const ROAD = [point('MainSt', 40.01), point('ElmSt', 40.02), point('OakAve', 40.04), point('BayDr', 40.05)];

export const misplacedPoint: Rule = {
  id: 'misplaced-point',
  offers: ['likely'],
  severity: 'warning',
  summary: 'A new point is on the wrong line of its file.',
  explanation:
    'Points stand in the order of the route. One that is put a line too high or too low makes the route run ahead and double back, which adds miles and breaks concurrencies.',
  example: {
    before: { [H1]: ROAD },
    bad: { [H1]: ROAD.toSpliced(1, 0, point('AshRd', 40.03)) },
    good: { [H1]: ROAD.toSpliced(2, 0, point('AshRd', 40.03)) },
  },
  explains: [
    'sharp-angle',
    'long-segment',
    'visible-distance',
    'hidden-junction',
    'parted-stretch',
    'parted-point',
    'missing-update',
  ],
  change({ routes, head: { model } }, report) {
    const excused = new Set(
      model
        .rowsOf('datacheckfps.csv')
        .flatMap(({ cells: [root, , via, , code] }) => (code === 'SHARP_ANGLE' ? `${root}@${via}` : [])),
    );
    for (const { points } of routes.filter(({ before, after }) => before && after)) {
      const fresh = points.flatMap(({ before, after }) => (after && !before ? after : []));
      // Several new points in a row are a new stretch, which may well bend back.
      const isAlone = ({ neighbours }: Point) =>
        !neighbours.some(({ index }) => fresh.some((other) => other.index === index));
      for (const stray of fresh.length > MAX_NEW_POINTS ? [] : fresh.filter(isAlone)) {
        const above = [stray, ...stray.neighbours].some(({ id }) => excused.has(id)) ? undefined : placeFor(stray);
        const [below, text] = [above?.next, lineOf(stray, model)];
        if (!above || !below) continue;
        const { file } = stray.route;
        const edits = text
          ? [
              editPoint(stray, model, () => []) as LineEdit,
              { kind: 'lines' as const, file, line: above.line + 1, removed: [], added: [text] },
            ]
          : [];
        report({
          ...onPoint(stray),
          subject: stray.id,
          message: `${quote(stray.label)} lies between ${quote(above.label)} and ${quote(below.label)}, but is on another line, so the route doubles back for it.`,
          ...advising('Move its line there, or correct its coordinates.', text ? likely(...edits) : undefined),
          related: [...new Map([above, below, ...stray.neighbours].map((near) => [near.line, near.at()])).values()],
          minor: stray.route.system.declaration.level === 'devel',
        });
      }
    }
  },
};
