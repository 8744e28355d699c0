import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { DAY } from '../../src/common/days.js';
import { LIMITS } from '../../src/common/limits.js';
import { historyOf } from '../../src/replay/history.js';
import { H1, H2, northward, point } from '../../src/rules/example.js';
import { parseSettings } from '../../src/settings/settings.js';
import { keptOpen } from '../../src/snapshot/open-git.js';
import { openRepository } from '../../src/snapshot/refs.js';
import { commitAt, history } from '../support/history.js';
import { cli, contents, git, gitScript, rulesOf, scratch } from '../support/repository.js';
import { CHOPPED, CONNECTED, edited, rows, world } from '../support/world.js';

const ROAD = northward('MainSt', 'ElmSt', 'OakAve');
const data = (road = ROAD, more) => world({ 'tach.csv': rows(1, 2), 'updates.csv': [], [H1]: road, ...more });
const [SOUND, LOWER] = [data(), data(northward('MainSt', 'elmSt', 'OakAve'))];
const BROKEN = edited(SOUND, CONNECTED, 'nt.h001', 'nt.h01');
const START = ['2025-01-01', SOUND];

const replay = (dir, ...args) => cli(['replay', dir, ...args]);
const changesOf = (dir, ...args) => JSON.parse(replay(dir, '--format', 'json', ...args).stdout).changes;
const fatesOf = (...commits) =>
  changesOf(history(START, ...commits))[0].findings.map(({ rule, fate, fixFate }) => [rule, fate, fixFate]);

it('walks merges, squashes and direct commits, and keeps to the days or the number that it is given', () => {
  const dir = history(START, ['2025-02-01', LOWER], ['2025-02-02', SOUND, 'Mend a label (#12)']);
  git(dir, 'checkout', '-qb', 'work');
  commitAt(dir, '2025-02-03', BROKEN);
  git(dir, 'checkout', '-q', 'main');
  git(dir, 'merge', '-q', '--no-ff', '-m', 'Merge pull request #13 from keeper/work', 'work');
  const changes = changesOf(dir);
  expect(changes.map(({ number, findings }) => [number, findings.length])).toEqual([
    [undefined, 1],
    [12, 0],
    [13, 1],
  ]);
  expect(changes[2].commit).toBe(git(dir, 'rev-parse', 'HEAD'));
  expect(changesOf(dir, '--since', '2025-02-01', '--until', '2025-02-02')).toEqual(changes.slice(0, 2));
  expect(changesOf(dir, '--last', '1')).toEqual(changes.slice(2));
  expect(changesOf(dir, '--since', '2020-01-01', '--until', '2020-01-02')).toEqual([]);
});

it("takes a merged pull request's days from its own commits", () => {
  const dir = history(START, ['2025-01-10', SOUND]);
  git(dir, 'checkout', '-qb', 'work');
  commitAt(dir, '2025-02-03', LOWER);
  commitAt(dir, '2025-02-20', SOUND);
  git(dir, 'checkout', '-q', 'main');
  commitAt(dir, '2025-01-20', SOUND);
  const env = { ...process.env, GIT_COMMITTER_DATE: '2025-03-01T12:00:00Z' };
  gitScript(dir, 'git merge -q --no-ff -m Merge work', env);
  expect(historyOf(openRepository(dir)).map(({ days }) => [days.first, days.last])).toEqual([
    ['2025-01-10', '2025-01-10'],
    ['2025-01-20', '2025-01-20'],
    ['2025-02-03', '2025-03-01'],
  ]);
});

it('goes on asking a git that is kept open after a question that it dies of', async () => {
  const dir = history(START, ['2025-02-01', LOWER]);
  const open = keptOpen(openRepository(dir));
  const typeOf = async (name) => String(await open.ask(['cat-file', '--batch-check=%(objecttype)'], [name]));
  await expect(typeOf('@{upstream}')).rejects.toThrow('git cat-file has stopped answering.');
  expect(await typeOf('HEAD')).toBe('commit\n');
  open.close();
});

