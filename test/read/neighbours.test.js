import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { examine } from '../../src/check/examine.js';
import { localTarget } from '../../src/check/target.js';
import { Vicinity } from '../../src/read/neighbours.js';
import { cellOf, PointIndex } from '../../src/read/point-index.js';
import { updateIndex } from '../../src/read/read.js';
import { point } from '../../src/rules/example.js';
import { commitSnapshot } from '../../src/snapshot/commit.js';
import { edits, mutate, NETWORK } from '../support/mutations.js';
import { commit, git, repository, TODAY } from '../support/repository.js';

const snapshotAt = (dir, ref) => commitSnapshot({ dir }, git(dir, 'rev-parse', ref));

async function saved(dir, ref) {
  const index = new PointIndex();
  await updateIndex(index, await snapshotAt(dir, ref));
  return index.toBytes();
}

it('gives the same findings with no index, a fresh one, a stale one and a damaged one', () =>
  fc.assert(
    fc.asyncProperty(edits(1, 4, 'points'), edits(1, 2, 'points'), fc.nat(9999), async (older, newer, byte) => {
      const dir = repository(NETWORK);
      commit(dir, mutate(NETWORK, older));
      commit(dir, mutate(mutate(NETWORK, older), newer));
      const [fresh, stale] = [await saved(dir, 'main~'), await saved(dir, 'main~2')];
      const flipped = stale.map((value, at) => (at === byte % stale.length ? value ^ 16 : value));
      const check = async (bytes) =>
        examine(await localTarget(dir, 'main~', 'main'), { ...TODAY, index: new PointIndex(bytes) });
      const { findings } = await check();
      for (const bytes of [fresh, stale, flipped, stale.subarray(0, byte % stale.length)])
        expect((await check(bytes)).findings).toEqual(findings);
    }),
    { seed: 9, numRuns: 15 },
  ));

it('finds the points within a distance, across the edge of a cell, and reads no file twice for the index', async () => {
  const dir = repository({
    'hwy_data/NT/tach/a.wpt': [point('In', 39.9998), point('Out', 39.999)].join('\n'),
    'hwy_data/ST/tach/b.wpt': point('Far', 41),
    'chm_final/tach/a.wpt': point('Archived', 40),
  });
  const [index, snapshot] = [new PointIndex(await saved(dir, 'main')), await snapshotAt(dir, 'main')];
  await updateIndex(index, snapshot);
  expect(new Vicinity([{ lat: 40.0002, lon: -100 }]).candidates(index, snapshot)).toEqual(['hwy_data/NT/tach/a.wpt']);
  expect(index.learnt).toBe(0);
});

it('replaces an index as f6e3a6f wrote it, and does not misread it', async () => {
  const dir = repository({ 'hwy_data/NT/tach/a.wpt': point('In', 40) });
  const [tree, blob] = ['', '/a.wpt'].map((name) => git(dir, 'rev-parse', `main:hwy_data/NT/tach${name}`));
  const words = Int32Array.of(
    Number.parseInt(blob.slice(0, 8), 16),
    Number.parseInt(blob.slice(8, 16), 16),
    1,
    47_929_920,
  );
  const header = `${JSON.stringify(['routecheck points 1', [['hwy_data/NT/tach', tree, 4]]])}\n`;
  const index = new PointIndex(gzipSync(Buffer.concat([Buffer.from(header), Buffer.from(words.buffer)])));
  const snapshot = await snapshotAt(dir, 'main');
  await updateIndex(index, snapshot);
  expect(index.learnt).toBe(1);
  expect(new Vicinity([{ lat: 40, lon: -100 }]).candidates(index, snapshot)).toEqual(['hwy_data/NT/tach/a.wpt']);
});

it('reads an index as aefb60b wrote it', () => {
  const saved =
    'H4sIAAAAAAAAA4tWKsovLUlNzkhNzlYoyM/MKylWMFLSiY5WSiISKGSUV8anJJYk6vuF6JckJmco6ZjExsZyMbAzKjAwMNxlYGDYxgAEACgKsKxqAAAA';
  const [index, folder] = [new PointIndex(Buffer.from(saved, 'base64')), 'hwy_data/NT/tach'];
  expect(index.knows(folder, 'b'.repeat(40))).toBe(true);
  expect(index.filesIn(folder)).toEqual(new Map([[7, [cellOf(40, -100)]]]));
});
