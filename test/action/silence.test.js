import { describe, it } from 'vitest';
import { H1, northward } from '../../src/rules/example.js';
import { cacheService } from '../support/cache-service.js';
import { runAction, standIn } from '../support/runner.js';
import { world } from '../support/world.js';

async function brokenPull(context) {
  const github = await standIn(context, world({ [H1]: northward('MainSt', 'OakAve') }));
  github.push(world({ [H1]: northward('MainSt') }));
  return github;
}

const FOREVER = { silent: true, times: 99 };

describe.concurrent('a server that accepts and then stays silent', () => {
  it('costs no verdict if it is the cache, and is not waited for a second time', async (context) => {
    const github = await brokenPull(context);
    const { env } = await cacheService(context, github, { silent: true });
    const run = await runAction(github, 'push', {
      env,
      payload: { before: github.tip('main'), after: github.tip('work') },
    });
    context.expect([run.status, run.log.match(/cache could not be used/g).length]).toEqual([1, 1]);
  });

  it('costs no verdict if it is the API, and is asked twice', async (context) => {
    const github = await brokenPull(context);
    github.fail(/issues|comments/, FOREVER);
    const run = await runAction(github, 'pull_request_target');
    context.expect([run.status, github.requests.filter((line) => /comments/.test(line)).length]).toEqual([1, 2]);
  });

  it('costs no verdict if it has the lists', async (context) => {
    const github = await brokenPull(context);
    github.fail(/takoma\/lists/, FOREVER);
    const run = await runAction(github, 'pull_request', {
      inputs: { lists: 'takoma/lists' },
      env: { GITHUB_SERVER_URL: github.url },
    });
    context.expect(run).toMatchObject({ status: 1, summary: context.expect.stringContaining('could not be read') });
  });

  it('ends the job with the reason if it has the data', async (context) => {
    const github = await brokenPull(context);
    github.fail(/upload-pack/, FOREVER);
    const run = await runAction(github, 'pull_request', { env: { GITHUB_SERVER_URL: github.url } });
    context.expect(run).toMatchObject({ status: 2, summary: context.expect.stringContaining('could not be fetched') });
  });
});