describe('the fate of a finding', () => {
  it.each([
    ['its fix is made on the 60th day', '2025-04-02', SOUND, 'acted', 'made'],
    ['its fix is made a day later', '2025-04-03', SOUND, 'left', 'left'],
    [
      'it is mended in another way',
      '2025-02-02',
      data(northward('MainSt', 'AshRd', 'OakAve')),
      'acted',
      'done-otherwise',
    ],
    ['its line is edited and still wrong', '2025-02-02', data(northward('MainSt', 'ashRd', 'OakAve')), 'left', 'left'],
  ])('where %s', (_, day, later, fate, fixFate) => {
    expect(fatesOf(['2025-02-01', LOWER], [day, later])).toEqual([['label-lowercase', fate, fixFate]]);
  });

  it('where a header is put back', () => {
    const headless = { ...SOUND, [CHOPPED]: SOUND[CHOPPED].replace(/.*\n/, '') };
    expect(fatesOf(['2025-02-01', headless], ['2025-02-02', SOUND])).toEqual([['unknown-root', 'acted', 'made']]);
  });

  it('where it is accepted as a false positive', () => {
    const far = [point('MainSt', 40), point('OakAve', 41)];
    const base = ['2025-01-01', data(far.with(1, point('OakAve', 40.1)), { 'updates.csv': null })];
    const accepted = data(far, {
      'updates.csv': null,
      'datacheckfps.csv': ['nt.h001;MainSt;OakAve;;LONG_SEGMENT;70.63'],
    });
    const [{ findings }] = changesOf(
      history(base, ['2025-02-01', data(far, { 'updates.csv': null })], ['2025-02-02', accepted]),
    );
    expect(findings).toMatchObject([{ rule: 'long-segment', fate: 'acted' }]);
  });

  it.each([
    ['in other words', ['2025-02-05;Takoma;H1;nt.h001;Now runs on to Bay Road'], 'acted', 'made'],
    ['for another route', ['2025-02-05;Takoma;H2;nt.h002;Extended'], 'left', 'left'],
  ])('where an entry is written %s', (_, entries, fate, fixFate) => {
    const longer = [...ROAD, point('BayRd', 40.08)];
    expect(fatesOf(['2025-02-01', data(longer)], ['2025-02-05', data(longer, { 'updates.csv': entries })])).toEqual([
      ['missing-update', fate, fixFate],
    ]);
  });

  it('where the 60 days are not over', () => {
    const lastWeek = new Date(Date.now() - 7 * DAY).toISOString().slice(0, 10);
    expect(fatesOf([lastWeek, LOWER])).toEqual([['label-lowercase', 'too-early', 'too-early']]);
  });
});

it('checks each change with the clock and the lists of its time', () => {
  const lists = history(
    ['2025-01-01', { 'list_files/one.list': 'NT H1 MainSt ElmSt\n' }],
    ['2025-02-10', { 'list_files/one.list': 'NT H1 MainSt OakAve\n' }],
  );
  const renamed = data(northward('MainSt', 'AshRd', 'OakAve'));
  const early = data(northward('MainSt', 'AshRd', 'OakAve'), {
    'updates.csv': ['2025-06-01;Takoma;H2;nt.h002;Extended'],
  });
  const dir = history(START, ['2025-02-01', renamed], ['2025-02-02', SOUND], ['2025-03-01', early]);
  expect(changesOf(dir, '--lists', lists).map(rulesOf)).toEqual([['breaks-lists'], [], ['update-date']]);
});

it('tells a maintainer how long an abort stood, what people leave alone, and each comment', () => {
  const labels = ['aRd', 'bRd', 'cRd', 'dRd', 'eRd'];
  const careless = labels.map((_, at) => [
    `2025-03-0${at + 1}`,
    data(
      northward('MainSt', ...labels.slice(0, at + 1), 'OakAve').map((line, n, all) =>
        n === all.length - 1
          ? point('OakAve', 40.03)
          : line.replace(/lat=[\d.]+/, `lat=${(40.01 + n / 500).toFixed(3)}`),
      ),
    ),
  ]);
  const dir = history(
    START,
    ['2025-02-01T10:00', BROKEN],
    ['2025-02-01T11:00', { ...BROKEN, 'README.md': '' }],
    ['2025-02-01T17:00', SOUND],
    ...careless,
  );
  const { status, stdout } = replay(dir);
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(
      /1 would have failed.*5 would have passed with a comment.*2 would have passed in silence.*stood for 7 hours/s,
    ),
  ]);
  const settings = parseSettings(/^rules:\n(?: .*\n)+/m.exec(stdout)[0]);
  expect([[...settings.rules], settings.slips]).toEqual([[['label-lowercase', 'notice']], []]);
  expect(replay(dir, '--until', '2025-03-04').stdout).not.toContain('rules:');
  expect(replay(dir, '--format', 'markdown').stdout.match(/^## .*/gm)).toHaveLength(6);
});

