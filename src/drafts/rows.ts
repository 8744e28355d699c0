/* Drafts the chopped and connected rows of .wpt files that have none. */

import { posix } from 'node:path';
import { best, byText, groupBy, only } from '../common/collections.js';
import { lower } from '../common/words.js';
import type { LineEdit } from '../findings/edit.js';
import { metres } from '../model/geometry.js';
import { follow } from '../model/joints.js';
import type { Model, Part } from '../model/model.js';
import { endsOf, type Point } from '../model/point.js';
import { isUsableRoot, spelledAs, splitRoute } from '../model/root-formula.js';
import { designation, isBannered, type Listing, type Route, System } from '../model/system.js';
import { spotsOn, type Track } from '../model/track.js';
import { chopped } from '../parse/schema.js';
import { parseTable } from '../parse/table.js';
import { connectedPieces, connectedRow, extendedRow, MAX_NAMESAKES, nameByManual } from './connected-rows.js';
import { type Reading, readingsOf } from './root-reading.js';

/** A file's rows. Where its root can be read in several ways or in none, it has only the `choices`. */
export type FileRows = { file: string } & (
  | {
      route: Route;
      edits: LineEdit[];
      lacksCity: boolean;
      /** The first of the new pieces of its connected route, and how many there are. */
      first: Route;
      pieces: number;
    }
  | { route?: undefined; choices: Reading[] }
);

