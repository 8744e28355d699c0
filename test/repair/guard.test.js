import { expect, it } from 'vitest';
import { point } from '../../src/rules/example.js';
import { check, errorsOf, fixed } from '../support/repository.js';
import { CHOPPED, edited, rows, world } from '../support/world.js';

const BASE = world({ 'tach.csv': rows(1, 2) });

it.each([
  ['offers', [point('AshRd', 42), point('FirLn', 42.02)], 1],
  ['does not offer', [point('AshRd', 42)], 0],
])('%s the rows for a file with the points %j', async (_, points, drafts) => {
  const { findings } = await check({ ...BASE, 'hwy_data/NT/tach/nt.h003.wpt': points.join('\n') }, BASE);
  expect(findings.filter(({ draft }) => draft)).toHaveLength(drafts);
});

it.each([
  ['moves', 'tach;NT;H2;;;;nt.h002;H9', true],
  ['does not move', rows(2, 3).join('\n'), false],
])('%s an upload into place that ends with %j', async (_, last, isMoved) => {
  const head = { ...BASE, 'tach.csv': edited(BASE, CHOPPED, rows(2)[0], last)[CHOPPED] };
  const { files, result } = await fixed(head, { base: BASE, unsafe: true });
  expect([files[CHOPPED] === head['tach.csv'], errorsOf(result)]).toEqual([isMoved, []]);
});
