import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'vitest';
import { H1, H2, northward, point } from '../../src/rules/example.js';
import { cacheService } from '../support/cache-service.js';
import { scratch } from '../support/repository.js';
import { runAction, standIn } from '../support/runner.js';
import { rows, world } from '../support/world.js';

const files = (label) => ({
  ...world({
    'tach.csv': rows(1, 2, 3),
    [H1]: northward('MainSt', label, 'OakAve'),
    [H2]: [point('H1', 40.02), point('ElmSt', 40.02, -100.01)],
  }),
  ...Object.fromEntries(
    [1, 2, 3, 4, 5, 6, 7, 8, 9].map((n) => [`chm_final/tach/nt.h00${n}.wpt`, point(`A${n}`, 40.02)]),
  ),
});

it('is filled on the default branch, and spares a pull request the files that are far away', async (context) => {
  const { expect } = context;
  const github = await standIn(context, files('H2'));
  github.push(files('+X1'));
  const folder = scratch();
  const run = async (event, more) => {
    github.gitRequests = [];
    const outcome = await runAction(github, event, {
      inputs: { 'cache-dir': folder },
      env: { GITHUB_SERVER_URL: github.url },
      ...more,
    });
    expect(github.gitRequests.filter((request) => request.startsWith('GET')).length).toBeLessThanOrEqual(4);
    return outcome;
  };
  const cold = await run('pull_request');
  expect([cold.outputs.warnings, readdirSync(folder)]).toEqual(['1', []]);
  await run('push', { payload: { before: github.tip('main'), after: github.tip('main') } });
  const warm = await run('pull_request');
  expect(warm.log).toContain('Found an index');
  expect(warm.summary).toBe(cold.summary);
});

it('goes on when the cache service refuses', async (context) => {
  const github = await standIn(context, files('H2'));
  github.push(files('+X1'));
  const env = {
    ACTIONS_RESULTS_URL: github.url,
    ACTIONS_CACHE_SERVICE_V2: 'true',
    ACTIONS_RUNTIME_TOKEN: 'token',
    GITHUB_SERVER_URL: github.url,
    ACTIONS_CACHE_URL: `${github.url}/`,
  };
  const run = await runAction(github, 'pull_request', { env });
  context.expect(run).toMatchObject({ status: 0, outputs: { warnings: '1' } });
  context.expect(github.requests).toContainEqual(context.expect.stringMatching(/cache/i));
});

it("is saved to GitHub's cache once for a commit, and restored by the start of its key", async (context) => {
  const { expect } = context;
  const github = await standIn(context, files('H2'));
  const [service, temp] = [await cacheService(context, github), scratch()];
  github.push(files('+X1'));
  // Every job on a runner has the same folders, and starts with them empty.
  const env = { ...service.env, RUNNER_TEMP: temp, GITHUB_WORKSPACE: temp };
  const run = (event, payload) => {
    rmSync(join(temp, 'routecheck-cache'), { recursive: true, force: true });
    return runAction(github, event, { payload, env });
  };
  const push = { before: github.tip('main'), after: github.tip('main') };
  expect((await run('push', push)).log).toContain('Found no index');
  expect(await run('push', push)).toMatchObject({ status: 0, annotations: [] });
  expect([...service.entries.keys()]).toEqual([expect.stringContaining(github.tip('main'))]);
  expect(await run('pull_request')).toMatchObject({
    log: expect.stringContaining('Found an index'),
    outputs: { warnings: '1' },
  });
});
