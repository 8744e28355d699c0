import { describe, expect, it } from 'vitest';
import { afterOffer } from '../support/offers.js';
import { check, fixed } from '../support/repository.js';
import { CHOPPED, CONNECTED, connectedRows, rows, world } from '../support/world.js';

const found = async (rule, files, base) =>
  (await check(world(files), base && world(base))).findings.filter((finding) => finding.rule === rule);
const upTo = (n) => Array.from({ length: n }, (_, at) => at + 1);

describe('order', () => {
  it('flags the one row that explains a disorder, says where it belongs, and moves it in both files', async () => {
    const files = world({ 'tach.csv': rows(1, 9, 2, 3, 4, 10) });
    expect((await check(files)).findings).toMatchObject([
      { rule: 'row-order', line: 3, message: expect.stringContaining('after “NT H4”') },
    ]);
    expect(await afterOffer(0, files)).toEqual(world({ 'tach.csv': rows(1, 2, 3, 4, 9, 10) }));
  });

  it("follows the manual's order of banners and suffixes, and leaves pieces alone", async () => {
    const row = (name) => {
      const [route, banner = '', abbrev = ''] = name.split(' ');
      return `tach;NT;${route};${banner};${abbrev};${abbrev};nt.${(route.replace('H', 'H0') + banner + abbrev).toLowerCase()};`;
    };
    const names = [
      'H42',
      'H42 Alt Cen',
      'H42 Alt Blo',
      'H42 AltBus Dun',
      'H42 Trk Eag',
      'H42A',
      'H42A Bus Pit',
      'H42B',
      'H43',
    ];
    expect(await found('row-order', { 'tach.csv': names.map(row) })).toEqual([]);
    expect(await found('row-order', { 'tach.csv': ['H42B', ...names.toSpliced(7, 1)].map(row) })).toMatchObject([
      { line: 2 },
    ]);
  });

  it('accepts a file that goes by region', async () => {
    const inRegion = (region) => upTo(6).map((n) => `tach;${region};H${n};;;;${region.toLowerCase()}.h00${n};`);
    expect(await found('row-order', { 'tach.csv': [...inRegion('CT'), ...inRegion('NT')] })).toEqual([]);
  });
});

it.each([
  [
    [2, 3, 1],
    [CHOPPED, CONNECTED],
  ],
  [[1, 2, 3], [CHOPPED]],
])('moves a connected row of %j with its chopped row only if it has strayed too', async (order, files) => {
  const data = world({ 'tach.csv': rows(2, 3, 1), 'tach_con.csv': connectedRows(...order) });
  const { findings } = await check(data);
  expect(findings.map(({ choices: [move] }) => [...new Set(move.edits.map(({ file }) => file))])).toEqual([files]);
  expect((await fixed(data, { unsafe: true, filter: { rules: ['row-order', 'connected-order'] } })).files).toEqual(
    world({ 'tach.csv': rows(1, 2, 3) }),
  );
});