/** The routes that a label names. After a slash, a route may leave out the letters of the one before. */
function namesIn(label: string): string[] {
  const [first = '', ...others] = label.replace(/^[+*]+|[(_].*/g, '').split('/');
  return [first, ...others.map((name) => (/^\d/.test(name) ? splitRoute(first).prefix + name : name))];
}

/** Gives the names that listed routes, and the other files, have for the points of a file. */
function labeller(files: readonly string[], { model, places }: Part): (file: string) => string[] {
  const pointsIn = (file: string) => spotsOn(model.source.trackIn(file)).map((point) => ({ ...point, file }));
  const unlisted = groupBy(files.flatMap(pointsIn), ({ place }) => place);
  return (file) =>
    pointsIn(file)
      .flatMap((point) => [
        ...(places.at(point) ?? []),
        ...(unlisted.get(point.place) ?? []).filter((other) => other.file !== file),
      ])
      .flatMap(({ label }) => namesIn(label));
}

/** The City comes from the route's entry, or from another row with that Abbreviation in the region. */
function withCity(reading: Reading, region: string, system: System, title = ''): Reading & { city: string } {
  const sibling = system.routes.find(
    (other) => other.region === region && other.city && other.abbrev && lower(other.abbrev) === lower(reading.abbrev),
  );
  const city = /\d/.test(reading.route) ? /\((.*)\)/.exec(title)?.[1] : title;
  if (city) return { ...reading, abbrev: spelledAs(lower(reading.abbrev), city), city };
  return { ...reading, abbrev: sibling?.abbrev ?? reading.abbrev, city: sibling?.city ?? '' };
}

/** A system that has only these rows, so that its routes can be compared and joined like any others. */
function systemOfRows(rows: readonly string[], { declaration, tree, code }: System, { source }: Model): System {
  const parsed = parseTable(tree.choppedFile(code), Buffer.from([chopped.header, ...rows].join('\n')), chopped);
  const tracks = new Map<Route, Track>();
  const table = { ...parsed, name: `${code}.csv`, system: code, misfits: [] };
  const drafted = new System(declaration, tree, { chopped: () => table, connected: () => undefined, tracks });
  for (const route of drafted.routes) tracks.set(route, source.trackIn(route.file));
  return drafted;
}

function sortKeyOf({ route, banner, abbrev }: Reading): string {
  const { prefix, number, suffix } = splitRoute(route);
  return lower([prefix, number.padStart(9, '0'), suffix, banner, abbrev].join(' '));
}

/** The listed route that a new one follows in the chopped file: the last one before it, in its own region if the file goes by regions. */
function routeAbove(route: Route, { routes }: System): Route | undefined {
  const regionChanges = routes.filter(({ region }, at) => region !== routes[at - 1]?.region).length;
  const goesByRegions = regionChanges === new Set(routes.map(({ region }) => region)).size;
  const own = routes.filter(({ region }) => region === route.region);
  const peers = goesByRegions && own.length ? own : routes;
  const earlier = peers.filter((other) => sortKeyOf(other) <= sortKeyOf(route));
  const nearest = earlier.toSorted((a, b) => byText(sortKeyOf(a), sortKeyOf(b))).at(-1);
  return nearest ?? routes[(peers[0]?.index ?? 0) - 1];
}

/** Whether new pieces belong before the listed one that they meet, in its connected row. */
function comesFirst(meeting: Point, { owner, index }: Listing): boolean {
  const meetsHere = (step: number) => owner.listings[index + step]?.route;
  const nearestEnd = (other: Route) =>
    best(endsOf(meeting.route) ?? [], (end) => -Math.min(...(endsOf(other) ?? []).map((far) => metres(end, far))));
  const [previous, next] = [meetsHere(-1), meetsHere(1)];
  if (previous) return nearestEnd(previous)?.index === meeting.index;
  return next ? nearestEnd(next)?.index !== meeting.index : meeting.index === 0;
}

/** Where new pieces continue a listed route beyond a border: their chopped rows beside its row, and their roots in its connected row. */
function joining(chain: readonly Route[], system: System, { places }: Part) {
  const { start, end } = follow(chain);
  for (const own of [start, end].filter((point) => point !== undefined)) {
    const meeting = places
      .at(own)
      ?.find(
        ({ route, previous, next }) =>
          route.system === system &&
          route.region !== own.route.region &&
          designation(route) === designation(own.route) &&
          !(previous && next),
      );
    const listing = meeting?.route.listing;
    if (!meeting || !listing) continue;
    const offset = comesFirst(meeting, listing) ? 0 : 1;
    const inOrder = (own === start) === (offset === 1) ? chain : chain.toReversed();
    const { edit } = extendedRow(listing.owner, listing.index + offset, inOrder);
    return { line: meeting.route.row.line + offset, edit };
  }
  return undefined;
}

const insertion = (file: string, line: number, row: string): LineEdit => ({
  kind: 'lines',
  file,
  line,
  removed: [],
  added: [row],
});

/** The rows for one connected route that is new, or for new pieces of a listed one. */
function rowsOfChain(chain: Route[], rivals: Route[][], system: System, part: Part): FileRows[] {
  const [first, { tree, code }] = [chain[0] as Route, system];
  const above = routeAbove(first, system);
  const lacksCity = (route: Route) =>
    !route.city && (route.abbrev !== '' || !/\d/.test(route.route) || (isBannered(route) && chain.length === 1));
  const name = chain.every(lacksCity) ? '' : nameByManual(chain, rivals, part.model);
  const text = connectedRow(
    first,
    name,
    chain.map(({ root }) => root),
  );
  const { line, edit } = joining(chain, system, part) ?? {
    line: (above?.row.line ?? 1) + 1,
    edit: insertion(tree.connectedFile(code), (above?.listing?.owner.row.line ?? 1) + 1, text),
  };
  return chain.map((route) => ({
    file: route.file,
    route,
    first,
    pieces: chain.length,
    lacksCity: lacksCity(route),
    edits: [insertion(tree.choppedFile(code), line, route.row.text), ...(route === first ? [edit] : [])],
  }));
}

/** Whether a file has a name and a place that a row could give it, and a root that no route has. */
export function canHaveRows(file: string, { model, names }: Part): boolean {
  const [root, region] = [posix.basename(file, '.wpt'), model.tree.regionOf(file)];
  return (
    isUsableRoot(root) &&
    // The site update looks for a route's file in lower case, whatever the row says.
    root === lower(root) &&
    file === model.tree.waypointFile(region, model.tree.systemOf(file) ?? '', root) &&
    model.regionOfRoot(root) === region &&
    !names.withRoot(root) &&
    model.filesFor(root).length === 1
  );
}

/** The rows for some files of one system, in the order in which they belong. `titleOf` gives the route field of a root's entry. */
export function draftRows(
  files: readonly string[],
  system: System,
  part: Part,
  titleOf: (root: string) => string | undefined,
): FileRows[] {
  const labelsOf = labeller(files, part);
  const [rows, unclear]: [{ key: string; text: string }[], FileRows[]] = [[], []];
  for (const file of files) {
    const [root, region] = [posix.basename(file, '.wpt'), system.tree.regionOf(file)];
    const choices = readingsOf(root, system, { region, labels: labelsOf(file), title: titleOf(root) });
    const reading = only(choices);
    if (!reading) unclear.push({ file, choices });
    else {
      const { route, banner, abbrev, city } = withCity(reading, region, system, titleOf(root));
      rows.push({
        key: sortKeyOf(reading),
        text: [system.code, region, route, banner, abbrev, city, root, ''].join(';'),
      });
    }
  }
  const texts = rows.sort((a, b) => byText(a.key, b.key)).map(({ text }) => text);
  const chains = connectedPieces(systemOfRows(texts, system, part.model).routes);
  const namesakes = groupBy(
    [...chains, ...system.connectedRoutes.map(({ pieces }) => pieces).filter(({ length }) => length)],
    ([first]) => designation(first as Route),
  );
  const rivalsOf = (chain: Route[]) =>
    (namesakes.get(designation(chain[0] as Route)) ?? []).slice(0, MAX_NAMESAKES).filter((other) => other !== chain);
  return [...chains.flatMap((chain) => rowsOfChain(chain, rivalsOf(chain), system, part)), ...unclear];
}
