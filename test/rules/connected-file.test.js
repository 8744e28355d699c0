import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { point } from '../../src/rules/example.js';
import { cli, contents, errorsOf, fixed, repository } from '../support/repository.js';
import { CONNECTED, rows, without, world } from '../support/world.js';

const road = (from, to, lon = -100) => [point('AshRd', from, lon), point('YewLn', to, lon)];
/** Each piece is its region, Route, Banner, Abbreviation and City, and its points. */
function system(pieces, more) {
  const rootOf = ([region, route, banner, abbrev]) =>
    `${region}.h${route.slice(1).padStart(3, '0')}${banner}${abbrev}`.toLowerCase();
  const all = Object.entries(pieces).map(([fields, points]) => [fields, rootOf(fields.split(';')), points]);
  return world({
    'tach.csv': all.map(([fields, root]) => `tach;${fields};${root};`),
    'tach_con.csv': null,
    ...Object.fromEntries(all.map(([fields, root, points]) => [`${fields.slice(0, 2)}/tach/${root}.wpt`, points])),
    ...more,
  });
}
const written = async (files, options) =>
  (await fixed(files, { unsafe: true, ...options })).files[CONNECTED]?.trim().split('\n').slice(1);

describe('a connected file is written', () => {
  it.each([
    ['is missing', null],
    ['has only its header', []],
    ['has no bytes', ''],
  ])('where it %s, and only as a likely fix', async (_, content) => {
    const files = world({ 'tach.csv': rows(1, 2), 'tach_con.csv': content });
    expect((await fixed(files)).files).toEqual(files);
    expect((await fixed(files, { unsafe: true })).files).toEqual(world({ 'tach.csv': rows(1, 2) }));
  });

  it.each([
    [
      'pieces in the order of their ends, one file being reversed',
      { 'CT;H1;;;': road(40.2, 40.1), 'NT;H1;;;': road(40.2, 40.3), 'ST;H1;;;': road(40, 40.1) },
      ['tach;H1;;;st.h001,ct.h001,nt.h001'],
    ],
    [
      'the order of the rows where the files point both ways',
      { 'NT;H1;;;': road(40.2, 40.1), 'CT;H1;;;': road(40, 40.1) },
      ['tach;H1;;;nt.h001,ct.h001'],
    ],
    [
      'border points that are 1.1 km apart',
      { 'CT;H1;;;': road(40, 40.1), 'NT;H1;;;': road(40.11, 40.2) },
      ['tach;H1;;;ct.h001,nt.h001'],
    ],
    [
      'the names of regions for routes that are 1.3 km apart',
      { 'CT;H1;;;': road(40, 40.1), 'NT;H1;;;': road(40.112, 40.2) },
      ['tach;H1;;Central Takoma;ct.h001', 'tach;H1;;North Takoma;nt.h001'],
    ],
    [
      'a row for each of two towns near a border',
      { 'CT;H1;Bus;Ely;Ely': road(40, 40.1), 'NT;H1;Bus;Rye;Rye': road(40.101, 40.2) },
      ['tach;H1;Bus;Ely;ct.h001busely', 'tach;H1;Bus;Rye;nt.h001busrye'],
    ],
    [
      'both ends in the Name, with a direction for a region that two routes end in',
      {
        'ST;H1;;;': road(40, 40.1),
        'CT;H1;;;': road(40.1, 40.2),
        'CT;H1;;Ely;': road(40.3, 40.4),
        'NT;H1;;;': road(40.4, 40.5),
      },
      [
        'tach;H1;;South Takoma - S. Central Takoma;st.h001,ct.h001',
        'tach;H1;;N. Central Takoma - North Takoma;ct.h001ely,nt.h001',
      ],
    ],
    [
      'the order of the rows, whichever piece is further north',
      { 'CT;H1;;;': road(40.1, 40), 'NT;H1;;;': road(40.1, 40.2) },
      ['tach;H1;;;ct.h001,nt.h001'],
    ],
    [
      'one row for a bannered route with one Abbreviation, whose border points are apart',
      { 'CT;H1;Bus;Ely;Ely': road(40, 40.1), 'NT;H1;Bus;Ely;Ely': road(40.101, 40.2) },
      ['tach;H1;Bus;Ely;ct.h001busely,nt.h001busely'],
    ],
    [
      'the nearer of two pieces across a border',
      { 'CT;H1;;;': road(40, 40.1), 'NT;H1;;Ely;Ely': road(40.105, 40.3), 'NT;H1;;;': road(40.1, 40.2) },
      ['tach;H1;;Central Takoma - North Takoma;ct.h001,nt.h001', 'tach;H1;;Ely;nt.h001ely'],
    ],
    [
      'the piece with the same City, of two that meet it',
      {
        'CT;H1;Bus;;Rye': road(40, 40.1),
        'NT;H1;Bus;Ely;Ely': road(40.1, 40.3),
        'NT;H1;Bus;Rye;Rye': road(40.1, 40.2),
      },
      ['tach;H1;Bus;Rye;ct.h001bus,nt.h001busrye', 'tach;H1;Bus;Ely;nt.h001busely'],
    ],
    [
      'the piece that runs the same way, of two that meet it',
      { 'CT;H1;;;': road(40, 40.1), 'NT;H1;;Ely;Ely': road(40.3, 40.1), 'NT;H1;;Rye;Rye': road(40.1, 40.2) },
      ['tach;H1;;Central Takoma - North Takoma;ct.h001,nt.h001rye', 'tach;H1;;Ely;nt.h001ely'],
    ],
    [
      'a ring that starts at its first row',
      { 'NT;H1;;;': road(40.1, 40.2), 'ST;H1;;;': road(40, 40.1), 'CT;H1;;;': road(40.2, 40) },
      ['tach;H1;;;nt.h001,ct.h001,st.h001'],
    ],
    [
      'a Name only for the routes that could be repeated',
      { 'NT;H1;;;Ely': road(40, 40.1), 'NT;H2;Bus;;Rye': road(40.2, 40.3), 'NT;H3;;Ash;Ashby': road(40.4, 40.5) },
      ['tach;H1;;;nt.h001', 'tach;H2;Bus;Rye;nt.h002bus', 'tach;H3;;Ashby;nt.h003ash'],
    ],
    [
      'the main piece beside a small one',
      { 'NT;H1;;;': road(40, 40.1), 'NT;H1;;Ely;Ely': road(40.1, 40.2) },
      ['tach;H1;;(Main);nt.h001', 'tach;H1;;Ely;nt.h001ely'],
    ],
  ])('with %s', async (_, pieces, expected) => {
    expect(await written(system(pieces))).toEqual(expected);
  });

  it('with the rows that the base had, Names and all', async () => {
    const base = world({ 'tach_con.csv': ['tach;H1;;Old Post Road;nt.h001'] });
    const head = without(world({ 'tach.csv': rows(1, 2) }), CONNECTED);
    expect(await written(head, { base })).toEqual(['tach;H1;;Old Post Road;nt.h001', 'tach;H2;;;nt.h002']);
  });

  it('without the rows of the base whose routes are gone', async () => {
    const head = without(world(), CONNECTED);
    expect(await written(head, { base: world({ 'tach.csv': rows(1, 2) }) })).toEqual(['tach;H1;;;nt.h001']);
  });

  it('by a patch that git applies', () => {
    const dir = repository(without(world(), CONNECTED));
    execFileSync('git', ['apply'], { cwd: dir, input: cli(['fix', dir, '--unsafe', '--diff']).stdout });
    expect(contents(dir)).toEqual(world());
  });
});

it('none is written while a piece that may cross a border has no file', async () => {
  const { files, result } = await fixed(system({ 'CT;H1;;;': road(40, 40.1), 'NT;H1;;;': null }), { unsafe: true });
  expect([files[CONNECTED], errorsOf(result).length]).toEqual([undefined, 2]);
});
