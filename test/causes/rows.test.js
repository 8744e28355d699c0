import { describe, it } from 'vitest';
import { point } from '../../src/rules/example.js';
import { expectCauses } from '../support/causes.js';

const [H1, H2] = ['NT;H1;;;;nt.h001;', 'NT;H2;;;;nt.h002;'];
const ROW_1 = 'H1;;;nt.h001';
const road = (from, to) => [point('AshRd', from), point('YewLn', to)];

describe('a route that is entered twice', () => {
  const twice = (second, first = H1) => ({ rows: [first, second], connected: [ROW_1] });
  it.each([
    [
      'with a City in one row',
      twice('NT;H1;;;Ely;nt.h001;'),
      `likely: delete ${H1}`,
      'Keep one. If it is a second piece',
    ],
    [
      'in both files, with one City',
      { rows: ['NT;H1;;;Ely;nt.h001;H7', 'NT;H1;;;Ely;nt.h001;'], connected: ['H1;;Ely;nt.h001', ROW_1] },
      `likely: delete NT;H1;;;Ely;nt.h001; | delete ${ROW_1}`,
    ],
    ['with an alternate name that would be lost', twice(`${H1}H7`), 'none', 'Keep one'],
    [
      'with two Cities',
      twice('NT;H1;;;Rye;nt.h001;', 'NT;H1;;;Ely;nt.h001;'),
      'none',
      'which belongs to “NT H1”. If it is a second piece',
    ],
    ['under two names, with one file', twice('NT;H2;;;;nt.h001;'), 'none', 'Write “nt.h002” in both files and add'],
  ])('%s', expectCauses);
});

describe('a root that is listed twice', () => {
  const pieces = {
    rows: ['CT;H1;;;;ct.h001;', H1],
    more: { 'CT/tach/ct.h001.wpt': road(40, 40.1), 'NT/tach/nt.h001.wpt': road(40.1, 40.2) },
  };
  it.each([
    [
      'side by side',
      { ...pieces, connected: ['H1;;;ct.h001,nt.h001,nt.h001'] },
      'safe: H1;;;ct.h001,nt.h001',
      'This row lists “nt.h001” twice',
    ],
    [
      'with another between',
      { ...pieces, connected: ['H1;;;ct.h001,nt.h001,ct.h001'] },
      'likely: H1;;;ct.h001,nt.h001',
    ],
    [
      'in its own row, and in a longer one below',
      { ...pieces, connected: [ROW_1, 'H1;;;ct.h001,nt.h001'] },
      `likely: delete ${ROW_1}`,
      'in two connected rows',
    ],
    [
      'in its old row, and in a longer one that is new',
      {
        ...pieces,
        connected: [ROW_1, 'H1;;;ct.h001,nt.h001'],
        base: { ...pieces, connected: [ROW_1, 'H1;;;ct.h001'] },
      },
      `likely: delete ${ROW_1}`,
    ],
    [
      'in two rows, one with a Name',
      { rows: [H1], connected: ['H1;;Ely;nt.h001', ROW_1] },
      'likely: delete H1;;Ely;nt.h001',
    ],
    [
      'in two rows, one with its City',
      { rows: ['NT;H1;;;Ely;nt.h001;'], connected: [ROW_1, 'H1;;Ely;nt.h001'] },
      `likely: delete ${ROW_1}`,
    ],
    [
      'in two rows, one with its Banner',
      { rows: ['NT;H1;Bus;;;nt.h001bus;'], connected: ['H1;;;nt.h001bus', 'H1;Bus;;nt.h001bus'] },
      'likely: delete H1;;;nt.h001bus',
    ],
    [
      'in two rows, of which the upper one is new',
      {
        rows: [H1],
        connected: ['H1;;Ely;nt.h001', 'H1;;Rye;nt.h001'],
        base: { rows: [H1], connected: ['H1;;Rye;nt.h001'] },
      },
      'likely: delete H1;;Ely;nt.h001',
    ],
    ['in the row of another Route', { rows: [H1], connected: ['H2;;;nt.h001', ROW_1] }, 'none'],
  ])('%s', expectCauses);
});

