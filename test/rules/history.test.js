import { describe, expect, it } from 'vitest';
import { H1, H2, northward } from '../../src/rules/example.js';
import { check, fixed, rulesOf } from '../support/repository.js';
import { CHOPPED, CONNECTED, edited, moved, rows, TACH, TACS, world } from '../support/world.js';

const found = async (rule, files, base) =>
  (await check(world(files), base && world(base))).findings.filter((finding) => finding.rule === rule);

describe('what only a diff shows', () => {
  const entry = '2026-01-15;(Takoma) North Takoma;H1;nt.h001;Route added';

  it('sees a merge by its points', async () => {
    const line = northward('A', 'B', 'C', 'D', 'E');
    const base = { 'tach.csv': rows(1, 2), [H1]: line.slice(0, 3), [H2]: line.slice(2) };
    const { files } = await fixed(world({ [H1]: line }), { base: world(base), unsafe: true });
    expect(files[CHOPPED]).toContain('nt.h001;H2\n');
  });

  it('keeps the old region when a route moves, and tells the reviewer', async () => {
    const base = world();
    const head = moved(
      edited(edited(base, CHOPPED, 'NT;H1;;;;nt', 'CT;H1;;;;ct'), CONNECTED, 'nt.', 'ct.'),
      `hwy_data/${H1}`,
      'hwy_data/CT/tach/ct.h001.wpt',
    );
    const result = await check(head, base);
    expect(result.findings).toMatchObject([
      { rule: 'missing-alt-name', fix: { edits: [{ added: ['tach;CT;H1;;;;ct.h001;NT H1'] }] } },
    ]);
    expect(result.changes).toMatchObject([
      { system: 'tach', added: [], removed: [], renamed: [{ from: 'NT H1', to: 'CT H1', how: 'moved' }], edited: 0 },
    ]);
  });

  it("offers a deleted route's entry first in its region's block, with a blank root", async () => {
    const updates = { 'updates.csv': ['2026-01-01;(Takoma) Central Takoma;H9;;Route deleted', entry] };
    const [finding] = await found('missing-update', updates, { ...updates, 'tach.csv': rows(1, 2) });
    expect(finding.fix.edits).toMatchObject([
      { line: 3, added: ['2026-06-01;(Takoma) North Takoma;H2;;Route deleted'] },
    ]);
  });

  it('asks nothing of a devel system', async () => {
    const devel = { 'systems.csv': [TACH.replace('active', 'devel')], 'updates.csv': [] };
    expect(rulesOf(await check(world({ ...devel, 'tach.csv': rows(2, 3) }), world(devel)))).toEqual([]);
  });

  it('flags a future date, but not tomorrow', async () => {
    const dated = (date) => ({ 'updates.csv': [entry.replace('2026-01-15', date)] });
    expect(await found('update-date', dated('2026-06-02'))).toEqual([]);
    expect(await found('update-date', dated('2027-06-01'))).toHaveLength(1);
  });

  it('flags last year on a new entry but not on an edited one, and redates it only if its route changes', async () => {
    const [old, fresh] = [entry.replace('2026-01-15', '2025-05-30'), entry.replace('2026-01-15', '2026-05-30')];
    const base = { 'updates.csv': [entry] };
    const route = { [H1]: northward('A', 'B') };
    expect(
      (await fixed(world({ ...route, 'updates.csv': [old, entry] }), { base: world(base), unsafe: true })).files,
    ).toEqual(world({ ...route, 'updates.csv': [fresh, entry] }));
    expect(await found('update-date', { 'updates.csv': [old, entry] }, base)).toMatchObject([{ fix: undefined }]);
    expect(await found('update-date', { 'updates.csv': [entry, `${old}.`] }, { 'updates.csv': [entry, old] })).toEqual(
      [],
    );
  });

  it('does not put back a row whose removal is all that happens, or goes with its route', async () => {
    const base = { 'tach.csv': rows(1, 2), 'updates.csv': [entry] };
    expect(await found('vanished-rows', { ...base, 'updates.csv': [] }, base)).toMatchObject([{ fix: undefined }]);
    expect(await found('vanished-rows', { 'tach.csv': rows(2), 'updates.csv': [] }, base)).toEqual([]);
  });

  it('takes neither a corrected entry nor one for a preview system for a lost row', async () => {
    const corrected = { 'updates.csv': [entry.replace('H1;nt.h001', 'H2;nt.h002')] };
    const files = { 'tach.csv': rows(1, 2), 'updates.csv': [entry] };
    expect(await found('vanished-rows', { ...files, ...corrected }, files)).toEqual([]);
    const preview = { ...files, 'systems.csv': [TACH.replace('active', 'preview')] };
    expect(await found('vanished-rows', { ...preview, 'updates.csv': [] }, preview)).toEqual([]);
  });

  it.each([
    ['H3;nt.h003;Extended south 2 miles', false],
    ['H3;;Replaced by H2', false],
    ['H2 Business (Ely);;Route deleted', false],
    ['S 2;;Route deleted', false],
    ['H 2;;Route deleted', true],
    ['Highway 2 (Ely);;Route deleted', true],
    ['Second Road;nt.h002;Route deleted', true],
  ])('takes the entry %s as one about H2: %s', async (text, isAbout) => {
    const base = { 'tach.csv': rows(1, 2, 3), 'updates.csv': [entry] };
    const head = { 'tach.csv': rows(1, 3), 'updates.csv': [`2026-06-01;(Takoma) North Takoma;${text}`, entry] };
    expect(await found('missing-update', head, base)).toHaveLength(isAbout ? 0 : 1);
  });

  it('says one thing of an entry that lacks a field', async () => {
    const base = world({ 'systems.csv': [TACH.replace('active', 'preview')], 'systemupdates.csv': [] });
    expect(rulesOf(await check(world({ 'systemupdates.csv': ['2026-06-01;Takoma;tach;active'] }), base))).toEqual([
      'field-count',
    ]);
  });

  it('tells a vanished system from one that is switched off, and a vanished entry from an edited one', async () => {
    const files = { 'tacs.csv': ['tacs;NT;S1;;;;nt.s001;'], 'updates.csv': [entry] };
    const base = { ...files, 'systems.csv': [TACH, TACS] };
    expect(await found('vanished-rows', files, base)).toMatchObject([{ file: 'systems.csv' }]);
    expect(
      await found(
        'vanished-rows',
        { ...files, 'systems.csv': [TACH, `#${TACS}`], 'updates.csv': [`${entry} in May`] },
        base,
      ),
    ).toEqual([]);
  });
});

it('only mentions a missing system update where most systems have none', async () => {
  const others = [...'abcde'].map((letter) => TACS.replace('tacs', `tac${letter}`));
  const files = (...systems) => ({ 'systems.csv': systems, 'systemupdates.csv': [] });
  const severity = async (...rest) =>
    (await found('missing-system-update', files(TACH, ...rest), files(TACH.replace('active', 'preview'), ...rest)))[0]
      .severity;
  expect([await severity(), await severity(...others)]).toEqual(['warning', 'notice']);
});

it.each([
  ['taks', 'Takoma'],
  ['isls', '(Takoma) The Isles'],
])('drafts the entry of the new system %s under %s', async (code, place) => {
  const regions = ['NT;North Takoma;TAK;NA;State', 'ISL;The Isles;TAK;NA;Territory'];
  const base = { 'regions.csv': regions, 'systemupdates.csv': [] };
  const system = {
    'systems.csv': [TACH, TACS.replace('tacs', code)],
    [`${code}.csv`]: [`${code};ISL;S1;;;;isl.s001;`],
  };
  const [{ message }] = await found('missing-system-update', { ...base, ...system }, base);
  expect(message).toContain(`;${place};${code};`);
});
