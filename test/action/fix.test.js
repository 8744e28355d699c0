import { execFileSync } from 'node:child_process';
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'vitest';
import { point } from '../../src/rules/example.js';
import { BOT, FORK, MAINTAINER, PERSON, UPSTREAM } from '../support/github.js';
import { contents, git, PROJECT, repository } from '../support/repository.js';
import { runAction, standIn } from '../support/runner.js';
import { CHOPPED, CONNECTED, edited, moved, rows, world } from '../support/world.js';

const WORKFLOW = {
  '.github/workflows/bot.yml': readFileSync(join(PROJECT, 'examples/workflows/routecheck-fix.yml'), 'utf8'),
};
const wpt = (n) => `hwy_data/NT/tach/nt.h0${n}.wpt`;
const BASE = world({ 'tach.csv': rows(10, 11, 12, 13, 14), ...WORKFLOW });
const SOUND = world({ 'tach.csv': rows(10, 11, 12, 13, 14, 15, 16), ...WORKFLOW });
/** A likely fix that moves a file, and then a safe one. */
const MISNAMED = moved(SOUND, wpt(15), wpt(15).replace('015', '15'));
const BROKEN = edited(MISNAMED, CONNECTED, 'nt.h016', 'nt.h16');

async function pullRequest(context, { head = BROKEN, base = BASE, summary = true, ...options } = {}) {
  const github = await standIn(context, base, options);
  github.push(head);
  if (options.from !== UPSTREAM) github.fork();
  if (summary) await runAction(github, 'workflow_run', { inputs: { suggestions: false } });
  return github;
}

function say(github, body, { user = PERSON, ...more } = {}) {
  const payload = {
    action: 'created',
    issue: { number: 7, user: PERSON, pull_request: {} },
    comment: { id: github.nextId++, body, user },
    ...more,
  };
  return runAction(github, 'issue_comment', {
    payload,
    inputs: { suggestions: false },
    env: { GITHUB_SERVER_URL: github.url },
  });
}

function branch(github) {
  github.sync();
  git(github.dir, 'checkout', '-q', 'work');
  return { files: contents(github.dir), commits: Number(git(github.dir, 'rev-list', '--count', 'main..work')) };
}

const answer = ({ comments }) => comments.at(-1).body;

describe.concurrent('/routecheck fix', () => {
  it('pushes to a fork whose other branches are at commits that were fetched without their files', async (context) => {
    const github = await standIn(context, BASE);
    // The history has to be longer than what is fetched of it.
    for (let n = 0; n < 60; n++) git(github.dir, 'commit', '-q', '--allow-empty', '-m', 'Edit');
    const older = github.commitTo('main', { ...BASE, 'README.md': 'Older' });
    git(github.dir, 'branch', '-f', 'work', github.commitTo('main', BASE));
    github.push(BROKEN);
    github.fork();
    git(github.forkDir, 'branch', 'older', older);
    await say(github, '/routecheck fix all');
    context.expect(branch(github)).toEqual({ files: SOUND, commits: 2 });
  });

  it('commits the safe fixes to a fork, then all, and keeps the summary up to date', async (context) => {
    const { expect } = context;
    const github = await pullRequest(context);
    expect(github.comments[0].body).toMatch(
      /\*\*Likely fix 1\*\*.*\*\*Fix 2\*\*.*post a new comment.*`\/routecheck fix` for/s,
    );
    const run = await say(github, '/routecheck fix\r\nThanks');
    expect(branch(github)).toEqual({ files: MISNAMED, commits: 2 });
    expect(run).toMatchObject({ status: 0, outputs: { commit: github.tip('work'), result: 'failed', errors: '1' } });
    expect(git(github.dir, 'log', '-1', '--format=%an %b', 'work')).toMatch(
      /^github-actions.*Co-authored-by: contributor <5\+contributor@/s,
    );
    expect(answer(github)).toMatch(/1 fix to `tach_con.csv`.*leaves 1 error/);

    github.lags = true;
    await say(github, '/RouteCheck fix all', { user: MAINTAINER });
    expect(branch(github)).toEqual({ files: SOUND, commits: 3 });
    expect(github.comments[0].body).toContain('All fixed');
  });

  it('takes fixes by number, and makes one commit of the same command twice', async (context) => {
    const github = await pullRequest(context);
    for (const _ of [1, 2]) await say(github, '/routecheck fix 1');
    context.expect(branch(github)).toEqual({ files: edited(SOUND, CONNECTED, 'nt.h016', 'nt.h16'), commits: 2 });
    context
      .expect([github.comments[0].body, answer(github)])
      .toEqual([context.expect.stringContaining('**Fix 2**'), context.expect.stringContaining('no such fix left')]);
  });

  it("puts a fix on the branch's own version of a file that the base has changed since", async (context) => {
    const github = await pullRequest(context, { summary: false });
    github.commitTo('main', world({ 'tach.csv': rows(9, 10, 11, 12, 13, 14), ...WORKFLOW }));
    await say(github, '/routecheck fix all');
    context.expect(branch(github).files).toEqual(SOUND);
  });

  it('is not offered where the workflow is not installed', async (context) => {
    const { '.github/workflows/bot.yml': _, ...base } = BASE;
    context.expect((await pullRequest(context, { base })).comments[0].body).not.toMatch(/\/routecheck fix|Fix \d/);
  });

  it.for([
    ['other talk', 'Try /routecheck fix', {}],
    ['a bot', '/routecheck fix', { user: BOT }],
    ['an edit', '/routecheck fix', { action: 'edited' }],
    ['a plain issue', '/routecheck fix', { issue: { number: 7, user: PERSON } }],
  ])('passes over %s at once', async ([, body, more], context) => {
    const github = await pullRequest(context, { summary: false });
    context
      .expect([(await say(github, body, more)).outputs.result, github.requests, github.gitRequests])
      .toEqual(['skipped', [], []]);
  });
});