describe('a chopped row is drafted', () => {
  const lacking = (row, file) => ({ rows: [H1], connected: [ROW_1, row], files: ['NT/nt.h001', file] });
  it.each([
    ['with the Name as its City', lacking('H2;;Ely;nt.h002', 'NT/nt.h002'), 'safe: NT;H2;;;Ely;nt.h002;'],
    ['with no City where the Name is its region', lacking('H2;;North Takoma;nt.h002', 'NT/nt.h002'), `safe: ${H2}`],
    [
      'with a City like its region, after a Banner',
      lacking('H2;Bus;North Takoma;nt.h002bus', 'NT/nt.h002bus'),
      'safe: NT;H2;Bus;;North Takoma;nt.h002bus;',
    ],
    [
      'with a City like its region, for a named route',
      lacking('Loop;;North Takoma;nt.loop', 'NT/nt.loop'),
      'safe: NT;Loop;;;North Takoma;nt.loop;',
    ],
    [
      'with no City for one piece of several',
      lacking('H2;;Coast;nt.h002,ct.h002', 'NT/nt.h002'),
      ['none', `safe: ${H2}`],
    ],
    ['as a guess where the root has another Route', lacking('H2;;;nt.h003', 'NT/nt.h003'), 'likely: NT;H3;;;;nt.h003;'],
    ['as a guess where the root tells nothing', lacking('H2;;;nt.east', 'NT/nt.east'), 'likely: NT;H2;;;;nt.east;'],
    [
      'as a guess where no City spells the Abbreviation',
      lacking('H2;;Rye;nt.h002ely', 'NT/nt.h002ely'),
      'likely: NT;H2;;Ely;Rye;nt.h002ely;',
    ],
    ['not where its name is taken', lacking('H1;;;nt.east', 'NT/nt.east'), 'none'],
    ['not where its file is in no known region', lacking('H2;;;xx.h002', 'XX/xx.h002'), 'none'],
  ])('%s', expectCauses);
});

describe('a connected row is drafted', () => {
  const lacking = (...rows) => ({ rows: [H1, ...rows], connected: [ROW_1] });
  const towns = (named) => {
    const numbers = Array.from({ length: 10 }, (_, at) => 10 + at);
    return {
      rows: ['NT;H2;;;Ely;nt.h002;', H1, ...numbers.map((n) => `NT;H${n};;;Rye;nt.h0${n};`)],
      connected: [ROW_1, ...numbers.map((n, at) => `H${n};;${at < named ? 'Rye' : ''};nt.h0${n}`)],
    };
  };
  const chain = { 'CT/tach/ct.h002.wpt': road(40, 40.1), 'NT/tach/nt.h002.wpt': road(40.1, 40.2) };
  it.each([
    [
      'with no Name for a City that needs none',
      lacking('NT;H2;;;Ely;nt.h002;'),
      'safe: H2;;;nt.h002',
      '“nt.h002” is in no row',
    ],
    ['with a Name where nine in ten rows keep their City', towns(9), 'safe: H2;;Ely;nt.h002'],
    ['with none where eight do', towns(8), 'safe: H2;;;nt.h002'],
    [
      'with none where a single row does',
      { rows: ['NT;H1;;;Rye;nt.h001;', 'NT;H2;;;Ely;nt.h002;'], connected: ['H1;;Rye;nt.h001'] },
      'safe: H2;;;nt.h002',
    ],
    [
      'with no Name for pieces in two Cities',
      { ...lacking('CT;H2;Bus;;Ely;ct.h002;', 'NT;H2;Bus;;Rye;nt.h002;'), more: chain },
      'likely: H2;Bus;;ct.h002,nt.h002',
      '“ct.h002” and “nt.h002” are in no row',
    ],
    [
      'as a guess where its Name is made up',
      { rows: ['NT;H1;;Ely;Ely;nt.h001ely;', H1], connected: ['H1;;Ely;nt.h001ely'] },
      'likely: H1;;North Takoma;nt.h001',
    ],
    [
      'as a guess beside a root that is unknown',
      { ...lacking(H2), connected: [ROW_1, 'H77;Bus;;st.h077bus'] },
      ['likely: H2;;;nt.h002', 'none'],
    ],
    [
      'for each of two pieces that meet within a region',
      {
        ...lacking('NT;H2;;;Rye;nt.h002;', 'NT;H2;;Ely;Ely;nt.h002ely;'),
        more: { ...chain, 'NT/tach/nt.h002ely.wpt': road(40.2, 40.3) },
      },
      'likely: H2;;Rye;nt.h002 | H2;;Ely;nt.h002ely',
    ],
    [
      'for a piece that meets its namesake within a region',
      {
        rows: [H2, 'NT;H2;;Ely;Ely;nt.h002ely;'],
        connected: ['H2;;;nt.h002'],
        more: { ...chain, 'NT/tach/nt.h002ely.wpt': road(40.2, 40.3) },
      },
      'safe: H2;;Ely;nt.h002ely',
    ],
  ])('%s', expectCauses);
});

