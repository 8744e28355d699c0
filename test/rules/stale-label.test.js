import { expect, it } from 'vitest';
import { H2, northward, point } from '../../src/rules/example.js';
import { check, listsOf } from '../support/repository.js';
import { rows, world } from '../support/world.js';

const ROAD = northward('MainSt', 'H2', 'OakAve');

/** H2 ends at a point with this label, where these routes pass. Each is a Route and perhaps a Banner. */
function junction(label, routes, road = ROAD) {
  const roots = routes.map((route) => `nt.${route.replace(/\W/g, '').toLowerCase()}`);
  const fields = routes.map((route) => (route.includes(';') ? route : `${route};`));
  return world({
    'tach.csv': [...rows(2), ...fields.map((route, at) => `tach;NT;${route};;;${roots[at]};`)],
    [H2]: [point('ElmSt', 40.02, -100.01), point(label, 40.02)],
    ...Object.fromEntries(roots.map((root) => [`NT/tach/${root}.wpt`, road])),
  });
}
const stale = async (...args) => (await check(...args)).findings.filter(({ rule }) => rule === 'stale-label');

it.each([
  ['H5_S', ['H5'], ['H7'], 'H7_S'],
  ['A5/6', ['A5', 'A6'], ['A5', 'A8'], 'A5/8'],
  ['A5/6', ['A5', 'A6'], ['A6'], 'A6'],
  ['N62', ['N62'], ['D962;-35'], 'D962'],
  ['H5', ['H5'], [], undefined],
])('%s, where %j become %j, is offered as %s', async (from, before, after, to) => {
  expect(await stale(junction(from, after), junction(from, before))).toMatchObject([
    { severity: 'notice', relabels: [{ file: `hwy_data/${H2}`, from, to }], fix: to && { safe: false } },
  ]);
});

it.each([
  ['no lists', undefined, 'H7 +H5 '],
  ['a list that uses it', listsOf({ one: ['NT H2 ElmSt H5'] }), 'H7 +H5 '],
  ['no list that uses it', listsOf({ one: [] }), 'H7 http'],
])('with %s, the old label stays or goes', async (_, lists, start) => {
  const [{ fix }] = await stale(junction('H5', ['H7']), junction('H5', ['H5']), { lists });
  expect(fix.edits[0].added[0].slice(0, start.length)).toBe(start);
});

it.each([
  [-100.0005, 0],
  [-99.998, 0],
  [-99.996, 1],
])('a route that now passes at %d has left: %i', async (lon, left) => {
  const head = junction('H5', ['H5'], ROAD.with(1, point('H2', 40.02, lon)));
  expect(await stale(head, junction('H5', ['H5']))).toHaveLength(left);
});
