import { describe, expect, it } from 'vitest';
import { H1, H2, point } from '../../src/rules/example.js';
import { check } from '../support/repository.js';
import { rows, world } from '../support/world.js';

const OLD = '2025-01-15;(Takoma) North Takoma;H 1;nt.h001;Route added';
/** A point so many metres north and east of the first. */
const at = (label, north, east = 0) =>
  point(label, (40 + north / 111_195).toFixed(6), (-100 + east / 85_180).toFixed(6));
const ROAD = [at('AshRd', 0), at('ElmSt', 2000), at('FirAve', 4000), at('OakAve', 6000), at('YewLn', 8000)];

async function drafted(head, base = {}) {
  const before = { 'updates.csv': [OLD], [H1]: ROAD, ...base };
  const { findings } = await check(world({ ...before, ...head }), world(before));
  return findings.filter(({ rule }) => rule === 'missing-update');
}
const descriptions = async (...args) =>
  (await drafted(...args)).flatMap(({ entries }) => entries.map((entry) => entry.split(';')[4]));

describe('the entry for a route', () => {
  it.each([
    ['Extended at north end from YewLn to PineRd', [...ROAD, at('PineRd', 8450)]],
    ['Extended at south end from AshRd to PineRd', [...ROAD.toReversed(), at('PineRd', -3000)]],
    ['Truncated at north end from YewLn to BayRd', [at('BayRd', 5000), at('GumSt', 300)]],
    ['Truncated at south end from AshRd to ElmSt', ROAD.slice(1)],
    ['Extended at north end, which is still at YewLn', ROAD.with(4, at('YewLn', 8650))],
    ['Relocated between ElmSt and OakAve', ROAD.with(2, at('BayRd', 4000, 300))],
    ['Relocated between ElmSt and FirAve', ROAD.toSpliced(2, 0, at('BayRd', 3000, 750))],
    ['Relocated between AshRd and OakAve', ROAD.with(1, at('ElmSt', 2000, 100)).with(2, at('BayRd', 4000, 400))],
    ['Extended at north end from YewLn to PineRd', [at('PineRd', 12_000), at('BayRd', 5000), at('GumSt', 100)]],
    ['Extended at north end from YewLn to PineRd', [at('GumSt', 100), at('BayRd', 5000), at('PineRd', 12_000)]],
    [
      'Relocated at north end: truncated from YewLn to OakAve, and extended from there to BayRd',
      ROAD.with(4, at('BayRd', 6000, 2000)),
    ],
    [
      'Changed waypoint labels ElmSt to FirAve and FirAve to ElmSt',
      ROAD.with(1, at('FirAve', 2000)).with(2, at('ElmSt', 4000)),
    ],
  ])('says "%s"', async (description, points) => {
    expect(await descriptions({ [H1]: points })).toEqual([description]);
  });

  it.each([
    ['reversed', ROAD.toReversed()],
    ['shaped better', ROAD.toSpliced(2, 0, at('+X1', 3000, 1500))],
    ['given a junction on a bend', ROAD.toSpliced(2, 0, at('BayRd', 3000, 650))],
    ['recentred at a junction', ROAD.with(2, at('FirAve', 4000, 200))],
    ['recentred at an end', ROAD.with(4, at('YewLn', 8550))],
    ['ended a little further on', [...ROAD, at('PineRd', 8350)]],
    ['cut down to one point, which is an error', ROAD.slice(0, 1)],
    ['given a suffix', ROAD.with(1, at('ElmSt_S', 2000)).with(2, at('ElmSt', 4000))],
  ])('is not needed where it is %s', async (_, points) => {
    expect(await drafted({ [H1]: points })).toEqual([]);
  });

  it('is not needed where it loses a shaping point, unless that lay far off a new course', async () => {
    const bent = (east) => ({ [H1]: ROAD.toSpliced(2, 0, at('+X1', 3000, east)) });
    expect(await drafted(bent(-100), bent(1050))).toEqual([]);
    expect(await descriptions(bent(-100), bent(1300))).toEqual(['Relocated between ElmSt and FirAve']);
  });

  it('is not needed where points only go', async () => {
    expect(await drafted({ [H1]: ROAD.toSpliced(2, 1) }, { [H1]: ROAD.with(2, at('FirAve', 4000, 3000)) })).toEqual([]);
  });

  it('is not needed where a label that was used twice is mended', async () => {
    expect(await drafted({ [H1]: ROAD }, { [H1]: ROAD.with(3, at('ElmSt', 6000)) })).toEqual([]);
  });

  it('is not needed where a label follows the route that it names', async () => {
    const crossing = (north) => [at('H1', north), at('BayRd', 3000, 5000)];
    const base = { 'tach.csv': rows(1, 2), [H1]: ROAD.with(1, at('H2', 2000)), [H2]: crossing(2000) };
    const head = { [H1]: ROAD.with(2, at('H2', 4000)), [H2]: crossing(4000) };
    expect((await drafted(head, base)).flatMap(({ entries }) => entries)).toEqual([expect.stringContaining('nt.h002')]);
  });

  it('tells of a split on both parts', async () => {
    const head = { 'tach.csv': rows(1, 2), [H1]: ROAD.slice(0, 3), [H2]: ROAD.slice(2) };
    expect((await descriptions(head)).sort()).toEqual([
      'Route added, split from H 1',
      'Truncated at north end from YewLn to FirAve. Route split: the rest is now H 2',
    ]);
  });

  it("tells of a renumbering, written as the region's entries are", async () => {
    expect(await drafted({ 'tach.csv': ['tach;NT;H2;;;;nt.h002;H1'], [H1]: null, [H2]: ROAD })).toMatchObject([
      { entries: ['2026-06-01;(Takoma) North Takoma;H 2;nt.h002;Route added, renamed from H 1'] },
    ]);
  });

  it.each([
    [9500, 'notice'],
    [9700, 'warning'],
  ])('that now ends at %i m is a %s', async (north, severity) => {
    expect(await drafted({ [H1]: [...ROAD, at('PineRd', north)] })).toMatchObject([{ severity }]);
  });

  it('is a draft without a fix for each bypass, however long', async () => {
    expect(
      await drafted({ [H1]: ROAD.with(1, at('BayRd', 2000, 3000)).toSpliced(4, 0, at('GumSt', 7000, 3000)) }),
    ).toMatchObject(
      ['AshRd and FirAve', 'OakAve and YewLn'].map((between) => ({
        severity: 'notice',
        fix: undefined,
        entries: [expect.stringContaining(between)],
      })),
    );
  });

  it('has no fix where an end moves far and keeps its name', async () => {
    expect(await drafted({ [H1]: ROAD.with(4, at('YewLn_N', 12_000)) })).toMatchObject([
      { severity: 'notice', fix: undefined },
    ]);
  });

  it.each([
    ['as it was', (points) => points],
    ['reversed', (points) => points.toReversed()],
  ])('knows the ends of a file that is %s, where no point stays', async (_, typed) => {
    expect(await descriptions({ [H1]: typed([at('GumSt', -3000), at('BayRd', 5000)]) })).toEqual([
      expect.stringMatching(
        /(?=.*xtended at south end from AshRd to GumSt)(?=.*runcated at north end from YewLn to BayRd)/,
      ),
    ]);
  });

  it('is not needed for labels that change places within half a mile', async () => {
    const road = (first, second) => ({ [H1]: ROAD.toSpliced(1, 0, at(first, 500), at(second, 1200)) });
    expect(await drafted(road('GumSt', 'BayRd'), road('BayRd', 'GumSt'))).toEqual([]);
  });

  it.each([
    ['2026-05-01', 'Extended north to Pine Road', 0],
    ['2026-04-01', 'Extended north to Pine Road', 1],
    ['2026-05-01', 'Truncated at south end', 1],
  ])('is needed after one of %s that says "%s": %i', async (date, text, needed) => {
    const base = { 'updates.csv': [`${date};(Takoma) North Takoma;H 1;nt.h001;${text}`] };
    expect(await drafted({ [H1]: [...ROAD, at('PineRd', 12_000)] }, base)).toHaveLength(needed);
  });

  it('is committed for an end that is cut back', async () => {
    expect(await drafted({ [H1]: ROAD.slice(0, 3) })).toMatchObject([{ severity: 'warning', fix: { safe: false } }]);
  });
});

