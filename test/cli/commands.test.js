import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { H1, northward, point } from '../../src/rules/example.js';
import { writeChanges } from '../../src/snapshot/write.js';
import { cli, commit, contents, git, lay, PROJECT, repository, scratch } from '../support/repository.js';
import { CHOPPED, CONNECTED, edited, moved, rows, world } from '../support/world.js';

const WPT = `hwy_data/${H1}`;
const SOUND = world({ 'tach.csv': rows(1, 2) });
const BROKEN = edited(SOUND, CONNECTED, 'nt.h002', 'nt.h02');

describe('check', () => {
  it('shows the row with the field marked, and the fix', () => {
    const { status, stdout } = cli(['check'], { cwd: lay(BROKEN), env: { PATH: process.env.PATH } });
    expect(status).toBe(1);
    expect(stdout).toContain(`${CONNECTED}:3:11: error [unknown-root]`);
    expect(stdout).toContain('      3 | tach;H2;;;nt.h02\n        |           ^^^^^^\n');
    expect(stdout).toContain('    + tach;H2;;;nt.h002\n');
    expect(stdout).not.toContain('\x1b');
  });

  it('reads a bare repository where git wants those named explicitly', () => {
    const env = {
      ...process.env,
      GIT_CONFIG_COUNT: '1',
      GIT_CONFIG_KEY_0: 'safe.bareRepository',
      GIT_CONFIG_VALUE_0: 'explicit',
    };
    const bare = scratch();
    git(bare, 'clone', '-q', '--bare', repository(BROKEN), '.');
    expect(cli(['check', bare, '--head', 'main'], { env }).status).toBe(1);
  });

  it('uses colour when asked to', () => {
    expect(cli(['check', lay(BROKEN)], { env: { FORCE_COLOR: '1' } }).stdout).toContain('\x1b[31merror\x1b[0m');
  });

  it('prints the JSON of the contract', () => {
    const report = JSON.parse(cli(['check', lay(BROKEN), '--format', 'json']).stdout);
    const finding = {
      rule: 'unknown-root',
      severity: 'error',
      file: CONNECTED,
      line: 3,
      message: expect.any(String),
      fix: { safe: true },
    };
    expect(report).toMatchObject({ version: 1, findings: [finding] });
    expect(report.findings[0].related[0]).toMatchObject({ file: CHOPPED, line: 3 });
  });

  it.each([
    ['error', 0],
    ['warning', 1],
    ['notice', 1],
    ['never', 0],
  ])('with a warning, --fail-on %s exits %i', (level, status) => {
    const { stdout, ...rest } = cli([
      'check',
      lay(world({ [H1]: northward('mainSt', 'OakAve') })),
      '--fail-on',
      level,
      '--format',
      'datacheck',
    ]);
    expect([stdout, rest.status]).toEqual(['nt.h001;mainSt;;;LABEL_LOWERCASE;\n', status]);
  });

  it('gives the same output with any number of threads', () => {
    const numbers = Array.from({ length: 6500 }, (_, at) => at + 1);
    const files = world({ 'tach.csv': rows(...numbers) });
    for (const n of numbers.filter((number) => number % 97 === 0))
      files[`hwy_data/NT/tach/nt.h${String(n).padStart(3, '0')}.wpt`] =
        `${point('mainSt', 40 + n / 1e5)}\n${point(n % 2 ? '+X1' : 'End', 41)}\n`;
    const dir = lay(files);
    const [one, three] = ['1', '3'].map(
      (threads) => cli(['check', dir, '--format', 'json', '--threads', threads]).stdout,
    );
    expect(JSON.parse(one).findings.filter(({ rule }) => rule === 'label-lowercase')).toHaveLength(67);
    expect(three).toBe(one);
  });
});

