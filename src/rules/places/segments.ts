import { groupBy } from '../../common/collections.js';
import type { Place } from '../../model/places.js';
import type { Point } from '../../model/point.js';

/** A segment of one route, seen from one of its ends. */
export interface Segment {
  here: Point;
  there: Point;
}

/** The stretches of road that leave a place, each with the segments of all routes that share it. */
export function stretchesFrom(place: Place): Segment[][] {
  const segments = place.flatMap((here) =>
    here.neighbours.filter((there) => there.index > here.index || !there.meets(here)).map((there) => ({ here, there })),
  );
  return [...groupBy(segments, ({ there }) => there.place).values()];
}
