import { quote } from '../../common/words.js';
import { wayIn } from '../../model/model.js';
import { endsOf, pointsOf } from '../../model/point.js';
import type { Route } from '../../model/system.js';
import { H1, H1_ROW, northward, point } from '../example.js';
import { onPoint } from '../places/points.js';
import type { Rule } from '../rule.js';

export const copiedRoute: Rule = {
  id: 'copied-route',
  severity: 'warning',
  summary: "A new route's file is a copy of another route's.",
  explanation:
    'It has the same points and labels as another route of its system, from end to end. That happens when a file is copied as a start and uploaded unchanged. It is a notice where the two have different numbers, as they may share their whole way.',
  example: {
    before: { [H1]: northward('MainSt', 'OakAve') },
    bad: {
      'tach.csv': [H1_ROW, 'tach;NT;H1;Bus;Ely;Ely;nt.h001busely;'],
      'NT/tach/nt.h001busely.wpt': northward('MainSt', 'OakAve'),
    },
    good: { 'NT/tach/nt.h001busely.wpt': [point('H1', 40.01), point('ElmSt', 40.01, -100.01)] },
  },
  change({ head, routes }, report) {
    const contentOf = (route: Route) =>
      pointsOf(route)
        .map(({ label, place }) => `${label} ${place}`)
        .join();
    const added = new Set(routes.flatMap(({ kind, after }) => (kind === 'added' ? after : [])));
    for (const route of added) {
      const [start] = endsOf(route) ?? [];
      const original = (start && head.places.at(start))
        ?.map((other) => other.route)
        .find(
          (other) =>
            other.system === route.system &&
            (!added.has(other) || other.index < route.index) &&
            contentOf(other) === contentOf(route),
        );
      if (!start || !original) continue;
      report({
        ...onPoint(start),
        subject: route.root,
        message: `The new route ${quote(route.listName)} has exactly the points of ${quote(original.listName)}. Unless they are one ${wayIn(head.model)} from end to end, upload its own file.`,
        related: [{ file: original.file, note: 'the other route' }],
        minor: original.route !== route.route,
      });
    }
  },
};
