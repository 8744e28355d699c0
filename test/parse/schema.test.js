import { describe, expect, it } from 'vitest';
import { H1, northward, point } from '../../src/rules/example.js';
import { check, errorsOf } from '../support/repository.js';
import { CHOPPED, CONNECTED, edited, rows, TACH, TACS, world } from '../support/world.js';

const errors = async (files) => errorsOf(await check(world(files))).map(({ rule }) => rule);
const second = (...chopped) => ({ 'systems.csv': [TACH, TACS], 'tacs.csv': chopped });
const label = (text) => ({ [H1]: [point(text, 40.01), point('OakAve', 40.02)] });

describe('what stops the site update', () => {
  it.each([
    ['field-too-long', 'a Route of 17 bytes', { 'tach.csv': [`tach;NT;${'H'.repeat(17)};;;;nt.h001;`] }],
    [
      'field-too-long',
      'an Abbreviation of three letters but four bytes',
      { 'tach.csv': ['tach;NT;H1;;Köl;Köln;nt.h001kol;'] },
    ],
    [
      'field-too-long',
      'an area title that is too long with its radius',
      { 'graphs/areagraphs.csv': ['Capital;capitalcity1;40;-100;25'] },
    ],
    ['duplicate-root', 'a root of another system, in another case', second('tacs;NT;S1;;;;NT.H001;')],
    ['duplicate-list-name', 'a list name of another system, in another case', second('tacs;NT;h1;;;;nt.s001;')],
    ['duplicate-list-name', 'an alternate name that brings its own region', second('tacs;CT;S1;;;;ct.s001;NT H1')],
    [
      'unknown-root',
      'a root from another system',
      { ...second('tacs;NT;S1;;;;nt.s001;'), 'tach_con.csv': ['tach;H1;;;nt.h001,nt.s001'] },
    ],
    ['unknown-root', 'a comma at the end of Roots', { 'tach_con.csv': ['tach;H1;;;nt.h001,'] }],
    ['wrong-system', 'a blank at the start of a row', { 'tach.csv': [' tach;NT;H1;;;;nt.h001;'] }],
    ['field-count', 'an empty CRLF line in systems.csv', { 'systems.csv': [`${TACH}\r`, '\r'] }],
    ['bad-value', 'a blank after the level', { 'systems.csv': [`${TACH} `] }],
    ['bad-value', 'tier 0', { 'systems.csv': [TACH.replace(';1;', ';0;')] }],
    ['bad-value', 'a double quote in systems.csv', { 'systems.csv': [TACH.replace(' H ', ' "H" ')] }],
    ['bad-value', 'an update without a route', { 'updates.csv': ['2026-01-15;Takoma;;nt.h001;Added'] }],
    ['bad-value', 'a radius of 0', { 'graphs/areagraphs.csv': ['Capital;cap;40;-100;0'] }],
    ['missing-file', 'no regions.csv', { 'regions.csv': null }],
    ['missing-file', 'no systems.csv', { 'systems.csv': null }],
    [
      'unknown-code',
      'a devel system in a graph',
      { 'systems.csv': [TACH.replace('active', 'devel')], 'graphs/systemgraphs.csv': ['tach'] },
    ],
    ['unknown-code', 'an unknown continent', { 'regions.csv': ['NT;North Takoma;TAK;XX;State'] }],
    [
      'duplicate-graph',
      "a title that is a region's own graph",
      { 'graphs/multiregion.csv': ['North;NT-region;NT,CT'] },
    ],
    [
      'file-format',
      'CRLF in graphs/',
      { 'graphs/multiregion.csv': 'description;title;regionlist\r\nNorth;north;NT,CT\r\n' },
    ],
    ['forbidden-character', 'a backslash in an alternate label', label('MainSt +Old\\Rd')],
    ['breaks-sql', 'an apostrophe in an alternate label', label("MainSt +O'Neil")],
    ['forbidden-character', 'an accent in a label', label('KölnRd')],
    ['forbidden-character', 'a label that is only a +', label('+')],
    [
      'too-few-points',
      'a second point that cannot be read',
      { [H1]: [point('MainSt', 40.01), point('OakAve', '4O.02')] },
    ],
  ])('%s: %s', async (rule, _, files) => {
    expect(await errors(files)).toEqual([rule]);
  });
});

describe('what does not', () => {
  it.each([
    [
      'a BOM, CRLF, blank lines, blanks at the end and any header',
      { 'tach.csv': '\ufefflast modified\r\n\r\ntach;NT;H1;;;;nt.h001; \t\r\n\r\n' },
    ],
    ['no final newline', { 'tach_con.csv': 'x\ntach;H1;;;nt.h001' }],
    ['a header with commas', { 'tach_con.csv': 'System,Route,Banner,Name,Roots\ntach;H1;;;nt.h001\n' }],
    ['a system that is switched off', { 'systems.csv': [TACH, `#${TACS}`], 'tacs.csv': ['nonsense'] }],
    ['CR line ends and blank lines in a .wpt file', { [H1]: `\r${northward('MainSt', 'OakAve').join('\r\r')}` }],
    ['a title that no region has taken', { 'graphs/multiregion.csv': ['Central;CT-region;NT,CT'] }],
  ])('stays silent on %s', async (_, files) => {
    expect((await check(world(files))).findings).toEqual([]);
  });

  it.each([
    ['an apostrophe in a City', { 'tach.csv': ["tach;NT;H1;;;L'Isle;nt.h001;"] }],
    ['an impossible date of the right shape', { 'updates.csv': ['2099-19-39;Takoma;H1;nt.h001;Added'] }],
    ['names that decode as UTF-8 by chance', { 'tach.csv': ['tach;NT;H1;;;Úšt Ângelo;nt.h001;'] }],
    [
      'CR line ends in updates.csv',
      { 'updates.csv': 'date;region;route;root;description\rsoon;Takoma;H1;nt.h001;Added\r' },
    ],
  ])('gives no error for %s', async (_, files) => {
    expect(await errors(files)).toEqual([]);
  });
});

it('points at the columns of the field, in either layout', async () => {
  const files = world({ 'tach.csv': rows(1, 2) }, 'data');
  const file = CONNECTED.replace('hwy_data', 'data');
  const { findings } = await check(edited(files, file, 'nt.h002', 'nt.h02'));
  expect(findings).toMatchObject([
    { file, line: 3, column: 11, endColumn: 16, related: [{ file: CHOPPED.replace('hwy_data', 'data'), line: 3 }, {}] },
  ]);
});
