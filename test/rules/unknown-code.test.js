import { expect, it } from 'vitest';
import { check, errorsOf } from '../support/repository.js';
import { TACH, TACS, world } from '../support/world.js';

const REGIONS = ['NT;North Takoma;TAK;NA;State', 'TIS;Takoma Isles;TAK;NA;Territory', 'TIR;Tiria;TIR;SA;Country'];
const PLACES = {
  'countries.csv': ['TAK;Takoma', 'TIR;Tiria'],
  'continents.csv': ['NA;North America', 'SA;South America'],
  'regions.csv': REGIONS,
};
const offered = async (files) =>
  errorsOf(await check(world({ ...PLACES, ...files }))).map(({ fix }) => fix?.edits[0].added[0]);

it.each([
  ["a system's country by its routes", { 'systems.csv': [TACH.replace('TAK', 'TIS')] }, TACH],
  [
    "a region's country by its code",
    { 'regions.csv': [...REGIONS, 'TAK-W;West;TIS;NA;State'] },
    'TAK-W;West;TAK;NA;State',
  ],
  [
    "a region's continent by its country",
    { 'regions.csv': [...REGIONS, 'WT;West;TAK;SM;State'] },
    'WT;West;TAK;NA;State',
  ],
  [
    'no region for a country of several',
    { 'regions.csv': [...REGIONS, 'TAX;Taxia;TIR;SA;State'], 'graphs/multiregion.csv': ['All;all;TAK'] },
    undefined,
  ],
  [
    'no other system for one that is off',
    { 'systems.csv': [TACH, `#${TACS}`], 'graphs/multisystem.csv': ['All;all;tacs'] },
    undefined,
  ],
])('offers %s, whatever is spelt nearest', async (_, files, row) => {
  expect(await offered(files)).toEqual([row]);
});
