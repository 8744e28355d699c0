import { describe, expect, it } from 'vitest';
import { isUsableRoot } from '../../src/model/root-formula.js';
import { expectCauses, system } from '../support/causes.js';
import { check, errorsOf } from '../support/repository.js';
import { track } from '../support/world.js';

const row = (n, root = n) => `NT;H${n};;;;nt.h${String(root).padStart(3, '0')};`;
const listed = (n, root = n) => `H${n};;;nt.h${String(root).padStart(3, '0')}`;
const file = (n) => `NT/nt.h${String(n).padStart(3, '0')}`;
const renamed = (from, to) => `likely: NT/${from}.wpt to NT/${to}.wpt`;
const FIRST = { rows: [row(1)] };

describe('a file with another name', () => {
  /** The file comes with the change, unless it is `old`. */
  const beside = (typed, names, old) => ({
    rows: [row(1), typed],
    files: [file(1), ...names.map((name) => `NT/${name}`)],
    base: { ...FIRST, files: [file(1), ...(old ? names.map((name) => `NT/${name}`) : [])] },
  });
  const PARKWAY = 'NT;Parkway;;;;nt.parkway;';
  it.each([
    [
      'is the route if it is old and one letter off',
      beside(PARKWAY, ['nt.porkway'], true),
      renamed('nt.porkway', 'nt.parkway'),
      'there is an unused “nt.porkway.wpt”. If that is this route',
    ],
    ['is not if it is old and two letters off', beside(PARKWAY, ['nt.porkwoy'], true), 'none'],
    ['is if it is new and two letters off', beside(PARKWAY, ['nt.porkwoy']), renamed('nt.porkwoy', 'nt.parkway')],
    ['is not if it is new and three letters off', beside(PARKWAY, ['nt.porkwoo']), 'none'],
    ['is if it abbreviates the root', beside(PARKWAY, ['nt.pkwy']), renamed('nt.pkwy', 'nt.parkway')],
    [
      'is if the root abbreviates it',
      beside('NT;Pkwy;;;;nt.pkwy;', ['nt.parkways']),
      renamed('nt.parkways', 'nt.pkwy'),
    ],
    ['is not if it has less than half the letters', beside(PARKWAY, ['nt.pky']), 'none'],
    ['is not if it starts with another letter', beside(PARKWAY, ['nt.arwy']), 'none'],
    ['is the closer one of two', beside(PARKWAY, ['nt.porkwoy', 'nt.porkway']), renamed('nt.porkway', 'nt.parkway')],
    ['is neither of two that are as close', beside(PARKWAY, ['nt.parkwoy', 'nt.porkway']), 'none'],
    ["is not if it is in another region's folder", { rows: [PARKWAY], files: ['CT/ct.porkway'] }, 'none'],
    [
      'is found among many by its start or its end',
      {
        rows: [PARKWAY, 'NT;Turnpike;;;;nt.turnpike;'],
        files: [
          'NT/nt.markway',
          'NT/nt.turnpiki',
          ...Array.from({ length: 60 }, (_, at) => `NT/nt.${'not'[at % 3]}${at}${'fz'[at % 2]}`),
        ],
      },
      `${renamed('nt.markway', 'nt.parkway')} | NT/nt.turnpiki.wpt to NT/nt.turnpike.wpt`,
    ],
    [
      'corrects the number in the rows if it is new and the only one',
      beside(row(12), ['nt.h013']),
      `choice: ${row(13)} | ${listed(13)}`,
      'all need the same root',
    ],
    [
      'does so even out of order',
      { rows: [row(12), row(5)], files: [file(13), file(5)], base: { rows: [row(5)] } },
      `choice: ${row(13)} | ${listed(13)}`,
    ],
    [
      'is not the route if it abbreviates it but has another number',
      beside('NT;Loop;;;;nt.loop123;', ['nt.lp13']),
      'none',
    ],
    ['does not if it is old', beside(row(12), ['nt.h013'], true), 'none'],
    ['does not if two digits differ', beside(row(12), ['nt.h034']), 'none'],
    ['is not the route if both number and letters differ', beside(row(12), ['nt.x013']), 'none'],
    [
      'takes the Abbreviation from the only piece',
      beside('NT;H2;;Ely;Ely;nt.h002ely;', ['nt.h002']),
      'choice: NT;H2;;;Ely;nt.h002; | H2;;Ely;nt.h002',
    ],
    [
      'leaves it to a route with a Banner',
      beside('NT;H2;Bus;Ely;Ely;nt.h002busely;', ['nt.h002bus']),
      renamed('nt.h002bus', 'nt.h002busely'),
    ],
    [
      'leaves it to a second piece',
      beside('NT;H1;;Ely;Ely;nt.h001ely;', ['nt.h001el']),
      renamed('nt.h001el', 'nt.h001ely'),
    ],
    [
      'gives the rows an Abbreviation that the City spells',
      beside('NT;H1;;Ela;Elyria;nt.h001ela;', ['nt.h001ely']),
      'choice: NT;H1;;Ely;Elyria;nt.h001ely; | H1;;Elyria;nt.h001ely',
    ],
    [
      'gives them none that it does not spell',
      beside('NT;H1;;Ela;Rye;nt.h001ela;', ['nt.h001ely']),
      renamed('nt.h001ely', 'nt.h001ela'),
    ],
  ])('%s', expectCauses);
});

