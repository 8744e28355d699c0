import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { examine } from '../../src/check/examine.js';
import { localTarget } from '../../src/check/target.js';
import { MAX_REALIGNED } from '../../src/model/table.js';
import { present } from '../../src/present/present.js';
import { Memo } from '../../src/read/memo.js';
import { H1, northward } from '../../src/rules/example.js';
import { RULES } from '../../src/rules/index.js';
import { edits, mutate, NETWORK, RUNS } from '../support/mutations.js';
import { check, cli, commit, errorsOf, git, repository, scratch, TODAY } from '../support/repository.js';
import { CHOPPED, edited, rows, world } from '../support/world.js';

const [WPT, TRAIL] = [`hwy_data/${H1}`, 'hwy_data/ST/tacx/st.x002.wpt'];

/** Checks a change, and tells of each time that the check waited for files of the head. */
async function roundsFor(head, base = NETWORK) {
  const [target, rounds] = [await localTarget(repository(base, head), 'main'), []];
  const watched = { ...target, head: { ...target.head, download: async (files) => rounds.push(files) } };
  return { rounds, result: await examine(watched, { ...TODAY, withoutFixes: true }) };
}

it.each([
  ['points', edited(NETWORK, WPT, 'OakAve', 'OakSt')],
  ['rows', edited(NETWORK, CHOPPED, 'H2;;;;', 'H2;;;Ely;')],
])('a change to %s is read in the three planned rounds', async (_, head) => {
  expect((await roundsFor(head)).rounds).toHaveLength(3);
});

it('a file that only a rule knows it needs comes in one more round', async () => {
  // With so many files, the one that is needed is not among those that habits are learned from.
  const base = world({ 'tach.csv': rows(...Array.from({ length: 300 }, (_, at) => at + 1)) });
  const { rounds, result } = await roundsFor({ ...base, 'nt.h001.wpt': base[WPT] }, base);
  expect(rounds[3]).toContain(WPT);
  expect(present(result)).toMatchObject({ crashes: [], findings: [{ rule: 'misplaced-upload' }] });
});

it('checking again runs the rules only on what differs, and finds what a fresh check does', () =>
  fc.assert(
    fc.asyncProperty(edits(1, 2), edits(1, 2), async (first, second) => {
      const dir = repository(NETWORK);
      commit(dir, mutate(NETWORK, first));
      commit(dir, mutate(mutate(NETWORK, first), second));
      const run = async (head, memo) =>
        (await examine(await localTarget(dir, 'main~2', head), { ...TODAY, memo })).findings;
      const memo = new Memo();
      await run('main~', memo);
      expect(await run('main', memo)).toEqual(await run('main'));
    }),
    { ...RUNS, numRuns: 15 },
  ));

it('leaves alone, on a second check, the files and systems that are as they were', async () => {
  const seen = [];
  const spy = { id: 'spy', system: ({ code }) => seen.push(code), waypoints: ({ root }) => seen.push(root) };
  const first = edited(NETWORK, WPT, 'OakAve', 'OakSt');
  const dir = repository(NETWORK);
  commit(dir, first);
  commit(dir, edited(first, TRAIL, 'OakAve', 'OakSt'));
  const options = { ...TODAY, memo: new Memo(), rules: [...RULES, spy] };
  await examine(await localTarget(dir, 'main~2', 'main~'), options);
  seen.length = 0;
  await examine(await localTarget(dir, 'main~2', 'main'), options);
  expect([...new Set(seen)]).toEqual(['st.x002', 'tacx']);
});

it('a blobless clone is filled in batches', () => {
  const numbers = Array.from({ length: 30 }, (_, at) => at + 1);
  const origin = repository(world({ 'tach.csv': rows(...numbers) }));
  commit(origin, world({ 'tach.csv': rows(...numbers), [H1]: northward('mainSt', 'OakAve') }));
  git(origin, 'config', 'uploadpack.allowFilter', 'true');
  const [clone, trace] = [scratch(), join(scratch(), 'trace')];
  git(clone, 'clone', '-q', '--bare', '--filter=blob:none', `file://${origin}`, '.');
  const { stdout } = cli(['check', clone, '--base', 'main~', '--head', 'main'], {
    env: { ...process.env, GIT_TRACE: trace },
  });
  expect(stdout).toContain('label-lowercase');
  expect(readFileSync(trace, 'utf8').match(/built-in: git fetch/g).length).toBeLessThanOrEqual(3);
});

it('tells a file of nothing but short rows in a few findings', async () => {
  const short = Array.from({ length: MAX_REALIGNED + 1 }, (_, at) => `tach;NT;H${at};;nt.h${at}\n`);
  const errors = errorsOf(await check({ ...world(), [CHOPPED]: `System;Region\n${short.join('')}` }));
  expect(errors.length).toBeLessThan(6);
  expect(errors).toContainEqual(expect.objectContaining({ line: MAX_REALIGNED + 2, fix: undefined }));
});
