import { expect, it } from 'vitest';
import { H1, northward, point } from '../../src/rules/example.js';
import { check } from '../support/repository.js';
import { world } from '../support/world.js';

const ROAD = northward('MainSt', 'OakAve');
const withJunk = (lines) => world({ [H1]: [...ROAD, ...Array(lines).fill('a')] });
const withPoints = (length) =>
  world({ [H1]: Array.from({ length }, (_, at) => point(`P${at}`, (40 + at / 1000).toFixed(3))) });

it('tells a mistake that is repeated over 200 times in a file once', async () => {
  expect((await check(withJunk(200))).findings).toHaveLength(200);
  expect((await check(withJunk(201))).findings).toMatchObject([
    { rule: 'single-field-line', related: { length: 200 } },
  ]);
});

it('checks a route up to the limits, and names the one that it passes', async () => {
  expect((await check(withPoints(20_000))).findings).toEqual([]);
  await expect(check(withPoints(20_001))).rejects.toThrow(/nt\.h001\.wpt.*20,000 points/);
  await expect(check(withJunk(100_001))).rejects.toThrow(/100,000 lines/);
});

it('compares only the first 20 points that a route has at one place', async () => {
  const { datachecks } = await check(world({ [H1]: Array.from({ length: 30 }, (_, at) => point(`P${at}`, 40)) }));
  expect(datachecks.filter((line) => line.includes('DUPLICATE_COORDS'))).toHaveLength((20 * 19) / 2);
});
