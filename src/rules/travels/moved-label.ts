import { isKnownToTravellers } from '../../change/entries.js';
import { SHIFT_METRES } from '../../change/travels.js';
import { groupBy } from '../../common/collections.js';
import { listed, quote } from '../../common/words.js';
import { metres, miles, milesAlong } from '../../model/geometry.js';
import { type Point, pointsOf } from '../../model/point.js';
import { H1, northward, point } from '../example.js';
import { onPoint } from '../places/points.js';
import type { Rule } from '../rule.js';
import { successorsOf, travellers } from './mending.js';

export const movedLabel: Rule = {
  id: 'moved-label',
  severity: 'notice',
  harms: 'travellers',
  summary: 'A label that travellers use now marks another place.',
  explanation: `Their lines are still read, so no log tells them that their travels have changed. It happens when exits are renumbered or two labels are swapped. A move of up to ${SHIFT_METRES} m does not count. Maintainers seldom take such a change back. If the settings raise this rule, it stays a notice where updates.csv announces it, or the old place is no longer on the route, since the label has then followed its junction. It needs the lists.`,
  example: {
    before: { [H1]: northward('1', '2', '3') },
    list: ['NT H1 1 2'],
    bad: { [H1]: northward('1', '1A', '2') },
    good: { [H1]: [point('1', 40.01), point('2', 40.02), point('4 +3', 40.03)] },
  },
  change(change, report, { travels = [] }) {
    const shifts = travels.flatMap((travel) => {
      const [from, to] = travel.ends;
      const isShifted = (before: Point, after?: Point) => after !== undefined && metres(before, after) > SHIFT_METRES;
      // A line whose two labels have changed places covers the same stretch.
      if (travel.broken || (!isShifted(from.before, to.after) && !isShifted(to.before, from.after))) return [];
      return travel.ends.flatMap(({ before, after, label }) =>
        after && isShifted(before, after) ? [{ travel, label, before, after }] : [],
      );
    });
    for (const [route, moves] of groupBy(shifts, ({ after }) => after.route)) {
      const distinct = [...groupBy(moves, ({ after }) => after.index).values()]
        .map(([first]) => first as (typeof moves)[number])
        .sort((a, b) => a.after.index - b.after.index);
      const [first, ...others] = distinct as [(typeof moves)[number], ...typeof moves];
      const formerPlace = (old: Point) =>
        successorsOf(old, change).find(
          (successor) => successor.route === route && metres(old, successor) <= SHIFT_METRES,
        );
      const milesMoved = ({ before, after }: typeof first) => {
        const stays = formerPlace(before);
        return stays
          ? milesAlong(
              pointsOf(route).slice(Math.min(stays.index, after.index), Math.max(stays.index, after.index) + 1),
            )
          : miles(before, after);
      };
      const most = distinct.reduce((far, move) => Math.max(far, milesMoved(move)), 0).toFixed(1);
      const [was, announced] = [formerPlace(first.before), isKnownToTravellers(route, change)];
      report({
        ...onPoint(first.after),
        subject: route.root,
        message: `${travellers(moves, 'uses', 'use')} ${listed(
          distinct.map(({ label }) => quote(label)),
          4,
        )} on ${quote(route.listName)}, which this change moves by ${others.length ? 'up to ' : ''}${most} miles. Their travels change by as much${announced ? '' : ', and nothing tells them'}.${was ? ` The old ${quote(first.label)} is now ${quote(was.label)}.` : ''}`,
        related: others.map(({ after }) => ({ ...after.at(), note: 'moved too' })),
        minor: announced || !distinct.some(({ before }) => formerPlace(before)),
      });
    }
  },
};
