import { expect, it } from 'vitest';
import { withCodesForNames } from '../src/common/place-names.js';
import { cli, lay } from './support/repository.js';
import { world } from './support/world.js';

const PLACES = Object.entries({
  GA: 'Georgia',
  GEO: 'Georgia',
  NM: 'New Mexico',
  MEX: 'Mexico',
  QC: 'Québec',
  OR: 'Oregon',
  XX: 'Or',
}).map(([code, name]) => ({ code, name }));

it.each([
  ['Georgia', 'GA GEO'],
  ['new mexico mexico', 'NM MEX'],
  ['ga Quebec Atlantis', 'ga QC Atlantis'],
  ['or', 'or'],
  ['-New Mexico', '-NM'],
])('reads %s as %s', (words, codes) => {
  expect(withCodesForNames(words.split(' '), PLACES)).toEqual(codes.split(' '));
});

it.each([
  ['United States', ['USA']],
  ['UK', ['GBR']],
  ['South Korea', ['KOR']],
  ['Korea (South)', ['KOR']],
  ['Georgia (USA)', ['GA']],
])('lets --regions take %s', (name, codes) => {
  const data = world({
    'countries.csv': ['TAK;Takoma', 'USA;USA', 'GBR;United Kingdom', 'KOR;Korea (South)', 'PRK;Korea (North)'],
    'regions.csv': ['NT;North Takoma;TAK', 'GA;Georgia (USA);USA', 'ENG;England;GBR', 'KOR;Korea (South);KOR'].map(
      (row) => `${row};NA;State`,
    ),
  });
  expect(JSON.parse(cli(['check', lay(data), '--regions', name, '--format', 'json']).stdout).chosen.regions).toEqual(
    codes,
  );
});

it('lets --regions take names, and suggests one', () => {
  const run = (regions) => cli(['check', lay(world()), '--regions', regions, '--format', 'json']);
  expect(JSON.parse(run('North Takoma,Takoma').stdout).chosen.regions).toEqual(['NT', 'TAK']);
  expect(run('Tacoma').stderr).toContain('The nearest is “Takoma”');
});
