import { describe, expect, it } from 'vitest';
import { examine } from '../../src/check/examine.js';
import { localTarget } from '../../src/check/target.js';
import { H1, H2, northward, point } from '../../src/rules/example.js';
import { afterOffer } from '../support/offers.js';
import { check, fixed, listsOf, repository, rulesOf, TODAY } from '../support/repository.js';
import { CHOPPED, CONNECTED, edited, rows, TACH, TACS, world } from '../support/world.js';

const gradesIn = ({ findings }) => findings.map(({ severity, rule }) => `${severity} ${rule}`);
const DEVEL = { 'systems.csv': [TACH.replace('active', 'devel')] };
const ROAD = [point('MainSt', 40.01), point('ElmSt', 40.02), point('OakAve', 40.06), point('BayDr', 40.07)];
const data = (road = ROAD, more) => world({ 'tach.csv': rows(1, 2), 'updates.csv': [], [H1]: road, ...more });

it('makes notices of the datachecks in a system in development, unless the settings say otherwise', async () => {
  const files = { ...DEVEL, 'tach.csv': rows(1, 2), [H1]: northward('mainSt', 'OakAve'), [H2]: northward('BayDr') };
  const result = await check(world(files));
  expect([gradesIn(result), result.datachecks.length]).toEqual([
    expect.arrayContaining(['error too-few-points', 'notice label-lowercase']),
    1,
  ]);
  expect(
    gradesIn(await check(world({ ...files, '.github/routecheck.yml': 'rules: { label-lowercase: warning }' }))),
  ).toContain('warning label-lowercase');
});

it.each([
  ['hwy_data', 'warning'],
  ['data', 'notice'],
])('in %s a reversal is a %s, and a line of datacheck.log either way', async (folder, severity) => {
  const result = await check(
    world({ [H1]: [point('MainSt', 40.01), point('ElmSt', 40.03), point('OakAve', 40.02)] }, folder),
  );
  expect([gradesIn(result), result.datachecks.length]).toEqual([[`${severity} sharp-angle`], 1]);
});

it('takes an offset of a millionth of a degree for parting on purpose', async () => {
  const rulesAt = async (lon) =>
    rulesOf(await check(data(ROAD.with(1, point('ElmSt', 40.02, lon)), { [H2]: ROAD }), data(ROAD, { [H2]: ROAD })));
  expect([await rulesAt(-100.000001), await rulesAt(-100.000003)]).toEqual([[], ['parted-point']]);
});

it('takes neither the mending nor the breaking of an end line for news', async () => {
  const [sound, broken] = [data(ROAD.slice(0, 3)), data([...ROAD.slice(0, 2), ROAD[2].replace(' ', '')])];
  expect([rulesOf(await check(sound, broken)), rulesOf(await check(broken, sound))]).toEqual([
    [],
    ['label-too-long', 'single-field-line'],
  ]);
});

it.each([
  ['2026-05-31', 'notice'],
  ['2026-05-20', 'warning'],
])('with an entry of %s, cutting off a travelled point is a %s', async (day, severity) => {
  const entries = { 'updates.csv': [`${day};Takoma;H1;nt.h001;Truncated`] };
  const [base, head] = [data(ROAD, entries), data(ROAD.slice(0, 2), entries)];
  const target = { ...(await localTarget(repository(base, head), 'main')), days: {} };
  const { findings } = await examine(target, { ...TODAY, lists: listsOf({ one: ['NT H1 MainSt BayDr'] }) });
  expect(gradesIn({ findings })).toEqual([`${severity} breaks-lists`]);
});

