import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { present } from '../src/check/result.js';
import { examine, localTarget } from '../src/check/target.js';
import { verdictOf } from '../src/finding.js';
import { H1, northward } from '../src/rules/example.js';
import { RULES } from '../src/rules/index.js';
import { check, commit, errorsOf, git, lay, repository, rulesOf } from './support/repository.js';
import { CHOPPED, edited, rows, TACH, TACS, without, world } from './support/world.js';

const WPT = `hwy_data/${H1}`;
const run = async (...target) => present(await examine(localTarget(...target)));

it('reports a deleted file on the row that the change did not touch', async () => {
  expect(errorsOf(await check(without(world(), WPT), world()))).toMatchObject([
    { rule: 'missing-wpt', file: CHOPPED, line: 2 },
  ]);
});

it('counts an old problem on a line that is touched and moved, and does not fail for it', async () => {
  const base = without(world({ 'tach.csv': rows(2) }), 'hwy_data/NT/tach/nt.h002.wpt');
  const head = edited(
    without(world({ 'tach.csv': rows(1, 2) }), 'hwy_data/NT/tach/nt.h002.wpt'),
    CHOPPED,
    'nt.h002;',
    'nt.h002;H7',
  );
  expect(await check(head, base)).toMatchObject({ findings: [], older: 1 });
});

it('brings all the problems of a system that is switched on', async () => {
  const files = { 'tacs.csv': ['tacs;NT;H1;;;;nt.s001;'], 'NT/tacs/nt.s001.wpt': northward('MainSt') };
  const result = await check(
    world({ ...files, 'systems.csv': [TACH, TACS] }),
    world({ ...files, 'systems.csv': [TACH, `#${TACS}`] }),
  );
  expect(
    errorsOf(result)
      .map(({ rule }) => rule)
      .sort(),
  ).toEqual(['duplicate-list-name', 'too-few-points']);
});

it('puts a clash with a later system on the new row', async () => {
  const others = { 'systems.csv': [TACH, TACS], 'tacs.csv': ['tacs;NT;H2;;;;nt.s002;'] };
  expect(errorsOf(await check(world({ ...others, 'tach.csv': rows(1, 2) }), world(others)))).toMatchObject([
    { rule: 'duplicate-list-name' },
  ]);
});

it('compares with the merge base, and works in a bare repository and in a subfolder', async () => {
  const nested = (files) => Object.fromEntries(Object.entries(files).map(([path, text]) => [`highways/${path}`, text]));
  for (const place of [(files) => files, nested]) {
    const dir = repository(place(world()));
    git(dir, 'branch', 'work');
    commit(dir, place(world({ 'tach.csv': rows(1, 2) })));
    git(dir, 'checkout', '-q', 'work');
    commit(dir, place(world({ [H1]: northward('mainSt', 'OakAve') })));
    const folder = join(dir, place === nested ? 'highways' : '.git');
    expect(await run(folder, 'main', 'work')).toMatchObject({
      findings: [{ rule: 'label-lowercase', file: WPT }],
      changes: [{ removed: [] }],
    });
  }
});

describe('links, submodules and paths', () => {
  const both = async (dir) => {
    commit(dir);
    const [onDisk, inGit] = [await run(dir), await run(dir, undefined, 'HEAD')];
    expect(inGit.findings).toEqual(onDisk.findings);
    return onDisk;
  };

  it('reports the real path when data is a link', async () => {
    const dir = repository(world({ [H1]: northward('MainSt') }));
    symlinkSync('hwy_data', join(dir, 'data'));
    expect((await both(dir)).findings).toMatchObject([{ file: WPT }]);
  });

  it('follows a link within the data, as the site update does', async () => {
    const dir = repository({ ...without(world(), WPT), 'hwy_data/NT/tach/shared.txt': world()[WPT] });
    symlinkSync('shared.txt', join(dir, WPT));
    expect(errorsOf(await both(dir))).toEqual([]);
  });

  it('takes a link out of the tree for a missing file', async () => {
    const dir = repository({ ...without(world(), WPT), 'hwy_data/NT/tach/notes.txt': '' });
    symlinkSync(join(lay({ 'secret.wpt': world()[WPT] }), 'secret.wpt'), join(dir, WPT));
    expect(rulesOf(await both(dir))).toEqual(['missing-wpt']);
  });

  it('does not enter a submodule', async () => {
    const dir = repository(without(world(), WPT));
    git(dir, 'update-index', '--add', '--cacheinfo', `160000,${git(dir, 'rev-parse', 'HEAD')},hwy_data/NT`);
    git(dir, 'commit', '-qm', 'Submodule');
    expect(rulesOf(await run(dir, 'HEAD~', 'HEAD'))).toEqual([]);
    expect(rulesOf(await run(dir, undefined, 'HEAD'))).toEqual(['missing-wpt']);
  });

  it('does not follow a root out of the tree', async () => {
    const root = '../../../../x';
    const files = world({ 'tach.csv': [`tach;NT;H1;;;;${root};`], 'tach_con.csv': [`tach;H1;;;${root}`] });
    const dir = lay({
      ...Object.fromEntries(Object.entries(files).map(([path, text]) => [`in/${path}`, text])),
      'x.wpt': world()[WPT],
    });
    expect(errorsOf(await run(join(dir, 'in')))).toMatchObject([{ rule: 'missing-wpt' }]);
  });
});

describe('a rule that crashes', () => {
  const crashing = (severity) => ({ id: 'faulty', severity, system: () => JSON.parse('{') });

  it('is reported as ours while the others finish', async () => {
    const result = await check(world({ [H1]: northward('MainSt') }), undefined, {
      rules: [crashing('notice'), ...RULES],
    });
    expect(result).toMatchObject({ findings: [{ rule: 'too-few-points' }], crashes: [{ rule: 'faulty' }] });
  });

  it.each([
    ['warning', 'passed'],
    ['error', 'could-not-run'],
  ])('with severity %s makes sound data %s', async (severity, verdict) => {
    expect(verdictOf(await check(world(), undefined, { rules: [crashing(severity), ...RULES] }), 'error')).toBe(
      verdict,
    );
  });
});
