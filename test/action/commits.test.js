import { readFileSync } from 'node:fs';
import { describe, it } from 'vitest';
import { commit, git } from '../support/repository.js';
import { payloadFor, runAction, standIn } from '../support/runner.js';
import { CONNECTED, edited, moved, rows, TACH, TACS, world } from '../support/world.js';

const routes = (from, to) => ({ 'tach.csv': rows(...Array.from({ length: to - from + 1 }, (_, at) => from + at)) });
const BASE = world(routes(5, 20));
const SOUND = world(routes(5, 21));
const BROKEN = edited(SOUND, CONNECTED, 'nt.h021', 'nt.h21');
const CLASHING = world({ ...routes(5, 20), 'systems.csv': [TACH, TACS], 'tacs.csv': ['tacs;NT;H21;;;;nt.s021;'] });

describe.concurrent('an open pull request', () => {
  it("is checked as merged, and told in the head's lines", async (context) => {
    const github = await standIn(context, BASE);
    github.commitTo('main', world(routes(1, 20)));
    github.push(BROKEN);
    const { annotations, outputs } = await runAction(github, 'pull_request_target');
    context.expect(annotations).toEqual([context.expect.stringContaining(',line=18,')]);
    context.expect(JSON.parse(readFileSync(outputs['report-file'], 'utf8')).findings).toMatchObject([{ line: 18 }]);
    github.commitSuggestions(github.reviewComments);
    context.expect(git(github.dir, 'show', `work:${CONNECTED}`)).toBe(SOUND[CONNECTED].trim());
  });

  it.for(['lags behind', 'is absent'])('meets the present tip when the merge ref %s', async (state, context) => {
    const github = await standIn(context, BASE);
    github.push(SOUND, { merge: state !== 'is absent' });
    github.commitTo('main', { ...CLASHING, ...world({ ...routes(1, 20), 'systems.csv': [TACH, TACS] }) });
    const { annotations, summary } = await runAction(github, 'pull_request');
    context.expect(annotations).toEqual([context.expect.stringContaining('duplicate-list-name')]);
    context.expect(summary).not.toContain('would not show');
  });

  it('is checked against the commit that it started from in a conflict', async (context) => {
    const github = await standIn(context, BASE);
    github.push(SOUND);
    github.push(BROKEN, { merge: false });
    github.commitTo('main', world({ 'tach.csv': [...routes(5, 20)['tach.csv'], ...rows(30)] }));
    const { outputs, summary } = await runAction(github, 'pull_request');
    context.expect(outputs).toMatchObject({ errors: '1', warnings: '0' });
    context.expect(summary).toContain('checked against the commit that it started from');
  });

  it('waits for a merge that only GitHub can make', async (context) => {
    const file = 'hwy_data/NT/tach/nt.h099.wpt';
    const base = { ...BASE, [file]: BASE['hwy_data/NT/tach/nt.h005.wpt'] };
    const github = await standIn(context, base);
    github.commitTo('main', moved(base, file, file.replace('99', '98')));
    github.push({ ...base, [file]: `${base[file]}\n` }, { merge: false });
    github.pull.mergeable = null;
    github.onRequest = () => {
      if (github.requests.length < 3) return;
      github.push();
      git(
        github.dir,
        'update-ref',
        'refs/pull/7/merge',
        git(github.dir, 'commit-tree', '-p', 'main', '-p', 'work~', '-m', 'Merge', 'HEAD^{tree}'),
      );
      github.pull.mergeable = true;
    };
    const { status, summary } = await runAction(github, 'pull_request');
    context.expect([status, github.requests.length]).toEqual([0, 3]);
    context.expect(summary).not.toContain('conflict');
  });

  it('does not take an early common commit for the merge base while a later one is cut off', async (context) => {
    const github = await standIn(context, BASE);
    const { dir } = github;
    const first = github.tip('main');
    const start = github.commitTo('main', world(routes(1, 20)));
    const child = (tree, ...parents) =>
      git(dir, 'commit-tree', '-m', 'Edit', ...parents.flatMap((id) => ['-p', id]), `${tree}^{tree}`);
    let tip = start;
    for (let n = 0; n < 30; n++) tip = child(start, tip);
    git(dir, 'branch', '-f', 'work', start);
    git(dir, 'reset', '-q', '--hard', child(start, tip, child(first, first)));
    commit(dir, world({ 'tach.csv': [...routes(1, 20)['tach.csv'], ...rows(30)] }));
    github.push(world(routes(1, 21)), { merge: false });
    const { outputs } = await runAction(github, 'pull_request');
    context
      .expect(JSON.parse(readFileSync(outputs['report-file'], 'utf8')).changes)
      .toMatchObject([{ added: ['NT H21'] }]);
  });
});

describe.concurrent('a pull request that is merged before the job runs', () => {
  it.for(['--no-ff', '--squash', '--ff-only'])(
    'with %s keeps its verdict and gets its comment',
    async (how, context) => {
      const github = await standIn(context, BASE);
      github.push(BROKEN);
      const payload = payloadFor(github, 'pull_request');
      github.merge(how);
      github.commitTo('main', { ...BROKEN, 'README.md': 'Later' });
      context
        .expect(await runAction(github, 'pull_request', { payload }))
        .toMatchObject({ status: 1, outputs: { errors: '1' } });
      await runAction(github, 'workflow_run');
      context
        .expect(github.comments[0].body)
        .toMatch(/`main` is now affected.*new pull request.*takoma\/data\/edit\/main/s);
      context.expect(github.reviews).toEqual([]);
    },
  );
});

it.for([
  ['SHA-256 as the default hash', { GIT_DEFAULT_HASH: 'sha256' }],
  [
    'explicit bare repositories',
    { GIT_CONFIG_COUNT: '1', GIT_CONFIG_KEY_0: 'safe.bareRepository', GIT_CONFIG_VALUE_0: 'explicit' },
  ],
])('works with %s', async ([, env], context) => {
  const github = await standIn(context, BASE);
  github.push(BROKEN);
  const run = await runAction(github, 'pull_request', { env: { ...env, GITHUB_SERVER_URL: github.url } });
  context.expect(run).toMatchObject({ status: 1, outputs: { errors: '1' } });
});