describe('exit 2, with one line that says what to do', () => {
  const shallow = () => {
    const [origin, clone] = [repository(SOUND), scratch()];
    commit(origin, BROKEN);
    git(clone, 'clone', '-q', '--depth=1', `file://${origin}`, '.');
    return clone;
  };
  it.each([
    ['no such folder', () => ['check', join(scratch(), 'nowhere')], /is not a folder/],
    ['a folder without data', () => ['check', scratch()], /holds systems\.csv/],
    ['a ref outside a repository', () => ['check', lay(SOUND), '--base', 'main'], /not a git repository/],
    ['an unknown ref', () => ['check', repository(SOUND), '--base', 'mian'], /“mian”.*spelling/],
    [
      'a ref that looks like an option',
      () => ['check', repository(SOUND), '--base=--output=x'],
      /no branch, tag or commit/,
    ],
    ['a shallow clone', () => ['check', shallow(), '--base', 'HEAD~'], /--unshallow/],
    ['an unknown option', () => ['check', '--fail_on', 'error'], /Did you mean --fail-on/],
    ['an unknown format', () => ['check', '--format', 'xml'], /text, json/],
    ['an option of another command', () => ['check', '--unsafe'], /does not take --unsafe/],
    ['an unknown rule', () => ['rules', 'sharp-angel'], /Did you mean sharp-angle/],
    ['an unknown system', () => ['check', lay(SOUND), '--systems', 'tac'], /nearest is “tach”/],
    ['no command', () => [], /--help/],
    [
      'a line past the limit',
      () => ['check', lay({ ...SOUND, [WPT]: 'x'.repeat(100_001) })],
      /Line 1 .* 100,000 characters/,
    ],
    ['a file past the limit', () => ['check', lay({ ...SOUND, [CHOPPED]: Buffer.alloc(33 << 20, 10) })], /32 MiB/],
  ])('for %s', (_, args, message) => {
    expect(cli(args())).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(new RegExp(`^routecheck: .*${message.source}.*\n$`)),
    });
  });

  it('for a missing git', () => {
    expect(cli(['check', repository(SOUND), '--base', 'main'], { env: { PATH: scratch() } })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Install git'),
    });
  });
});

describe('fix', () => {
  const NAMED = SOUND[CONNECTED].replace(';;nt.h002', ';Köln;nt.h002');
  const MESSY = {
    ...moved(SOUND, WPT, 'hwy_data/NT/tach/NT.H001 (1).wpt'),
    [CHOPPED]: Buffer.from(`\xef\xbb\xbfheader\r\ntach;NT;H1;;;;nt.h001\r\ntach;NT;H2;;;K\xf6ln;nt.h02;`, 'latin1'),
    [CONNECTED]: Buffer.from(`\ufeff${NAMED}`, 'utf16le'),
  };

  it('keeps every other byte and the file mode, and exits 1 while errors remain', () => {
    const dir = lay(MESSY);
    chmodSync(join(dir, CHOPPED), 0o640);
    expect(cli(['fix', dir]).status).toBe(1);
    expect(contents(dir, 'latin1')).toEqual({
      ...SOUND,
      [CONNECTED]: Buffer.from(NAMED).toString('latin1'),
      [CHOPPED]: '\xef\xbb\xbfheader\r\ntach;NT;H1;;;;nt.h001;\r\ntach;NT;H2;;;K\xf6ln;nt.h002;',
    });
    expect(statSync(join(dir, CHOPPED)).mode & 0o777).toBe(0o640);
    expect(cli(['fix', dir, '--unsafe']).status).toBe(0);
    expect(contents(dir)[CHOPPED]).toContain('Köln');
  });

  it('with --diff changes nothing, and prints a patch that git apply takes', () => {
    const [patched, direct] = [repository(MESSY), lay(MESSY)];
    const { stdout } = cli(['fix', patched, '--diff', '--unsafe'], { encoding: 'buffer' });
    expect(git(patched, 'status', '--porcelain')).toBe('');
    execFileSync('git', ['apply'], { cwd: patched, input: stdout, stdio: 'pipe' });
    cli(['fix', direct, '--unsafe']);
    expect(contents(patched, 'latin1')).toEqual(contents(direct, 'latin1'));
  });

  it('does not move a file through a link', () => {
    const [dir, outside] = [lay(moved(world(), WPT, 'hwy_data/CT/tach/nt.h001.wpt')), scratch()];
    symlinkSync(outside, join(dir, 'hwy_data/NT'));
    expect(cli(['fix', dir])).toMatchObject({ status: 2, stderr: expect.stringContaining('through a link') });
    expect(contents(outside)).toEqual({});
  });

  it('writes nothing if a move would overwrite a file, or a file has changed meanwhile', () => {
    const dir = lay({ a: 'one', b: 'two' });
    const change = { from: 'a', to: 'a', before: Buffer.from('one'), after: Buffer.from('new') };
    expect(() => writeChanges(dir, [{ ...change, to: 'b' }])).toThrow(/would be overwritten/);
    expect(() => writeChanges(dir, [{ ...change, to: '../c' }])).toThrow(/out of the folder/);
    writeFileSync(join(dir, 'a'), 'edited');
    expect(() => writeChanges(dir, [change])).toThrow(/edited during the check/);
    expect(contents(dir)).toEqual({ a: 'edited', b: 'two' });
  });
});