describe('among several new files, one with another number corrects the rows', () => {
  const between = (above, below) => ({
    rows: [above, 25, below].map((n) => row(n)),
    files: [above, 26, below, 777].map(file),
    base: { rows: [row(above), row(below)] },
  });
  it.each([
    ['if it fits between their neighbours', between(20, 30), `choice: ${row(26)} | ${listed(26)}`],
    ['not if it comes before them', between(27, 30), 'none'],
    ['not if it comes after them', between(20, 24), 'none'],
  ])('%s', expectCauses);
});

describe('a file of the right name in another place', () => {
  const at = (...paths) => Object.fromEntries(paths.map((path) => [`${path}/nt.h002.wpt`, track(path)]));
  const astray = (now, before) => ({
    rows: [row(1), row(2)],
    files: [file(1)],
    more: at(...now),
    base: { ...FIRST, more: at(...before) },
  });
  const from = (folder) => `${folder}/nt.h002.wpt to NT/nt.h002.wpt`;
  it.each([
    [
      'is surely it if it is new',
      astray(['NT'], []),
      `safe: ${from('NT')}`,
      'an unused “hwy_data/NT/nt.h002.wpt”. To put it right, rename the file to “hwy_data/NT/tach/nt.h002.wpt”',
    ],
    ['is the new one of two', astray(['CT/tach', 'ST'], ['CT/tach']), `likely: ${from('ST')}`],
    [
      "is the one in the system's folders, of two old ones",
      astray(['CT', 'ST/tach'], ['CT', 'ST/tach']),
      `likely: ${from('ST')}`,
    ],
    ["is the one in the system's folders, of two new ones", astray(['CT', 'ST/tach'], []), `likely: ${from('ST')}`],
    [
      'is not an old one, where the change deletes the file',
      { ...astray(['ST'], []), base: { rows: [row(1), row(2)], more: at('ST') } },
      `likely: delete ${row(2)} | delete ${listed(2)}`,
    ],
  ])('%s', expectCauses);
});

