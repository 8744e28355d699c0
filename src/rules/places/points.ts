import { quote } from '../../common/words.js';
import type { Location } from '../../findings/finding.js';
import type { Point } from '../../model/point.js';

/** The opening of an observation that points at a waypoint's label. */
export const onPoint = (point: Point) => ({
  ...point.at(),
  system: point.route.system.code,
  root: point.route.root,
  position: { lat: point.lat, lon: point.lon },
});

export const seeAlso = (point: Point, note: string): Location[] => [{ ...point.at(), note }];

export const pointName = (point: Point): string => `${quote(point.label)} of ${quote(point.route.listName)}`;
