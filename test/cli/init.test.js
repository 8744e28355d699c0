import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { cli, contents, git, PROJECT, repository, scratch } from '../support/repository.js';
import { world } from '../support/world.js';

it('writes the workflows for the default branch, overwrites nothing, and says what it did', () => {
  const dir = repository(world({ '.github/workflows/routecheck-fix.yml': 'Mine' }));
  const { status, stdout } = cli(['init', '--action', 'takoma/routecheck@v1'], { cwd: join(dir, 'hwy_data') });
  const example = readFileSync(join(PROJECT, 'examples/workflows/routecheck.yml'), 'utf8');
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/^Wrote \S+routecheck.yml\nWrote \S+comment.yml\nLeft \S+fix.yml/),
  ]);
  expect(contents(dir)).toMatchObject({
    '.github/workflows/routecheck.yml': example
      .replace('[master]', '[main]')
      .replace('OWNER/routecheck@main', 'takoma/routecheck@v1'),
    '.github/workflows/routecheck-fix.yml': 'Mine',
  });
  expect(cli(['init', dir]).stdout).toContain('Nothing was changed');
});

it('writes nothing outside a data repository', () => {
  const dir = scratch();
  expect([cli(['init', dir]).status, contents(dir)]).toEqual([2, {}]);
});

it.each([
  [{ origin: 'https://github.com/takoma/data.git' }, "github.repository == 'takoma/data'"],
  [{ origin: 'git@github.com:me/data.git', upstream: 'ssh://git@github.com/takoma/data' }, "== 'takoma/data'"],
  [{ origin: '/home/data' }, '!github.event.repository.fork'],
  [{}, '!github.event.repository.fork'],
])('with the remotes %j lets only a dispatch run elsewhere', (remotes, condition) => {
  const dir = repository(world());
  for (const remote of Object.entries(remotes)) git(dir, 'remote', 'add', ...remote);
  cli(['init', dir]);
  const guarded = Object.entries(contents(join(dir, '.github/workflows'))).map(([name, text]) => [
    name,
    text.includes(condition),
  ]);
  expect(Object.fromEntries(guarded)).toEqual({
    'routecheck.yml': true,
    'routecheck-comment.yml': true,
    'routecheck-fix.yml': true,
    'routecheck-audit.yml': false,
    'routecheck-tidy.yml': false,
  });
});
