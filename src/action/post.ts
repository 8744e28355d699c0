import * as core from '@actions/core';
import { reasonOf } from '../common/failure.js';
import { logLine } from '../common/words.js';
import { type Client, describeError, statusOf } from '../github/client.js';
import { findComment, writeComment } from '../github/comment.js';
import { getPull, type Pull } from '../github/pulls.js';
import { syncSuggestions } from '../github/review.js';
import type { Suggestion } from '../github/suggestions.js';

export interface Post {
  /** The comment's text, given the one that is there and the pull request as it is now. Undefined leaves things alone. */
  comment?(existing: string | undefined, pull: Pull): string | undefined;
  suggestions?(): Suggestion[];
  /** Another job may be the one that is meant to post, so a refusal is no cause for a warning. */
  optional?: boolean;
  /** The commit before our own push, which the API may go on naming for a moment. */
  formerHead?: string;
}

/** Posts to a pull request that still has the commit that was checked. Nothing here can change the verdict. */
export async function post(
  client: Client,
  checked: Pull,
  { comment, suggestions, optional, formerHead }: Post,
): Promise<void> {
  const attempt = async (what: string, work: () => Promise<void>) => {
    try {
      await work();
      return true;
    } catch (error) {
      const refused = statusOf(error) === 403 && !/rate limit/i.test(reasonOf(error));
      const remedy = optional
        ? ' That is as it should be if a workflow_run job does the posting; otherwise give this job "pull-requests: write".'
        : ' Give this job the permission "pull-requests: write".';
      const log = refused && optional ? core.info : core.warning;
      log(logLine(`${what} could not be posted (${describeError(error)}).${refused ? remedy : ''}`));
      return statusOf(error) !== 403;
    }
  };
  if (!comment && !suggestions) return;
  const now = await getPull(client, checked.number).catch(
    (error) =>
      void (optional ? core.info : core.warning)(
        logLine(`Nothing is posted. ${reasonOf(error)} To post, this job needs "pull-requests: write".`),
      ),
  );
  if (!now) return;
  if (!(now.open || now.merged) || ![checked.head, formerHead].includes(now.head))
    return core.info(
      `The pull request ${now.head === checked.head ? 'is closed' : 'has a newer push'}, so nothing is posted.`,
    );

  // The comment holds every fix, so a review that is refused loses nothing.
  const mayWrite =
    !comment ||
    (await attempt('The comment', async () => {
      const existing = await findComment(client, checked.number);
      const text = comment(existing?.body, now);
      if (text !== undefined) await writeComment(client, checked.number, existing, text);
    }));
  if (mayWrite && suggestions && now.open)
    await attempt('The suggestions', () => syncSuggestions(client, checked, suggestions()));
}