describe('rows that disagree on a root', () => {
  it.each([
    [
      'keep a Route that the connected row only spells another way',
      { rows: [row(2, 20)], connected: ['H-2;;;nt.h002'], files: [file(2)] },
      'none',
      'all need the same root.',
    ],
    [
      'are both named',
      { rows: [row(2, 20)], connected: [listed(2)], files: [file(2)] },
      `safe: ${row(2)}`,
      'is “nt.h020” in “tach.csv” but “nt.h002” in “tach_con.csv”, and its file is “nt.h002.wpt”',
    ],
    [
      'and have no file',
      { rows: [row(2)], connected: [listed(2, 20)], files: [] },
      `likely: ${listed(2)}`,
      'add the missing file',
    ],
    [
      'take the Route of the connected row and the file',
      { rows: [row(2)], connected: [listed(3)], files: [file(3)] },
      `likely: ${row(3)}`,
    ],
    [
      'take the Route of the chopped row and the file',
      { rows: [row(3)], connected: [listed(2)] },
      `likely: ${listed(3)}`,
    ],
    [
      'take a new City along as the Name',
      {
        rows: ['NT;H3;;;Rye;nt.h003;'],
        connected: ['H2;;Ely;nt.h002'],
        more: { 'NT/tach/nt.h003.wpt': track('nt.h002') },
        base: { rows: ['NT;H2;;;Ely;nt.h002;'] },
      },
      'likely: H3;;Rye;nt.h003',
    ],
    [
      'keep a Name that was not the City',
      {
        rows: ['NT;H3;;;Rye;nt.h003;'],
        connected: ['H2;;Coast;nt.h002'],
        more: { 'NT/tach/nt.h003.wpt': track('nt.h002') },
        base: { rows: ['NT;H2;;;Ely;nt.h002;'], connected: ['H2;;Coast;nt.h002'] },
      },
      'likely: H3;;Coast;nt.h003',
    ],
    [
      'are two routes if each has a file',
      { rows: [row(2)], connected: [listed(3)], files: [file(2), file(3)] },
      [`likely: ${listed(2)}`, `safe: ${row(3)}`],
    ],
    [
      'are two routes if the roots are unlike',
      { rows: ['NT;H2;;;Ely;nt.h002;'], connected: ['Parkway;;;nt.parkway'] },
      ['likely: H2;;;nt.h002', 'none'],
    ],
    [
      'are two routes if the listed one has a file in another region',
      { rows: [row(2)], connected: ['H2;;;ct.h002'], files: ['CT/ct.h002'] },
      ['none', 'safe: CT;H2;;;;ct.h002;'],
    ],
    [
      'are no sure pair if two listed roots are as likely',
      { rows: [row(2)], connected: [listed(2, 3), listed(2, 4)] },
      [`likely: ${listed(2)}`, 'none'],
    ],
    [
      'are no pair on a slip alone, among others',
      { rows: [row(2), 'NT;Loop;;;;nt.loop;'], connected: [listed(3)] },
      [`likely: ${listed(2)} | Loop;;;nt.loop`, 'none'],
    ],
    [
      'are a likely pair at best, if only the roots are close',
      { rows: ['NT;Loop;;;;nt.east;'], connected: ['Loop;;Ely;nt.westside'] },
      'likely: Loop;;Ely;nt.east',
    ],
    [
      'are left alone in a tie',
      { rows: ['NT;Loop;;;;nt.east;'], connected: ['Ring;;;nt.eest'], files: [] },
      ['none', 'none'],
    ],
    [
      'get a connected row if there is none',
      { rows: [row(1), row(2, 20)], connected: [listed(1)], files: [file(1), file(2)] },
      `likely: ${row(2)} | ${listed(2)}`,
      'add the connected row',
    ],
  ])('%s', expectCauses);
});

