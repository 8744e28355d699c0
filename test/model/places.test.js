import fc from 'fast-check';
import { expect, it } from 'vitest';
import { groupBy } from '../../src/common/collections.js';
import { MAX_NEAR_PAIRS, PlaceIndex } from '../../src/model/places.js';
import { pointsOf } from '../../src/model/point.js';
import { routeWith } from '../support/routes.js';

const coordinate = fc.integer({ min: -6, max: 6 }).map((n) => (n * 0.0003).toFixed(4));
const points = fc.array(fc.tuple(fc.constantFrom('A', 'B', 'C', '+X'), coordinate, coordinate), {
  maxLength: 40,
  size: 'max',
});
const files = fc.array(fc.tuple(fc.constantFrom('NT', 'NT', 'ST'), points));
const names = (place) => place.map((point) => `${point.route.root} ${point.index}`).join();

function holds(property) {
  const check = (given) => {
    const routes = given.map(([region, entries], index) => routeWith(entries, { region, index, root: `root${index}` }));
    const index = new PlaceIndex(0);
    for (const route of routes.toReversed()) index.add(route);
    property(index, routes.flatMap(pointsOf));
  };
  fc.assert(fc.property(files, check), { seed: 1, numRuns: 100 });
}

it('finds the points of each place, in order, as it grows', () =>
  holds((index, all) => {
    const places = [...groupBy(all, ({ place }) => place).values()];
    expect(places.map(([point]) => names(index.at(point)))).toEqual(places.map(names));

    const isPlain = (place) =>
      new Set(place.map(({ route }) => route)).size === place.length &&
      place.every(({ hidden, route }) => !hidden && route.region === place[0].route.region);
    const notable = places.filter((place) => place.length > 1 && !isPlain(place));
    expect([...index.notablePlaces()].map(names).sort()).toEqual(notable.map(names).sort());
  }));

it('finds each near miss once, across the edges of cells', () =>
  holds((index, all) => {
    const places = [...groupBy(all, ({ place }) => place).values()].map(([point]) => point);
    const pairs = places.flatMap((a, at) =>
      places
        .slice(at + 1)
        .filter((b) => Math.abs(a.lat - b.lat) < 0.0005 && Math.abs(a.lon - b.lon) < 0.0005)
        .map((b) => [a, b]),
    );
    const told = (list) =>
      list
        .map((pair) =>
          pair
            .map(({ place }) => place)
            .sort()
            .join(' '),
        )
        .sort();
    expect(told(index.nearMisses().map((pair) => pair.map(([point]) => point)))).toEqual(told(pairs));
  }));

it('keeps a bounded number of near misses', () => {
  const heaps = Array.from({ length: 12_000 }, (_, n) => [
    'A',
    (Math.floor(n / 40) / 100 + (n % 40) / 1e5).toFixed(5),
    '1',
  ]);
  const index = new PlaceIndex(0);
  index.add(routeWith(heaps));
  expect(index.nearMisses().length).toBe(MAX_NEAR_PAIRS);
});
