/* Makes the map's own backdrop from the data: the main routes, thinned out. */

import { groupBy } from '../../common/collections.js';
import type { Model } from '../../model/model.js';
import type { Track } from '../../model/track.js';
import { BACKDROP_STEPS } from './format.js';
import type { Position } from './stretches.js';
import { isOnEarth, pathOf, routesByRoot } from './stretches.js';

/** So many points take about half a megabyte of the page. */
const MAX_POINTS = 130_000;
/** The least and the most degrees between two points that are kept. */
const SPACING = { least: 0.002, most: 0.08 };
const TIER = 4;

function thinned(track: Track, spacing: number): Position[] {
  const kept: Position[] = [];
  for (let at = 0; at < track.length; at++) {
    const [lat, lon] = [track.lat(at), track.lon(at)];
    const last = kept.at(-1);
    const isFar = !last || at === track.length - 1 || Math.abs(lat - last[0]) + Math.abs(lon - last[1]) >= spacing;
    if (isFar && isOnEarth([lat, lon])) kept.push([lat, lon]);
  }
  return kept;
}

const spanOf = (track: Track) =>
  Math.abs(track.lat(0) - track.lat(track.length - 1)) + Math.abs(track.lon(0) - track.lon(track.length - 1));

const tracksIn = (model: Model) =>
  [...routesByRoot(model).values()].flatMap((route) =>
    route.track && route.track.length > 1 ? { route, track: route.track } : [],
  );

/** Paths in steps of `BACKDROP_STEPS`. The highest tiers and the longest routes come first, until there is no more room. */
export function backdropOf(model: Model): number[][] {
  const ranked = tracksIn(model)
    .map(({ route, track }) => ({
      track,
      worth: spanOf(track) / (Number(route.system.declaration.row.cells[TIER]) || 1),
    }))
    .sort((a, b) => b.worth - a.worth);
  const length = ranked.reduce((sum, { track }) => sum + spanOf(track), 0);
  const spacing = Math.min(SPACING.most, Math.max(SPACING.least, length / MAX_POINTS));
  const paths: number[][] = [];
  for (let [at, points] = [0, 0]; at < ranked.length && points < MAX_POINTS; at++) {
    const positions = thinned((ranked[at] as (typeof ranked)[number]).track, spacing);
    points += positions.length;
    paths.push(pathOf(positions, BACKDROP_STEPS));
  }
  return paths;
}

/** For each region, two corners between which the ends of its routes lie. */
export function cornersOfRegions(model: Model): Map<string, number[]> {
  const regions = [...groupBy(tracksIn(model), ({ route }) => route.region)];
  return new Map(
    regions.flatMap(([region, own]) => {
      const ends = own.flatMap(({ track }) => thinned(track, Number.POSITIVE_INFINITY));
      const corner = (pick: typeof Math.min) => ends.reduce((a, b): Position => [pick(a[0], b[0]), pick(a[1], b[1])]);
      return ends.length ? [[region, pathOf([corner(Math.min), corner(Math.max)])] as const] : [];
    }),
  );
}
