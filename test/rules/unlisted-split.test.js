import { expect, it } from 'vitest';
import { H1, northward } from '../../src/rules/example.js';
import { check, fixed, rulesOf } from '../support/repository.js';
import { CHOPPED, CONNECTED, rows, world } from '../support/world.js';

const ROAD = northward('AshRd', 'ElmSt', 'FirAve', 'OakAve', 'YewLn');
const [SOUTH, NORTH] = [ROAD.slice(0, 3), ROAD.slice(2)];
const BEFORE = { 'tach.csv': rows(1, 5), [H1]: ROAD, 'updates.csv': [] };
const base = world(BEFORE);
const split = (file, piece = NORTH, rest = SOUTH) => world({ ...BEFORE, [H1]: rest, [file]: piece });
const gained = (files, path) =>
  files[path]
    .split('\n')
    .map((line, at) => `${at + 1} ${line}`)
    .filter((line) => !base[path].split('\n').includes(line.slice(2)));

it.each([
  ['NT/tach/nt.h007.wpt', NORTH, '4 tach;NT;H7;;;;nt.h007;', '4 tach;H7;;;nt.h007'],
  ['CT/tach/ct.h001.wpt', NORTH, '3 tach;CT;H1;;;;ct.h001;', '2 tach;H1;;;nt.h001,ct.h001'],
  ['CT/tach/ct.h001.wpt', SOUTH, '2 tach;CT;H1;;;;ct.h001;', '2 tach;H1;;;ct.h001,nt.h001'],
])('%s gets its rows and both parts their entries', async (file, piece, chopped, connected) => {
  const head = split(file, piece, piece === NORTH ? SOUTH : NORTH);
  expect(rulesOf(await check(head, base))).toEqual(['unlisted-split']);
  const { files, result } = await fixed(head, { base, unsafe: true });
  expect([gained(files, CHOPPED), gained(files, CONNECTED)]).toMatchObject([
    [chopped],
    expect.arrayContaining([connected]),
  ]);
  expect(files['updates.csv']).toMatch(/Route added, split from H1.*Route split|Route split.*Route added, split/s);
  expect(result.findings.filter(({ severity }) => severity !== 'notice')).toEqual([]);
});

it('gets no rows from a name that shows no route', async () => {
  expect((await check(split('NT/tach/north.wpt'), base)).findings).toMatchObject([
    { rule: 'unlisted-split', fix: undefined },
  ]);
});

it.each([
  ['only runs along the route', NORTH, ROAD.slice(1)],
  ['only starts at a point that the route has lost', northward(...'ABCDEF').slice(4), SOUTH],
])('is work in progress where it %s', async (_, piece, rest) => {
  expect(rulesOf(await check(split('NT/tach/nt.h007.wpt', piece.slice(0, 2), rest), base))).not.toContain(
    'unlisted-split',
  );
});

it('invents no City, and leaves such a piece as a draft', async () => {
  expect((await check(split('NT/tach/nt.h001ely.wpt'), base)).findings).toMatchObject([
    { rule: 'unlisted-split', fix: undefined, rows: [{ text: 'tach;NT;H1;;Ely;;nt.h001ely;' }, {}] },
  ]);
});
