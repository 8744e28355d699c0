import type { context } from '@actions/github';

/** A comment that speaks to routecheck. Without `fixes` it is mistyped. */
export interface Command {
  number: number;
  commentId: number;
  user: { login: string; id: number };
  byAuthor: boolean;
  fixes?: 'safe' | 'all' | number[];
}

function fixesNamed(words: readonly string[]): Command['fixes'] {
  const [verb, ...rest] = words;
  if (verb !== 'fix') return undefined;
  if (!rest.length) return 'safe';
  if (rest.join() === 'all') return 'all';
  return rest.every((word) => /^#?[1-9]\d{0,3}$/.test(word))
    ? rest.map((word) => Number(word.replace('#', '')))
    : undefined;
}

/** Undefined for other talk, bots, edits and comments on plain issues. */
export function commandIn({ action, issue, comment }: (typeof context)['payload']): Command | undefined {
  const [start, ...words] = String(comment?.body ?? '')
    .trimStart()
    .split(/\r?\n/, 1)
    .join('')
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);
  const user = comment?.user;
  const isPerson = typeof user?.login === 'string' && user.type !== 'Bot' && /^[\w-]+$/.test(user.login);
  if (action !== 'created' || !issue?.pull_request || !comment || !isPerson || !start?.startsWith('/routecheck'))
    return undefined;
  return {
    number: issue.number,
    commentId: Number(comment.id),
    user: { login: user.login, id: Number(user.id) },
    byAuthor: issue.user?.login === user.login,
    fixes: start === '/routecheck' ? fixesNamed(words) : undefined,
  };
}