describe("a region's way of writing", () => {
  const entry = (title, root, text = 'Route added') => `2025-01-15;Takoma;${title};${root};${text}`;

  it.each([
    ['its department', 'tach;NT;D1;-94;;;nt.d00194;', 'D1-94', 'tach;NT;D2;-94;;;nt.d00294;', 'D2-94'],
    ['its prefix in words', 'tach;NT;NTLp1;;;;nt.lp001;', 'NT Loop 1', 'tach;NT;NTLp88;;;;nt.lp088;', 'NT Loop 88'],
    ['a banner', 'tach;NT;H1;;;;nt.h001;', 'H 1', 'tach;NT;H2;Bus;Ash;Ash;nt.h002busash;', 'H 2 Business (Ash)'],
    [
      'one pair of brackets',
      'tach;NT;H1;;;;nt.h001;',
      'H1',
      'tach;NT;H2;;Ash;Ash (west);nt.h002ash;',
      'H2 (Ash, west)',
    ],
  ])('gives a new route %s', async (_, old, title, added, expected) => {
    const base = { 'tach.csv': [old], 'updates.csv': [entry(title, old.split(';')[6], 'Added route.')] };
    const [{ entries }] = await drafted({ 'tach.csv': [old, added] }, base);
    expect(entries).toEqual([`2026-06-01;Takoma;${expected};${added.split(';')[6]};Added route.`]);
  });

  it("keeps a route's own title, and names exits and routes as travellers do", async () => {
    const base = {
      'updates.csv': [entry('H 1 (Old Post Road)', 'nt.h001', 'Route truncated at south end')],
      [H1]: ROAD.with(4, at('47', 8000)),
    };
    const [{ entries }] = await drafted({ [H1]: [...base[H1], at('H7_N', 12_000)] }, base);
    expect(entries).toEqual([
      '2026-06-01;Takoma;H 1 (Old Post Road);nt.h001;Route extended at north end from exit 47 to H 7',
    ]);
  });
});
