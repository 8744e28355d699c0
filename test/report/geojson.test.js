import { expect, it } from 'vitest';
import { geojson } from '../../src/report/geojson.js';
import { H1, northward, point } from '../../src/rules/example.js';
import { check } from '../support/repository.js';
import { world } from '../support/world.js';

const featuresOf = async (before, after, inComment) =>
  JSON.parse(geojson(await check(world({ [H1]: after }), world({ [H1]: before })), inComment)).features;

it('has the changed stretch before and after, and a marker for the finding', async () => {
  const road = northward('A', 'B', 'C', 'D');
  const moved = road.with(3, point('d', 40.04, -100.01));
  expect(await featuresOf(road, moved)).toMatchObject([
    {
      properties: { side: 'before' },
      geometry: {
        type: 'LineString',
        coordinates: [
          [-100, 40.03],
          [-100, 40.04],
        ],
      },
    },
    {
      properties: { side: 'after' },
      geometry: {
        type: 'LineString',
        coordinates: [
          [-100, 40.03],
          [-100.01, 40.04],
        ],
      },
    },
    { properties: { rule: 'label-lowercase' }, geometry: { type: 'Point', coordinates: [-100.01, 40.04] } },
    { properties: { change: 'moved' } },
  ]);
  const [before, after] = await featuresOf(road, moved, { dashes: true });
  expect([before.geometry.coordinates.length, after.geometry.type]).toEqual([3, 'LineString']);
});

it.each([-179.99, 180.01])('cuts a line to %d at the antimeridian', async (lon) => {
  const start = [point('A', 10, 179.98), point('B', 10, 179.99)];
  const [{ geometry }] = await featuresOf(start, [...start, point('C', 10.02, lon)]);
  expect(geometry).toEqual({
    type: 'MultiLineString',
    coordinates: [
      [
        [179.99, 10],
        [180, 10.01],
      ],
      [
        [-180, 10.01],
        [-179.99, 10.02],
      ],
    ],
  });
});
