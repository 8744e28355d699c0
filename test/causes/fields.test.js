import { describe, it } from 'vitest';
import { expectCauses } from '../support/causes.js';
import { track } from '../support/world.js';

describe('an Abbreviation that is too long', () => {
  it.each([
    [
      'is the City, with the Abbreviation as the Banner',
      { rows: ['NT;H1;Ely;Elyria;;nt.h001ely;'], connected: ['H1;;Elyria;nt.h001ely'] },
      'safe: NT;H1;;Ely;Elyria;nt.h001ely;',
      'one field too early',
    ],
    [
      'is the City, after a real Banner',
      { rows: ['NT;H1;Bus;Elyria;;nt.h001bus;'] },
      'safe: NT;H1;Bus;;Elyria;nt.h001bus;',
      'looks like the City',
    ],
    [
      'is the City, and starts like a Banner that the root goes on from',
      { rows: ['NT;H1;Alt;Alton;;nt.h001altalt;'] },
      'safe: NT;H1;Alt;Alt;Alton;nt.h001altalt;',
    ],
    [
      'is the City, and starts like the Banner of both rows',
      { rows: ['NT;H1;Alt;Alton;;nt.h001alt;'] },
      'likely: NT;H1;;Alt;Alton;nt.h001alt;',
    ],
    [
      'is the City, but does not spell the end of the root',
      { rows: ['NT;H1;;Elyria;;nt.h001rye;'] },
      'likely: NT;H1;;Rye;Elyria;nt.h001rye;',
    ],
    [
      'is the City, beside a root of another Route',
      { rows: ['NT;H1;;Elyria;;nt.h002;'] },
      'likely: NT;H1;;;Elyria;nt.h002;',
    ],
    [
      'has changed places with the City',
      { rows: ['NT;H1;;Elyria;Ely;nt.h001ely;'] },
      'safe: NT;H1;;Ely;Elyria;nt.h001ely;',
      'Swap them',
    ],
    [
      'starts with what the root has',
      { rows: ['NT;H1;;Elyr;Old Town;nt.h001ely;'] },
      'safe: NT;H1;;Ely;Old Town;nt.h001ely;',
      'The root has “Ely”',
    ],
    [
      'is spelled out by root and City',
      { rows: ['NT;H1;;East;Elyria;nt.h001ely;'] },
      'safe: NT;H1;;Ely;Elyria;nt.h001ely;',
    ],
    ['is unlike both root and City', { rows: ['NT;H1;;East;Rye;nt.h001ely;'] }, 'likely: NT;H1;;Ely;Rye;nt.h001ely;'],
    [
      'is not in the root at all',
      { rows: ['NT;H1;;East;Elyria;nt.h001;'] },
      'likely: NT;H1;;;Elyria;nt.h001;',
      'leave it blank',
    ],
    [
      'is in the root too',
      { rows: ['NT;H1;;Elyr;;nt.h001elyr;'] },
      'likely: NT;H1;;Ely;;nt.h001ely; | H1;;;nt.h001ely | NT/nt.h001elyr.wpt to NT/nt.h001ely.wpt',
      'make the root and the .wpt file “nt.h001ely”',
    ],
    [
      'is beside a root that tells nothing',
      { rows: ['NT;H1;;Elyr;Elyria;nt.east;'] },
      'likely: NT;H1;;Ely;Elyria;nt.east;',
      'Shorten it to “Ely”.',
    ],
    [
      "would give another route's name if shortened",
      { rows: ['NT;H1;;Elyr;Elyria;nt.east;', 'NT;H1;;Ely;Ely;nt.h001ely;'] },
      'none',
    ],
    [
      "would give another route's root if shortened",
      { rows: ['NT;H1;;Elyr;Elyria;nt.h001elyr;', 'NT;H1;;Rye;Rye;nt.h001ely;'] },
      'none',
    ],
    [
      'would give the name of another that is shortened',
      { rows: ['NT;H1;;Elyr;Elyria;nt.east;', 'NT;H1;;Elys;Elysian;nt.west;'] },
      ['likely: NT;H1;;Ely;Elyria;nt.east;', 'none'],
    ],
    [
      'is beside a Banner that is too long too',
      { rows: ['NT;H1;Business;Elyr;Ely;nt.h001busely;'], connected: ['H1;Bus;Ely;nt.h001busely'] },
      ['none', 'none'],
    ],
    ['has no letters', { rows: ['NT;H1;;----;Elyria;nt.east;'] }, 'none'],
  ])('%s', expectCauses);
});

describe('a Banner that is too long', () => {
  it.each([
    [
      'is short in the root',
      { rows: ['NT;H1;Business;;;nt.h001bus;'] },
      'likely: NT;H1;Bus;;;nt.h001bus; | H1;Bus;;nt.h001bus',
      'write that in both files',
    ],
    ['is not in the root', { rows: ['NT;H1;Business;;;nt.east;'], connected: ['H1;Bus;;nt.east'] }, 'none'],
  ])('%s', expectCauses);
});

