import type { Location } from '../../finding.js';
import type { Point } from '../../model/point.js';
import { quote } from '../../words.js';

/** The opening of a draft that points at a waypoint's label. */
export const onPoint = (point: Point) => ({ ...point.at(), system: point.route.system.code, root: point.route.root });

export const seeAlso = (point: Point, note: string): Location[] => [{ ...point.at(), note }];

export const pointName = (point: Point): string => `${quote(point.label)} of ${quote(point.route.listName)}`;
