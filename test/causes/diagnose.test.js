import { describe, expect, it } from 'vitest';
import { northward, point } from '../../src/rules/example.js';
import { check, errorsOf, fixed } from '../support/repository.js';
import { chooser, slip } from '../support/slips.js';
import { CHOPPED, CONNECTED, edited, moved, rows, without, world } from '../support/world.js';

const wpt = (root) => `hwy_data/${root.slice(0, 2).toUpperCase()}/tach/${root}.wpt`;
const SOUND = world({
  'systems.csv': ['tach;TAK;Takoma H Routes;TMblue;1;devel'],
  'tach.csv': [
    ...rows(1),
    'tach;ST;H2;;;;st.h002;',
    'tach;CT;H2;;;;ct.h002;',
    ...rows(2, 3),
    'tach;NT;H4;;;Springfield;nt.h004;',
    'tach;NT;H4;;She;Shelbyville;nt.h004she;',
    ...rows(15),
  ],
  'tach_con.csv': [
    'tach;H1;;;nt.h001',
    'tach;H2;;;st.h002,ct.h002,nt.h002',
    'tach;H3;;;nt.h003',
    'tach;H4;;Springfield;nt.h004',
    'tach;H4;;Shelbyville;nt.h004she',
    'tach;H15;;;nt.h015',
  ],
  'ST/tach/st.h002.wpt': northward('MainSt', 'ST/CT'),
  'CT/tach/ct.h002.wpt': [point('CT/NT', 40.03), point('ST/CT', 40.02)],
  'NT/tach/nt.h002.wpt': [point('CT/NT', 40.03), point('OakAve', 40.04)],
});
const chopped = (from, to, files = SOUND) => edited(files, CHOPPED, from, to);
const connected = (from, to, files = SOUND) => edited(files, CONNECTED, from, to);
const [H3_ROW, H3_CONNECTED] = ['tach;NT;H3;;;;nt.h003;\n', 'tach;H3;;;nt.h003\n'];

async function expectOneCause(broken, safe, wanted, base) {
  expect(errorsOf(await check(broken, base))).toMatchObject([{ fix: { safe } }]);
  expect((await fixed(broken, { base })).files).toEqual(safe ? wanted : broken);
  if (!safe) expect((await fixed(broken, { base, unsafe: true })).files).toEqual(wanted);
}

it('starts from sound data', async () => {
  expect((await check(SOUND)).findings).toEqual([]);
});

