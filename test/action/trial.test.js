import { describe, it } from 'vitest';
import { PERSON } from '../support/github.js';
import { runAction, standIn } from '../support/runner.js';
import { CONNECTED, edited, world } from '../support/world.js';

const BROKEN = edited(world(), CONNECTED, 'nt.h001', 'nt.h01');
const inputs = { trial: true };
const HARMLESS = { status: 0, annotations: [] };

async function pullRequest(context, head = BROKEN) {
  const github = await standIn(context, world());
  github.push(head);
  return github;
}

describe.concurrent('a trial', () => {
  it('shows the comment in its summary, and neither fails, annotates nor posts, whatever its token may do', async (context) => {
    const github = await pullRequest(context);
    context.expect(await runAction(github, 'pull_request_target', { inputs })).toMatchObject({
      ...HARMLESS,
      outputs: { result: 'failed' },
      summary: context.expect.stringMatching(
        /would have failed, and the comment below.*would break the site update.*nt\.h01/s,
      ),
    });
    const payload = {
      action: 'created',
      issue: { number: 7, user: PERSON, pull_request: {} },
      comment: { id: 1, body: '/routecheck fix', user: PERSON },
    };
    context.expect((await runAction(github, 'issue_comment', { inputs, payload })).outputs.result).toBe('skipped');
    context.expect(github.writes).toEqual([]);
  });

  it.for([
    ['git fails', { inputs, env: { GITHUB_SERVER_URL: 'file:///no/such/folder' } }],
    ['an input is wrong', { inputs: { ...inputs, 'fail-on': 'always' } }],
  ])('passes where %s', async ([, options], context) => {
    const run = await runAction(await pullRequest(context), 'pull_request', options);
    context.expect(run).toMatchObject({ ...HARMLESS, outputs: { result: 'could-not-run' } });
  });

  it('tells the pull request that adds routecheck that the set-up works', async (context) => {
    const github = await pullRequest(context, world({ '.github/workflows/routecheck.yml': 'name: routecheck' }));
    context
      .expect((await runAction(github, 'pull_request', { inputs })).summary)
      .toMatch(/no comment would.*set-up works.*end the trial/s);
  });
});
