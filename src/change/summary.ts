import { byText, groupBy } from '../common/collections.js';
import type { Stretch, SystemSummary } from '../findings/result.js';
import { milesAlong } from '../model/geometry.js';
import { type Point, pointsOf } from '../model/point.js';
import type { Route } from '../model/system.js';
import { deedsOf } from './account/deeds.js';
import type { Change } from './change.js';

/** What a change does, by system and in plain data. */
export function summarise(change: Change): SystemSummary[] {
  const { systems, routes, files } = change;
  const bySystem = groupBy(routes, ({ before, after }) => (after ?? before).system.code);
  const codes = new Set([...systems.map(({ code }) => code), ...bySystem.keys(), ...deedsOf(change).keys()]);
  codes.delete('');
  const ranks = [...deedsOf(change).keys()];
  return [...codes].sort(byText).map((system) => {
    const own = systems.find(({ code }) => code === system);
    const status = own && { kind: own.kind, level: own.after?.level, joins: own.joins };
    const summary: SystemSummary = {
      system,
      status,
      added: [],
      removed: [],
      renamed: [],
      split: [],
      edited: 0,
      lengths: [],
      level: (change.head.model.declared.get(system) ?? change.base.model.declared.get(system))?.level,
      rank: own ? 0 : ranks.indexOf(system) + 1 || ranks.length + 1,
      deeds: deedsOf(change).get(system) ?? [],
    };
    for (const { kind, before, after } of bySystem.get(system) ?? []) {
      const from = before?.system.code === system ? before.listName : `${before?.listName} (${before?.system.code})`;
      if (kind === 'split') summary.split.push({ from, to: after.listName });
      if (kind === 'removed') summary.removed.push(from);
      else if (kind === 'added' || kind === 'split') summary.added.push(after.listName);
      else if (kind !== 'edited' && from !== after.listName)
        summary.renamed.push({ from, to: after.listName, how: kind === 'renamed' ? undefined : kind });
      else if (files.has(after.file)) {
        const miles = Number((milesAlong(pointsOf(after)) - milesAlong(pointsOf(before))).toFixed(2));
        summary.edited = summary.lengths.push({ route: after.listName, miles });
      }
    }
    return summary;
  });
}

function stretchesOnlyIn(route: Route | undefined, other: Route | undefined, side: Stretch['side']): Stretch[] {
  const segmentTo = (point: Point) => [point.previous?.place, point.place].sort().join(' ');
  const shared = new Set((other ? pointsOf(other) : []).map(segmentTo));
  const stretches: Stretch[] = [];
  let open: Stretch | undefined;
  for (const point of route ? pointsOf(route) : []) {
    const { previous } = point;
    if (!previous || shared.has(segmentTo(point))) open = undefined;
    else if (open) open.positions.push([point.lon, point.lat]);
    else {
      open = { route: point.route.listName, side, positions: [previous, point].map(({ lat, lon }) => [lon, lat]) };
      stretches.push(open);
    }
  }
  return stretches;
}

/** Where routes ran and run no more, and the other way round. The route that another splits from or merges into tells its own part. */
export const changedStretches = ({ routes }: Change): Stretch[] =>
  routes.flatMap(({ kind, before, after }) => [
    ...(kind === 'split' ? [] : stretchesOnlyIn(before, after, 'before')),
    ...(kind === 'merged' ? [] : stretchesOnlyIn(after, before, 'after')),
  ]);