it('goes on after a change that cannot be checked', () => {
  const endless = data(Array.from({ length: LIMITS.points + 1 }, (_, at) => point(`P${at}`, 41)));
  const dir = history(START, ['2025-02-01', endless], ['2025-02-02', SOUND], ['2025-02-03', LOWER]);
  expect(changesOf(dir)).toMatchObject([
    { failure: expect.stringContaining('limit') },
    {},
    { findings: [{ rule: 'label-lowercase' }] },
  ]);
  expect(replay(dir).stdout).toContain('could not be checked');
});

it('gives the same on threads and in a bare, blobless clone, where it writes nothing', () => {
  const dir = history(START, ...Array.from({ length: 12 }, (_, at) => [`2025-02-${10 + at}`, at % 3 ? SOUND : LOWER]));
  git(dir, 'config', 'uploadpack.allowFilter', 'true');
  const bare = scratch();
  git(bare, 'clone', '-q', '--bare', '--filter=blob:none', `file://${dir}`, '.');
  const before = contents(bare, 'latin1');
  expect(changesOf(bare, '--threads', '2')).toEqual(changesOf(dir, '--threads', '1'));
  expect(contents(bare, 'latin1')).toEqual(before);
});

it('says what to do about a shallow clone, a day that is none, and a file that is no replay', () => {
  const [dir, shallow] = [history(START, ['2025-02-01', LOWER]), scratch()];
  git(shallow, 'clone', '-q', '--depth=1', `file://${dir}`, '.');
  const refusal = (reason) => ({ status: 2, stdout: '', stderr: expect.stringContaining(reason) });
  expect(replay(shallow, '--format', 'json')).toEqual(refusal('git fetch --unshallow'));
  expect(replay(dir, '--since', '2025-02-30')).toEqual(refusal('has to be a day'));
  expect(replay(dir, '--earlier', join(dir, 'systems.csv'))).toEqual(refusal('an earlier replay'));
});

it('lists what another build gained, lost, regraded and reworded', () => {
  const dir = history(START, ['2025-02-01', data(northward('mainSt', 'elmSt', 'oakAve'))]);
  const file = join(scratch(), 'earlier.json');
  const compared = (edit, ...args) => {
    const [change] = changesOf(dir);
    writeFileSync(file, JSON.stringify({ version: 1, changes: [{ ...change, findings: edit(change.findings) }] }));
    return replay(dir, '--earlier', file, ...args).stdout;
  };
  expect(compared((same) => same)).toContain('Nothing differs');
  const otherwise = ([first, second]) => [
    { ...first, severity: 'notice', fix: { ...first.fix, safe: false } },
    { ...second, message: 'It is odd.', fix: undefined },
    { rule: 'odd', severity: 'notice', file: `hwy_data/${H2}`, message: 'It is gone.' },
  ];
  expect(
    JSON.parse(compared(otherwise, '--format', 'json')).differences.map(
      ({ rule, of, kind, count }) => `${rule} ${of} ${kind} ${count}`,
    ),
  ).toEqual([
    'label-lowercase findings gained 1',
    'label-lowercase findings regraded 1',
    'label-lowercase findings reworded 1',
    'label-lowercase fixes gained 2',
    'label-lowercase fixes regraded 1',
    'odd findings lost 1',
  ]);
  expect(compared(otherwise)).toMatch(/1 finding reworded\n.*nt\.h001\.wpt.*\n +was warning: It is odd/);
});
