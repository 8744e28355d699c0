import { expect, it } from 'vitest';
import { point } from '../../src/rules/example.js';
import { check } from '../support/repository.js';
import { rows, world } from '../support/world.js';

/** Pairs of routes of which one passes, at a hidden point, where the other has a visible one. */
function network(pairs) {
  const files = Array.from({ length: pairs }, (_, at) =>
    ['+SKIP_Ely', 'Ely'].map((label, odd) => [
      `NT/tach/nt.h00${at * 2 + odd + 1}.wpt`,
      ['Ash', label, 'Oak'].map((own, n) => point(own, 40 + n / 100, -100 - at)),
    ]),
  ).flat();
  return world({ 'tach.csv': rows(...files.map((_, at) => at + 1)), ...Object.fromEntries(files) }, 'data');
}

it('makes a notice of a mark that the data commonly uses, in a change as in an audit, and still logs it', async () => {
  expect((await check(network(2))).findings.map(({ severity }) => severity)).toEqual(['warning', 'warning']);
  expect((await check(network(4))).findings.map(({ severity }) => severity)).toEqual(Array(4).fill('notice'));
  expect(await check(network(4), network(3))).toMatchObject({
    findings: [{ severity: 'notice' }],
    datachecks: [expect.stringContaining('VISIBLE_HIDDEN_COLOC')],
  });
});
