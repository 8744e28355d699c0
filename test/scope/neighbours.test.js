import fc from 'fast-check';
import { expect, it } from 'vitest';
import { examine, localTarget } from '../../src/check/target.js';
import { point } from '../../src/rules/example.js';
import { pointsNear, updateIndex } from '../../src/scope/neighbours.js';
import { PointIndex } from '../../src/scope/point-index.js';
import { commitSnapshot } from '../../src/snapshot/commit.js';
import { edits, mutate, NETWORK } from '../support/mutations.js';
import { commit, git, repository, TODAY } from '../support/repository.js';

const snapshotAt = (dir, ref) => commitSnapshot({ dir }, git(dir, 'rev-parse', ref));

function saved(dir, ref) {
  const index = new PointIndex();
  updateIndex(index, snapshotAt(dir, ref));
  return index.toBytes();
}

it('gives the same findings with no index, a fresh one, a stale one and a damaged one', () =>
  fc.assert(
    fc.asyncProperty(edits(1, 4, 'points'), edits(1, 2, 'points'), fc.nat(9999), async (older, newer, byte) => {
      const dir = repository(NETWORK);
      commit(dir, mutate(NETWORK, older));
      commit(dir, mutate(mutate(NETWORK, older), newer));
      const [fresh, stale] = [saved(dir, 'main~'), saved(dir, 'main~2')];
      const flipped = stale.map((value, at) => (at === byte % stale.length ? value ^ 16 : value));
      const check = (bytes) => examine(localTarget(dir, 'main~', 'main'), { ...TODAY, index: new PointIndex(bytes) });
      const { findings } = await check();
      for (const bytes of [fresh, stale, flipped, stale.subarray(0, byte % stale.length)])
        expect((await check(bytes)).findings).toEqual(findings);
    }),
    { seed: 9, numRuns: 15 },
  ));

it('finds the points within a distance, across the edge of a cell, and reads no file twice for the index', () => {
  const dir = repository({
    'hwy_data/NT/tach/a.wpt': [point('In', 39.9998), point('Out', 39.999)].join('\n'),
    'hwy_data/ST/tach/b.wpt': point('Far', 41),
    'chm_final/tach/a.wpt': point('Archived', 40),
  });
  const index = new PointIndex(saved(dir, 'main'));
  const near = pointsNear(index, snapshotAt(dir, 'main'), [{ lat: 40.0002, lon: -100 }], 0.0005);
  expect([...near]).toMatchObject([['hwy_data/NT/tach/a.wpt', [{ label: 'In', line: 1 }]]]);
  expect(index.learnt).toBe(0);
});