describe('one finding, whose fix restores the data', () => {
  it.each([
    ['a root mistyped in the chopped row', true, chopped('nt.h003', 'nt.h03')],
    ['a root mistyped in the connected row', true, connected('ct.h002', 'ct.h02')],
    ['a root with its extension', true, chopped('nt.h003', 'nt.h003.wpt')],
    ['an empty root', true, chopped('nt.h003', '')],
    ['a root mistyped in the file name', false, moved(SOUND, wpt('nt.h003'), wpt('nt.h03'))],
    ['a root mistyped in both rows', false, connected('nt.h015', 'nt.h15', chopped('nt.h015', 'nt.h15'))],
    ['a file in capitals', true, moved(SOUND, wpt('nt.h003'), 'hwy_data/NT/tach/NT.H003.WPT')],
    ['a file with another extension', true, moved(SOUND, wpt('nt.h003'), `${wpt('nt.h003')}.txt`)],
    ["a file in another region's folder", true, moved(SOUND, wpt('nt.h003'), 'hwy_data/CT/tach/nt.h003.wpt')],
    ['a file outside any system', false, moved(SOUND, wpt('nt.h003'), 'hwy_data/NT/nt.h003.wpt')],
    ['a missing connected row', true, connected(H3_CONNECTED, '')],
    ['a missing connected row of a second piece', true, connected('tach;H4;;Shelbyville;nt.h004she\n', '')],
    ['a missing connected row of three pieces', false, connected('tach;H2;;;st.h002,ct.h002,nt.h002\n', '')],
    ['a first root left out', false, connected('st.h002,', '')],
    ['a middle root left out', true, connected('ct.h002,', '')],
    ['a last root left out', false, connected(',nt.h002', '')],
    ['a missing chopped row', true, chopped('tach;NT;H4;;She;Shelbyville;nt.h004she;\n', '')],
    ['a semicolon too few at the end', true, chopped('nt.h003;', 'nt.h003')],
    ['a semicolon too few before the City', true, chopped(';;;Springfield', ';;Springfield')],
    ['a semicolon too many before the Abbreviation', true, chopped(';;She', ';;;She')],
    ['a semicolon lost before the root', true, chopped('Shelbyville;', 'Shelbyville')],
    ['an Abbreviation left in the connected row', true, connected(';;Shelbyville', ';;She;Shelbyville')],
    ['a semicolon between roots', true, connected('st.h002,', 'st.h002;')],
    ['a City typed as the Abbreviation', true, chopped(';;;Springfield;', ';;Springfield;;')],
    ['a copied row with the old root', true, chopped('H3;;;;nt.h003', 'H3;;;;nt.h001')],
    ['a row copied upwards', true, chopped('H1;;;;nt.h001', 'H1;;;;nt.h003')],
    ['a copied row with the old Route', true, chopped('NT;H3;', 'NT;H1;')],
    ['a copied connected row with the old root', true, connected('H3;;;nt.h003', 'H3;;;nt.h001')],
    ['an exact duplicate', true, chopped(H3_ROW, H3_ROW + H3_ROW)],
    [
      'an exact duplicate in both files',
      true,
      connected(H3_CONNECTED, H3_CONNECTED + H3_CONNECTED, chopped(H3_ROW, H3_ROW + H3_ROW)),
    ],
    ['a second piece without its Abbreviation', true, chopped(';She;', ';;')],
    ['a wrong System in both files', true, connected('tach;H3', 'tacs;H3', chopped('tach;NT;H3', 'tacs;NT;H3'))],
    ['an unknown Region', true, chopped('NT;H3', 'TN;H3')],
    ['a Region that is known but wrong', true, chopped('NT;H3', 'CT;H3')],
    ['spaces in Roots', true, connected('st.h002,ct.h002,nt.h002', 'st.h002, ct.h002 nt.h002')],
    ['stray commas in Roots', true, connected('st.h002,', ',st.h002,,')],
    ['chopped rows that run together', true, chopped('nt.h003;\n', 'nt.h003;')],
    ['connected rows with a tab between them', true, connected('nt.h003\n', 'nt.h003\t')],
    ['a row that runs on from the header', true, chopped('AltRouteNames\n', 'AltRouteNames')],
    ['a row broken in two', true, chopped(';She;', ';She;\n')],
    ['roots broken in two', true, connected('st.h002,', 'st.h002,\n')],
    ['a dot between roots', true, connected('st.h002,', 'st.h002.')],
    ['nothing between roots', true, connected('st.h002,', 'st.h002')],
    ['a Name among the roots', true, connected(';Shelbyville;', ';;Shelbyville,')],
    ['a root as the Name', true, connected(';;;st.h002,', ';;st.h002;')],
    ['a semicolon lost after the Abbreviation', true, chopped('She;Shel', 'SheShel')],
    ['an Abbreviation that only the root shows', false, chopped(';She;Shel', ';Shel')],
    ['a lost header', true, chopped(SOUND[CHOPPED].split('tach;')[0], '')],
  ])('%s', (_, safe, broken) => expectOneCause(broken, safe, SOUND));
});

