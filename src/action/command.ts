import type { context } from '@actions/github';
import { isAlarm } from '../github/alarm.js';
import type { Client } from '../github/client.js';
import { type Request, requestIn } from '../github/command-text.js';
import { type CommentState, stateOf } from '../github/comment.js';

/** A comment that speaks to routecheck. */
export interface Command {
  number: number;
  commentId: number;
  user: { login: string; id: number };
  byAuthor: boolean;
  request: Request | 'unclear';
  /** It is under our alarm, which then had this state. */
  alarm?: CommentState;
}

/** Gives nothing for other talk, bots, edits and comments on any issue but our alarm. */
export function commandIn(
  { action, issue, comment }: (typeof context)['payload'],
  client: Client,
): Command | undefined {
  const user = comment?.user;
  const isPerson = typeof user?.login === 'string' && user.type !== 'Bot' && /^[\w-]+$/.test(user.login);
  const request = requestIn(String(comment?.body ?? ''));
  if (action !== 'created' || !issue || !comment || !isPerson || !request) return undefined;
  if (!issue.pull_request && !isAlarm(client, issue)) return undefined;
  return {
    number: issue.number,
    commentId: Number(comment.id),
    user: { login: user.login, id: Number(user.id) },
    byAuthor: issue.user?.login === user.login,
    request,
    alarm: issue.pull_request ? undefined : (stateOf(issue.body) ?? { problems: true }),
  };
}
