import { expect, it } from 'vitest';
import { H1, H2, northward, point } from '../../src/rules/example.js';
import { check, errorsOf, fixed, listsOf, rulesOf } from '../support/repository.js';
import { CHOPPED, CONNECTED, edited, moved, rows, TACH, TACS, without, world } from '../support/world.js';

const unsafely = async (head, base, lists) => (await fixed(head, { base, lists, unsafe: true })).files;
const DEVEL = { 'systems.csv': [TACH.replace('active', 'devel')] };

it("does not count a renamed route's old warning as new", async () => {
  const points = northward('mainSt', 'OakAve');
  const result = await check(world({ 'tach.csv': [`${rows(2)}H1`], [H2]: points }), world({ [H1]: points }));
  expect(result).toMatchObject({ findings: [], older: 1 });
});

it('counts the same slip in another row as new, and says it once', async () => {
  const base = world({ 'tach.csv': rows(1, 2) });
  const slipped = (route) => edited(base, CHOPPED, `${route};;`, `${route}; ;`);
  expect(await check(slipped('H1'), slipped('H2'))).toMatchObject({ findings: [{ rule: 'stray-space', line: 2 }] });
});

it('sees no merger where a route only met both ends of the deleted one', async () => {
  const road = northward('A', 'B', 'C');
  const base = world({ 'tach.csv': rows(1, 2), [H1]: road, [H2]: road.with(1, point('Far', 40.02, -100.01)) });
  const { changes } = await check(world({ [H1]: road.with(0, point('A +Old', 40.01)) }), base);
  expect(changes).toMatchObject([{ removed: ['NT H2'], renamed: [] }]);
});

it('finishes a renumbering that has reached only the chopped rows of several regions', async () => {
  const numbered = (route, body) =>
    world({
      ...DEVEL,
      'tach.csv': [`tach;ST;${route};;;;st.${body};`, `tach;CT;${route};;;;ct.${body};`, ...rows(3)],
      'tach_con.csv': [`tach;${route};;;st.${body},ct.${body}`, 'tach;H3;;;nt.h003'],
      [`ST/tach/st.${body}.wpt`]: northward('A', 'ST/CT'),
      [`CT/tach/ct.${body}.wpt`]: [point('ST/CT', 40.02), point('B', 40.03)],
    });
  const [base, meant] = [numbered('H2', 'h002'), numbered('H2A', 'h002a')];
  expect(await unsafely({ ...base, [CHOPPED]: meant[CHOPPED] }, base)).toEqual(meant);
});

it.each(['TACH', 'tacj'])('corrects the code %s in systems.csv, and renames no file', async (code) => {
  const base = world({ 'graphs/multisystem.csv': ['All;all;tach'] });
  const head = edited(base, 'systems.csv', 'tach', code);
  expect(rulesOf(await check(head, base))).toEqual(['missing-file']);
  expect(await unsafely(head, base)).toEqual(base);
});

it('takes a file with a like name only if its rows agree', async () => {
  const stray = (files) => moved(files, CONNECTED, 'hwy_data/_systems/tace_con.csv');
  const moves = async (files) => errorsOf(await check(stray(files)))[0].fix?.edits[0].kind === 'move';
  expect([await moves(world()), await moves(edited(world(), CONNECTED, 'tach;', 'tace;'))]).toEqual([true, false]);
});

it("does not take a neighbour's false positive for a new datacheck", async () => {
  const hairpin = [point('B', 40.02), point('TopRd', 40.06), point('LowRd', 40.04, -100.001)];
  const files = { 'systems.csv': [TACH, TACS], 'tacs.csv': ['tacs;NT;S1;;;;nt.s001;'], 'NT/tacs/nt.s001.wpt': hairpin };
  const [{ falsePositive }] = (await check(world(files))).findings;
  const side = (points) => world({ ...files, 'datacheckfps.csv': [falsePositive], [H1]: points });
  expect((await check(side([point('A', 40.01), ...hairpin]), side(northward('A', 'B')))).findings).toMatchObject([
    { rule: 'sharp-angle', fix: undefined },
  ]);
});