describe('with the base as a witness', () => {
  const renameIn = {
    chopped: (files) => chopped('H3;;;;nt.h003', 'H3A;;;;nt.h003a', files),
    connected: (files) => connected('H3;;;nt.h003', 'H3A;;;nt.h003a', files),
    file: (files) => moved(files, wpt('nt.h003'), wpt('nt.h003a')),
  };
  const deleteIn = {
    chopped: (files) => chopped(H3_ROW, '', files),
    connected: (files) => connected(H3_CONNECTED, '', files),
    file: (files) => without(files, wpt('nt.h003')),
  };
  const apply = (steps, places) => places.reduce((files, place) => steps[place](files), SOUND);
  const ALL = ['chopped', 'connected', 'file'];
  const HALF_DONE = [
    ['chopped'],
    ['connected'],
    ['file'],
    ['chopped', 'connected'],
    ['chopped', 'file'],
    ['connected', 'file'],
  ].map((places) => [places]);

  it.each(HALF_DONE)('finishes a rename that reached %j', async (places) => {
    const broken = apply(renameIn, places);
    expect(errorsOf(await check(broken, SOUND))).toHaveLength(1);
    expect((await fixed(broken, { base: SOUND, unsafe: true })).files).toEqual(apply(renameIn, ALL));
  });

  // While the file is there, finishing the deletion is only a choice.
  it.each(HALF_DONE.filter((places) => places.includes('file')))(
    'finishes a deletion that reached %j, but never as a safe fix',
    (places) => expectOneCause(apply(deleteIn, places), false, apply(deleteIn, ALL), SOUND),
  );

  it('tells a new row which file to add, and offers no deletion', async () => {
    const [finding] = errorsOf(await check(deleteIn.file(SOUND), apply(deleteIn, ALL)));
    expect(finding.message).toContain(`Add “${wpt('nt.h003')}”`);
    expect(finding.fix).toBeUndefined();
  });

  it('does not join a piece to the route that it is being split from', async () => {
    const [finding] = errorsOf(await check(connected(',nt.h002', ''), SOUND));
    expect(finding).toMatchObject({ fix: undefined, message: expect.stringContaining('a route of its own') });
  });

  it('fixes only what the change brought', async () => {
    const base = chopped('nt.h001;', 'nt.h001');
    expect((await fixed(chopped('nt.h003;', 'nt.h003', base), { base, unsafe: true })).files).toEqual(base);
  });
});

it('guesses capitals from a root only as a likely fix', async () => {
  expect(errorsOf(await check(chopped(';She;Shelbyville', ';;Old Shelbyville')))).toMatchObject([
    { fix: { safe: false } },
  ]);
});

it('throws no note away to make a row fit', async () => {
  expect(errorsOf(await check(connected('nt.h003', 'nt.h003;check this')))).toMatchObject([
    { rule: 'field-count', fix: undefined },
  ]);
});

it('takes no root in an unreadable row for a deleted route', async () => {
  const broken = connected('H3;;;nt.h003', 'H3;;.nt.h003');
  expect((await fixed(broken, { base: SOUND, unsafe: true })).files).toEqual(broken);
});

it('restores a slip or leaves it alone', async () => {
  const choose = chooser(11);
  for (let n = 0; n < 150; n++) {
    const file = choose([CHOPPED, CONNECTED]);
    const broken = { ...SOUND, [file]: slip(SOUND[file], choose).slipped };
    const { files } = await fixed(broken, { base: n % 5 ? undefined : SOUND, unsafe: true });
    const rowsOf = (all) =>
      JSON.stringify(
        Object.keys(all)
          .sort()
          .map((name) => [name, all[name].split('\n').filter(Boolean)]),
      );
    expect
      .soft(
        [rowsOf(SOUND), rowsOf(broken)].includes(rowsOf(files)),
        `${broken[file]}\n${files[CHOPPED]}${files[CONNECTED]}`,
      )
      .toBe(true);
  }
});

it('folds a mistake repeated down a file, and lists every row', async () => {
  const { findings } = await check({ ...SOUND, [CHOPPED]: SOUND[CHOPPED].replaceAll('tach;', 'tac;') });
  expect(findings).toMatchObject([{ rule: 'wrong-system', line: 2 }]);
  expect(findings[0].related.map(({ line }) => line)).toEqual([3, 4, 5, 6, 7, 8, 9]);
});

it('lets a row that cannot be read raise no errors elsewhere', async () => {
  expect(errorsOf(await check(chopped(H3_ROW, 'nt.h003\n')))).toMatchObject([{ rule: 'field-count', fix: undefined }]);
});

it('takes a file whose name spells a named route another way for that route', async () => {
  const sound = world({ 'tach.csv': [...rows(1), 'tach;NT;BirExpy;;;Birch Expressway;nt.birexpy;'] });
  await expectOneCause(moved(sound, wpt('nt.birexpy'), wpt('nt.birexp')), false, sound);
});
