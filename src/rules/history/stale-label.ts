import { endsNaming, type StaleLabel, staleLabels } from '../../change/crossings.js';
import { namesOf } from '../../change/travels.js';
import { groupBy } from '../../common/collections.js';
import { count, listed, quote } from '../../common/words.js';
import { likely, saying } from '../../findings/offer.js';
import { wayIn } from '../../model/model.js';
import type { Point } from '../../model/point.js';
import { editPoint } from '../../model/point-lines.js';
import { signedName } from '../../model/system.js';
import { type ListEnd, type Lists, linesUsing } from '../../parse/lists.js';
import { canonical } from '../../parse/waypoints.js';
import { H1, H1_ROW, H2, H2_ROW, northward, point } from '../example.js';
import { onPoint, pointName } from '../places/points.js';
import type { Rule } from '../rule.js';

const CROSSING = (label: string) => [point('ElmSt', 40.02, -100.01), point(label, 40.02)];
const ROAD = northward('MainSt', 'H2', 'OakAve');
const PREVIEW = { 'systems.csv': ['tach;TAK;Takoma H Routes;TMblue;1;preview'] };

/** The labels, each with its route's name, that lists use. Without lists, any may be in use. */
function usage(stale: readonly StaleLabel[], lists: Lists | undefined): (point: Point) => boolean {
  const idOf = ({ name, label }: ListEnd) => `${name} ${canonical(label)}`;
  const names = new Set(stale.flatMap(({ point: own }) => namesOf(own.route)));
  const used = lists && new Set(linesUsing(names, lists).flatMap(({ ends }) => ends.map(idOf)));
  return (own) =>
    own.route.system.declaration.level !== 'devel' && (!used || endsNaming(own).some((end) => used.has(idOf(end))));
}

export const staleLabel: Rule = {
  id: 'stale-label',
  offers: ['choice'],
  severity: 'notice',
  summary: 'Labels still name a route that has left their junction.',
  explanation:
    'When a route is renumbered, deleted or moved, the routes that cross it still call the point by its name. Where another route took over, the fix writes its name and keeps any suffix. The old label stays as an alternate if a list uses it, or if there are no lists to tell. With no successor, the point needs the name of the road, which only you can know.',
  example: {
    before: { ...PREVIEW, 'tach.csv': [H1_ROW, H2_ROW], [H1]: ROAD, [H2]: CROSSING('H1') },
    bad: { 'tach.csv': [H2_ROW, 'tach;NT;H3;;;;nt.h003;H1'], [H1]: null, 'NT/tach/nt.h003.wpt': ROAD },
    good: { [H2]: CROSSING('H3 +H1') },
  },
  change(change, report, { lists }) {
    const all = staleLabels(change);
    if (!all.length) return;
    const [isUsed, way] = [usage(all, lists), wayIn(change.head.model)];
    const rewrite = ({ point: own, label }: StaleLabel) => {
      if (!label) return [];
      const others = own.labels.slice(1).filter((alternate) => canonical(alternate) !== canonical(label));
      const labels = [label, ...(isUsed(own) ? [`+${own.label}`] : []), ...others].join(' ');
      return editPoint(own, change.head.model, (line) => line.replace(/\S.*?(?= +\S+\s*$)/, () => labels)) ?? [];
    };
    for (const stale of groupBy(all, ({ left }) => `${left.region} ${signedName(left)}`).values()) {
      const [first, ...others] = stale as [StaleLabel, ...StaleLabel[]];
      const edits = stale.flatMap(rewrite);
      const problem = `${quote(first.left.listName)} is no longer at ${count(stale.length, 'point')} whose label names it: ${listed(
        stale.map(({ point: own }) => pointName(own)),
        3,
      )}.`;
      const offers = [
        ...new Set(stale.flatMap(({ point: own, label }) => (label ? `${quote(label)} for ${quote(own.label)}` : []))),
      ];
      const naming = `Name each after the ${way} that is there now, and keep the old label after a + if travellers use it.`;
      report({
        ...onPoint(first.point),
        subject: first.left.root,
        message: problem,
        advice: naming,
        related: others.map(({ point: own }) => ({ ...own.at(), note: `the label ${quote(own.label)}` })),
        relabels: stale.map(({ point: own, label }) => ({ file: own.route.file, from: own.label, to: label })),
        offers: [
          edits.length
            ? saying(
                `Write ${listed(offers, 3)}.${edits.length < stale.length ? ` Name the others after the ${way} that is there now.` : ''}`,
                likely(...edits),
              )
            : undefined,
        ],
      });
    }
  },
};
