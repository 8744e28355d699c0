import { describe, expect, it } from 'vitest';
import { offersOf } from '../../src/findings/finding.js';
import { H1, H2, northward, point } from '../../src/rules/example.js';
import { afterOffer, gradesOf } from '../support/offers.js';
import { check, cli, contents, fixed, listsOf, repository } from '../support/repository.js';
import { CHOPPED, CONNECTED, edited, moved, rows, without, world } from '../support/world.js';

const wpt = (root) => `hwy_data/NT/tach/${root}.wpt`;
const ROAD = northward('MainSt', 'ElmSt', 'OakAve');
const SHARED = world({ 'tach.csv': rows(1, 2), [H1]: ROAD, [H2]: ROAD });
const THREE = world({ 'tach.csv': rows(1, 2, 3), 'updates.csv': [] });
const withoutRow = (files, path, root) => ({ ...files, [path]: files[path].replace(new RegExp(`.*${root}.*\n`), '') });
const withoutRows = (files, root) => withoutRow(withoutRow(files, CHOPPED, root), CONNECTED, root);
const announcing = (files, n) => ({
  ...files,
  'updates.csv': `${files['updates.csv']}2026-06-01;North Takoma;H${n};;Route deleted\n`,
});
const NUDGED = edited(SHARED, wpt('nt.h001'), '40.02', '40.0203');
const LONG = world({
  'tach.csv': ['tach;CT;H1;;;;ct.h001;', ...rows(1)],
  'tach_con.csv': ['tach;H1;;;ct.h001,nt.h001'],
  'CT/tach/ct.h001.wpt': [point('BayRd', 40), point('MainSt', 40.01)],
  [H1]: ROAD,
});
const DATED = world({ 'updates.csv': ['2025-01-15;Takoma;H1;nt.h001;Route added'] });

it.each([
  ['a shared point is moved', SHARED, NUDGED, ['likely', 'choice take-back']],
  [
    'a point is added to one of two routes',
    SHARED,
    edited(SHARED, wpt('nt.h001'), 'ElmSt', `${point('AshRd', 40.015)}\nElmSt`),
    ['likely', 'choice take-back'],
  ],
  ['a shared point is removed', SHARED, withoutRow(SHARED, wpt('nt.h001'), 'ElmSt'), ['choice take-back']],
  ['a file is deleted', THREE, without(THREE, wpt('nt.h002')), ['likely', 'choice take-back']],
  ['a chopped row is lost', THREE, withoutRow(THREE, CHOPPED, 'nt.h002'), ['choice', 'choice take-back']],
  ['a connected row is lost', THREE, withoutRow(THREE, CONNECTED, 'nt.h002'), ['choice', 'choice take-back']],
  ['both rows are lost', THREE, withoutRows(THREE, 'nt.h002'), ['choice', 'choice take-back']],
  ['a piece is lost from its route', LONG, edited(LONG, CONNECTED, ',nt.h001', ''), ['choice', 'choice take-back']],
  ['updates.csv is deleted', DATED, without(DATED, 'updates.csv'), ['choice take-back']],
  ['countries.csv is deleted', THREE, without(THREE, 'countries.csv'), ['choice take-back']],
])('where %s, a choice takes that back', async (_, base, head, grades) => {
  const finding = (await check(head, base)).findings.find((own) => offersOf(own).length);
  expect(gradesOf(finding)).toEqual(grades);
  expect(await afterOffer(grades.length - 1, head, base)).toEqual(base);
});

it('where a file is renamed, but not its rows, either side may give way', async () => {
  const head = moved(THREE, wpt('nt.h002'), wpt('nt.coast'));
  expect(gradesOf((await check(head, THREE)).findings[0])).toEqual(['choice', 'choice other-side']);
  expect(await afterOffer(0, head, THREE)).toEqual(THREE);
});

it('finishes a deletion as the likely fix once an entry tells of it', async () => {
  const [finding] = (await check(announcing(withoutRow(THREE, CHOPPED, 'nt.h002'), 2), THREE)).findings;
  expect(gradesOf(finding)[0]).toBe('likely');
});

