import { expect, it } from 'vitest';
import { check, fixed, rulesOf } from '../support/repository.js';
import { TACH, TACS, world } from '../support/world.js';

const PLACES = {
  'countries.csv': ['TAK;Takoma', 'ORB;Orbia', 'NAM;North America'],
  'regions.csv': ['NT;North Takoma;TAK;NA;State', 'ORB;Orbia;ORB;NA;Country'],
};
const adding = (country, place, ...more) =>
  world({
    ...PLACES,
    'systems.csv': [TACH, TACS.replace('TAK', country)],
    'tacs.csv': ['tacs;NT;S1;;;;nt.s001;', ...more],
    'systemupdates.csv': [`2026-06-01;${place};tacs;Takoma S Routes;preview`],
  });
const base = world({ ...PLACES, 'systemupdates.csv': [] });

it('mends the copied country of a system and of its entry', async () => {
  expect((await fixed(adding('ORB', 'Orbia'), { base, unsafe: true })).files).toEqual(adding('TAK', 'Takoma'));
});

it.each([
  ['under a continent', adding('NAM', 'North America')],
  ['in several countries', adding('ORB', 'Orbia', 'tacs;ORB;S2;;;;orb.s002;')],
])('is quiet about a system %s', async (_, head) => {
  expect(rulesOf(await check(head, base))).toEqual([]);
});
