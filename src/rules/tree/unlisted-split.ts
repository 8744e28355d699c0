import { posix } from 'node:path';
import type { Change } from '../../change/change.js';
import { newEntries } from '../../change/entries.js';
import { isMost, memoized, only } from '../../collections.js';
import { draftEntry } from '../../drafts/entries.js';
import { BANNERS } from '../../drafts/house-style.js';
import type { Edit } from '../../edit.js';
import { saying } from '../../edit.js';
import { stemOf } from '../../model/file-tree.js';
import type { Coordinates } from '../../model/geometry.js';
import { samePlace } from '../../model/geometry.js';
import { endsOf, pointsOf } from '../../model/point.js';
import type { RootParts } from '../../model/root-formula.js';
import { formulaOf, splitRoute } from '../../model/root-formula.js';
import type { Listing, Route } from '../../model/system.js';
import { designation } from '../../model/system.js';
import type { Table } from '../../model/table.js';
import { insertAbove } from '../../model/table.js';
import { cell } from '../../parse/rows.js';
import { CONNECTED, UPDATE } from '../../parse/schema.js';
import { parseWaypointFile } from '../../parse/waypoint-file.js';
import { quote } from '../../words.js';
import { H1, H1_ROW, H2, H2_ROW, northward } from '../example.js';
import { seeAlso } from '../places/points.js';
import type { Rule } from '../rule.js';
import { likely, setConnected } from '../subjects.js';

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

/** The fields that give this root. A root does not show where its Banner ends, so the known ones are tried. */
function partsOf(root: string, region: string, { system, route, city }: Route): RootParts | undefined {
  const banners = new Set([...system.routes.map(({ banner }) => banner), ...Object.keys(BANNERS), '']);
  for (const banner of [...banners].sort((a, b) => b.length - a.length)) {
    const parts = { region, route, banner, abbrev: '' };
    const fields = formulaOf(system).fieldsFor({ ...parts, city }, root);
    if (fields && fields.banner === undefined) return { ...parts, ...fields };
  }
  return undefined;
}

/** Whether a piece belongs before the route that it was chopped off, in their connected row. */
function comesFirst(ends: readonly Coordinates[], origin: Route, { owner, index }: Listing): boolean {
  const meets = (others: readonly Coordinates[] = []) => others.some((one) => ends.some((own) => samePlace(own, one)));
  const [previous, next] = [-1, 1].map((step) => owner.listings[index + step]?.route);
  if (previous) return meets(endsOf(previous));
  return next ? !meets(endsOf(next)) : meets(endsOf(origin)?.slice(0, 1));
}

/** The chopped row and the connected one. A piece beyond a border stays part of its route. */
function rowsFor(piece: Route, ends: readonly Coordinates[], origin: Route, listing: Listing): Edit[] {
  const { system, region, route, banner, abbrev, city, root } = piece;
  const [rows, connectedRows] = [system.chopped as Table, system.connected as Table];
  const text = [system.code, region, route, banner, abbrev, city, root, ''].join(';');
  if (region !== origin.region && designation(piece) === designation(origin)) {
    const offset = comesFirst(ends, origin, listing) ? 0 : 1;
    const roots = listing.owner.listings.map((own) => own.text).toSpliced(listing.index + offset, 0, root);
    return [
      insertAbove(rows, origin.row.line + offset, text),
      setConnected(listing.owner, { [CONNECTED.roots]: roots.join() }),
    ];
  }
  const number = (own: Route) => Number(splitRoute(own.route).number);
  const isLower = (own: Route) =>
    splitRoute(own.route).prefix === splitRoute(route).prefix && number(own) <= number(piece);
  const above = route === origin.route ? origin : system.routes.findLast(isLower);
  return [
    insertAbove(rows, (above?.row.line ?? 1) + 1, text),
    insertAbove(
      connectedRows,
      (above?.listing?.owner.row.line ?? 1) + 1,
      [system.code, route, banner, city, root].join(';'),
    ),
  ];
}

/** The rows and the entry for a file, and what to say of them. */
function offerFor(file: string, ends: readonly Coordinates[], origin: Route, change: Change) {
  const { system, listing } = origin;
  const [root, region] = [posix.basename(file, '.wpt'), system.tree.regionOf(file)];
  const parts = partsOf(root, region, origin);
  if (!parts || !listing) return undefined;
  const named = system.routes.find((other) => other.abbrev === parts.abbrev && other.region === region);
  const city = parts.abbrev && (named?.city || parts.abbrev);
  const piece = { ...origin, ...parts, city, root } as Route;
  const isTold = newEntries(change).some((entry) => cell(entry, UPDATE.root) === root);
  const entry = isTold ? undefined : draftEntry({ kind: 'added', route: piece, splitFrom: origin }, change);
  return {
    entries: entry && [entry.text],
    fix: saying(
      `The fix adds them${city && !named ? `, with ${quote(city)} as the City: write the place out afterwards` : ''}.`,
      likely(...rowsFor(piece, ends, origin, listing), ...(entry?.draft.edits ?? [])),
    ),
  };
}

const WHOLE = northward('MainSt', 'ElmSt', 'OakAve');

export const unlistedSplit: Rule = {
  id: 'unlisted-split',
  severity: 'warning',
  harms: 'travellers',
  suppressesAdvice: true,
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
      const offer = offerFor(file, [points[0], points.at(-1)] as Coordinates[], origin, change);
      const problem = `${quote(posix.basename(file))} has taken over a part of ${quote(origin.listName)}, but has no rows, so that stretch would leave the site.`;
      report({
        file,
        system: system.code,
        root: stemOf(file),
        subject: stemOf(file),
        message: problem,
        advice: `Add them to ${quote(`${system.code}.csv`)} and ${quote(`${system.code}_con.csv`)}.`,
        related: endsOf(origin)?.flatMap((end) => seeAlso(end, 'an end of the route that it came from')),
        ...offer,
      });
    }
  },
};