describe.concurrent('nothing is pushed', () => {
  it.for([
    ['for a stranger', '/routecheck fix', { user: { login: 'passer-by', type: 'User' } }, /only the author/],
    ['for a mistyped command', '/routecheck fixx', {}, /these commands/],
    ['for "accept" with no number', '/routecheck accept', {}, /Which findings/],
    [
      'for a stranger who accepts',
      '/routecheck accept 1',
      { user: { login: 'passer-by', type: 'User' } },
      /only the author/,
    ],
    ['for a number that the summary lacks', '/routecheck fix 2 9', {}, /no number 9/],
  ])('%s', async ([, body, more, reason], context) => {
    const github = await pullRequest(context);
    await say(github, body, more);
    context
      .expect([branch(github).commits, github.gitRequests, answer(github)])
      .toEqual([1, [], context.expect.stringMatching(reason)]);
  });

  it('if the branch has moved and the API still names the old commit', async (context) => {
    const github = await pullRequest(context);
    git(github.forkDir, 'update-ref', 'refs/heads/patch-1', 'patch-1~');
    github.lags = true;
    await say(github, '/routecheck fix');
    context.expect([branch(github).commits, answer(github)]).toEqual([0, context.expect.stringContaining('ask again')]);
  });

  const protect = ({ forkDir }) =>
    writeFileSync(
      join(forkDir, 'hooks/pre-receive'),
      '#!/bin/sh\necho "GH006: Protected branch update failed" >&2; exit 1',
      { mode: 0o755 },
    );
  it.for([
    [
      'edits are switched off',
      {},
      (github) => Object.assign(github.pull, { maintainer_can_modify: false }),
      /box .* starts with \*\*Allow edits\*\*/,
    ],
    [
      'an organisation owns the fork',
      { from: { ...FORK, owner: { ...FORK.owner, type: 'Organization' } } },
      () => {},
      /personal fork/,
    ],
    ['the branch is protected', {}, protect, /is protected.*git said:\s+```\nremote: GH006/s],
    [
      'the token may not write',
      {},
      (github) => github.fail(/receive-pack/, { status: 403, times: 9 }),
      /contents: write/,
    ],
    ['the author may not write to the branch', { from: UPSTREAM }, () => {}, /only someone with write access/],
    ['the branch is the default one', { from: UPSTREAM, branch: 'main' }, () => {}, /never push to the default branch/],
  ])('where %s, and the patch is given', async ([, options, arrange, reason], context) => {
    const github = await pullRequest(context, { ...options, summary: false });
    const tips = () => [github.tip('main'), github.forkDir && git(github.forkDir, 'rev-parse', 'patch-1')];
    const before = tips();
    arrange(github);
    await say(github, '/routecheck fix all');
    const clone = repository(BROKEN);
    execFileSync('git', ['apply'], { cwd: clone, input: /```diff\n(.*)```/s.exec(answer(github))[1] });
    context
      .expect([tips(), answer(github), contents(clone)])
      .toEqual([before, context.expect.stringMatching(reason), SOUND]);
  });

  it('that would turn passing data into aborting data', async (context) => {
    const head = { ...world(), 'tach.csv': `${world()[CHOPPED]}${rows(2)}\n` };
    const github = await pullRequest(context, { base: world(), head, summary: false });
    await say(github, '/routecheck fix all');
    context
      .expect([branch(github).commits, answer(github)])
      .toEqual([1, context.expect.stringContaining('no such fix')]);
  });

  it('over a link', async (context) => {
    const github = await standIn(context, BASE);
    github.commitTo('work', MISNAMED);
    symlinkSync('../../../.github/routecheck.yml', join(github.dir, wpt(15)));
    github.push();
    github.fork();
    await say(github, '/routecheck fix all');
    context
      .expect([git(github.forkDir, 'rev-parse', 'patch-1'), answer(github)])
      .toEqual([github.tip('work'), context.expect.stringContaining('not a plain data file')]);
  });
});

describe.concurrent('the branch is as it was or wholly fixed', () => {
  it.for([
    ['a dropped connection once the push has landed', { drop: true, after: true }, SOUND, /I made 2 fixes/],
    ['one 502', { status: 502 }, SOUND, /I made 2 fixes/],
    ['a 502 that never ends', { status: 502, times: 99 }, BROKEN, /as it was/],
  ])('after %s', async ([, fault, files, said], context) => {
    const github = await pullRequest(context, { summary: false });
    github.fail(/^POST .*receive-pack/, fault);
    await say(github, '/routecheck fix all');
    context
      .expect([branch(github), answer(github)])
      .toEqual([{ files, commits: files === SOUND ? 2 : 1 }, context.expect.stringMatching(said)]);
  });
});

/** Pushes to the fork, as a contributor does. No run follows. */
function upload(github, files) {
  github.sync();
  github.push(files);
  git(github.dir, 'push', '-q', github.forkDir, `work:refs/heads/${github.pull.head.ref}`);
}

describe.concurrent('a number', () => {
  const SECOND_LEFT = edited(SOUND, CONNECTED, 'nt.h016', 'nt.h16');

  it('keeps its meaning after a push that mends its finding, and after a run that fails', async (context) => {
    const github = await pullRequest(context);
    upload(github, SECOND_LEFT);
    github.fail(/upload-pack/, { status: 404 });
    await runAction(github, 'workflow_run', { env: { GITHUB_SERVER_URL: github.url } });
    context.expect(github.comments[0].body).toContain('could not run');
    await runAction(github, 'workflow_run');
    context.expect(github.comments[0].body).toContain('**Fix 2**');
    await say(github, '/routecheck fix 1');
    context
      .expect([branch(github).files, answer(github)])
      .toEqual([SECOND_LEFT, context.expect.stringContaining('no such fix left')]);
  });

  it('is read from the state line as f6e3a6f wrote it', async (context) => {
    const github = await pullRequest(context, { summary: false });
    const state = `{"problems":true,"head":"${github.pull.head.sha}","fixes":{"0d08ef3336":2}}`;
    github.add(github.comments, { body: `<!-- routecheck:summary v1 -->\nOld\n<!-- routecheck:state ${state} -->` });
    await say(github, '/routecheck fix 2');
    context.expect(branch(github).files).toEqual(MISNAMED);
    context.expect(github.comments[0].body).toContain('**Likely fix 3**');
  });

  it('is read from the state line as aefb60b wrote it, with what the summary showed', async (context) => {
    const road = (...middle) =>
      world({ 'NT/tach/nt.h001.wpt': [point('AshRd', 40), ...middle, point('OakAve', 40, -100.001)], ...WORKFLOW });
    const github = await pullRequest(context, { base: road(), head: road(point('elmSt', 40.02)), summary: false });
    const state = `{"problems":true,"head":"${github.pull.head.sha}","fixes":{"895808eafd":1},"last":1,"shown":["9fc75d56"]}`;
    github.add(github.comments, { body: `<!-- routecheck:summary v1 -->\nOld\n\n<!-- routecheck:state ${state} -->` });
    await say(github, '/routecheck accept 1');
    context.expect(branch(github).files['datacheckfps.csv']).toContain('nt.h001;AshRd;elmSt;OakAve;SHARP_ANGLE;177.81');
  });
});

describe.concurrent('a summary that is behind the branch', () => {
  it('still gets the fixes that it showed', async (context) => {
    const github = await pullRequest(context);
    upload(github, { ...BROKEN, 'README.md': 'Hello' });
    await say(github, '/routecheck fix all');
    context.expect(branch(github).files).toEqual({ ...SOUND, 'README.md': 'Hello' });
  });

  it('is brought up to date before a likely fix that nobody has seen is made', async (context) => {
    const github = await pullRequest(context, { head: edited(SOUND, CONNECTED, 'nt.h016', 'nt.h16') });
    upload(github, MISNAMED);
    await say(github, '/routecheck fix all');
    context
      .expect([branch(github).files, answer(github)])
      .toEqual([MISNAMED, context.expect.stringContaining('now up to date')]);
    await say(github, '/routecheck fix all');
    context.expect(branch(github).files).toEqual(SOUND);
  });
});

describe.concurrent('the new commit', () => {
  it.for([
    ['/routecheck fix', 'failure'],
    ['/routecheck fix all', 'success'],
  ])('of %s shows the verdict %s, also where GitHub is slow to know it', async ([body, state], context) => {
    const github = await pullRequest(context, { summary: false });
    github.fail(/statuses/, { status: 422 });
    await say(github, body);
    context
      .expect(github.statuses)
      .toMatchObject([{ sha: git(github.forkDir, 'rev-parse', 'patch-1'), state, context: 'check' }]);
  });

  it('stands under a workflow that may not set a verdict', async (context) => {
    const github = await pullRequest(context, { summary: false });
    github.fail(/statuses/, { status: 403 });
    const run = await say(github, '/routecheck fix all');
    context.expect(run).toMatchObject({ status: 0, log: context.expect.stringContaining('statuses: write') });
    context
      .expect([branch(github).files, answer(github)])
      .toEqual([SOUND, context.expect.stringContaining('no verdict')]);
  });

  it('is pushed again after a refusal that passes', async (context) => {
    const github = await pullRequest(context, { summary: false });
    const once =
      '#!/bin/sh\n[ -e seen ] && exit 0\ntouch seen; echo "Unable to check this push due to timeout" >&2; exit 1';
    writeFileSync(join(github.forkDir, 'hooks/pre-receive'), once, { mode: 0o755 });
    await say(github, '/routecheck fix all');
    context.expect(branch(github).files).toEqual(SOUND);
  });
});

it('gives a patch that applies to CRLF files once Markdown has dropped the CRs', async (context) => {
  const crlf = (files) => ({ ...files, [CONNECTED]: files[CONNECTED].replaceAll('\n', '\r\n') });
  const github = await pullRequest(context, { base: crlf(BASE), head: crlf(BROKEN), summary: false });
  github.pull.maintainer_can_modify = false;
  await say(github, '/routecheck fix');
  const [, flags, patch] = /<code>git (.*?)<.*```diff\n(.*)```/s.exec(answer(github).replaceAll('\r', ''));
  const clone = repository(crlf(BROKEN));
  execFileSync('git', flags.split(' '), { cwd: clone, input: patch });
  context.expect(contents(clone)[CONNECTED].replaceAll('\r', '')).toBe(SOUND[CONNECTED]);
});

describe.concurrent('/routecheck accept', () => {
  const hairpin = (lon) => `${[point('AshRd', 40), point('ElmSt', 40.02), point('OakAve', 40, lon)].join('\n')}\n`;
  const head = { ...edited(SOUND, CONNECTED, 'nt.h016', 'nt.h16'), [wpt(15)]: hairpin(-100.001) };

  it('commits the line, with a fix if that is asked for too, and the finding goes', async (context) => {
    const github = await pullRequest(context, { head });
    context.expect(github.comments[0].body).toContain('`/routecheck accept 2`');
    await say(github, '/routecheck fix 1\n/routecheck accept 2');
    context.expect(branch(github)).toMatchObject({
      commits: 2,
      files: {
        ...SOUND,
        [wpt(15)]: head[wpt(15)],
        'datacheckfps.csv': context.expect.stringMatching(
          /^route;.*\nnt.h015;AshRd;ElmSt;OakAve;SHARP_ANGLE;177.\d+\n$/,
        ),
      },
    });
    context.expect(answer(github)).toContain('made 1 fix and added the lines that accept 1 finding');
    context.expect(github.comments[0].body).toContain('All fixed');
  });

  it.for([
    ['an error', 1, head],
    ['an angle that has changed since the summary', 2, { ...head, [wpt(15)]: hairpin(-100.002) }],
  ])('does not accept %s', async ([, number, files], context) => {
    const github = await pullRequest(context, { head });
    upload(github, files);
    await say(github, `/routecheck accept ${number}`);
    context
      .expect([branch(github).files, answer(github)])
      .toEqual([files, context.expect.stringContaining('nothing to accept')]);
  });
});

it('links the comment to the page for contributors, in the release that runs', async (context) => {
  const github = await pullRequest(context, { summary: false });
  const env = { GITHUB_ACTION_REPOSITORY: 'takoma/routecheck', GITHUB_ACTION_REF: 'v2' };
  await runAction(github, 'workflow_run', { env });
  context.expect(github.comments[0].body).toContain('/takoma/routecheck/blob/v2/docs/contributors.md)');
});

describe.concurrent('/routecheck add', () => {
  const ROAD = [point('AshRd', 40), point('ElmSt', 40.02), point('FirAve', 40.04), point('OakAve', 40.06)];
  const data = (road) => world({ 'NT/tach/nt.h001.wpt': road, 'updates.csv': [], ...WORKFLOW });
  const bypass = (at) => data(ROAD.with(at, point('BayRd', 40 + at * 0.02, -100.02)));
  const relocated = (context) => pullRequest(context, { base: data(ROAD), head: bypass(1) });

  it('lists the drafts with numbers, and commits one in the words given', async (context) => {
    const { expect } = context;
    const github = await relocated(context);
    await say(github, '/routecheck add');
    expect(answer(github)).toMatch(/\*\*Draft 1\*\*.*nt\.h001;Relocated/s);
    await say(github, '/routecheck add 1 Moved from');
    expect(answer(github)).toMatch(/Nothing was changed.*breaks off/);
    await say(github, '/routecheck add 1 Moved onto the western bypass; fixes #3');
    expect(branch(github)).toMatchObject({
      files: { 'updates.csv': expect.stringMatching(/;nt\.h001;Moved onto the western bypass, fixes #3\n$/) },
      commits: 2,
    });
    expect(git(github.dir, 'log', '-1', '--format=%B', 'work')).toMatch(/^Add 1 draft\n[^#]*$/);
  });

  it('adds no draft that has changed since it was shown', async (context) => {
    const github = await relocated(context);
    await say(github, '/routecheck add');
    github.push(bypass(2));
    github.fork();
    await say(github, '/routecheck add 1');
    context.expect(answer(github)).toContain('Nothing was changed');
  });
});

describe.concurrent('where the bot cannot push', () => {
  it('warns the maintainers, and blames no box that is ticked', async (context) => {
    const github = await pullRequest(context, { summary: false });
    github.fail(/receive-pack/, { status: 403, times: 9 });
    const { annotations } = await say(github, '/routecheck fix');
    context.expect(annotations).toEqual([context.expect.stringMatching(/^::warning::The fixes could not be pushed/)]);
    context.expect(answer(github)).not.toContain('Allow edits');
  });

  it('has a summary that says so in place of the commands', async (context) => {
    const github = await pullRequest(context, { summary: false });
    github.pull.maintainer_can_modify = false;
    await runAction(github, 'workflow_run');
    context.expect(answer(github)).toMatch(/^(?!.*\/routecheck fix).*edits by maintainers are switched off/s);
  });
});
