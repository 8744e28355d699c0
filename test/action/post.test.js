import { describe, it } from 'vitest';
import { post } from '../../src/action/post.js';
import { createClient } from '../../src/github/client.js';
import { toPull } from '../../src/github/pulls.js';
import { BOT, PERSON, WRITE_TOKEN } from '../support/github.js';
import { standIn } from '../support/runner.js';
import { CHOPPED, rows, world } from '../support/world.js';

const MARKER = '<!-- routecheck:summary v1 -->';
const [COMMENT, REVIEW, LIST] = [/^POST .*issues/, /^POST .*reviews/, /^GET .*issues/];
const SUGGESTION = { file: CHOPPED, firstLine: 2, lastLine: 3, body: 'Try this', fingerprint: 'abc' };

/** Posts a comment and a suggestion after `arrange` has set the stand-in up. */
async function posting(context, arrange) {
  const github = await standIn(context, world());
  github.push(world({ 'tach.csv': rows(1, 2) }));
  arrange(github);
  const client = createClient({
    apiUrl: github.url,
    token: WRITE_TOKEN,
    owner: 'takoma',
    repo: 'data',
    login: BOT.login,
    pace: 0.001,
  });
  await post(client, toPull(github.pull), { comment: () => 'Report', suggestions: () => [SUGGESTION] });
  return github;
}

const counts = ({ comments, reviews }) => [comments.length, reviews.length];
const inSeconds = (seconds) => ({
  'x-ratelimit-remaining': '0',
  'x-ratelimit-reset': String(Math.floor(Date.now() / 1000) + seconds),
});
const secondary = (seconds) => ({
  status: 403,
  message: 'You have exceeded a secondary rate limit',
  headers: { 'retry-after': String(seconds) },
});

describe.concurrent('comments and reviews posted', () => {
  it.for([
    ['a 502 on reading', LIST, { status: 502, times: 2 }, [1, 1]],
    ['a dropped connection on reading', LIST, { drop: true }, [1, 1]],
    ['a 500 on posting', COMMENT, { status: 500 }, [1, 1]],
    ['a 502 on a comment that was in fact posted', COMMENT, { status: 502, after: true }, [1, 1]],
    ['a dropped connection on a review that was in fact posted', REVIEW, { drop: true, after: true }, [1, 1]],
    ['a primary rate limit', LIST, { status: 403, message: 'API rate limit exceeded', headers: inSeconds(2) }, [1, 1]],
    ['a secondary rate limit', COMMENT, secondary(1), [1, 1]],
    ['a secondary rate limit as a 429', REVIEW, { ...secondary(1), status: 429 }, [1, 1]],
    [
      'a primary rate limit that lasts an hour',
      LIST,
      { status: 403, message: 'API rate limit exceeded', headers: inSeconds(3600) },
      [0, 0],
    ],
    ['a secondary rate limit that never ends', COMMENT, { ...secondary(1), times: 99 }, [0, 0]],
    ['a 403', COMMENT, { status: 403 }, [0, 0]],
    ['a 404 for the pull request', /pulls\/7$/, { status: 404 }, [0, 0]],
    ['a 422 for the review', REVIEW, { status: 422 }, [1, 0]],
    ['a 503 that never ends', LIST, { status: 503, times: 99 }, [0, 1]],
  ])('after %s', async ([, pattern, fault, expected], context) => {
    const github = await posting(context, (server) => server.fail(pattern, fault));
    context.expect(counts(github)).toEqual(expected);
    context.expect(github.faults[0].times).toBeLessThan(fault.times ?? 1);
    context.expect(github.requests.length).toBeLessThan(12);
  });
});

describe.concurrent('our comment', () => {
  it("is found on page 3, past others' comments with our marker", async (context) => {
    const github = await posting(context, (server) => {
      server.add(server.comments, { user: PERSON, body: `${MARKER}\nMine` });
      server.add(server.comments, { user: { login: 'other[bot]', type: 'Bot' }, body: `${MARKER}\nMine` });
      server.add(server.comments, { body: `Another workflow quotes ${MARKER}` });
      for (let n = 0; n < 250; n++) server.add(server.comments, { user: PERSON, body: 'Thanks' });
      server.add(server.comments, { body: `${MARKER}\nOld` });
    });
    context
      .expect(github.comments.map(({ body }) => body.slice(-6)).filter((end) => end !== 'Thanks'))
      .toEqual(['>\nMine', '>\nMine', 'v1 -->', 'Report']);
  });

  it('is posted anew if it was deleted a moment ago', async (context) => {
    const github = await posting(context, (server) => {
      server.add(server.comments, { body: `${MARKER}\nOld` });
      server.fail(/^PATCH/, { status: 404 });
    });
    context.expect(github.comments.at(-1).body).toBe(`${MARKER}\nReport`);
  });

  it('is not looked for past 50 requests', async (context) => {
    const github = await posting(context, (server) => {
      for (let n = 0; n < 6000; n++) server.add(server.comments, { user: PERSON, body: 'Thanks' });
    });
    context.expect([github.requests.length, github.writes]).toEqual([50, []]);
  });
});

it('deletes only our own outdated suggestions', async (context) => {
  const body = '<!-- routecheck:suggestion v1 0ld -->\nOld';
  const github = await posting(context, (server) => {
    server.add(server.reviewComments, { body });
    server.add(server.reviewComments, { user: PERSON, body });
  });
  context.expect(github.reviewComments).toMatchObject([{ user: PERSON }, { start_line: 2, line: 3 }]);
});

it.for([
  ['a command', '`/routecheck fix` please', false],
  ['a remark', 'This is meant', true],
])('keeps a spent suggestion whose only reply is %s: %s %s', async ([, body, kept], context) => {
  const github = await posting(context, (server) => {
    const { id } = server.add(server.reviewComments, { body: '<!-- routecheck:suggestion v1 0ld -->\nOld' });
    server.add(server.reviewComments, { user: PERSON, body, in_reply_to_id: id });
  });
  context.expect(github.reviewComments.some((comment) => comment.body.endsWith('Old'))).toBe(kept);
});
