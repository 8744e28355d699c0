import { readdirSync } from 'node:fs';
import { it } from 'vitest';
import { H1, H2, northward, point } from '../../src/rules/example.js';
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