describe('paths', () => {
  const H2 = WPT.replace('001', '002');
  const TWO = { ...SOUND, [WPT]: SOUND[WPT].replace('Main', 'main'), [H2]: SOUND[H2].replace('Main', 'main') };
  const filesOf = (...command) => JSON.parse(cli(...command).stdout).findings.map(({ file }) => file);

  it('finds the top from a subfolder, and keeps to the files named', () => {
    const cwd = join(lay(TWO), 'hwy_data/NT/tach');
    expect(filesOf(['check', '--format', 'json'], { cwd })).toEqual([WPT, H2]);
    expect(filesOf(['check', 'nt.h002.wpt', '../../_systems', '--format', 'json'], { cwd })).toEqual([H2]);
  });

  it('fixes only those, and takes none from elsewhere', () => {
    const dir = lay(TWO);
    cli(['fix', join(dir, H2)]);
    expect(contents(dir)).toEqual({ ...TWO, [H2]: SOUND[H2] });
    expect(cli(['check', dir, scratch()])).toMatchObject({ status: 2, stderr: expect.stringContaining('is not in') });
  });

  it('moves an upload into its place, by a patch too', () => {
    const upload = `${SOUND[WPT]}${point('AshRd', 41.03, -101.5)}\n`;
    const [direct, patched] = [1, 2].map(() => repository(SOUND, { ...SOUND, 'scripts/nt.h001.wpt': upload }));
    cli(['fix', direct, '--base', 'main', '--unsafe']);
    execFileSync('git', ['apply'], {
      cwd: patched,
      input: cli(['fix', patched, '--base', 'main', '--unsafe', '--diff']).stdout,
    });
    for (const dir of [direct, patched]) expect(contents(dir)).toEqual({ ...SOUND, [WPT]: upload });
  });
});

describe('--lists', () => {
  const dir = () => repository(SOUND, edited(SOUND, WPT, 'OakAve', 'OakSt'));
  const breaks = (files) =>
    JSON.parse(cli(['check', dir(), '--base', 'main', '--lists', lay(files), '--format', 'json']).stdout).findings[0]
      .breaks;

  it('takes a copy of UserData or a folder of lists, and picks those for highways', () => {
    const line = 'NT H1 MainSt OakAve\n';
    expect(breaks({ 'list_files/one.list': line, 'rlist_files/two.rlist': line })).toEqual([{ list: 'one', line: 1 }]);
    expect(breaks({ 'a.b.list': `# Mine\n${line}` })).toEqual([{ list: 'a.b', line: 2 }]);
  });

  it('names a folder that holds none', () => {
    expect(cli(['check', dir(), '--lists', scratch()])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('no .list'),
    });
  });
});

it('has help, its version and the rules', () => {
  expect(cli(['--help']).stdout).toContain('routecheck fix ');
  expect(cli(['--version']).stdout.trim()).toBe(
    JSON.parse(readFileSync(join(PROJECT, 'package.json'), 'utf8')).version,
  );
  expect(cli(['rules']).stdout).toMatch(/^ {2}sharp-angle +warning /m);
  expect(cli(['rules', 'SHARP_ANGLE']).stdout).toMatch(/135 degrees.*Wrong:.*Right:/s);
});
