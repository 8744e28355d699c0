import { expect, it } from 'vitest';
import { check, fixed } from '../support/repository.js';
import { CHOPPED, CONNECTED, edited, rows, world } from '../support/world.js';

const BASE = world({ 'tach.csv': [...rows(1, 2), 'tach;NT;H2;Bus;Ely;Ely;nt.h002busely;'] });

it.each([
  ['a City that differs from the Name', edited(BASE, CHOPPED, 'Ely;nt', 'Elly;nt'), BASE],
  ['a Name that is not needed', edited(BASE, CONNECTED, ';;nt.h001', ';Coast Road;nt.h001'), BASE],
  ['a Route that is renamed in one file', edited(BASE, CHOPPED, 'H1;', 'H1A;'), BASE],
])('tells of %s, and changes nothing', async (_, head, base) => {
  expect((await check(head, base)).findings).not.toEqual([]);
  expect((await fixed(head, { base, unsafe: true })).files).toEqual(head);
});

it('renames no route that is on the site for the sake of advice', async () => {
  const odd = world({ 'tach.csv': [...rows(1), 'tach;NT;H3;;;;nt.h03;'] });
  expect((await check(odd)).findings).toMatchObject([{ rule: 'root-formula', fix: undefined }]);
  expect((await check(odd, world())).findings).toMatchObject([{ rule: 'root-formula', fix: { safe: false } }]);
});

it('blames only the fix on the line of a new warning, and not all those in its file', async () => {
  const numbers = Array.from({ length: 14 }, (_, at) => at + 1);
  const entries = numbers.map((n) => `2026-01-15;Takoma;H${n === 5 ? 6 : n};nt.h${n};Route added`);
  const { findings } = await check(world({ 'tach.csv': rows(...numbers), 'updates.csv': entries }));
  expect(findings.map(({ fix }) => fix !== undefined)).toEqual(numbers.map((n) => n !== 5));
});
