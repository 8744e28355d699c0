import { describe, expect, it } from 'vitest';
import { H1, H2, northward, point } from '../../src/rules/example.js';
import { check, fixed, rulesOf } from '../support/repository.js';
import { connectedRows, rows, TACH, TACS, world } from '../support/world.js';

const S1 = 'NT/tacs/nt.s001.wpt';
const ROAD = northward('A', 'B', '+X1', 'C', 'D');
const FILES = {
  'systems.csv': [TACH, TACS],
  'tach.csv': rows(1, 2),
  'tacs.csv': ['tacs;NT;S1;;;;nt.s001;'],
  [H1]: ROAD,
  [H2]: northward('New', 'Two +Old', '+X1', 'C', 'D'),
  [S1]: `${ROAD.toReversed().join('\r\n')}\r\n`,
};
const BASE = world(FILES);
const parted = async (files) =>
  (await check(world({ ...FILES, ...files }), BASE)).findings.filter(({ rule }) => rule.startsWith('parted-'));
const mended = async (files) => (await fixed(world({ ...FILES, ...files }), { base: BASE, unsafe: true })).files;

it('gives one finding for a stretch, names each route left behind, and carries the edit to them', async () => {
  const nudged = (text) => text.replace('40.02', '40.0201').replace('40.03', '40.0301');
  const head = { [H1]: ROAD.map(nudged) };
  const { findings } = await check(world({ ...FILES, ...head }), BASE);
  expect(findings).toMatchObject([
    {
      rule: 'parted-point',
      severity: 'warning',
      line: 2,
      message: expect.stringMatching(/“NT H2” and “NT S1”.*one road for 2\.1 miles/),
    },
  ]);
  expect(await mended(head)).toEqual(
    world({ ...FILES, ...head, [H2]: FILES[H2].map(nudged), [S1]: nudged(FILES[S1]) }),
  );
});

it('adds points in the direction and line ends of each file, under labels that do not clash', async () => {
  const added = [point('New', 40.013), point('H2', 40.016)];
  const files = await mended({ [H1]: ROAD.toSpliced(1, 0, ...added) });
  expect(files[`hwy_data/${H2}`].match(/^\S+/gm)).toEqual(['New', 'New_A', 'H1', 'Two', '+X1', 'C', 'D']);
  expect(files[`hwy_data/${S1}`]).toBe(
    `${ROAD.toSpliced(1, 0, ...added)
      .reverse()
      .join('\r\n')}\r\n`,
  );
});

it('takes a shaping point out of the others, but no named one without the lists', async () => {
  expect(await parted({ [H1]: ROAD.toSpliced(2, 1) })).toMatchObject([
    { severity: 'warning', fix: { edits: [{ added: [] }, { added: [] }] } },
  ]);
  expect(await parted({ [H1]: ROAD.toSpliced(3, 1) })).toMatchObject([{ severity: 'warning', fix: undefined }]);
});

describe('says nothing of a route that is', () => {
  const moved = ROAD.with(1, point('B', 40.0201));
  it.each([
    ['kept apart by a hidden point on the straight line', { [H1]: ROAD.toSpliced(1, 0, point('+X9', 40.015)) }],
    ['cut back', { [H1]: ROAD.slice(2) }],
    ['rerouted', { [H1]: ROAD.toSpliced(2, 1, point('Far', 40.03, -100.02)) }],
    ['joined at another point', { [H1]: [point('A', 40.02), ...ROAD.slice(2)] }],
    ['moved with the others', { [H1]: moved, [H2]: moved, [S1]: moved }],
  ])('%s', async (_, files) => {
    expect(await parted(files)).toEqual([]);
  });
});

it('warns of a hidden point that shapes one route alone', async () => {
  expect(await parted({ [H1]: ROAD.toSpliced(1, 0, point('+X9', 40.015, -100.0003)) })).toMatchObject([
    { severity: 'warning' },
  ]);
});

