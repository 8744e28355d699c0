import type { Family } from '../rule.js';
import { badAngle } from './bad-angle.js';
import { longSegment } from './long-segment.js';
import { misplacedPoint } from './misplaced-point.js';
import { outOfBounds } from './out-of-bounds.js';
import { sharpAngle } from './sharp-angle.js';
import { visibleDistance } from './visible-distance.js';

export const geometry: Family = {
  title: "A route's shape",
  rules: [badAngle, longSegment, outOfBounds, misplacedPoint, sharpAngle, visibleDistance],
};
