import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'vitest';
import { H1, northward, point } from '../../src/rules/example.js';
import { PERSON, READ_TOKEN, UPSTREAM, WRITE_TOKEN } from '../support/github.js';
import { git, scratch } from '../support/repository.js';
import { payloadFor, runAction, standIn } from '../support/runner.js';
import { CHOPPED, CONNECTED, edited, rows, TACH, TACS, without, world } from '../support/world.js';

const numbers = (from, to) => Array.from({ length: to - from + 1 }, (_, at) => from + at);
const BASE = world({ 'tach.csv': rows(...numbers(5, 20)) });
const SOUND = world({ 'tach.csv': rows(...numbers(5, 21)) });
const BROKEN = edited(SOUND, CONNECTED, 'nt.h021', 'nt.h21');

async function pullRequest(context, head = BROKEN, options = undefined) {
  const github = await standIn(context, BASE, options);
  github.push(head);
  return github;
}

describe.concurrent('a pull request from a fork', () => {
  it('goes from a broken push, by one click, to a green check', async (context) => {
    const { expect } = context;
    const github = await pullRequest(context);
    const verdict = await runAction(github, 'pull_request');
    expect(verdict).toMatchObject({
      status: 1,
      outputs: { result: 'failed', errors: '1', warnings: '0', notices: '0' },
    });
    expect(verdict.annotations).toEqual([
      expect.stringContaining(`file=${CONNECTED},line=18,endLine=18,col=12,endColumn=17::`),
    ]);
    expect(verdict.summary).toMatch(/^## ❌/);
    expect(github.requests).toEqual([]);

    expect(await runAction(github, 'workflow_run')).toMatchObject({ status: 0, annotations: [] });
    const [{ id, body }] = github.comments;
    expect(body).toMatch(/^<!-- routecheck:summary v1 -->\n## ❌/);
    expect(body).toContain(`/takoma/data/blob/${github.pull.head.sha}/${CONNECTED}?plain=1#L18)`);
    expect(body).toContain(`/contributor/data/edit/patch-1/${CONNECTED}#L18)`);
    expect(body).toContain('`NT H21`: adds the route');
    expect(github.reviews).toMatchObject([
      { commit_id: github.pull.head.sha, event: 'COMMENT', comments: [{ path: CONNECTED, line: 18 }] },
    ]);

    await runAction(github, 'workflow_run');
    expect(github.writes).toHaveLength(2);

    github.commitSuggestions(github.reviewComments);
    expect(git(github.dir, 'show', `work:${CONNECTED}`)).toBe(SOUND[CONNECTED].trim());
    expect(await runAction(github, 'pull_request')).toMatchObject({
      status: 0,
      annotations: [],
      outputs: { result: 'passed' },
    });
    await runAction(github, 'workflow_run');
    expect(github.comments).toEqual([{ id, user: expect.anything(), body: expect.stringContaining('All fixed') }]);
    expect(github.reviewComments).toEqual([]);
  });

  it('takes over a summary and a suggestion as the first release wrote them', async (context) => {
    const github = await pullRequest(context, SOUND);
    github.add(github.comments, {
      body: '<!-- routecheck:summary v1 -->\n## ❌ This change would break the site update\n',
    });
    github.add(github.reviewComments, {
      body: '<!-- routecheck:suggestion v1 0123456789abcdef -->\n❌ Wrong',
      line: 18,
    });
    await runAction(github, 'workflow_run');
    context.expect(github.comments).toMatchObject([{ body: context.expect.stringContaining('All fixed') }]);
    context.expect(github.reviewComments).toEqual([]);
  });

  it('is served by pull_request_target alone', async (context) => {
    const github = await pullRequest(context, BROKEN, { branch: '--upload-pack=x)@octocat' });
    context
      .expect(await runAction(github, 'pull_request_target'))
      .toMatchObject({ status: 1, annotations: [context.expect.any(String)] });
    context
      .expect(github.comments)
      .toMatchObject([{ body: context.expect.stringContaining('/edit/--upload-pack%3Dx%29%40octocat/') }]);
    context.expect(github.reviews).toHaveLength(1);
  });

  it('gets no comment while it is clean or has only notices, unless asked for', async (context) => {
    const github = await pullRequest(context, { ...SOUND, 'hwy_data/NT/tach/nt.h099.wpt': '' });
    context.expect((await runAction(github, 'workflow_run')).outputs).toMatchObject({ result: 'passed', notices: '1' });
    context.expect(github.writes).toEqual([]);
    await runAction(github, 'workflow_run', { inputs: { comment: 'always' } });
    context.expect(github.comments[0].body).toMatch(/## ✅ This change is safe.*<details>.*`NT H21`: adds the route/s);
  });

  it.for([
    ['workflow_run', 'a newer push', (github) => github.push(SOUND)],
    ['workflow_run', 'closing', (github) => Object.assign(github.pull, { state: 'closed' })],
    [
      'workflow_run',
      'another repository taking the name',
      (github) => Object.assign(github.pull.head, { repo: { ...github.pull.head.repo, id: 99 } }),
    ],
    ['pull_request_target', 'a newer push', (github) => github.push(SOUND)],
    ['pull_request_target', 'closing', (github) => Object.assign(github.pull, { state: 'closed' })],
  ])('posts nothing on %s after %s', async ([event, , overtake], context) => {
    const github = await pullRequest(context);
    const payload = payloadFor(github, event);
    overtake(github);
    const { outputs, summary } = await runAction(github, event, { payload });
    context.expect([github.writes, outputs.result]).toEqual([[], event === 'workflow_run' ? 'skipped' : 'failed']);
    context.expect(summary).not.toBe('');
  });
});

describe.concurrent('fetching', () => {
  /** Puts a git on the PATH that writes down its arguments and what it is asked to fetch. */
  function spyOnGit() {
    const dir = scratch();
    const real = execFileSync('sh', ['-c', 'command -v git'], { encoding: 'utf8' }).trim();
    writeFileSync(
      join(dir, 'git'),
      `#!/bin/sh\necho "git $*" >> ${dir}/log\nif [ "$1" = fetch ]; then tee -a ${dir}/log | ${real} "$@"; else exec ${real} "$@"; fi\n`,
      { mode: 0o755 },
    );
    return { PATH: `${dir}:${process.env.PATH}`, read: () => readFileSync(join(dir, 'log'), 'utf8') };
  }

  it('passes a change without data at once', async (context) => {
    const [github, spy] = [await pullRequest(context, { ...BASE, 'README.md': 'Hello' }), spyOnGit()];
    context
      .expect(await runAction(github, 'pull_request', { env: { PATH: spy.PATH } }))
      .toMatchObject({ status: 0, summary: context.expect.stringContaining('touches no highway data') });
    context.expect(spy.read().match(/^git fetch/gm)).toHaveLength(2);
  });

  it('leaves the waypoint files alone when only a City changes', async (context) => {
    const [github, spy] = [await pullRequest(context, edited(BASE, CHOPPED, 'H5;;;;', 'H5;;;Ely;')), spyOnGit()];
    context.expect((await runAction(github, 'pull_request', { env: { PATH: spy.PATH } })).status).toBe(0);
    context.expect(spy.read()).toContain(github.tip(`work:${CHOPPED}`));
    context.expect(spy.read()).not.toContain(github.tip('work:hwy_data/NT/tach/nt.h006.wpt'));
  });

  it('sends the token only as a header, and a failed fetch is no pass', async (context) => {
    const { expect } = context;
    const [github, spy] = [await pullRequest(context), spyOnGit()];
    github.add(github.comments, { body: '<!-- routecheck:summary v1 -->\n## ✅ All fixed' });
    let header;
    github.servesGit = false;
    github.server.prependListener('request', (request) => {
      if (request.url.includes('/info/refs')) header = request.headers.authorization;
    });
    const run = await runAction(github, 'pull_request_target', {
      inputs: { 'fail-on': 'never' },
      env: { PATH: spy.PATH, GITHUB_SERVER_URL: github.url },
    });
    expect(run).toMatchObject({
      status: 2,
      outputs: { result: 'could-not-run' },
      summary: expect.stringContaining('could not be fetched'),
    });
    expect(github.comments).toMatchObject([{ body: expect.stringContaining('could not run') }]);
    const credential = Buffer.from(`x-access-token:${WRITE_TOKEN}`).toString('base64');
    expect(header).toBe(`basic ${credential}`);
    for (const secret of [WRITE_TOKEN, credential])
      expect(spy.read() + run.log.replace(/^::add-mask::.*/gm, '') + run.summary).not.toContain(secret);
  });
});

describe.concurrent('suggestions', () => {
  const suggested = async (context, head, base = BASE) => {
    const github = await standIn(context, base);
    github.push(head);
    await runAction(github, 'pull_request_target');
    context.expect(github.comments[0].body).toContain('```diff');
    return github;
  };
  const crlf = (files) => ({ ...files, [CONNECTED]: files[CONNECTED].replaceAll('\n', '\r\n') });

  it('insert a row and delete one', async (context) => {
    const row = 'tach;NT;H6;;;;nt.h006;\n';
    const wanted = world({ 'tach.csv': rows(...numbers(5, 22)) });
    const github = await suggested(
      context,
      edited(edited(wanted, CHOPPED, row, row + row), CONNECTED, 'tach;H21;;;nt.h021\n', ''),
    );
    github.commitSuggestions(github.reviewComments);
    for (const file of [CHOPPED, CONNECTED])
      context.expect(git(github.dir, 'show', `work:${file}`)).toBe(wanted[file].trim());
  });

  it.for([
    ['mixed line ends', edited(crlf(BROKEN), CONNECTED, '\r', ''), crlf(BASE)],
    ['a last line without a newline', edited(BROKEN, CONNECTED, 'nt.h21\n', 'nt.h21'), BASE],
    ['a file that the change does not touch', { ...SOUND, [CONNECTED]: BASE[CONNECTED] }, BASE],
    ['two files', without(BASE, 'hwy_data/NT/tach/nt.h006.wpt'), BASE],
  ])('stay in the comment for %s', async ([, head, base], context) => {
    context
      .expect((await suggested(context, head, base)).writes)
      .toEqual(['POST /repos/takoma/data/issues/7/comments']);
  });

  it('keep the line ends of a file that has CRLF throughout', async (context) => {
    const github = await suggested(context, crlf(BROKEN), crlf(BASE));
    github.commitSuggestions(github.reviewComments);
    context.expect(git(github.dir, 'show', `work:${CONNECTED}`)).toBe(crlf(SOUND)[CONNECTED].trim());
  });

  it('are replaced once they are outdated', async (context) => {
    const github = await suggested(context, BROKEN);
    github.reviewComments[0].line = null;
    await runAction(github, 'pull_request_target');
    context.expect(github.reviewComments).toMatchObject([{ line: 18 }]);
  });

  it('are not repeated when their line moves, and stay when someone has replied', async (context) => {
    const github = await suggested(context, BROKEN);
    github.push(edited(world({ 'tach.csv': rows(...numbers(4, 21)) }), CONNECTED, 'nt.h021', 'nt.h21'));
    await runAction(github, 'pull_request_target');
    github.add(github.reviewComments, {
      user: PERSON,
      body: 'Is that right?',
      in_reply_to_id: github.reviewComments[0].id,
    });
    github.push(SOUND);
    await runAction(github, 'pull_request_target');
    context.expect([github.reviews.length, github.reviewComments.length]).toEqual([1, 2]);
  });
});

describe.concurrent('other events', () => {
  const TWO_SYSTEMS = {
    'systems.csv': [TACH, TACS],
    'tacs.csv': ['tacs;NT;S1;;;;nt.s001'],
    [H1]: northward('mainSt', 'OakAve'),
  };

  it('workflow_dispatch audits everything or given systems, and writes each report', async (context) => {
    const { expect } = context;
    const github = await standIn(context, world(TWO_SYSTEMS));
    const { status, outputs, summary } = await runAction(github, 'workflow_dispatch', {
      inputs: { formats: 'sarif, datacheck' },
    });
    expect([status, github.requests]).toEqual([1, []]);
    expect(summary).toMatch(/\| field-count \(error\) \| 1 \| 1 \|.*### Wrong on the site.*label-lowercase/s);
    expect(JSON.parse(readFileSync(outputs['report-file'], 'utf8')).findings).toHaveLength(2);
    expect(JSON.parse(readFileSync(outputs['sarif-file'], 'utf8')).runs[0].results).toHaveLength(2);
    expect(readFileSync(outputs['datacheck-file'], 'utf8')).toBe('nt.h001;mainSt;;;LABEL_LOWERCASE;\n');
    expect(await runAction(github, 'workflow_dispatch', { inputs: { systems: 'tach' } })).toMatchObject({
      status: 0,
      outputs: { errors: '0', warnings: '1' },
    });
  });

  it('workflow_dispatch checks a pull request by number', async (context) => {
    const github = await pullRequest(context);
    context.expect((await runAction(github, 'workflow_dispatch', { inputs: { 'pull-request': '7' } })).status).toBe(1);
    context.expect(github.comments).toHaveLength(1);
    context
      .expect(await runAction(github, 'workflow_dispatch', { inputs: { 'pull-request': '8' } }))
      .toMatchObject({ status: 2, summary: context.expect.stringContaining('pull request 8') });
  });

  it('push reports what the push brought, on a new or rewritten branch too', async (context) => {
    const github = await standIn(context, world(TWO_SYSTEMS));
    const after = github.commitTo('work', world({ ...TWO_SYSTEMS, [H1]: northward('mainSt', 'oakAve') }));
    for (const before of [github.tip('main'), '0'.repeat(40), '1'.repeat(40)]) {
      const run = await runAction(github, 'push', {
        payload: { before, after },
        env: { GITHUB_SHA: after, GITHUB_REF: 'refs/heads/work' },
      });
      context.expect(run).toMatchObject({
        status: 0,
        outputs: { errors: '0', warnings: '1' },
        summary: context.expect.stringContaining('1 older problem'),
      });
    }
  });

  it('keeps the verdict when a read-only token cannot comment', async (context) => {
    const github = await pullRequest(context, edited(SOUND, CHOPPED, 'H21;;;;', 'H21; ;;;'), { from: UPSTREAM });
    context
      .expect(await runAction(github, 'pull_request'))
      .toMatchObject({ status: 0, log: context.expect.stringContaining('could not be posted (403') });
  });

  it('warns when the comment job may not write', async (context) => {
    const run = await runAction(await pullRequest(context), 'workflow_run', { inputs: { token: READ_TOKEN } });
    context.expect(run.annotations).toEqual([context.expect.stringMatching(/^::warning::.*pull-requests: write/)]);
  });

  it('names a bad input', async (context) => {
    const run = await runAction(await pullRequest(context), 'pull_request', { inputs: { 'fail-on': 'errors' } });
    context
      .expect(run)
      .toMatchObject({ status: 2, annotations: [context.expect.stringContaining('fail-on is “errors”')] });
  });
});

it("keeps a change of 5,000 files and 50,000 findings within GitHub's limits", async (context) => {
  const { expect } = context;
  const all = numbers(1, 5000);
  const tracks = all.map((n) => [
    `NT/tach/nt.h${String(n).padStart(3, '0')}.wpt`,
    numbers(1, 10).map((at) => point(`rd${at}`, 40 + at / 100, -100 - n / 1000)),
  ]);
  const github = await pullRequest(context, world({ 'tach.csv': rows(...all), ...Object.fromEntries(tracks) }));
  const { outputs, annotations, summary, log } = await runAction(github, 'pull_request_target');
  expect(JSON.parse(readFileSync(outputs['report-file'], 'utf8')).findings).toHaveLength(50_000);
  expect(annotations).toHaveLength(10);
  expect(log).toContain('leaves out 49,990 warnings');
  expect(Buffer.byteLength(summary)).toBeLessThan(1024 * 1024);
  expect(github.comments[0].body).toMatch(/no room here for a further [\d,]+ warnings.*actions\/runs\/42/);
  expect(github.reviewComments).toHaveLength(30);
  expect(github.requests.length).toBeLessThan(10);
});
