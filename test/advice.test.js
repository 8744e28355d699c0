import { describe, expect, it } from 'vitest';
import { H1, H2, northward, point } from '../src/rules/example.js';
import { check, fixed, rulesOf } from './support/repository.js';
import { CHOPPED, CONNECTED, edited, moved, rows, TACH, TACS, world } from './support/world.js';

const found = async (rule, files, base) =>
  (await check(world(files), base && world(base))).findings.filter((finding) => finding.rule === rule);
const upTo = (n) => Array.from({ length: n }, (_, at) => at + 1);

describe('habits', () => {
  it('let suffixed routes stand among the pieces of the plain one, once three do', async () => {
    const split = (n) => [`H${n};;;`, `H${n}E;;;`, `H${n};;Mid;Midway`, `H${n};;Nor;Norton`];
    const system = (...numbers) => ({
      'tach.csv': numbers.flatMap(split).map((fields, at) => `tach;NT;${fields};nt.h${at};`),
    });
    expect(await found('row-order', system(1, 2))).toHaveLength(2);
    expect(await found('row-order', system(1, 2, 3))).toEqual([]);
  });

  it('do not hold a remark in the City against the Name', async () => {
    const named = (name) => ({
      'tach.csv': ['tach;NT;H1;Alt;Val;Vale (branch);nt.h001altval;'],
      'tach_con.csv': [`tach;H1;Alt;${name};nt.h001altval`],
    });
    expect(await found('name-city-mismatch', named('Vale, Takoma'))).toEqual([]);
    expect(await found('name-city-mismatch', named('Vale (spur)'))).toHaveLength(1);
  });
  const loops = upTo(8).map((n) => `tach;NT;NTLp${n};;;;nt.lp000${n};`);

  it("learns a system's padding and prefix, and flags the row that breaks them", async () => {
    expect(await found('root-formula', { 'tach.csv': loops })).toEqual([]);
    const [finding, ...rest] = await found('root-formula', { 'tach.csv': [...loops, 'tach;NT;NTLp9;;;;nt.lp009;'] });
    expect([finding.line, rest]).toEqual([10, []]);
    expect(finding.message).toContain('“nt.lp0009”');
  });

  it('accepts local names on every route, but not on one', async () => {
    const named = (n) => `tach;NT;H${n};;;Road ${n};nt.h00${n};`;
    expect(await found('name-not-needed', { 'tach.csv': upTo(8).map(named) })).toEqual([]);
    expect(await found('name-not-needed', { 'tach.csv': [...rows(...upTo(7)), named(8)] })).toMatchObject([
      { line: 9 },
    ]);
  });

  it('accepts departments and x as banners', async () => {
    expect(
      rulesOf(await check(world({ 'tach.csv': ['tach;NT;D1;-84;;;nt.d00184;', 'tach;NT;D2;x;;;nt.d002x;'] }))),
    ).toEqual([]);
  });
});

describe('order', () => {
  it('flags the one row that explains a disorder, says where it belongs, and moves it in both files', async () => {
    const files = world({ 'tach.csv': rows(1, 9, 2, 3, 4, 10) });
    expect((await check(files)).findings).toMatchObject([
      { rule: 'row-order', line: 3, message: expect.stringContaining('after “NT H4”') },
    ]);
    expect((await fixed(files, { unsafe: true })).files).toEqual(world({ 'tach.csv': rows(1, 2, 3, 4, 9, 10) }));
  });

  it("follows the manual's order of banners and suffixes, and leaves pieces alone", async () => {
    const row = (name) => {
      const [route, banner = '', abbrev = ''] = name.split(' ');
      return `tach;NT;${route};${banner};${abbrev};${abbrev};nt.${(route.replace('H', 'H0') + banner + abbrev).toLowerCase()};`;
    };
    const names = [
      'H42',
      'H42 Alt Cen',
      'H42 Alt Blo',
      'H42 AltBus Dun',
      'H42 Trk Eag',
      'H42A',
      'H42A Bus Pit',
      'H42B',
      'H43',
    ];
    expect(await found('row-order', { 'tach.csv': names.map(row) })).toEqual([]);
    expect(await found('row-order', { 'tach.csv': ['H42B', ...names.toSpliced(7, 1)].map(row) })).toMatchObject([
      { line: 2 },
    ]);
  });

  it('accepts a file that goes by region', async () => {
    const inRegion = (region) => upTo(6).map((n) => `tach;${region};H${n};;;;${region.toLowerCase()}.h00${n};`);
    expect(await found('row-order', { 'tach.csv': [...inRegion('CT'), ...inRegion('NT')] })).toEqual([]);
  });
});

describe('connections', () => {
  const pieces = (roots, border = 40.03) => ({
    'tach.csv': ['tach;ST;H2;;;;st.h002;', 'tach;CT;H2;;;;ct.h002;', ...rows(2)],
    'tach_con.csv': [`tach;H2;;;${roots}`],
    'ST/tach/st.h002.wpt': northward('MainSt', 'ST/CT').reverse(),
    'CT/tach/ct.h002.wpt': [point('ST/CT', 40.02), point('CT/NT', 40.03)],
    [H2]: [point('OakAve', 40.04), point('CT/NT', border)],
  });

  it('lets each piece run either way', async () => {
    expect(await found('disconnected-route', pieces('st.h002,ct.h002,nt.h002'))).toEqual([]);
  });

  it('offers the right order', async () => {
    const { files } = await fixed(world(pieces('st.h002,nt.h002,ct.h002')), { unsafe: true });
    expect(files[CONNECTED]).toMatch(/;(st.h002,ct.h002,nt.h002|nt.h002,ct.h002,st.h002)\n/);
  });

  it('says how far apart the border points are', async () => {
    const [finding] = await found('disconnected-route', pieces('st.h002,ct.h002,nt.h002', 40.0301));
    expect(finding.message).toContain('are 11 m apart');
  });

  it('reports the unlisted files of a folder together', async () => {
    const findings = await found('unlisted-wpt', {
      [H2]: northward('A', 'B'),
      'NT/tach/nt.h003.wpt': northward('A', 'B'),
    });
    expect(findings).toMatchObject([{ related: [{ file: 'hwy_data/NT/tach/nt.h003.wpt' }] }]);
  });
});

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
    expect(result.changes).toEqual([
      { system: 'tach', added: [], removed: [], renamed: [{ from: 'NT H1', to: 'CT H1' }], edited: 0 },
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
