import { append, groupBy, memoized, once } from '../../common/collections.js';
import { count } from '../../common/words.js';
import type { LineEdit } from '../../findings/edit.js';
import { advising, safe } from '../../findings/offer.js';
import { distanceInWords, isIntentional } from '../../model/geometry.js';
import { byId, MAX_NEAR_PAIRS, NEAR_MISS, type Place } from '../../model/places.js';
import type { Point } from '../../model/point.js';
import { displayLines } from '../../parse/encoding.js';
import { NEAR_MISS_FILE, nearMissEntries } from '../../parse/near-misses.js';
import { H1, H1_ROW, H2, H2_ROW, northward, point } from '../example.js';
import type { Rule } from '../rule.js';
import { loggedCoordinates } from '../waypoints/logged-label.js';
import { pointName } from './points.js';

/** Gives a place's lines as nearmisspoints.log has them. */
function logOf(pairs: readonly [Place, Place][]) {
  const near = new Map<Place, Place[]>();
  for (const [a, b] of pairs) {
    append(near, a, b);
    append(near, b, a);
  }
  const written = (point: Point) => `${point.route.root} ${point.label} ${loggedCoordinates(point)}`;
  return memoized((place: Place): string[] => {
    const others = near.get(place) ?? [];
    const rest = byId(others.length > 1 ? others.flat() : (others[0] as Place))
      .map(written)
      .join(' ');
    return place.map((point) => `${written(point)} NMP ${rest}`);
  });
}

/** An entry without its roots and labels. */
function coordinatesIn(entry: string): string {
  const [own, ...others] = entry.split(' ').filter((word) => /^\([-\d.e]+,[-\d.e]+\)$/.test(word));
  return [own, ...others.sort()].join();
}

/** The entries of nmpfps.log as a set, and their positions by the coordinates of their first point. */
const indexOf = memoized((entries: readonly string[]) => ({
  accepted: new Set(entries),
  byPlace: once(() => groupBy(entries.keys(), (at) => firstPlaceIn(entries[at] as string))),
}));

const firstPlaceIn = (entry: string) => entry.split(' ', 3)[2];

/** Finds the entry that a line is the new form of. Each entry is given out once. */
function rewriter(bytes: Buffer | undefined, entries: readonly string[]) {
  const typed = once(() => (bytes ? displayLines(bytes) : []));
  const taken = new Set<number>();
  return (line: string, current: readonly string[]): LineEdit | undefined => {
    const isFree = (at: number) => !taken.has(at) && !current.includes(entries[at] as string);
    const free = (indexOf(entries).byPlace().get(firstPlaceIn(line)) ?? []).filter(
      (at) => isFree(at) && coordinatesIn(entries[at] as string) === coordinatesIn(line),
    );
    const at = free.find((other) => entries[other]?.startsWith(line.slice(0, line.indexOf(' ') + 1))) ?? free[0];
    if (at === undefined) return undefined;
    taken.add(at);
    return { kind: 'lines', file: NEAR_MISS_FILE, line: at + 1, removed: typed().slice(at, at + 1), added: [line] };
  };
}

export const nearMiss: Rule = {
  id: 'near-miss',
  usualOnRailways: true,
  severity: 'notice',
  inChange: 'warning',
  summary: 'Two points are almost at the same place.',
  explanation: `They differ by less than ${NEAR_MISS} degrees each way, which is what the site update lists in nearmisspoints.log. If they mark one junction they need the same coordinates, or the routes do not meet there. If not, their lines go into nmpfps.log. Points that differ only by one in the sixth decimal count as intentional. Where a point is relabelled or its route renamed, the fix rewrites the entries. In a devel system it is always a notice. A check looks at no more than ${count(MAX_NEAR_PAIRS, 'pair')}.`,
  example: {
    bad: {
      'tach.csv': [H1_ROW, H2_ROW],
      [H1]: northward('MainSt', 'H2'),
      [H2]: [point('H1', 40.0201), point('ElmSt', 40.02, -100.01)],
    },
    good: { [H2]: [point('H1', 40.02), point('ElmSt', 40.02, -100.01)] },
  },
  repository({ model, places }, report) {
    const pairs = places.nearMisses();
    const linesOf = logOf(pairs);
    const bytes = pairs.length ? model.source.bytes(NEAR_MISS_FILE) : undefined;
    const entries = nearMissEntries(bytes);
    const [{ accepted }, rewrite] = [indexOf(entries), rewriter(bytes, entries)];
    for (const pair of pairs) {
      if ((pair[0][0] as Point).id > (pair[1][0] as Point).id) pair.reverse();
      const [here, there] = [pair[0][0] as Point, pair[1][0] as Point];
      if ((isIntentional(here, there) && !entries.length) || !(places.isWhole(here) || places.isWhole(there))) continue;
      const current = linesOf(pair[0]).concat(linesOf(pair[1]));
      const lines = entries.length ? current.filter((line) => !accepted.has(line)) : current;
      if (!lines.length) continue;
      const edits = entries.length ? lines.flatMap((line) => rewrite(line, current) ?? []) : [];
      const follows = edits.length === lines.length;
      if (!follows && isIntentional(here, there)) continue;
      const { file, line, column, endColumn } = here.at();
      report({
        file,
        line,
        column,
        endColumn,
        system: here.route.system.code,
        root: here.route.root,
        position: { lat: here.lat, lon: here.lon },
        // Entries that fail to accept it are a problem of their own, which a change can bring to an old near miss.
        subject: [...[here.place, there.place].sort(), ...(follows ? ['entries'] : [])].join(' '),
        message: follows
          ? `nmpfps.log accepts the near miss of ${pointName(here)} and ${pointName(there)} under other names.`
          : `${pointName(here)} is ${distanceInWords(here, there)} from ${pointName(there)}. If they are one place, give both “lat=${there.lat}&lon=${there.lon}”.`,
        related: [...pair[1], ...pair[0].slice(1)].map((other) => ({ file: other.route.file, line: other.line })),
        ...(follows && advising('Bring its entries up to date.', safe(...edits))),
        minor: [here, there].some(({ route }) => route.system.declaration.level === 'devel'),
        nearMisses: follows ? undefined : lines,
      });
    }
  },
};
