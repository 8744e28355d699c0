import { execFileSync } from 'node:child_process';
import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { H1, northward } from '../../src/rules/example.js';
import { cli, commit, contents, git, lay, repository, scratch } from '../support/repository.js';
import { CONNECTED, edited, moved, world } from '../support/world.js';

const GRAPH = 'graphs/multisystem.csv';
const SOUND = world({ [GRAPH]: ['Takoma;all;tach'], [H1]: northward('MainSt', 'OakAve') });
const AUTO = { '.gitattributes': '* text=auto\n' };
const withCrlf = (files, path) => ({ ...files, [path]: files[path].replaceAll('\n', '\r\n') });
const NO_GIT = { env: { ...process.env, PATH: '' } };
const findingsIn = (dir, args = [], options) =>
  JSON.parse(cli(['check', dir, '--format', 'json', ...args], options).stdout).findings;

function cloned(origin, setting = 'core.eol=crlf') {
  const dir = scratch();
  git(dir, 'clone', '-q', '-c', setting, '-c', 'core.symlinks=false', origin, '.');
  return dir;
}

it.each([
  ['an attribute', AUTO, 'core.eol=crlf'],
  ['a setting', {}, 'core.autocrlf=true'],
  ['an attribute for the line ends', { '.gitattributes': '*.csv eol=crlf\n' }, 'core.autocrlf=false'],
])('finds nothing in CRLF that %s takes out of a commit', (_, attributes, setting) => {
  const dir = cloned(repository({ ...SOUND, ...attributes }), setting);
  expect(contents(dir)[GRAPH]).toContain('\r\n');
  expect(findingsIn(dir)).toEqual([]);
});

it('finds CRLF that git would commit, or that the browser would upload', () => {
  const committed = repository(withCrlf(SOUND, GRAPH));
  writeFileSync(join(committed, '.gitattributes'), AUTO['.gitattributes']);
  const exempt = repository(
    { ...SOUND, '.gitattributes': '* -text\n' },
    { ...withCrlf(SOUND, GRAPH), '.gitattributes': '* -text\n' },
  );
  for (const dir of [committed, exempt, lay({ ...withCrlf(SOUND, GRAPH), ...AUTO })])
    expect(findingsIn(dir)).toMatchObject([{ severity: 'error', file: GRAPH }]);
});

it('follows a link that was checked out as a file', () => {
  const origin = repository({ ...moved(SOUND, `hwy_data/${H1}`, 'hwy_data/NT/tach/real'), ...AUTO });
  symlinkSync('real', join(origin, `hwy_data/${H1}`));
  commit(origin);
  expect(findingsIn(cloned(origin))).toEqual([]);
});

it("writes a fix with the file's line ends, so that git shows that line alone", () => {
  const dir = cloned(repository({ ...edited(SOUND, CONNECTED, 'nt.h001', 'nt.h01'), ...AUTO }));
  execFileSync('git', ['apply', '--check'], { cwd: dir, input: cli(['fix', dir, '--diff']).stdout });
  expect(cli(['fix', dir]).status).toBe(0);
  expect(contents(dir)[CONNECTED]).toBe(withCrlf(SOUND, CONNECTED)[CONNECTED]);
  expect(git(dir, 'diff', '--numstat')).toBe(`1\t1\t${CONNECTED}`);
});

it('needs no git for a working tree', () => {
  const dir = cloned(repository({ ...SOUND, ...AUTO }));
  for (const args of [[], ['--regions', 'NT'], ['--systems', 'tach']])
    expect(findingsIn(dir, args, NO_GIT)).toEqual([]);
  expect(cli(['check', dir, '--format', 'html'], NO_GIT).status).toBe(0);
  expect(cli(['check', dir, '--base', 'HEAD'], NO_GIT).stderr).toContain('git was not found');
});

it.each(['utf8', 'utf16le'])('reads an earlier report that was saved as %s with a byte order mark', (encoding) => {
  const [dir, file] = [lay(edited(SOUND, `hwy_data/${H1}`, 'MainSt', 'mainSt')), join(scratch(), 'earlier.json')];
  writeFileSync(file, `\ufeff${cli(['check', dir, '--format', 'json']).stdout}`, encoding);
  expect(cli(['check', dir, '--earlier', file]).stdout).toContain('0 new, 0 mended');
});
