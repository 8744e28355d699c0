import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { H1, H2, northward, point } from '../../src/rules/example.js';
import { RULES } from '../../src/rules/index.js';
import { check } from '../support/repository.js';
import { rows, TACH, TACS, world } from '../support/world.js';

const LINES = JSON.parse(readFileSync(new URL('datacheck-lines.json', import.meta.url), 'utf8'));

describe("each datacheck's example gives the lines that the site update logs for it", () => {
  it.each(RULES.filter(({ datacheck }) => datacheck))('$id', async ({ id, example }) => {
    expect((await check(world(example.bad))).datachecks).toEqual(LINES[id]);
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
