import { execFileSync } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { commit, contents, git, lay, PROJECT, repository, scratch } from './support/repository.js';

/** Commits each version in turn and runs the release, and gives each tag with the number of its commit. */
function tagsAfter(versions, env = { GH_TOKEN: '' }) {
  const [origin, dir] = [scratch(), repository({})];
  git(origin, 'init', '-q', '--bare');
  git(dir, 'remote', 'add', 'origin', origin);
  const commits = versions.map((version) => {
    const id = commit(dir, { 'package.json': JSON.stringify({ version }) });
    execFileSync('bash', [join(PROJECT, '.ci/release')], { cwd: dir, stdio: 'pipe', env: { ...process.env, ...env } });
    return id;
  });
  const tags = git(origin, 'tag').split('\n').filter(Boolean);
  return Object.fromEntries(tags.map((tag) => [tag, commits.indexOf(git(origin, 'rev-parse', tag))]));
}

it.each([
  ['tags a version once', ['1.0.0', '1.0.0'], { v1: 0, 'v1.0.0': 0 }],
  ['moves v1 on', ['1.9.0', '1.10.0'], { v1: 1, 'v1.9.0': 0, 'v1.10.0': 1 }],
  ['never moves v1 back', ['1.1.0', '1.0.1'], { v1: 0, 'v1.1.0': 0, 'v1.0.1': 1 }],
  ['leaves v1 to version 1', ['1.0.0', '2.0.0'], { v1: 0, 'v1.0.0': 0, v2: 1, 'v2.0.0': 1 }],
  ['passes over a version that is not final', ['1.1.0-rc.1'], {}],
])('a release %s', (_, versions, tags) => expect(tagsAfter(versions)).toEqual(tags));

it('makes one GitHub Release for each version', () => {
  // This stands in for gh, and keeps each Release as a file.
  const dir = lay({
    gh: '#!/bin/sh\ncd "$(dirname "$0")"\nif [ "$2" = view ]; then test -f "$3"; else echo made >>"$3"; fi\n',
  });
  chmodSync(join(dir, 'gh'), 0o755);
  tagsAfter(['1.0.0', '1.0.0', '1.1.0'], { GH_TOKEN: 'token', PATH: `${dir}:${process.env.PATH}` });
  expect(contents(dir)).toMatchObject({ 'v1.0.0': 'made\n', 'v1.1.0': 'made\n' });
});