it('removes a junction from a concurrent route too, if the lists show that nobody uses it', async () => {
  const head = withoutRow(SHARED, wpt('nt.h001'), 'ElmSt');
  const gradesWith = async (line) =>
    gradesOf((await check(head, SHARED, { lists: listsOf({ one: [line] }) })).findings[0]);
  expect([await gradesWith('NT H2 MainSt OakAve'), await gradesWith('NT H2 MainSt ElmSt')]).toEqual([
    ['likely', 'choice take-back'],
    ['choice take-back'],
  ]);
});

describe('where one route loses its file and another its rows', () => {
  const mixedUp = withoutRows(without(THREE, wpt('nt.h002')), 'nt.h003');
  const gone = (n) => announcing(withoutRows(without(THREE, wpt(`nt.h00${n}`)), `nt.h00${n}`), n);

  it('an entry for the first makes swapping the rows the fix', async () => {
    expect((await fixed(announcing(mixedUp, 2), { base: THREE, unsafe: true })).files).toEqual(gone(2));
  });

  it('an entry for the second leaves the files to a choice', async () => {
    const head = announcing(mixedUp, 3);
    const [finding] = (await check(head, THREE)).findings;
    expect(finding.fix).toBeUndefined();
    expect(await afterOffer(finding.choices.length - 1, head, THREE)).toEqual(gone(3));
  });
});

describe('where both new rows agree, and the new file has another name', () => {
  const withFile = (name) =>
    moved(world({ 'tach.csv': rows(1, 2, 3, 4), 'updates.csv': null }), wpt('nt.h004'), wpt(name));
  const base = world({ 'tach.csv': rows(1, 2, 3) });

  it('that a route of the system could have, either side may give way', async () => {
    const head = withFile('nt.h005');
    expect(gradesOf((await check(head, base)).findings[0])).toEqual(['choice', 'choice other-side']);
    expect((await afterOffer(0, head, base))[CHOPPED]).toContain('H5;;;;nt.h005');
    expect(await afterOffer(1, head, base)).toEqual(withFile('nt.h004'));
  });

  it.each([
    ['starts with the region, and theirs does not', 'n.coast', 'nt.coast', ['choice', 'choice other-side']],
    ['does not start with the region, and theirs does', 'nt.coast', 'n.coast', ['likely']],
  ])('that %s', async (_, root, name, grades) => {
    const head = edited(edited(withFile(name), CHOPPED, 'nt.h004', root), CONNECTED, 'nt.h004', root);
    expect(gradesOf((await check(head, base)).findings[0])).toEqual(grades);
  });

  it('with letters that no route has, the file is renamed', async () => {
    expect((await fixed(withFile('nt.n004'), { base, unsafe: true })).files).toEqual(withFile('nt.h004'));
  });
});

it("makes a notice's guess a choice, unless its rule is named", async () => {
  const files = world({ 'tach.csv': rows(1, 3, 2, 4) });
  expect((await check(files)).findings.map(gradesOf)).toEqual([['choice']]);
  expect((await fixed(files, { unsafe: true })).files).toEqual(files);
  expect((await fixed(files, { unsafe: true, filter: { rules: ['row-order'] } })).files).toEqual(
    world({ 'tach.csv': rows(1, 2, 3, 4) }),
  );
});

describe('on the command line', () => {
  const fix = (...args) => {
    const dir = repository(SHARED, NUDGED);
    return { ...cli(['fix', dir, '--base', 'HEAD', ...args]), files: contents(dir) };
  };

  it('each offer has its number, sentence and diff', () => {
    const run = (...args) => cli(['check', repository(SHARED, NUDGED), '--base', 'HEAD', ...args]).stdout;
    expect(run()).toMatch(/Likely fix 1:\n.*\+ ElmSt.*Choice 2: Take the edit back in “NT H1”\.\n +- ElmSt/s);
    expect(JSON.parse(run('--format', 'json')).findings[0].choices).toMatchObject([
      { number: 2, says: expect.stringContaining('back'), edits: [{ line: 2 }] },
    ]);
  });

  it('a number commits that offer', () => {
    expect([fix('2').files, fix('1').files[wpt('nt.h002')]]).toEqual([SHARED, NUDGED[wpt('nt.h001')]]);
  });

  it.each([
    [['1', '2'], 'Pick one'],
    [['3'], 'no offer has the number 3'],
  ])('%j changes nothing', (numbers, reason) => {
    expect(fix(...numbers)).toMatchObject({ status: 2, stderr: expect.stringContaining(reason), files: NUDGED });
  });
});
