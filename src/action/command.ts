import type { context } from '@actions/github';
import { type Request, requestIn } from '../github/command-text.js';

/** A comment that speaks to routecheck. */
export interface Command {
  number: number;
  commentId: number;
  user: { login: string; id: number };
  byAuthor: boolean;
  request: Request | 'unclear';
}

/** Gives nothing for other talk, bots, edits and comments on plain issues. */
export function commandIn({ action, issue, comment }: (typeof context)['payload']): Command | undefined {
  const user = comment?.user;
  const isPerson = typeof user?.login === 'string' && user.type !== 'Bot' && /^[\w-]+$/.test(user.login);
  const request = requestIn(String(comment?.body ?? ''));
  if (action !== 'created' || !issue?.pull_request || !comment || !isPerson || !request) return undefined;
  return {
    number: issue.number,
    commentId: Number(comment.id),
    user: { login: user.login, id: Number(user.id) },
    byAuthor: issue.user?.login === user.login,
    request,
  };
}
