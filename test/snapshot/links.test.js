import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { examine } from '../../src/check/examine.js';
import { localTarget } from '../../src/check/target.js';
import { present } from '../../src/present/present.js';
import { H1, northward } from '../../src/rules/example.js';
import { commit, errorsOf, git, lay, repository, rulesOf } from '../support/repository.js';
import { without, world } from '../support/world.js';

const WPT = `hwy_data/${H1}`;
const run = async (...target) => present(await examine(await localTarget(...target)));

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
