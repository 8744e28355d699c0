import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'vitest';
import { act } from '../support/act.js';
import { FORK, PERSON, UPSTREAM } from '../support/github.js';
import { ACT } from '../support/programs.js';
import { cli, contents, git, repository } from '../support/repository.js';
import { payloadFor, standIn } from '../support/runner.js';
import { CONNECTED, edited, world } from '../support/world.js';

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
