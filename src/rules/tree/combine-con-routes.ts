import { groupBy } from '../../common/collections.js';
import { quote } from '../../common/words.js';
import { advising, likely, type Remedy } from '../../findings/offer.js';
import { follow } from '../../model/joints.js';
import type { Point } from '../../model/point.js';
import { borderCrossers, type ConnectedRoute, designation } from '../../model/system.js';
import { deleteRow, type Table } from '../../model/table.js';
import { CONNECTED } from '../../parse/schema.js';
import { H1, northward, point } from '../example.js';
import type { Rule } from '../rule.js';
import { onConnected, setConnected } from '../subjects.js';
import { CONCURRENCY } from './concurrency.js';

interface Terminus {
  owner: ConnectedRoute;
  point: Point;
  isStart: boolean;
}

function termini(owner: ConnectedRoute): Terminus[] {
  const { start, end } = follow(owner.pieces);
  return [start && { owner, point: start, isStart: true }, end && { owner, point: end, isStart: false }].filter(
    (found) => found !== undefined,
  );
}

function merge(first: Terminus, second: Terminus): Remedy {
  const [own, added] = [first, second].map(({ owner }) => owner.listings.map(({ text }) => text)) as [
    string[],
    string[],
  ];
  if (first.isStart === second.isStart) added.reverse();
  const roots = first.isStart ? [...added, ...own] : [...own, ...added];
  const table = first.owner.system.connected as Table;
  return likely(setConnected(first.owner, { [CONNECTED.roots]: roots.join(',') }), deleteRow(table, second.owner.row));
}

const MAX_MEETING = 20;

export const combineConRoutes: Rule = {
  id: 'combine-con-routes',
  offers: ['likely'],
  severity: 'warning',
  datacheck: 'excusable',
  summary: 'Two connected routes meet at a border and could be one.',
  explanation: `They have the same Route and Banner, and one ends exactly where the other ends in another region. ${CONCURRENCY}`,
  example: {
    bad: {
      'tach.csv': ['tach;CT;H1;;;;ct.h001;', 'tach;NT;H1;;;;nt.h001;'],
      'tach_con.csv': ['tach;H1;;Central Takoma;ct.h001', 'tach;H1;;North Takoma;nt.h001'],
      'CT/tach/ct.h001.wpt': northward('MainSt', 'CT/NT'),
      [H1]: [point('CT/NT', 40.02), point('OakAve', 40.03)],
    },
    good: { 'tach_con.csv': ['tach;H1;;;ct.h001,nt.h001'] },
  },
  joints(system, report) {
    const owners = new Set(borderCrossers(system).flatMap(({ listing }) => listing?.owner ?? []));
    const ends = [...owners].sort((a, b) => a.index - b.index).flatMap(termini);
    for (const meeting of groupBy(ends, ({ point: end }) => `${end.place} ${designation(end.route)}`).values()) {
      meeting.slice(0, MAX_MEETING).forEach((first, at) => {
        for (const second of meeting.slice(at + 1, MAX_MEETING)) {
          const [here, there] = [first.point, second.point];
          if (first.owner === second.owner || here.route.region === there.route.region) continue;
          report({
            ...onConnected(first.owner, CONNECTED.roots),
            root: here.route.root,
            logged: [{ root: here.route.root, labels: [here.label], info: there.id }],
            message: `${quote(here.route.root)} meets ${quote(there.route.root)} at ${quote(here.label)}, but they are in different connected routes.`,
            related: [{ ...second.owner.at(CONNECTED.roots), note: 'the other row' }],
            ...advising(
              'If they are one route, join the two rows.',
              meeting.length === 2 ? merge(first, second) : undefined,
            ),
          });
        }
      });
    }
  },
};
