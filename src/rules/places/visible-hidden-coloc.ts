import { isMarked } from '../../model/conventions.js';
import { byId } from '../../model/places.js';
import type { Point } from '../../model/point.js';
import { H1, H1_ROW, H2, H2_ROW, northward, point } from '../example.js';
import type { Rule } from '../rule.js';
import { onPoint, pointName, seeAlso } from './points.js';

const isHidden = (member: Point) => member.hidden;
const isVisible = (member: Point) => !member.hidden;

export const visibleHiddenColoc: Rule = {
  id: 'visible-hidden-coloc',
  severity: 'warning',
  datacheck: 'excusable',
  summary: 'A point is visible on one route and hidden on another.',
  explanation:
    'Where routes share a point, travellers should be able to use it on all of them or on none. It is a notice where the hidden label has a mark that the data commonly uses, such as +SKIP.',
  example: {
    bad: {
      'tach.csv': [H1_ROW, H2_ROW],
      [H1]: northward('MainSt', '+X1', 'OakAve'),
      [H2]: [point('H1', 40.02), point('ElmSt', 40.02, -100.01)],
    },
    good: { [H1]: northward('MainSt', 'H2', 'OakAve') },
  },
  place(place, report, model) {
    if (!place.some(isHidden) || !place.some(isVisible)) return;
    const sorted = byId(place);
    const [visible, hidden] = [sorted.find(isVisible) as Point, sorted.find(isHidden) as Point];
    report({
      ...onPoint(visible),
      logged: [{ root: visible.route.root, labels: [visible.label], info: hidden.id }],
      message: `The visible point ${pointName(visible)} is at the same place as the hidden point ${pointName(hidden)}. Show or hide both.`,
      minor: place.filter(isHidden).every((member) => isMarked(member, model)),
      related: seeAlso(hidden, 'the hidden point'),
    });
  },
};
