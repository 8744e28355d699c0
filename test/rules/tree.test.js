import { describe, expect, it } from 'vitest';
import { H1, H2, northward, point } from '../../src/rules/example.js';
import { check, fixed } from '../support/repository.js';
import { CONNECTED, rows, TACH, TACS, world } from '../support/world.js';

const found = async (rule, files, base) =>
  (await check(world(files), base && world(base))).findings.filter((finding) => finding.rule === rule);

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

describe('an upload that misses its place', () => {
  const [LIVE, base] = [
    `hwy_data/${H1}`,
    world({ 'systems.csv': [TACH, TACS], 'tacs.csv': ['tacs;NT;S1;;;;nt.s001;'], [H1]: northward('A', 'B') }),
  ];
  const longer = `${northward('A', 'B', 'C').join('\n')}\n`;

  it.each([
    'nt.h001.wpt',
    'hwy_data/NT/nt.h001.wpt',
    'hwy_data/NT/tacs/nt.h001.wpt',
    'chm_final/tach/nt.h001.wpt',
    'hwy_data/NT/tach/nt.h001 (2).wpt',
    'hwy_data/NT/tach/nt.h001 - Copy.wpt',
  ])('at %s', async (path) => {
    const head = { ...base, [path]: longer };
    expect((await check(head, base)).findings).toMatchObject([
      { rule: 'misplaced-upload', message: expect.stringContaining(LIVE) },
    ]);
    expect((await fixed(head, { base, unsafe: true })).files).toEqual({ ...base, [LIVE]: longer });
  });

  it('is never moved over a file that the change edits too, nor out of the archive', async () => {
    const archived = { ...base, 'chm_final/nt.h001.wpt': base[LIVE] };
    for (const [head, before] of [
      [{ ...base, 'nt.h001.wpt': longer, [LIVE]: `${base[LIVE]}\n` }, base],
      [{ ...archived, 'chm_final/nt.h001.wpt': longer }, archived],
    ])
      expect((await check(head, before)).findings).toMatchObject([{ rule: 'misplaced-upload', fix: undefined }]);
  });

  it('is a quiet notice while it has no row', async () => {
    expect((await check({ ...base, 'nt.h099.wpt': longer }, base)).findings).toMatchObject([
      { rule: 'unlisted-wpt', severity: 'notice' },
    ]);
  });
});
