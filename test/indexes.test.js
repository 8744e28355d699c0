import fc from 'fast-check';
import { expect, it } from 'vitest';
import { groupBy } from '../src/collections.js';
import { ListNames, Roots } from '../src/model/claims.js';
import { Outline } from '../src/model/outline.js';
import { PlaceIndex } from '../src/model/places.js';
import { pointsOf } from '../src/model/point.js';
import { PointPool, PoolBuilder, Track } from '../src/model/track.js';
import { parseWaypoints } from '../src/parse/waypoints.js';

// The quick paths and hash tables, each against the plain way of getting the same answer.
const holds = (...property) => fc.assert(fc.property(...property), { seed: 1, numRuns: 200 });
const oneOf = (...choices) => fc.constantFrom(...choices);
const home = { code: 'tach', declaration: { row: { line: 2 } } };

it('a line is read the same with and without the quick path, which a leading blank rules out', () => {
  const number = fc.oneof(fc.stringMatching(/^-?\d{0,4}\.\d{0,8}$/), fc.stringMatching(/^[-.\d&x]{0,5}$/));
  const label = fc.oneof(fc.stringMatching(/^\+?[A-Z\d]{1,9}$/), fc.stringMatching(/^[+*]{0,2}[A-c\d_/( ]{0,30}$/));
  const line = fc
    .tuple(label, oneOf('http', 'https'), number, number, oneOf('\n', '\r\n', '\r', ' \n', '&zoom=9\n'))
    .map(([name, scheme, lat, lon, end]) => `${name} ${scheme}://www.openstreetmap.org/?lat=${lat}&lon=${lon}${end}`);
  const read = (lines) => {
    const { points, skipped, oddLines } = parseWaypoints('a.wpt', Buffer.from(lines.join('').trimEnd()));
    return [points, skipped, oddLines].map((entries) =>
      entries.map(({ start, urlStart, end, ...rest }) => ({ ...rest, url: urlStart - start, length: end - start })),
    );
  };
  holds(fc.array(line, { minLength: 1, maxLength: 30, size: 'max' }), (lines) => {
    expect(read(lines)).toEqual(read(lines.map((text) => ` ${text}`)));
  });
});

it('the index finds the points of each place, in order, as it grows', () => {
  const coordinate = fc.integer({ min: -6, max: 6 });
  const points = fc.array(fc.record({ lat: coordinate, lon: coordinate, label: oneOf('A', 'B', 'C', '+X') }), {
    maxLength: 40,
    size: 'max',
  });
  holds(fc.array(fc.tuple(oneOf('NT', 'NT', 'ST'), points)), (files) => {
    const routes = files.map(([region, entries], at) => {
      const builder = new PoolBuilder();
      builder.add(entries);
      const route = new Outline(home, at, region, 'H1', '', '', `root${at}`);
      route.track = new Track(new PointPool(builder.finish()), 0, entries.length);
      return route;
    });
    const index = new PlaceIndex(0);
    for (const route of routes.toReversed()) index.add(route);
    const names = (place) => place.map((point) => `${point.route.root} ${point.index}`).join();
    const places = [...groupBy(routes.flatMap(pointsOf), ({ place }) => place).values()];
    expect(places.map(([point]) => names(index.at(point)))).toEqual(places.map(names));

    const isPlain = (place) =>
      new Set(place.map(({ route }) => route)).size === place.length &&
      place.every(({ hidden, route }) => !hidden && route.region === place[0].route.region);
    const notable = [];
    index.visitNotable((place) => notable.push(names(place)));
    expect(notable.sort()).toEqual(
      places
        .filter((place) => place.length > 1 && !isPlain(place))
        .map(names)
        .sort(),
    );
  });
});

it('roots and list names clash just where their text does, as the tables grow', () => {
  const [roots, names] = [new Roots((route) => route), new ListNames((route) => route)];
  // To the digest, @ and ` are one character.
  const routes = Array.from({ length: 3000 }, (_, at) => {
    const name = `${'hH@`'[at % 4]}${at >> 2}`;
    return new Outline(home, at, 'NT', name, '', '', `nt.${name.toLowerCase()}`);
  });
  for (const route of routes) {
    roots.add(route);
    names.add(route, []);
  }
  const shared = [...groupBy(routes, ({ root }) => root)].filter(([, users]) => users.length > 1);
  expect(shared).toHaveLength(750);
  expect(roots.clashes).toEqual(shared);
  expect(names.clashes.map(([, uses]) => uses.map(({ route }) => route))).toEqual(shared.map(([, users]) => users));
  expect([roots.userOf('nt.`7'), names.userOf('nt H7'), roots.userOf('nt.h750')]).toEqual([
    routes[31],
    routes[28],
    undefined,
  ]);
});
