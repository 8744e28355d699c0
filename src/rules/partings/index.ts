import { H1, H1_ROW, H2, H2_ROW, northward, point } from '../example.js';
import type { Family, Rule } from '../rule.js';
import { reportPartings } from './report.js';

const COMMON = {
  severity: 'warning',
  harms: 'travellers',
  explains: ['hidden-junction', 'near-miss', 'disconnected-route', 'label-selfref'],
} as const;
const SHARED = {
  'tach.csv': [H1_ROW, H2_ROW],
  [H1]: northward('MainSt', 'ElmSt', 'OakAve'),
  [H2]: northward('MainSt', 'ElmSt', 'OakAve'),
};
const MOVED = [point('MainSt', 40.01), point('ElmSt', 40.0202), point('OakAve', 40.03)];
const ADDED = [point('MainSt', 40.01), point('AshRd', 40.015), point('ElmSt', 40.02), point('OakAve', 40.03)];
const [SOUTH, NORTH] = ['CT/tach/ct.h001.wpt', [point('CT/NT', 40.021), point('OakAve', 40.03)]];

const partedPoint: Rule = {
  id: 'parted-point',
  offers: ['likely', 'choice'],
  ...COMMON,
  summary: 'A point that routes share is moved in only some of them.',
  explanation:
    'Routes meet, and travel on one counts for another, only where their coordinates are exactly the same. It is a warning while the point keeps its label and still marks the same junction: within 100 m, or 15 m if it leaves a crossing for a third route, or anywhere along the road of the other route. Otherwise, or where a system is in devel, it is a notice. There is no fix where both points have moved. A move of 500 m, or onto a point of the other route, is taken as meant.',
  example: { before: SHARED, bad: { [H1]: MOVED }, good: { [H2]: MOVED } },
  change: reportPartings('point'),
};

const partedStretch: Rule = {
  id: 'parted-stretch',
  offers: ['likely', 'choice'],
  ...COMMON,
  summary: 'A point is added to or removed from a shared stretch in only some of its routes.',
  explanation:
    'Routes count as one only between points that follow one another in both. It is a warning for a new junction on the shared road, for a single point that is all that changes, and where both routes gain points within 100 m of each other. It is a notice where a visible point goes, where several points or an entry in updates.csv draw a course over 100 m away, or where a system is in devel. A course that lies 500 m from the old one is taken as meant, unless lines are only lost. So is a hidden point on the straight line. The fix deletes no point but a shaping point.',
  example: { before: SHARED, bad: { [H1]: ADDED }, good: { [H2]: ADDED } },
  change: reportPartings('stretch'),
};

const partedBorder: Rule = {
  id: 'parted-border',
  offers: ['likely', 'choice'],
  ...COMMON,
  summary: 'A border point is moved on one side only.',
  explanation: 'Routes of two regions meet at one point, which is the end of both. A move of 500 m is taken as meant.',
  example: {
    before: {
      'tach.csv': ['tach;CT;H1;;;;ct.h001;', H1_ROW],
      'tach_con.csv': ['tach;H1;;;ct.h001,nt.h001'],
      [SOUTH]: northward('MainSt', 'CT/NT'),
      [H1]: [point('CT/NT', 40.02), point('OakAve', 40.03)],
    },
    bad: { [H1]: NORTH },
    good: { [SOUTH]: [point('MainSt', 40.01), point('CT/NT', 40.021)] },
  },
  change: reportPartings('border'),
};

export const partings: Family = {
  title: 'Routes that a change parts',
  rules: [partedBorder, partedPoint, partedStretch],
};
