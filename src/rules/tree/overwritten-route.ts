import { isAnnounced } from '../../change/entries.js';
import { Bag, best } from '../../common/collections.js';
import { quote } from '../../common/words.js';
import { restoreFile } from '../../drafts/take-back.js';
import { takingBack } from '../../findings/offer.js';
import { type Point, pointsOf } from '../../model/point.js';
import { H1, H1_ROW, H2, H2_ROW, northward, point } from '../example.js';
import type { Rule } from '../rule.js';

const MOST = 0.8;
const OWN = [point('BayDr', 41.01), point('PineRd', 41.02)];

export const overwrittenRoute: Rule = {
  id: 'overwritten-route',
  offers: ['choice'],
  severity: 'warning',
  harms: 'travellers',
  summary: "A route's file is overwritten with that of another route.",
  explanation:
    'The file has lost nearly all its points, and has nearly all those of another route, labels and all. That happens when a file is saved or uploaded under the wrong name. Routes that swap their numbers do not count, nor does a change that updates.csv announces.',
  example: {
    before: { 'tach.csv': [H1_ROW, H2_ROW], [H1]: OWN, [H2]: northward('MainSt', 'OakAve') },
    bad: { [H1]: northward('MainSt', 'OakAve') },
    good: { [H1]: OWN },
  },
  change(change, report) {
    const { head, routes } = change;
    for (const { kind, before, after, points } of routes) {
      if (kind !== 'edited' || isAnnounced(after, change)) continue;
      const kept = points.filter((pair) => pair.before && pair.after && pair.before.meets(pair.after));
      if (kept.length > pointsOf(before).length * (1 - MOST)) continue;
      const own = pointsOf(after);
      const twinsOf = (one: Point) =>
        head.places.at(one)?.filter(({ route, label }) => route !== after && label === one.label) ?? [];
      const [other, shared = 0] =
        best(new Bag(own.flatMap(twinsOf).map(({ route }) => route)).counts, ([, n]) => n) ?? [];
      if (
        !other ||
        shared < 2 ||
        shared < Math.min(own.length, pointsOf(other).length) * MOST ||
        shared * 2 <= own.length
      )
        continue;
      // Routes that are redrawn together share their new points on purpose.
      if (
        shared * 2 <= pointsOf(other).length ||
        routes.some((route) => route.after === other && route.points.some(({ moved, before }) => moved || !before))
      )
        continue;
      report({
        file: after.file,
        line: 1,
        system: after.system.code,
        root: after.root,
        subject: after.root,
        message: `${quote(after.listName)} has lost its own points, and now has those of ${quote(other.listName)}. If this file was meant to be ${quote(other.file)}, move it there and put the old one back.`,
        offers: [takingBack('Put its own points back.', restoreFile(change, after.file))],
        related: [{ file: other.file, note: 'the other route' }],
      });
    }
  },
};
