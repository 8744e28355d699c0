import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { H1, H2, northward, point } from '../src/rules/example.js';
import { RULES } from '../src/rules/index.js';
import { check, rulesOf } from './support/repository.js';
import { rows, TACH, TACS, world } from './support/world.js';

const LINES = JSON.parse(readFileSync(new URL('datacheck-lines.json', import.meta.url), 'utf8'));

describe("each datacheck's example gives the lines that the site update logs for it", () => {
  it.each(RULES.filter(({ datacheck }) => datacheck))('$id', async ({ id, example }) => {
    expect((await check(world(example.bad))).datachecks).toEqual(LINES[id]);
  });
});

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

describe('a change', () => {
  it('shows what it causes on a route of another system and region, however the coordinates are written', async () => {
    const others = {
      'systems.csv': [TACH, TACS],
      'tacs.csv': ['tacs;CT;S1;;;;ct.s001;'],
      'CT/tacs/ct.s001.wpt': [point('H1', '040.0200', '-100.0'), point('ElmSt', 40.02, -100.01)],
    };
    const result = await check(
      world({ ...others, [H1]: northward('MainSt', '+X1', 'OakAve') }),
      world({ ...others, [H1]: northward('MainSt', 'S1', 'OakAve') }),
    );
    expect(result.datachecks).toEqual(['ct.s001;H1;;;VISIBLE_HIDDEN_COLOC;nt.h001@+X1']);
  });

  it('does not show an old datacheck whose line or figure moves', async () => {
    const base = world({ 'tach.csv': rows(1, 2), [H2]: [point('MainSt', 40), point('oakAve', 41)] });
    const head = world({
      'tach.csv': rows(1, 2),
      [H2]: [point('BayDr', 39.99), point('MainSt', 40), point('oakAve', 41.1)],
    });
    expect(await check(head, base)).toMatchObject({ findings: [], older: 2 });
  });
});
