import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'vitest';
import { H1, H2, northward } from '../../src/rules/example.js';
import { BOT, MAINTAINER, PERSON } from '../support/github.js';
import { git, PROJECT } from '../support/repository.js';
import { runAction, standIn } from '../support/runner.js';
import { CONNECTED, edited, rows, world } from '../support/world.js';

const WORKFLOW = {
  '.github/workflows/bot.yml': readFileSync(join(PROJECT, 'examples/workflows/routecheck-fix.yml'), 'utf8'),
};
const SOUND = world({ 'tach.csv': rows(1, 2, 3, 4, 5), ...WORKFLOW });
/** Three mistakes of different kinds, so that each is a finding of its own. */
const MISTAKES = { 1: ['h001', 'h01'], 3: ['tach;H3', 'tach,H3'], 5: ['tach;H5', 'tacj;H5'] };
const mistyped = (files, ...numbers) => numbers.reduce((all, n) => edited(all, CONNECTED, ...MISTAKES[n]), files);

function say(github, body, { issue = { number: 7, user: PERSON, pull_request: {} }, user = PERSON } = {}) {
  const payload = { action: 'created', issue, comment: { id: github.nextId++, body, user } };
  return runAction(github, 'issue_comment', { payload, env: { GITHUB_SERVER_URL: github.url } });
}

const branches = ({ dir }) =>
  git(dir, 'branch', '--list', '--format=%(refname:short)', 'routecheck/*').split('\n').filter(Boolean);
const fileOn = ({ dir }, branch, file = CONNECTED) => `${git(dir, 'show', `${branch}:${file}`)}\n`;
const answer = ({ comments }) => comments.at(-1).body;

describe.concurrent('a command on a merged pull request', () => {
  async function merged(context, head, base = SOUND) {
    const github = await standIn(context, base);
    github.push(head);
    github.merge();
    await runAction(github, 'workflow_run');
    return github;
  }

  it('adds to its branch while that is ours and unmerged, and else starts another', async (context) => {
    const github = await merged(context, mistyped(SOUND, 1, 3, 5));
    await say(github, '/routecheck fix 1');
    await say(github, '/routecheck fix 2');
    context.expect(branches(github)).toEqual(['routecheck/fix-7']);
    context.expect(fileOn(github, 'routecheck/fix-7')).toBe(mistyped(SOUND, 5)[CONNECTED]);

    const theirs = github.commitTo('routecheck/fix-7', { ...mistyped(SOUND, 5), 'notes.md': 'Mine' });
    await say(github, '/routecheck fix 3');
    context.expect(github.tip('routecheck/fix-7')).toBe(theirs);
    context.expect(fileOn(github, 'routecheck/fix-7-2')).toBe(mistyped(SOUND, 1, 3)[CONNECTED]);
  });

  it("names what has been mended since, and leaves others' mistakes alone", async (context) => {
    const github = await merged(context, mistyped(SOUND, 1, 3));
    github.commitTo('main', mistyped(SOUND, 3, 5));
    await say(github, '/routecheck fix');
    context.expect(fileOn(github, 'routecheck/fix-7')).toBe(mistyped(SOUND, 5)[CONNECTED]);
    context.expect(answer(github)).toMatch(/mended since.*nt\.h01/s);
  });

  it('makes no branch if nothing is left, nor for a stranger', async (context) => {
    const github = await merged(context, mistyped(SOUND, 1));
    await say(github, '/routecheck fix', { user: { login: 'passer-by', id: 9, type: 'User' } });
    github.commitTo('main', SOUND);
    await say(github, '/routecheck fix');
    context
      .expect([branches(github), answer(github)])
      .toEqual([[], context.expect.stringContaining('Nothing is left')]);
  });

  it('commits the choice with that number', async (context) => {
    const road = northward('MainSt', 'ElmSt', 'OakAve');
    const base = world({ 'tach.csv': rows(1, 2), [H1]: road, [H2]: road, ...WORKFLOW });
    const file = 'hwy_data/NT/tach/nt.h001.wpt';
    const github = await merged(context, edited(base, file, '40.02', '40.0203'), base);
    context.expect(answer(github)).toMatch(/Likely fix 1.*Choice 2\*\* \(`\/routecheck fix 2`\)/s);
    await say(github, '/routecheck fix 1 2');
    context.expect(answer(github)).toContain('Pick one');
    await say(github, '/routecheck fix 2');
    context.expect(fileOn(github, 'routecheck/fix-7', file)).toBe(base[file]);
  });
});

describe.concurrent('the alarm', () => {
  const pushed = (github, files, options = {}) => {
    if (files) github.commitTo('main', files);
    return runAction(github, 'push', { inputs: { alarm: true, ...options.inputs }, env: options.env, payload: {} });
  };
  const states = ({ issues }) => issues.filter(({ title }) => title).map(({ state }) => state);

  it('is one issue among many, for as long as there are errors', async (context) => {
    const github = await standIn(context, SOUND);
    await pushed(github, mistyped(SOUND, 1));
    const first = github.tip('main');
    const lookalike = { state: 'open', body: github.issues[0].body };
    for (let n = 0; n < 120; n++)
      github.add(github.issues, {
        number: 200 + n,
        ...lookalike,
        ...(n % 2 ? { user: PERSON } : { user: BOT, pull_request: {} }),
      });
    await pushed(github, { ...mistyped(SOUND, 1, 3), 'notes.md': 'x' });
    context.expect(states(github)).toEqual(['open']);
    context
      .expect(github.issues[0].body)
      .toMatch(new RegExp(`2 errors.*with ${first}.*with ${github.tip('main')}`, 's'));
    context.expect(github.issues[0].body).not.toContain('@');
  });

  it('stays closed by a person until there is a new error', async (context) => {
    const github = await standIn(context, SOUND);
    await pushed(github, mistyped(SOUND, 1));
    github.issues[0].state = 'closed';
    await pushed(github, { ...mistyped(SOUND, 1), 'notes.md': 'x' });
    context.expect(states(github)).toEqual(['closed']);
    await pushed(github, mistyped(SOUND, 1, 3));
    context.expect(states(github)).toEqual(['open']);
  });

  it('judges the tip, whichever commit its run is for', async (context) => {
    const github = await standIn(context, SOUND);
    const older = github.commitTo('main', mistyped(SOUND, 1));
    const { outputs } = await pushed(github, SOUND, { env: { GITHUB_SHA: older } });
    context.expect([outputs.result, github.writes]).toEqual(['passed', []]);
  });

  it('says in the job summary why it cannot open an issue', async (context) => {
    const github = await standIn(context, mistyped(SOUND, 1));
    github.fail(/POST .*issues/, { status: 410 });
    context.expect((await pushed(github)).summary).toContain('Issues are switched off');
    const { summary, status } = await pushed(github, undefined, { inputs: { token: 'token-that-reads' } });
    context.expect([summary, status]).toEqual([context.expect.stringMatching(/issues: write.*nt\.h01/s), 1]);
  });

  it('takes commands from those with write access alone, also for an error that cannot be traced', async (context) => {
    const github = await standIn(context, mistyped(SOUND, 1));
    await pushed(github);
    await say(github, '/routecheck fix', { issue: github.issues[0] });
    context.expect(branches(github)).toEqual([]);
    await say(github, '/routecheck fix', { issue: github.issues[0], user: MAINTAINER });
    context.expect(fileOn(github, 'routecheck/alarm-100')).toBe(SOUND[CONNECTED]);
  });
});