describe('two pieces join the row of a third', () => {
  const rows = ['ST;H2;;;;st.h002;', 'CT;H2;;;;ct.h002;', H2];
  const roads = (...pairs) =>
    Object.fromEntries(
      ['ST/tach/st', 'CT/tach/ct', 'NT/tach/nt'].map((start, at) => [`${start}.h002.wpt`, road(...pairs[at])]),
    );
  const onward = roads([40, 40.1], [40.1, 40.2], [40.2, 40.3]);
  it.each([
    ['after it', { rows, connected: ['H2;;;st.h002'], more: onward }, 'likely: H2;;;st.h002,ct.h002,nt.h002'],
    ['before it', { rows, connected: ['H2;;;nt.h002'], more: onward }, 'likely: H2;;;st.h002,ct.h002,nt.h002'],
    [
      'against their own direction',
      { rows, connected: ['H2;;;st.h002'], more: roads([40, 40.1], [40.2, 40.1], [40.3, 40.2]) },
      'likely: H2;;;st.h002,ct.h002,nt.h002',
    ],
    [
      'where they are new',
      { rows, connected: ['H2;;;st.h002'], more: onward, base: { rows: rows.slice(0, 1), more: onward } },
      'likely: H2;;;st.h002,ct.h002,nt.h002',
    ],
  ])('%s', expectCauses);
});

describe('a deletion that is half done', () => {
  it.each([
    [
      'is not finished for the only route',
      { rows: [H1], files: [], base: { rows: [H1] } },
      'none',
      'This change deletes its .wpt file',
    ],
    [
      'is none where the route was not connected before',
      { rows: [H1, H2], connected: [ROW_1], files: ['NT/nt.h001'], base: { rows: [H1, H2], connected: [ROW_1] } },
      `likely: delete ${H2}`,
      'deletes its .wpt file, but',
    ],
    ['is none where the root is new', { rows: [H1], connected: [ROW_1, 'H2;;;nt.h002'], base: { rows: [H1] } }, 'none'],
  ])('%s', expectCauses);
});

describe('untidy Roots', () => {
  const listed = (row, city = '') => ({ rows: [`NT;H1;;;${city};nt.h001;`], connected: [row] });
  it.each([
    ['with a space inside a root', listed('H1;;;nt. h001'), `safe: ${ROW_1}`, 'Roots has a space'],
    [
      'that start with the City',
      listed('H1;;;Ely,nt.h001', 'Ely'),
      'safe: H1;;Ely;nt.h001',
      'The semicolon between Name and Roots',
    ],
    ['that start with some other word', listed('H1;;;Rye,nt.h001', 'Ely'), 'likely: H1;;Rye;nt.h001'],
    ['that start with a word, after a Name', listed('H1;;Ely;Rye,nt.h001', 'Ely'), 'none'],
    ['that start with a word in lower case', listed('H1;;;rye,nt.h001'), 'none'],
    ['that start with an unknown root in capitals', listed('H1;;;CT.H001,nt.h001'), 'none'],
    ['that start with a number', listed('H1;;;12,nt.h001'), 'none'],
  ])('%s', expectCauses);
});
