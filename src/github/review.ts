import { type Client, createOnce, isOurs, statusOf } from './client.js';
import { requestIn } from './command-text.js';
import type { Pull } from './pulls.js';
import type { Suggestion } from './suggestions.js';

export const MAX_SUGGESTIONS = 30;
const MARKER = /^<!-- routecheck:suggestion v\d+ (\w+) -->/;
/** Pages of review comments to read. Past them a repeat cannot be ruled out, so nothing is suggested. */
const MAX_PAGES = 15;

/** A review cannot be deleted, so this has to hold when its suggestions have been. */
const REVIEW_BODY =
  'routecheck looked at this push. Any fix that is still open shows below as a suggestion that the author can commit, and goes away once it is no longer needed. routecheck does not read replies to a suggestion: a command goes in a new comment at the foot of this page.';

interface Posted {
  id: number;
  fingerprint: string;
  answered: boolean;
  /** Its lines have changed, so GitHub no longer lets it be committed. */
  outdated: boolean;
}

async function postedSuggestions(client: Client, pull: Pull): Promise<Posted[]> {
  const { octokit, repo } = client;
  let pages = 0;
  const comments = await octokit.paginate(
    octokit.rest.pulls.listReviewComments,
    { ...repo, pull_number: pull.number, per_page: 100 },
    ({ data }) => {
      if (++pages > MAX_PAGES) throw new Error('the pull request has too many review comments');
      return data;
    },
  );
  // A command in a thread is never heard, and is no discussion that is worth keeping.
  const answered = new Set(comments.filter(({ body }) => !requestIn(body)).map((comment) => comment.in_reply_to_id));
  return comments.flatMap((comment) => {
    const fingerprint = isOurs(client, comment) ? MARKER.exec(comment.body)?.[1] : undefined;
    return fingerprint
      ? [{ id: comment.id, fingerprint, answered: answered.has(comment.id), outdated: comment.line === null }]
      : [];
  });
}

/** Posts the suggestions that are not there yet as one review, and deletes those that no longer hold and have no reply. */
export async function syncSuggestions(client: Client, pull: Pull, suggestions: readonly Suggestion[]): Promise<void> {
  const { octokit, repo } = client;
  const posted = await postedSuggestions(client, pull);
  const live = posted.filter(({ outdated }) => !outdated);
  const [present, wanted] = [live, suggestions].map((list) => new Set(list.map(({ fingerprint }) => fingerprint))) as [
    Set<string>,
    Set<string>,
  ];
  const standing = live.filter(({ fingerprint }) => wanted.has(fingerprint)).length;
  const fresh = suggestions
    .filter(({ fingerprint }) => !present.has(fingerprint))
    .slice(0, Math.max(0, MAX_SUGGESTIONS - standing));
  const comments = fresh.map(({ file, firstLine, lastLine, body, fingerprint }) => ({
    path: file,
    body: `<!-- routecheck:suggestion v1 ${fingerprint} -->\n${body}`,
    line: lastLine,
    side: 'RIGHT',
    ...(firstLine < lastLine && { start_line: firstLine, start_side: 'RIGHT' }),
  }));
  try {
    if (fresh.length) {
      await createOnce(
        (noRetry) =>
          octokit.rest.pulls.createReview({
            ...repo,
            pull_number: pull.number,
            commit_id: pull.head,
            event: 'COMMENT',
            body: REVIEW_BODY,
            comments,
            ...noRetry,
          }),
        async () =>
          (await postedSuggestions(client, pull)).some(
            ({ fingerprint, outdated }) => !outdated && fingerprint === fresh[0]?.fingerprint,
          ),
      );
    }
  } finally {
    const spent = posted.filter(
      ({ fingerprint, answered, outdated }) => (outdated || !wanted.has(fingerprint)) && !answered,
    );
    for (const { id } of spent.slice(0, Math.max(0, client.requestsLeft()))) {
      await octokit.rest.pulls.deleteReviewComment({ ...repo, comment_id: id }).catch((error) => {
        if (statusOf(error) !== 404) throw error;
      });
    }
  }
}