it('offers no fix where the label, or an entry of the change, says that the route has left', async () => {
  const detour = { [H1]: ROAD.toSpliced(1, 0, point('FirLn', 40.015, -100.003)) };
  const entry = (route, root) => ({
    'updates.csv': [`2026-06-01;Takoma;${route};${root};Removed from H2 and relocated onto Fir Lane`],
  });
  expect(await parted({ ...detour, ...entry('H1', 'nt.h001') })).toMatchObject([
    { severity: 'notice', fix: undefined },
  ]);
  expect(await parted({ ...detour, ...entry('H7', '') })).toMatchObject([{ severity: 'warning' }]);
  expect(await parted({ [H1]: ROAD.with(0, point('Elm', 40.0101)) })).toMatchObject([{ severity: 'notice' }]);
});

it('takes an end that slides far along the other route as meant', async () => {
  const base = world({
    'tach.csv': rows(1, 2),
    [H1]: northward('A', 'H2', 'B'),
    [H2]: [point('C', 40.02, -100.02), point('H1', 40.02)],
  });
  const slid = (lat) => ({
    ...base,
    [`hwy_data/${H2}`]: base[`hwy_data/${H2}`].replace('40.02&lon=-100\n', `${lat}&lon=-100\n`),
  });
  expect((await check(slid(40.0208), base)).findings).toMatchObject([{ rule: 'parted-point', severity: 'warning' }]);
  expect((await check(slid(40.022), base)).findings).toMatchObject([{ rule: 'parted-point', severity: 'notice' }]);
});

it('warns of points that two routes gain at nearly one place, and guesses neither', async () => {
  const gaining = (lon) => ROAD.toSpliced(1, 0, point('FirLn', 40.015, lon));
  const both = (lon) => parted({ [H1]: gaining(-100.001), [H2]: gaining(lon), [S1]: gaining(lon) });
  expect(await both(-100.0011)).toMatchObject([
    { severity: 'warning', fix: undefined, message: expect.stringContaining('9 m apart') },
  ]);
  for (const meant of [-100.001001, -100.003]) expect(await both(meant)).toEqual([]);
});

it('tells a parting and the hidden junction beside it as one, with no false positive to copy', async () => {
  const { findings } = await check(world({ ...FILES, [H1]: ROAD.with(1, point('B', 40.0201)) }), BASE);
  expect(findings).toMatchObject([{ rule: 'parted-point', falsePositive: undefined }]);
});

describe('a near miss', () => {
  const crossing = (lat, label = 'H1', entries = '') =>
    world({
      'tach.csv': rows(1, 2),
      [H1]: northward('A', 'H2'),
      [H2]: [point(label, lat), point('B', 41.02, -100.01).replace('41', '40')],
      'nmpfps.log': entries,
    });
  const linesFor = (label) => [
    `nt.h001 H2 (40.02,-100) NMP nt.h002 ${label} (40.0204,-100)`,
    `nt.h002 ${label} (40.0204,-100) NMP nt.h001 H2 (40.02,-100)`,
  ];
  const accepted = `${linesFor('H1').join('\n')}\n`;

  it('has both remedies, and is silent once accepted or if intentional', async () => {
    expect((await check(crossing(40.0204), crossing(40.03))).findings).toMatchObject([
      { severity: 'warning', nearMisses: linesFor('H1'), message: expect.stringContaining('lat=40.0204&lon=-100') },
    ]);
    for (const files of [crossing(40.0204, 'H1', accepted), crossing(40.020001)])
      expect(rulesOf(await check(files))).toEqual([]);
  });

  it('is not new for a relabel, and comes back when its entries go', async () => {
    expect(rulesOf(await check(crossing(40.0204, 'Elm'), crossing(40.0204)))).toEqual([]);
    expect(rulesOf(await check(crossing(40.0204), crossing(40.0204, 'H1', accepted)))).toEqual(['near-miss']);
  });

  it('takes its entries along even where it looks intentional', async () => {
    const nudged = (text) => text.replaceAll('40.0204', '40.020001');
    const { files } = await fixed(crossing(40.020001, 'Elm', nudged(accepted)), {
      base: crossing(40.020001, 'H1', nudged(accepted)),
    });
    expect(files['nmpfps.log']).toBe(nudged(`${linesFor('Elm').join('\n')}\n`));
  });

  it('is new where a change adds a mistyped entry for it', async () => {
    const { files } = await fixed(crossing(40.0204, 'H1', accepted.slice(1)), { base: crossing(40.0204) });
    expect(files['nmpfps.log']).toBe(accepted);
  });

  it('takes its entries along to a new label', async () => {
    const { files } = await fixed(crossing(40.0204, 'Elm', accepted), { base: crossing(40.0204, 'H1', accepted) });
    expect(files['nmpfps.log']).toBe(`${linesFor('Elm').join('\n')}\n`);
  });
});

