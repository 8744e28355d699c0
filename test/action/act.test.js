import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'vitest';
import { act } from '../support/act.js';
import { FORK, MAINTAINER, PERSON, UPSTREAM } from '../support/github.js';
import { ACT } from '../support/programs.js';
import { cli, contents, git, repository } from '../support/repository.js';
import { payloadFor, standIn } from '../support/runner.js';
import { CONNECTED, edited, rows, world } from '../support/world.js';

const broken = (files) => edited(files, CONNECTED, 'nt.h001', 'nt.h01');

/** A stand-in with the workflows that `init` writes, and a way to run one of them. */
async function setUp(context, data, ...flags) {
  const dir = repository(data);
  cli(['init', dir, '--action', 'takoma/routecheck@v1', ...flags]);
  const files = contents(dir);
  const github = await standIn(context, files);
  const lists = join(github.root, 'TravelMapping/UserData');
  mkdirSync(lists, { recursive: true });
  repository({ 'list_files/traveller.list': 'NT H1 MainSt OakAve\n' }, undefined, lists);
  git(lists, 'config', 'uploadpack.allowFilter', 'true');
  const run = (name, event, payload = payloadFor(github, event)) =>
    act(github, files[`.github/workflows/${name}.yml`], event, payload);
  return { github, files, run };
}

describe.skipIf(!ACT).concurrent('under act, the workflows that init writes', () => {
  it("fail a fork's pull request, comment on it, and commit its fix when asked", async (context) => {
    const { expect } = context;
    const { github, files, run } = await setUp(context, world());
    github.push(broken(files));
    github.fork();
    expect(await run('routecheck', 'pull_request')).toEqual({
      status: 1,
      log: expect.stringMatching(/::error .*tach_con\.csv.*nt\.h01/),
    });
    expect(github.writes).toEqual([]);

    expect(await run('routecheck-comment', 'workflow_run')).toMatchObject({ status: 0 });
    expect(github.comments.map(({ body }) => body)).toEqual([expect.stringContaining('would break the site update')]);

    const command = {
      action: 'created',
      issue: { number: 7, user: PERSON, pull_request: { url: `${github.url}/pulls/7` } },
      comment: { id: github.nextId++, body: '/routecheck fix', user: PERSON },
    };
    expect(await run('routecheck-fix', 'issue_comment', command)).toMatchObject({ status: 0 });
    expect(git(github.forkDir, 'show', `patch-1:${CONNECTED}`)).toBe(files[CONNECTED].trim());
    expect(github.statuses).toMatchObject([{ context: 'check', state: 'success' }]);
  });

  const saying = (github, body, issue = { number: 7, user: PERSON, pull_request: {} }, user = PERSON) => ({
    action: 'created',
    issue,
    comment: { id: github.nextId++, body, user },
  });

  it('comment on a pull request that is merged already, and put its fix on a new branch', async (context) => {
    const { github, files, run } = await setUp(context, world());
    github.push(broken(files));
    github.merge();
    await run('routecheck-comment', 'workflow_run');
    context.expect(github.comments[0].body).toMatch(/was merged.*\/routecheck fix 1/s);
    await run('routecheck-fix', 'issue_comment', saying(github, '/routecheck fix 1'));
    context.expect(git(github.dir, 'show', `routecheck/fix-7:${CONNECTED}`)).toBe(files[CONNECTED].trim());
    context.expect(github.comments[1].body).toContain('/compare/main...routecheck/fix-7?expand=1');
  });

  it('turn to a new branch when the pull request is merged during a command', async (context) => {
    const { github, files, run } = await setUp(context, world());
    github.push(broken(files));
    github.fork();
    const head = github.pull.head.sha;
    github.onRequest = (route) =>
      route === 'GET /pulls/7' && github.gitRequests.length && github.pull.state === 'open' && github.merge();
    await run('routecheck-fix', 'issue_comment', saying(github, '/routecheck fix'));
    context.expect(git(github.dir, 'show', `routecheck/fix-7:${CONNECTED}`)).toBe(files[CONNECTED].trim());
    context.expect(git(github.forkDir, 'rev-parse', 'patch-1')).toBe(head);
  });

  it('raise the alarm for two pull requests that break only together, fix it, and close it', async (context) => {
    const { expect } = context;
    const { github, files, run } = await setUp(context, world({ 'tach.csv': rows(1, 3, 5, 7) }));
    const adding = (...numbers) => ({ ...files, ...world({ 'tach.csv': rows(...numbers) }) });
    github.commitTo('main', adding(1, 2, 3, 5, 7));
    github.push(adding(1, 3, 5, 7, 2));
    github.merge();
    const pushed = () => run('routecheck-alarm', 'push', { ref: 'refs/heads/main' });
    expect(await pushed()).toMatchObject({ status: 0 });
    expect(github.issues).toMatchObject([{ state: 'open', title: 'The next site update would abort' }]);
    expect(github.issues[0].body).toContain(`It came with ${github.tip('main')}`);

    await run('routecheck-fix', 'issue_comment', saying(github, '/routecheck fix all', github.issues[0], MAINTAINER));
    expect(github.issues[0].comments[0].body).toContain('Open the pull request');
    git(github.dir, 'merge', '-q', 'routecheck/alarm-100');
    await pushed();
    expect(github.issues).toMatchObject([{ state: 'closed', body: expect.stringContaining('can run') }]);
  });

  it('do not start by themselves in a fork', async (context) => {
    const { github, run } = await setUp(context, world());
    const { status } = await run('routecheck', 'push', { ref: 'refs/heads/main', repository: FORK });
    context.expect([status, github.requests, github.gitRequests]).toEqual([0, [], []]);
    await run('routecheck', 'push', { ref: 'refs/heads/main', repository: UPSTREAM });
    context.expect(github.gitRequests).not.toEqual([]);
  });

  it('pass a broken pull request in a trial, and only show the comment', async (context) => {
    const { github, files, run } = await setUp(context, world(), '--trial');
    github.push(broken(files));
    const { status, log } = await run('routecheck', 'pull_request');
    context.expect([status, github.writes]).toEqual([0, []]);
    context.expect(log).toMatch(/would have failed.*would break the site update/s);
    context.expect(log).not.toMatch(/::error|Failure/);
  });

  it('audit a region, and hand over the page although it fails', async (context) => {
    const { run } = await setUp(context, broken(world()));
    const { status, log } = await run('routecheck-audit', 'workflow_dispatch', { inputs: { regions: 'NT' } });
    context.expect([status, log.match(/(?<=Uploaded \S+\.)\w+$/gm)]).toEqual([1, ['html', 'json', 'log']]);
  });

  it('tidy in a fork', async (context) => {
    const { github, run } = await setUp(context, broken(world()));
    github.forkMain();
    const { status } = await run('routecheck-tidy', 'workflow_dispatch', {
      repository: FORK,
      inputs: { tidy: 'safe' },
    });
    context.expect(status).toBe(0);
    context.expect(git(github.forkDir, 'show', `routecheck/tidy-1:${CONNECTED}`)).toBe(world()[CONNECTED].trim());
  });
});
