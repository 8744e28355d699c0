import { quote } from '../../common/words.js';
import type { Point } from '../../model/point.js';
import { H1, H1_ROW, northward, point } from '../example.js';
import type { Rule } from '../rule.js';
import { onPoint, seeAlso } from './points.js';
import { type Segment, stretchesFrom } from './segments.js';

const inOrder = ({ here, there }: Segment): [Point, Point] =>
  here.index < there.index ? [here, there] : [there, here];

const entry = (segment: Segment, other: Segment) => ({
  root: segment.here.route.root,
  labels: inOrder(segment).map((end) => end.label),
  info: other.here.route.root,
});

export const multiRegionOverlap: Rule = {
  id: 'multi-region-overlap',
  severity: 'warning',
  datacheck: 'always',
  summary: 'Routes of different regions share a stretch.',
  explanation:
    'A stretch is counted for one region. Routes are chopped at the border, where they share one point and no more.',
  example: {
    bad: {
      'tach.csv': [H1_ROW, 'tach;CT;H2;;;;ct.h002;'],
      [H1]: northward('MainSt', 'CT/NT'),
      'CT/tach/ct.h002.wpt': northward('MainSt', 'CT/NT', 'OakAve'),
    },
    good: { 'CT/tach/ct.h002.wpt': [point('CT/NT', 40.02), point('OakAve', 40.03)] },
  },
  place(place, report) {
    const region = place[0]?.route.region;
    if (place.every(({ route }) => route.region === region)) return;
    for (const [first, ...others] of stretchesFrom(place) as [Segment, ...Segment[]][]) {
      // A stretch is seen from both ends. It is reported from the one where its first route enters it.
      if (first.there.index < first.here.index) continue;
      for (const other of others) {
        const [ours, theirs] = [first.here.route, other.here.route];
        if (ours.region === theirs.region) continue;
        report({
          ...onPoint(first.here),
          logged: [entry(first, other), entry(other, first)],
          message: `From ${quote(first.here.label)} to ${quote(first.there.label)}, ${quote(ours.listName)} runs together with ${quote(theirs.listName)} of another region. Chop both at the border, so that the stretch is in one region.`,
          related: seeAlso(inOrder(other)[0], 'the other route'),
          group: `${ours.root} ${theirs.root}`,
        });
      }
    }
  },
};