describe("a row with another row's root", () => {
  it.each([
    [
      'takes the file of its own Route',
      { rows: [row(1), row(2, 1)], connected: [listed(1), listed(2)], files: [file(1), file(2)] },
      `safe: ${row(2)}`,
      '“NT H2” has the root “nt.h001”, which belongs to “NT H1”',
    ],
    [
      'is a further piece, if there is a file for one',
      {
        rows: Array(2).fill('NT;H1;;;Ely;nt.h001;'),
        connected: [listed(1), listed(1)],
        files: [file(1), 'NT/nt.h001ely'],
      },
      'likely: NT;H1;;Ely;Ely;nt.h001ely; | H1;;;nt.h001ely',
      'Two rows have the root “nt.h001”, and no row lists “nt.h001ely.wpt”',
    ],
    [
      'is a further piece however unlike its name is',
      {
        rows: Array(2).fill('NT;H1;;;Ely;nt.h001;'),
        connected: [listed(1), listed(1)],
        files: [file(1), 'NT/nt.h001altbus'],
      },
      'likely: NT;H1;AltBus;;Ely;nt.h001altbus; | H1;AltBus;;nt.h001altbus',
    ],
    [
      'is only a repeat beside a file with another number',
      { rows: [row(1), row(1)], connected: [listed(1)], files: [file(1), file(7)] },
      `safe: delete ${row(1)}`,
    ],
    [
      'is one of several that are filled in one line off',
      { rows: [row(1, 2), row(2, 3), row(3, 4), row(4)], files: [1, 2, 3, 4].map(file) },
      `likely: ${[3, 2, 1].flatMap((n) => [row(n), listed(n)]).join(' | ')}`,
      'The rows before it hold the wrong roots too',
    ],
    [
      'gets no root that a row holds by right',
      { rows: [row(1), row(2, 1), 'NT;H02;;;;nt.h002;'], connected: [listed(1), listed(2, 1), 'H02;;;nt.h002'] },
      'none',
    ],
  ])('%s', expectCauses);
});

describe('what belongs to one row is not offered to another', () => {
  const twoSystems = {
    'systems.csv': ['tach;TAK;H Routes;TMblue;1;devel', 'tacs;TAK;S Routes;TMbrown;4;devel'],
    'tacs.csv': ['tacs;NT;S2;;;;nt.h002;'],
  };
  it.each([
    [
      'a file',
      { rows: ['NT;Parkway;;;;nt.parkway;', 'NT;Porkwoy;;;;nt.porkwoy;'], files: ['NT/nt.porkway'] },
      [renamed('nt.porkway', 'nt.parkway'), 'none'],
    ],
    [
      'a root',
      {
        rows: ['NT;H2;;;Ely;nt.h02;', 'NT;H02;;;Rye;nt.h2;'],
        connected: ['H2;;Ely;nt.h002', 'H02;;Rye;nt.h002'],
        files: [file(2)],
      },
      ['safe: NT;H2;;;Ely;nt.h002;', 'likely: H02;;Rye;nt.h2'],
    ],
    [
      "another system's root and file",
      {
        rows: [row(2, 20)],
        connected: [listed(2)],
        files: [],
        more: { ...twoSystems, 'NT/tacs/nt.h002.wpt': track('nt.h002') },
      },
      `likely: ${listed(2, 20)}`,
    ],
    [
      'a name',
      { rows: [row(2), 'NT;H3;;;;nt.east;'], connected: [listed(3), 'H3;;;nt.east'], files: [file(3), 'NT/nt.east'] },
      ['none', 'none'],
    ],
    [
      'but an old row keeps its root against a new copy above it',
      {
        rows: ['NT;H1;;;;nt.east;', 'NT;H2;;;;nt.east;'],
        connected: ['H2;;;nt.east'],
        base: { rows: ['NT;H2;;;;nt.east;'] },
      },
      'none',
      '“NT H1” has the root “nt.east”, which belongs to “NT H2”',
    ],
    [
      'and a clash names the other system',
      { rows: [row(2, 2)], more: twoSystems },
      'none',
      'belongs to “NT H2” in the system “tach”',
    ],
  ])('%s', expectCauses);
});

it('names each other place of a cause once, and not its own line', async () => {
  const [error] = errorsOf(await check(system({ rows: [row(2, 20)], connected: [listed(2)], files: [file(2)] })));
  expect(error.related.map(({ note }) => note)).toEqual(['its connected row', 'its .wpt file']);
});

it('writes no root that could not be the name of a file in its folder', () => {
  const fitting = ['nt.h001', 'nt.h1.2', `nt.${'a'.repeat(29)}`];
  const others = ['nt', 'NT.h001', 'nt.h 1', '../nt.h001', 'nt.h001.wpt', `nt.${'a'.repeat(30)}`];
  expect([...fitting, ...others].filter(isUsableRoot)).toEqual(fitting);
});
