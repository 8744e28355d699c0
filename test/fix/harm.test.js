import { expect, it } from 'vitest';
import { check, fixed } from '../support/repository.js';
import { CHOPPED, CONNECTED, edited, rows, TACH, TACS, world } from '../support/world.js';

const BASE = world({ 'tach.csv': [...rows(1, 2), 'tach;NT;H2;Bus;Ely;Ely;nt.h002busely;'] });
const ODD = { 'systems.csv': [TACH, TACS], 'tacs.csv': ['tacs;NT;S1;;;;nt.s001;'] };

it.each([
  ['a City that differs from the Name', edited(BASE, CHOPPED, 'Ely;nt', 'Elly;nt'), BASE],
  ['a Name that is not needed', edited(BASE, CONNECTED, ';;nt.h001', ';Coast Road;nt.h001'), BASE],
  ['a Route that is renamed in one file', edited(BASE, CHOPPED, 'H1;', 'H1A;'), BASE],
  [
    'an odd root whose row only moves',
    world({ ...ODD, 'tacs.csv': ['tacs;NT;H3;;;;nt.h03;', ...ODD['tacs.csv']] }),
    world({ ...ODD, 'tach.csv': [...rows(1), 'tach;NT;H3;;;;nt.h03;'] }),
  ],
])('tells of %s, and changes nothing', async (_, head, base) => {
  expect((await check(head, base)).findings).not.toEqual([]);
  expect((await fixed(head, { base, unsafe: true })).files).toEqual(head);
});