describe('a new point on the wrong line', () => {
  const ASH = point('AshRd', 40.04);

  it.each([0, 1, 3, 4])('at position %i is one finding, and is moved', async (at) => {
    const [base, head] = [ROAD, ROAD.toSpliced(at, 0, ASH)].map((road) =>
      data(road, { [H2]: ROAD.toSpliced(2, 0, ASH), 'updates.csv': null }),
    );
    expect(rulesOf(await check(head, base))).toEqual(['misplaced-point']);
    expect((await fixed(head, { base, unsafe: true })).files[`hwy_data/${H1}`]).toBe(head[`hwy_data/${H2}`]);
  });

  it.each([
    ['lies far off the route', [...ROAD.slice(0, 3), point('AshRd', 40.04, -100.2), ROAD[3]]],
    ['is one of several that bend back', [...ROAD, point('TopRd', 40.09), point('AshRd', 40.08)]],
  ])('is none if it %s', async (_, road) => {
    expect(rulesOf(await check(data(road), data()))).toEqual(expect.not.arrayContaining(['misplaced-point']));
  });
});

describe('an entry', () => {
  const entry = (...fields) => ({ 'updates.csv': [['2026-06-01;(Takoma) North Takoma', ...fields].join(';')] });
  const LONGER = [...ROAD, point('YewLn', 40.1)];

  it('for a deleted route may link to the one that takes its place', async () => {
    const head = data(ROAD, { [H2]: null, ...entry('H2', 'nt.h001', 'Route deleted, as H1 takes its place') });
    expect(rulesOf(await check(head, data()))).toEqual(['missing-wpt']);
  });

  it('with a number that no route has gets that of its root', async () => {
    const { files } = await fixed(data(LONGER, entry('H19', 'nt.h001', 'Extended north')), {
      base: data(),
      unsafe: true,
    });
    expect(files).toEqual(data(LONGER, entry('H1', 'nt.h001', 'Extended north')));
    expect(rulesOf(await check(data(LONGER, entry('H730', 'nt.h001', 'Extended north')), data()))).toEqual([]);
  });

  it("that was copied from another piece's gets its own City and root", async () => {
    const pieces = ['tach;NT;H1;Bus;Ely;Ely;nt.h001busely;', 'tach;NT;H1;Bus;Gle;Glenn;nt.h001busgle;'];
    const both = (...fields) => world({ 'tach.csv': pieces, ...entry(...fields, 'Route added') });
    const base = world({ 'tach.csv': pieces.slice(0, 1), 'updates.csv': [] });
    expect((await fixed(both('H1 Bus (Ely)', 'nt.h001busely'), { base, unsafe: true })).files).toEqual(
      both('H1 Bus (Glenn)', 'nt.h001busgle'),
    );
  });

  it.each([
    ['devel', ['system-update-entry']],
    ['preview', []],
  ])('that announces a system as devel, which was %s, gets %j', async (level, rules) => {
    const base = world({ 'systems.csv': [TACH.replace('active', level)], 'systemupdates.csv': [] });
    expect(
      rulesOf(
        await check(world({ ...DEVEL, 'systemupdates.csv': ['2026-06-01;Takoma;tach;Takoma H Routes;devel'] }), base),
      ),
    ).toEqual(rules);
  });
});

it('offers the ending that an upload lacks', async () => {
  const [bare, text] = ['hwy_data/NT/tach/nt.h003', ROAD.join('\n')];
  expect(await afterOffer(0, { ...data(), [bare]: text }, data())).toEqual({ ...data(), [`${bare}.wpt`]: text });
});

it.each([CHOPPED, CONNECTED])('says that the Route in %s may not be blank', async (file) => {
  const { findings } = await check(edited(data(), file, ';H1;', ';;'), data());
  expect(findings.map(({ message }) => message).join()).toContain('may not be blank');
});

it('does not compare a switched-off copy with the live system', async () => {
  const copy = {
    'systems.csv': [TACH, `#${TACS}`],
    'tacs.csv': rows(1, 2).map((row) => row.replace('tach', 'tacs')),
    'NT/tacs/nt.h001.wpt': ROAD.with(1, point('+X1', 40.02)),
  };
  expect((await check(data(ROAD, copy), data())).findings).toEqual([]);
});
