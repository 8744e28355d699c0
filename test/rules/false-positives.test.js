import { describe, expect, it } from 'vitest';
import { H1, H2, northward, point } from '../../src/rules/example.js';
import { check, rulesOf } from '../support/repository.js';
import { edited, rows, world } from '../support/world.js';

describe('false positives', () => {
  const far = (lat, ...entries) =>
    world({ [H1]: [point('MainSt', 40), point('OakAve', lat)], 'datacheckfps.csv': entries });
  const ENTRY = 'nt.h001;MainSt;OakAve;;LONG_SEGMENT;70.63';

  it('shows the line to paste, which then silences the finding', async () => {
    expect((await check(far(41))).findings).toMatchObject([{ rule: 'long-segment', line: 2, falsePositive: ENTRY }]);
    expect(await check(far(41, ` ${ENTRY} `), far(40.01))).toMatchObject({ findings: [], datachecks: [] });
  });

  it('brings the finding back when its entry is removed', async () => {
    expect(rulesOf(await check(far(41), far(41, ENTRY)))).toEqual(['long-segment']);
  });

  it('offers the new figure when a point moves', async () => {
    const { findings } = await check(far(41.1, ENTRY), far(41, ENTRY));
    expect(findings).toMatchObject([
      { rule: 'long-segment', fix: { safe: false, edits: [{ added: [ENTRY.replace('70.63', '77.69')] }] } },
    ]);
  });

  it('names the entry in the sentence with the new line, which a table shows without the one before', async () => {
    const [{ message }] = (await check(far(41.1, ENTRY), far(41, ENTRY))).findings;
    expect(message).toContain('If it is still a false positive, change its entry to “nt.h001;');
  });

  it('follows a relabelled point and a renamed route, and still logs the line', async () => {
    const entry = ENTRY.replace('h001', 'h002').replace('OakAve', 'OakSt');
    const head = world({
      'tach.csv': ['tach;NT;H2;;;;nt.h002;H1'],
      [H2]: [point('MainSt', 40), point('OakSt', 41)],
      'datacheckfps.csv': [ENTRY],
    });
    expect(await check(head, far(41, ENTRY))).toMatchObject({
      findings: [{ fix: { safe: true, edits: [{ added: [entry] }] } }],
      datachecks: [entry],
    });
  });

  describe('of a route that shares its road with a changed one', () => {
    const road = [point('FirstSt', 39.99), point('MainSt', 40), point('OakAve', 40.2), point('LastSt', 40.205)];
    const beside = (own, ...entries) =>
      world({
        'systems.csv': ['tach;TAK;Takoma H Routes;TMblue;1;preview'],
        'tach.csv': rows(1, 2),
        [H1]: own,
        [H2]: road,
        'datacheckfps.csv': entries,
      });
    const ITS_ENTRY = 'nt.h002;MainSt;OakAve;;VISIBLE_DISTANCE;14.13';

    it('are no older problems', async () => {
      const longer = [...road, point('ElmSt', 40.21)];
      const entries = [ITS_ENTRY, ITS_ENTRY.replace('h002', 'h001')];
      expect((await check(beside(longer, ...entries), beside(road, ...entries))).older).toBe(0);
    });

    it('are kept in mind when a new point is offered to that route', async () => {
      const divided = road.toSpliced(2, 0, point('ElmSt', 40.1));
      const withActive = (own, entries) =>
        world({
          'systems.csv': ['tach;TAK;Takoma H Routes;TMblue;1;active', 'tacs;TAK;Takoma S Routes;TMblue;1;preview'],
          'tacs.csv': ['tacs;NT;S1;;;;nt.s001;'],
          [H1]: own,
          'NT/tacs/nt.s001.wpt': road,
          'datacheckfps.csv': entries.map((entry) => entry.replace('h002', 's001')),
        });
      const parting = async (...entries) =>
        (await check(withActive(divided, entries), withActive(road, entries))).findings.find(({ rule }) =>
          rule.startsWith('parted-'),
        );
      expect((await parting()).fix).toBeDefined();
      expect((await parting(ITS_ENTRY)).fix).toBeUndefined();
    });
  });

  it('keeps quiet about the entries of a system that is switched off', async () => {
    const off = edited(far(41, ENTRY), 'systems.csv', 'tach;', '#tach;');
    expect(rulesOf(await check(off, far(41, ENTRY)))).toEqual([]);
  });

  it('ignores an entry for a datacheck that is always an error', async () => {
    const result = await check(
      world({ [H1]: northward('mainSt', 'OakAve'), 'datacheckfps.csv': ['nt.h001;mainSt;;;LABEL_LOWERCASE;'] }),
    );
    expect(rulesOf(result)).toEqual(['label-lowercase', 'unmatched-false-positive']);
    expect(result.findings[0].falsePositive).toBeUndefined();
  });
});
