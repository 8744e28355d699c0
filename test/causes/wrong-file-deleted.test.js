import { expect, it } from 'vitest';
import { H1, H2 } from '../../src/rules/example.js';
import { check, errorsOf } from '../support/repository.js';
import { rows, track, world } from '../support/world.js';

it('deletes no route where one has lost its rows and its neighbour its file', async () => {
  const head = world({ 'tach.csv': rows(1, 3), [H1]: null, [H2]: track('nt.h002') });
  expect(errorsOf(await check(head, world({ 'tach.csv': rows(1, 2, 3) })))).toMatchObject([
    { fix: undefined, message: expect.stringMatching(/file of “NT H1”, but the rows of “NT H2”/) },
  ]);
});

it("does not take the entry of a route's bypass for that of its business route", async () => {
  const [bus, byp] = ['Bus', 'Byp'].map((banner) => `tach;NT;H1;${banner};Ely;Ely;nt.h001${banner.toLowerCase()}ely;`);
  const head = world({
    'tach.csv': [...rows(1), bus],
    'NT/tach/nt.h001busely.wpt': null,
    'NT/tach/nt.h001bypely.wpt': track('nt.h001bypely'),
    'updates.csv': ['2026-06-01;(Takoma) North Takoma;H1 Bypass (Ely);;Route deleted'],
  });
  expect(errorsOf(await check(head, world({ 'tach.csv': [...rows(1), bus, byp] })))).toMatchObject([
    { fix: undefined },
  ]);
});
