import { describe, expect, it } from 'vitest';
import { check, rulesOf } from '../support/repository.js';
import { rows, world } from '../support/world.js';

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
