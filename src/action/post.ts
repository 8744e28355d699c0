import * as core from '@actions/core';
import { reasonOf } from '../failure.js';
import { type Client, describeError, statusOf } from '../github/client.js';
import { findComment, writeComment } from '../github/comment.js';
import { getPull, type Pull } from '../github/pulls.js';
import { syncSuggestions } from '../github/review.js';
import type { Suggestion } from '../github/suggestions.js';
import { logLine } from '../words.js';

export interface Post {
  /** The comment's text, given the one that is there. Undefined leaves things as they are. */
  comment?(existing: string | undefined): string | undefined;
  suggestions?(): Suggestion[];
}

function explain(what: string, error: unknown): string {
  const remedy =
    statusOf(error) === 403 && !/rate limit/i.test(reasonOf(error))
      ? ' That is as it should be if a workflow_run job does the posting; otherwise give this job "pull-requests: write".'
      : '';
  return `${what} could not be posted (${describeError(error)}).${remedy}`;
}

/** Posts to a pull request that still has the commit that was checked. Nothing here can change the verdict. */
export async function post(client: Client, checked: Pull, { comment, suggestions }: Post): Promise<void> {
  const attempt = async (what: string, work: () => Promise<void>) => {
    try {
      await work();
      return true;
    } catch (error) {
      core.info(logLine(explain(what, error)));
      return statusOf(error) !== 403;
    }
  };
  if (!comment && !suggestions) return;
  const now = await getPull(client, checked.number).catch(
    (error) => void core.info(logLine(`Nothing is posted. ${reasonOf(error)}`)),
  );
  if (!now) return;
  if (!now.open || now.head !== checked.head)
    return core.info(`The pull request ${now.open ? 'has a newer push' : 'is closed'}, so nothing is posted.`);

  // The comment holds every fix, so a review that is refused loses nothing.
  const mayWrite =
    !comment ||
    (await attempt('The comment', async () => {
      const existing = await findComment(client, checked.number);
      const text = comment(existing?.body);
      if (text !== undefined) await writeComment(client, checked.number, existing, text);
    }));
  if (mayWrite && suggestions) await attempt('The suggestions', () => syncSuggestions(client, checked, suggestions()));
}