it('tells lines that are pasted twice once, and takes them out', async () => {
  const road = northward('A', 'B', 'C', 'D');
  const [base, head] = [world({ [H1]: road }), world({ [H1]: [...road, ...road] })];
  expect(rulesOf(await check(head, base))).toEqual(['repeated-lines']);
  expect(rulesOf(await check(head, base, { lists: listsOf({ one: ['NT H1 A B', 'NT H1 C D'] }) }))).toHaveLength(2);
  expect(await unsafely(head, base)).toEqual(base);
});

it('drops an old alternate name for a newcomer only where the lists show that nobody uses it', async () => {
  const base = world({ 'tach.csv': [`${rows(1)}H2`] });
  const head = world({ 'tach.csv': [`${rows(1)}H2`, ...rows(2)] });
  for (const lists of [undefined, listsOf({ one: ['NT H2 MainSt OakAve'] })])
    expect(errorsOf(await check(head, base, { lists }))).toMatchObject([
      { line: 3, fix: undefined, message: expect.stringContaining('give “nt.h002” another name') },
    ]);
  expect(await unsafely(head, base, listsOf({ one: ['NT H1 MainSt OakAve'] }))).toEqual(
    world({ 'tach.csv': rows(1, 2) }),
  );
});

it("spells a copied row's Route by its root and its City", async () => {
  const named = (route) =>
    world({
      'tach.csv': ['tach;NT;BayTpk;;;Bayou Turnpike;nt.baytpk;', `tach;NT;${route};;;Birch Turnpike;nt.birtpk;`],
    });
  expect(await unsafely(named('BayTpk'))).toEqual(named('BirTpk'));
});

it('says nothing of the lines on a route whose file is missing', async () => {
  const lists = listsOf({ one: ['NT H1 MainSt OakAve'] });
  expect(rulesOf(await check(without(world(), `hwy_data/${H1}`), world(), { lists }))).toEqual(['missing-wpt']);
});

it('keeps a label on the new end after a short truncation, and warns though it is announced', async () => {
  const lists = listsOf({ one: ['NT H1 A Tip'], two: ['NT H1 Tip A'], three: ['NT H1 B Tip'] });
  const entry = { 'updates.csv': ['2026-06-01;Takoma;H1;nt.h001;Truncated at north end'] };
  const [base, far] = [40.021, 40.04].map((lat) => world({ [H1]: [...northward('A', 'B'), point('Tip', lat)] }));
  const head = world({ ...entry, [H1]: northward('A', 'B') });
  expect((await check(head, base, { lists })).findings).toMatchObject([
    { severity: 'warning', fix: { safe: false, edits: [{ added: [point('B +Tip', 40.02)] }] } },
  ]);
  expect((await check(head, far, { lists })).findings).toMatchObject([{ severity: 'notice', fix: undefined }]);
});

it('takes the space out of an alternate label', async () => {
  const labelled = (labels) => world({ [H1]: northward('A', labels) });
  const lists = listsOf({ one: ['NT H1 A ElmAve'] });
  expect(await unsafely(labelled('FirAve +Elm Ave'), labelled('ElmAve'), lists)).toEqual(labelled('FirAve +ElmAve'));
});

it.each([
  ['the chopped row alone, which may be a slip', 'H1', []],
  ['both rows', 'H11', ['missing-update', 'stale-label']],
])('does the paperwork for a new Route only on evidence: %s', async (_, connected, expected) => {
  const data = (chopped, listed) =>
    world({
      'tach.csv': [`tach;NT;${chopped};;;;nt.h001;`, ...rows(2)],
      'tach_con.csv': [`tach;${listed};;;nt.h001`, 'tach;H2;;;nt.h002'],
      'updates.csv': [],
      [H1]: northward('MainSt', 'H2'),
      [H2]: [point('H1', 40.02), point('OakAve', 40.02, -100.01)],
    });
  const { findings } = await check(data('H11', connected), data('H1', 'H1'));
  const paperwork = findings.filter(({ entries, relabels }) => entries || relabels);
  expect(paperwork.map(({ rule }) => rule).sort()).toEqual(expected);
});
