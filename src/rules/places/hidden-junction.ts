import { listed, quote } from '../../common/words.js';
import { isMarked } from '../../model/conventions.js';
import { wayIn } from '../../model/model.js';
import { byId, type Place } from '../../model/places.js';
import type { Point } from '../../model/point.js';
import { H1, H1_ROW, H2, H2_ROW, northward, point } from '../example.js';
import type { Rule } from '../rule.js';
import { onPoint } from './points.js';
import { stretchesFrom } from './segments.js';

/** The usual case, and quick to see: every route comes from one point and goes on to another. */
function runsThrough(place: Place): boolean {
  const { previous: a, next: b } = place[0] as Point;
  if (!a || !b || a.meets(b)) return false;
  return place.every(
    ({ previous: c, next: d }) => c && d && ((c.meets(a) && d.meets(b)) || (c.meets(b) && d.meets(a))),
  );
}

const branch = (label: string) => [...northward('MainSt', label), point('ElmSt', 40.03, -100.01)];

export const hiddenJunction: Rule = {
  id: 'hidden-junction',
  severity: 'warning',
  datacheck: 'excusable',
  summary: 'Routes part at a hidden point.',
  explanation:
    'Routes that run together need the same points all along it. When they part at a hidden point, either one of them lacks a point or has a moved one, or the place is a real junction and should be visible. It is a notice where the label has a mark that the data commonly uses, such as +DIV.',
  example: {
    bad: { 'tach.csv': [H1_ROW, H2_ROW], [H1]: northward('MainSt', '+X1', 'OakAve'), [H2]: branch('+X1') },
    good: { [H1]: northward('MainSt', 'H2', 'OakAve'), [H2]: branch('H1') },
  },
  place(place, report, model) {
    if (!place.every((member) => member.hidden) || runsThrough(place)) return;
    const stretches = stretchesFrom(place).map((segments) =>
      segments
        .map(({ here }) => here.route.root)
        .sort()
        .join(' '),
    );
    if (stretches.length < 2 || (stretches.length === 2 && stretches[0] === stretches[1])) return;
    const [first, ...others] = byId(place) as [Point, ...Point[]];
    const routes = [...new Set(place.map(({ route }) => quote(route.listName)))];
    report({
      ...onPoint(first),
      logged: [{ root: first.route.root, labels: [first.label], info: String(stretches.length) }],
      message: `${listed(routes)} ${routes.length > 1 ? 'share' : 'has'} the hidden point ${quote(first.label)}, but not the same points on both sides of it. If it is one ${wayIn(model)} there, give them the same points. At a real junction, make the point visible.`,
      minor: place.some((member) => isMarked(member, model)),
      related: others.map((other) => ({ ...other.at(), note: 'the same point' })),
    });
  },
};
