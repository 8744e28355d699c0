import { describe, expect, it } from 'vitest';
import { H2, northward, point } from '../../src/rules/example.js';
import { check, fixed } from '../support/repository.js';
import { CONNECTED, rows, world } from '../support/world.js';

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