it('is sure of a point that stays within its junction, or on the road', async () => {
  const severity = async (...place) => (await parted({ [H1]: ROAD.with(1, point('B', ...place)) }))[0].severity;
  expect(await severity(40.02, -100.0011)).toBe('warning');
  expect(await severity(40.02, -100.0013)).toBe('notice');
  expect(await severity(40.023, -100.00015)).toBe('warning');
  expect(await severity(40.023, -100.0002)).toBe('notice');
});

it('warns of lines that are lost, and copies their loss nowhere', async () => {
  const bent = (points) => world({ 'tach.csv': rows(1, 2), [H1]: points, [H2]: LAKE, 'updates.csv': [] });
  const LAKE = ROAD.toSpliced(1, 0, point('+X7', 40.013, -100.01), point('+X8', 40.016, -100.01));
  expect((await check(bent(ROAD), bent(LAKE))).findings).toMatchObject([
    { severity: 'warning', fix: undefined, message: expect.stringContaining('put them back') },
  ]);
});

it('lets no entry about one stretch excuse a parting on another', async () => {
  const road = [...ROAD, point('E', 40.1), point('F', 40.2)];
  const data = (points, ...entries) => world({ ...FILES, [H1]: points, 'updates.csv': entries });
  const edited = road
    .toSpliced(-1, 0, point('BayRd', 40.15, -100.02))
    .toSpliced(1, 0, point('FirLn', 40.015, -100.003));
  const { findings } = await check(data(edited, '2026-06-01;Takoma;H1;nt.h001;Relocated onto a bypass'), data(road));
  expect(findings).toMatchObject([{ rule: 'parted-stretch', severity: 'warning' }]);
});

it('drags back no point that was moved itself', async () => {
  const data = (ours, theirs) =>
    world({
      'tach.csv': rows(1, 2),
      [H1]: [point('A', 40.01), point('H2', ours), point('B', 40.03)],
      [H2]: [point('C', 40.02, -100.02), point('H1', theirs)],
    });
  const { findings } = await check(data(40.0196, 40.0202), data(40.02, 40.02));
  expect(findings).toMatchObject([{ rule: 'parted-point', severity: 'warning', fix: undefined }]);
});

it('does not part a route from itself where it runs over one road twice', async () => {
  const loop = [
    ...northward('A', 'B'),
    point('C', 40.03, -100.01),
    point('D', 40.03),
    point('E', 40.02),
    point('F', 40.01),
  ];
  for (const edited of [loop.with(1, point('B', 40.0201)), loop.toSpliced(1, 0, point('FirLn', 40.015, -100.0003))]) {
    const found = rulesOf(await check(world({ [H1]: edited }), world({ [H1]: loop })));
    expect(found.filter((rule) => rule.startsWith('parted-'))).toEqual([]);
  }
});

it('takes an end that is cut back from a border to a new junction as meant', async () => {
  const data = (border, end, ...junction) =>
    world({
      'tach.csv': ['tach;CT;H1;;;;ct.h001;', ...rows(1, 2)],
      'tach_con.csv': ['tach;H1;;;ct.h001,nt.h001', ...connectedRows(2)],
      'CT/tach/ct.h001.wpt': [point('A', 40.01), point('CT/NT', border)],
      [H1]: [point('CT/NT', border), ...junction, point('B', 40.03)],
      [H2]: [point('H1', end), point('C', 40.02, -100.02)],
    });
  const { findings } = await check(data(40.0196, 40.0202, point('H2', 40.0202)), data(40.02, 40.02));
  expect(findings.filter(({ severity }) => severity !== 'notice')).toEqual([]);
});
