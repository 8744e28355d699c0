import { describe, expect, it } from 'vitest';
import { H1, northward, point } from '../../src/rules/example.js';
import { check, rulesOf } from '../support/repository.js';
import { world } from '../support/world.js';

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
      { rule: 'long-segment' },
      { rule: 'unmatched-false-positive', fix: { edits: [{ added: [ENTRY.replace('70.63', '77.69')] }] } },
    ]);
  });

  it('ignores an entry for a datacheck that is always an error', async () => {
    const result = await check(
      world({ [H1]: northward('mainSt', 'OakAve'), 'datacheckfps.csv': ['nt.h001;mainSt;;;LABEL_LOWERCASE;'] }),
    );
    expect(rulesOf(result)).toEqual(['label-lowercase', 'unmatched-false-positive']);
    expect(result.findings[0].falsePositive).toBeUndefined();
  });
});
