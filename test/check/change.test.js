import { join } from 'node:path';
import { expect, it } from 'vitest';
import { examine } from '../../src/check/examine.js';
import { localTarget } from '../../src/check/target.js';
import { present } from '../../src/present/present.js';
import { H1, northward } from '../../src/rules/example.js';
import { NETWORK } from '../support/mutations.js';
import { check, cli, commit, errorsOf, git, repository, rulesOf } from '../support/repository.js';
import { CHOPPED, CONNECTED, edited, rows, TACH, TACS, without, world } from '../support/world.js';

const WPT = `hwy_data/${H1}`;
const run = async (...target) => present(await examine(await localTarget(...target)));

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

it("lists a renamed route's datacheck lines as new, as datacheck.log does, and no other old line", async () => {
  const points = ['ashRd', 'OakAve'].map(
    (label, at) => `${label} http://www.openstreetmap.org/?lat=40.0${at}&lon=-100`,
  );
  const withRoute = (n, ...others) => world({ 'tach.csv': rows(n, ...others), [`NT/tach/nt.h00${n}.wpt`]: points });
  const renamed = await check(withRoute(5), withRoute(1));
  expect(renamed.datachecks).toEqual(['nt.h005;ashRd;;;LABEL_LOWERCASE;']);
  expect(renamed.findings.map(({ rule }) => rule)).not.toContain('label-lowercase');
  const longer = edited(withRoute(1), 'hwy_data/NT/tach/nt.h001.wpt', 'OakAve', 'OakSt');
  expect(await check(longer, withRoute(1))).toMatchObject({ older: 1, datachecks: [] });
});

it('finds nothing new in files that only get Windows line ends, even in a misplaced one', async () => {
  const base = { ...NETWORK, 'tach.csv': NETWORK[CHOPPED], 'nt.h001.wpt': NETWORK['hwy_data/NT/tach/nt.h001.wpt'] };
  const resaved = Object.entries(base).map(([path, text]) => [
    path,
    path.startsWith('graphs') ? text : text.replaceAll('\n', '\r\n'),
  ]);
  expect((await check(Object.fromEntries(resaved), base)).findings).toEqual([]);
});

it('counts no older problem of a system that the change leaves alone', async () => {
  const data = (last) =>
    world({
      'systems.csv': [TACH, 'tacs;TAK;Takoma S Routes ;TMblue;1;preview'],
      'tacs.csv': ['tacs;NT;S1;;;;nt.s001;'],
      [H1]: northward('MainSt', last),
    });
  const dir = repository(data('OakAve'));
  commit(dir, data('ElmSt'));
  const { stdout } = cli(['check', dir, '--base', 'HEAD^', '--head', 'HEAD', '--format', 'json']);
  expect(JSON.parse(stdout).older).toBe(0);
});

it('tells of the files of a system that loses its line, in folders that the change leaves alone', async () => {
  const base = world({ 'systems.csv': [TACH, `#${TACS}`], 'NT/tacs/nt.s001.wpt': northward('MainSt', 'OakAve') });
  const head = { ...base, 'systems.csv': world({ 'systems.csv': [TACH] })['systems.csv'] };
  const { findings } = await check(head, base);
  const places = findings.flatMap(({ rule, file }) => (rule === 'unknown-system-files' ? file : []));
  expect(places).toEqual(['hwy_data/NT/tacs/nt.s001.wpt']);
});

it('tells of the false positives of a route once its last row, which was an error, is gone', async () => {
  const head = world({ 'tach.csv': rows(1), 'datacheckfps.csv': ['nt.h002;MainSt;OakAve;;LONG_SEGMENT;70.63'] });
  const base = { ...head, [CONNECTED]: `${head[CONNECTED]}tach;H2;;;nt.h002\n` };
  expect(rulesOf(await check(head, base))).toEqual(['unmatched-false-positive']);
});
