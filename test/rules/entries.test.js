import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { examine } from '../../src/check/examine.js';
import { localTarget } from '../../src/check/target.js';
import { present } from '../../src/present/present.js';
import { H1, H2, northward, point } from '../../src/rules/example.js';
import { check, commit, fixed, git, lay, repository, TODAY } from '../support/repository.js';
import { rows, TACH, TACS, world } from '../support/world.js';

const OLD = '2025-01-15;(Takoma) North Takoma;H1;nt.h001;Route added';
const RIGHT = '2026-06-01;(Takoma) North Takoma;H2;nt.h002;Route added';
const BASE = world({ 'updates.csv': [OLD] });
const adding = (entry) => world({ 'tach.csv': rows(1, 2), [H2]: northward('A', 'B'), 'updates.csv': [entry, OLD] });

it.each([
  ['the root of another route', 'nt.h002', 'nt.h001'],
  ['a blank root', 'nt.h002', ''],
  ['a mistyped root', 'nt.h002', 'nt.h0002'],
  ['another region in its root', 'nt.h002', 'ct.h002'],
  ['the name of another route', ';H2;', ';H1;'],
  ['the date of the row below', '2026-06-01', '2025-01-15'],
  ['a region spelt otherwise', '(Takoma) North', 'N.'],
])('mends an entry with %s, in one finding', async (_, from, to) => {
  const head = adding(RIGHT.replace(from, to));
  expect((await check(head, BASE)).findings).toMatchObject([{ file: 'updates.csv', line: 2, severity: 'warning' }]);
  expect((await fixed(head, { base: BASE, unsafe: true })).files).toEqual(adding(RIGHT));
});

it('leaves the old date of an entry whose route the change leaves alone', async () => {
  const late = '2025-01-15;(Takoma) North Takoma;H1;nt.h001;Extended north to Oak Avenue';
  expect((await check(world({ 'updates.csv': [late, OLD] }), BASE)).findings).toEqual([]);
});

it("judges a date by the commit's day", async () => {
  const dir = repository(BASE);
  commit(dir, adding(RIGHT.replace('2026-06-01', '2025-01-15')));
  process.env.GIT_COMMITTER_DATE = '2025-01-16T12:00:00Z';
  git(dir, 'commit', '-q', '--amend', '--no-edit');
  delete process.env.GIT_COMMITTER_DATE;
  expect(present(await examine(await localTarget(dir, 'HEAD~', 'HEAD'), TODAY)).findings).toEqual([]);
});

it('only mentions an entry for a preview system', async () => {
  const preview = { 'systems.csv': [TACH.replace('active', 'preview')], [H1]: northward('A', 'B') };
  const head = world({ ...preview, 'updates.csv': [OLD.replace('2025-01-15', '2026-06-01')] });
  expect((await check(head, world({ ...preview, 'updates.csv': [] }))).findings).toMatchObject([
    { rule: 'update-entry', severity: 'notice' },
  ]);
});

it("mends a system's entry that has another system's code", async () => {
  const state = (level, ...codes) =>
    world({
      'systems.csv': [TACH, TACS.replace('preview', level)],
      'tacs.csv': ['tacs;NT;S1;;;;nt.s001;'],
      'systemupdates.csv': codes.map((code) => `2026-06-01;Takoma;${code};Takoma S Routes;active`),
    });
  const { files } = await fixed(state('active', 'tach'), { base: state('preview'), unsafe: true });
  expect(files).toEqual(state('active', 'tacs'));
});

it('judges the date of an entry by the first commit of its change, however late the next one is', async () => {
  const entry = (text) => `2025-01-15;Takoma;${text};Route added`;
  const dir = repository(world({ 'updates.csv': [entry('H1;nt.h001')] }));
  git(dir, 'checkout', '-qb', 'work');
  lay(world({ 'tach.csv': rows(1, 2), 'updates.csv': [entry('H2;nt.h002'), entry('H1;nt.h001')] }), dir);
  git(dir, 'add', '-A');
  const dateWarnings = async (day, ...flags) => {
    const env = { ...process.env, GIT_COMMITTER_DATE: `${day}T12:00:00Z` };
    execFileSync('git', ['commit', '-qm', 'Edit', ...flags], { cwd: dir, env });
    const targets = [await localTarget(dir, 'main', 'work'), await localTarget(dir, 'main')];
    return Promise.all(targets.map(async (target) => (await examine(target, TODAY)).findings.length));
  };
  expect(await dateWarnings('2025-06-01')).toEqual([1, 1]);
  expect(await dateWarnings('2025-01-16', '--amend')).toEqual([0, 0]);
  expect(await dateWarnings('2025-06-01', '--allow-empty')).toEqual([0, 0]);
});

it("mends an entry with the root of its route's other piece, and drafts no second one", async () => {
  const data = (points, ...roots) =>
    world({
      'tach.csv': [...rows(1), 'tach;NT;H1;;Ash;Ashby;nt.h001ash;'],
      'NT/tach/nt.h001ash.wpt': points,
      'updates.csv': roots.map((root) => `2026-06-01;Takoma;H1;${root};Extended north to Bay Road`),
    });
  const [before, after] = [northward('A', 'B'), [...northward('A', 'B'), point('BayRd', 40.1)]];
  const { files } = await fixed(data(after, 'nt.h001'), { base: data(before), unsafe: true });
  expect(files).toEqual(data(after, 'nt.h001ash'));
});

it('gives an entry that lacks the field its root in one fix', async () => {
  const { findings } = await check(adding(RIGHT.replace('nt.h002;', '')), BASE);
  expect(findings).toMatchObject([{ rule: 'field-count', fix: { edits: [{ added: [RIGHT] }] } }]);
});
