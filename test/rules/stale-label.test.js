import { describe, expect, it } from 'vitest';
import { H2, northward, point } from '../../src/rules/example.js';
import { check, listsOf } from '../support/repository.js';
import { rows, TACH, world } from '../support/world.js';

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
  ['A5/6', ['A5', 'A6'], ['A5', 'B8'], 'A5/B8'],
  ['A5/6', ['A5', 'A6'], ['A5', 'SR8'], 'A5/8'],
  ['A5/6', ['A5', 'A6'], ['A8', 'A6'], 'A8/6'],
  ['A5/B6', ['A5', 'B6'], ['A5', 'A8'], 'A5/A8'],
  ['A5/B6', ['A5', 'B6'], ['B6', 'C8'], 'C8/B6'],
  ['H5', ['H5', 'H7'], ['H7'], 'H7'],
  ['H5', ['H5', 'H7', 'H8'], ['H7', 'H8'], undefined],
  ['H5', ['H5', 'Parkway'], ['Parkway'], undefined],
  ['H5', ['H5'], ['Parkway'], 'Parkway'],
])('%s, where %j become %j, is offered as %s', async (from, before, after, to) => {
  expect(await stale(junction(from, after), junction(from, before))).toMatchObject([
    { severity: 'notice', relabels: [{ file: `hwy_data/${H2}`, from, to }], choices: to ? [{}] : [] },
  ]);
});

it.each([
  ['no lists', undefined, 'H7 +H5 '],
  ['a list that uses it', listsOf({ one: ['NT H2 ElmSt H5'] }), 'H7 +H5 '],
  ['no list that uses it', listsOf({ one: [] }), 'H7 http'],
])('with %s, the old label stays or goes', async (_, lists, start) => {
  const [
    {
      choices: [fix],
    },
  ] = await stale(junction('H5', ['H7']), junction('H5', ['H5']), { lists });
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

describe('the name that takes over', () => {
  const SYSTEMS = [
    TACH,
    'tacs;TAK;S Routes;TMbrown;4;active',
    'tact;TAK;Tourist Routes;TMbrown;5;active',
    'usax;USA;X Routes;TMbrown;1;active',
  ];
  const CROSSWAY = [point('H2', 40.02), point('FirLn', 40.02, -99.99)];
  const CROSSING = [point('ElmSt', 40.02, -100.01), point('H5', 40.02)];
  /** H2 ends at "H5". Each other route is a system, a Route and its points. */
  function meeting(routes, crossing = CROSSING) {
    const files = { 'systems.csv': SYSTEMS, 'tach.csv': rows(2), [H2]: crossing };
    for (const code of ['tacs', 'tact', 'usax']) files[`${code}.csv`] = [`${code};ST;${code};;;;st.${code};`];
    for (const [code, route, points, abbrev = ''] of routes) {
      const root = `nt.${route}${abbrev}`.toLowerCase();
      files[`${code}.csv`] = [...files[`${code}.csv`], `${code};NT;${route};;${abbrev};${abbrev};${root};`];
      files[`NT/${code}/${root}.wpt`] = points;
    }
    return world(files);
  }
  const H5 = ['tach', 'H5', ROAD];
  const offered = async (before, after, crossing) =>
    (await stale(meeting(after, crossing), meeting(before, crossing))).flatMap(({ relabels }) =>
      relabels.map(({ to }) => to),
    );

  it.each([
    [
      'is that of the highest rank',
      H5,
      [
        ['tacs', 'S1', ROAD],
        ['tach', 'H7', ROAD],
      ],
      'H7',
    ],
    ['is no route that only ends there', H5, [['tach', 'H7', CROSSWAY]], undefined],
    ['is no tourist route', H5, [['tact', 'T1', ROAD]], undefined],
    ['is a tourist route after another', ['tact', 'H5', ROAD], [['tact', 'T1', ROAD]], 'T1'],
    ["is not from another country's system", H5, [['usax', 'X1', ROAD]], undefined],
    ['is not that of another piece of the crossing route', H5, [['tach', 'H2', ROAD, 'Ely']], undefined],
  ])('%s', async (_, gone, staying, to) => {
    expect(await offered([gone, ...staying], staying)).toEqual([to]);
  });

  it('is a new route that ends there, if none takes the road', async () => {
    expect(await offered([H5], [['tach', 'H7', CROSSWAY]])).toEqual(['H7']);
  });

  it('has its Abbreviation if the label had the old one', async () => {
    const [before, after] = [[['tach', 'H5', ROAD, 'Ely']], [['tach', 'H7', ROAD, 'Rye']]];
    expect(await offered(before, after)).toEqual(['H7']);
    expect(await offered(before, after, CROSSING.with(1, point('H5Ely', 40.02)))).toEqual(['H7Rye']);
  });

  it('gets a direction if another point has it, and is not offered if that is taken too', async () => {
    const renumbered = (labels) =>
      offered([H5], [['tach', 'H7', ROAD]], CROSSING.with(0, point(labels, 40.02, -100.01)));
    expect(await renumbered('H7')).toEqual(['H7_E']);
    expect(await renumbered('H7 +H7_E')).toEqual([undefined]);
  });

  it('is not offered if the label would be too long', async () => {
    const long = CROSSING.with(1, point('H5_AshGroveLaneNorthEast', 40.02));
    expect(await offered([H5], [['tach', 'H777', ROAD]], long)).toEqual(['H777_AshGroveLaneNorthEast']);
    expect(await offered([H5], [['tach', 'H7777', ROAD]], long)).toEqual([undefined]);
  });

  it('is not needed where the route still passes through, or only lacks its file', async () => {
    expect(await offered([H5], [['tach', 'H5', ROAD.toSpliced(1, 1)]])).toEqual([]);
    expect(await offered([H5], [['tach', 'H5', null]])).toEqual([]);
  });

  it('is needed where the route has gone to a junction nearby', async () => {
    const beside = point('H7', 40.02, -99.998);
    const H7 = ['tach', 'H7', [beside, point('FirLn', 40.02, -99.99)]];
    expect(await offered([H5, H7], [['tach', 'H5', ROAD.with(1, beside)], H7])).toEqual([undefined]);
  });
});
