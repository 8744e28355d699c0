import { posix } from 'node:path';
import type { Change } from '../../change/change.js';
import { isMost, memoized, only } from '../../common/collections.js';
import { quote } from '../../common/words.js';
import { draftEntry } from '../../drafts/entries.js';
import { entryFor, newRows, offerOf, rowsDraft } from '../../drafts/new-routes.js';
import type { FileRows } from '../../drafts/rows.js';
import { stemOf } from '../../model/file-tree.js';
import type { Coordinates } from '../../model/geometry.js';
import { endsOf, pointsOf } from '../../model/point.js';
import type { Route } from '../../model/system.js';
import { parseWaypointFile } from '../../parse/waypoint-file.js';
import { H1, H1_ROW, H2, H2_ROW, northward } from '../example.js';
import { seeAlso } from '../places/points.js';
import type { Rule } from '../rule.js';

/** One shared point is a junction, and shows nothing. */
const MIN_TAKEN = 2;

/** For each route that carries on, the places that it has lost, and those at which it now ends. */
const cutsIn = memoized(({ routes }: Change) =>
  routes.flatMap(({ before, after }) => {
    const ends = after && endsOf(after);
    if (!before || !ends) return [];
    const kept = new Set(pointsOf(after).map(({ place }) => place));
    const lost = new Set(pointsOf(before).flatMap(({ place }) => (kept.has(place) ? [] : place)));
    return { route: after, lost, ends: ends.map(({ place }) => place) };
  }),
);

/** The route that has given up most of these points. */
function originOf(points: readonly Coordinates[], change: Change): Route | undefined {
  const places = points.map(({ lat, lon }) => `${lat},${lon}`);
  const origins = cutsIn(change).filter(({ lost, ends }) => {
    const taken = places.filter((place) => lost.has(place) || ends.includes(place));
    return taken.length >= MIN_TAKEN && isMost(taken.length, places.length) && taken.some((place) => lost.has(place));
  });
  return only(origins)?.route;
}

/** The rows and the entry for a file. */
function offerFor(rows: FileRows | undefined, origin: Route, change: Change) {
  if (!rows?.route) return offerOf(rows);
  const isTold = entryFor(rows.route.root, change) !== undefined;
  const entry = isTold ? undefined : draftEntry({ kind: 'added', route: rows.route, splitFrom: origin }, change);
  const edits = [...rows.edits, ...(entry?.edits ?? [])];
  if (!rows.lacksCity) return { offers: [rowsDraft('likely', 'The fix adds them.', edits)] };
  const { advice = '' } = offerOf(rows);
  return { advice, offers: [rowsDraft('choice', advice, edits)] };
}

const WHOLE = northward('MainSt', 'ElmSt', 'OakAve');

export const unlistedSplit: Rule = {
  id: 'unlisted-split',
  offers: ['likely'],
  severity: 'warning',
  harms: 'travellers',
  suppressesAdvice: true,
  explains: ['missing-rows'],
  summary: 'A part of a route is moved to a new .wpt file that has no rows.',
  explanation:
    "Until it has a chopped row and a place in the connected file, that stretch is gone from the site. The fix makes both from the file's name, and in an active system an entry for updates.csv. A piece in another region with the same number joins the connected row of the route that it came from.",
  example: {
    before: { 'tach.csv': [H1_ROW], [H1]: WHOLE },
    bad: { [H1]: WHOLE.slice(0, 2), [H2]: WHOLE.slice(1) },
    good: { 'tach.csv': [H1_ROW, H2_ROW] },
  },
  change(change, report) {
    const { base, head, files } = change;
    const { tree, source } = head.model;
    for (const file of files) {
      const system = head.model.system(tree.systemOf(file) ?? '');
      const isNew = file.endsWith('.wpt') && tree.has(file) && !base.model.tree.has(file);
      if (!isNew || !system?.isWhole || system.byRoot.has(stemOf(file))) continue;
      const { points } = parseWaypointFile(file, source.bytes(file) as Buffer);
      const origin = originOf(points, change);
      if (origin?.system !== system) continue;
      const offer = offerFor(newRows(system, head, change).get(file), origin, change);
      const problem = `${quote(posix.basename(file))} has taken over a part of ${quote(origin.listName)}, but has no rows, so that stretch would leave the site.`;
      report({
        file,
        line: 1,
        system: system.code,
        root: stemOf(file),
        subject: stemOf(file),
        message: problem,
        advice: `Add them to ${quote(`${system.code}.csv`)} and ${quote(`${system.code}_con.csv`)}.`,
        related: [
          ...(endsOf(origin) ?? []).flatMap((end) => seeAlso(end, 'an end of the route that it came from')),
          { file, note: 'its .wpt file' },
        ],
        ...offer,
      });
    }
  },
};