describe('a Region that is unknown', () => {
  const typed = (region, root) => ({ rows: [`${region};H1;;;;${root};`] });
  it.each([
    [
      'is in the root too, and the file is in the right place',
      { ...typed('NTT', 'ntt.h001'), files: ['NT/nt.h001'] },
      'likely: NT;H1;;;;nt.h001; | H1;;;nt.h001',
      'Write “NT”, with the root “nt.h001”.',
    ],
    [
      'is in the root, the file and its folder',
      typed('NTT', 'ntt.h001'),
      'likely: NT;H1;;;;nt.h001; | H1;;;nt.h001 | NTT/ntt.h001.wpt to NT/nt.h001.wpt',
      'and put the .wpt file at',
    ],
    [
      'is in the folder, but not in the root',
      typed('NORTH', 'nt.h001'),
      'likely: NT;H1;;;;nt.h001; | NORTH/nt.h001.wpt to NT/nt.h001.wpt',
    ],
    [
      'is in the root and the file, whose folder tells',
      { ...typed('NORTH', 'north.h001'), files: ['NT/north.h001'] },
      'likely: NT;H1;;;;north.h001;',
      'Write “NT”.',
    ],
    [
      'is unlike that of a file with the same number',
      { ...typed('NORTH', 'north.h001'), files: ['CT/ct.h001'] },
      'none',
      'NORTH',
    ],
    [
      'is two letters off that of such a file',
      { ...typed('CTXX', 'ctxx.h001'), files: ['CT/ct.h001'] },
      'likely: CT;H1;;;;ct.h001; | H1;;;ct.h001',
    ],
    ["would lead to another route's root", { rows: ['NTT;H1;;;;ntt.h001;', 'NT;H1;;;;nt.h001;'] }, 'none'],
    [
      'has just been renamed in regions.csv',
      {
        ...typed('NT', 'nt.h001'),
        more: { 'regions.csv': ['NTK;North Takoma;TAK;NA;State', 'CT;Central Takoma;TAK;NA;State'] },
        base: typed('NT', 'nt.h001'),
      },
      'likely: NTK;H1;;;;ntk.h001; | H1;;;ntk.h001 | NT/nt.h001.wpt to NTK/ntk.h001.wpt',
    ],
    [
      'has just been deleted from regions.csv, which keeps one that is alike',
      {
        ...typed('NT', 'nt.h001'),
        more: { 'regions.csv': ['CT;Central Takoma;TAK;NA;State'] },
        base: typed('NT', 'nt.h001'),
      },
      'none',
    ],
  ])('%s', expectCauses);
});

describe('two routes with one name', () => {
  const H2 = 'NT;H2;;;;nt.h002;';
  const otherSystem = (row) => ({
    'systems.csv': ['tacs;TAK;Takoma S Routes;TMbrown;4;devel', 'tach;TAK;Takoma H Routes;TMblue;1;devel'],
    'tacs.csv': [row],
    'NT/tacs/nt.s001.wpt': track('nt.s001'),
  });
  it.each([
    [
      'where a root and the connected row have another Route',
      { rows: ['NT;H1;;;;nt.h001;', 'NT;H1;;;;nt.h002;'], connected: ['H1;;;nt.h001', 'H2;;;nt.h002'] },
      `safe: ${H2}`,
      'the Route here should be “H2”',
    ],
    [
      'where only a root has another Route',
      { rows: ['NT;H1;;;;nt.h001;', 'NT;H1;;;;nt.h002;'] },
      `likely: ${H2} | H2;;;nt.h002`,
    ],
    [
      'where that Route is taken too',
      { rows: ['NT;H1;;;;nt.h001;', 'NT;H1;;;Ely;nt.h002;', 'NT;H2;;;;nt.east;'] },
      'none',
    ],
    [
      'where one has a City and a root of its own',
      { rows: ['NT;H1;;;;nt.h001;', 'NT;H1;;;Elyria;nt.h001_2;'] },
      'likely: NT;H1;;Ely;Elyria;nt.h001_2;',
      'needs an Abbreviation',
    ],
    [
      'where the Abbreviation of that City is taken',
      { rows: ['NT;H1;;;;nt.h001;', 'NT;H1;;Ely;Ely;nt.h001ely;', 'NT;H1;;;Elyria;nt.h001_2;'] },
      'none',
    ],
    [
      'where both have an Abbreviation',
      { rows: ['NT;H1;;Ely;Ely;nt.h001ely;', 'NT;H1;;Ely;Elyria;nt.h001ely_2;'] },
      'none',
    ],
    [
      'where only the one in another system has a City',
      { rows: ['NT;S1;;;;nt.east;'], more: otherSystem('tacs;NT;S1;;;Elyria;nt.s001;') },
      'none',
    ],
    [
      'where an alternate name repeats the Route',
      { rows: ['NT;H1;;;;nt.h001;H7,H1'] },
      'safe: NT;H1;;;;nt.h001;H7',
      'is a name that this route has already. Remove it.',
    ],
    [
      'where an alternate name is there twice',
      { rows: ['NT;H1;;;;nt.h001;H7,H8,H8'], base: { rows: ['NT;H1;;;;nt.h001;H7,H8'] } },
      'safe: NT;H1;;;;nt.h001;H7,H8',
    ],
    [
      "where a new alternate name is another route's",
      { rows: ['NT;H1;;;;nt.h001;H7,H2', H2], base: { rows: ['NT;H1;;;;nt.h001;H7', H2] } },
      'likely: NT;H1;;;;nt.h001;H7',
      "is also a name of “nt.h002”, and travellers' lists could mean only one. Remove it, or rename",
    ],
  ])('%s', expectCauses);
});
