import { type Client, createOnce, isOurs, statusOf } from './client.js';

/** Later releases have to recognise this marker too, whatever their own version is. */
const MARKER = '<!-- routecheck:summary v1 -->';
const ANY_MARKER = /^<!-- routecheck:summary v\d+[^>]*-->/;

/** What a comment keeps for the next run, in a hidden last line. */
export interface CommentState {
  /** It has told of errors or warnings, on this push or an earlier one. */
  problems: boolean;
  /** The commit that it is about. */
  head?: string;
  /** The number of each finding that has had one in this pull request, by a digest of the finding. */
  fixes?: Record<string, number>;
  /** The highest number given so far. It may be missing from `fixes`, which forgets old numbers when it is full. */
  last?: number;
  /** Digests of the fixes that it shows. */
  shown?: string[];
  /** In an alarm, digests of the errors that it tells of. */
  errors?: string[];
}

export const withState = (text: string, state: CommentState): string =>
  `${text}\n<!-- routecheck:state ${JSON.stringify(state)} -->`;

/** Undefined for a comment that has no such line. */
export function stateOf(body = ''): CommentState | undefined {
  try {
    return JSON.parse(/\n<!-- routecheck:state (\{.*\}) -->\s*$/.exec(body)?.[1] ?? '');
  } catch {
    return undefined;
  }
}

export interface OurComment {
  id: number;
  body?: string;
}

export async function findComment(
  client: Client,
  number: number,
  marker = ANY_MARKER,
): Promise<OurComment | undefined> {
  const { octokit, repo } = client;
  for await (const { data } of octokit.paginate.iterator(octokit.rest.issues.listComments, {
    ...repo,
    issue_number: number,
    per_page: 100,
  })) {
    const ours = data.find((comment) => isOurs(client, comment) && marker.test(comment.body ?? ''));
    if (ours) return ours;
  }
  return undefined;
}

/** Edits our comment in place, or posts it if there is none. */
export async function writeComment(
  client: Client,
  number: number,
  existing: OurComment | undefined,
  text: string,
): Promise<void> {
  const { octokit, repo } = client;
  const body = `${MARKER}\n${text}`;
  if (existing?.body?.trim() === body.trim()) return;
  try {
    if (existing) return void (await octokit.rest.issues.updateComment({ ...repo, comment_id: existing.id, body }));
  } catch (error) {
    // Someone deleted it a moment ago.
    if (statusOf(error) !== 404) throw error;
  }
  await createOnce(
    (noRetry) => octokit.rest.issues.createComment({ ...repo, issue_number: number, body, ...noRetry }),
    async () => (await findComment(client, number)) !== undefined,
  );
}

/** Answers a comment, once. */
export async function reply(client: Client, number: number, commentId: number, text: string): Promise<void> {
  const marker = `<!-- routecheck:reply v1 ${commentId} -->`;
  await createOnce(
    (noRetry) =>
      client.octokit.rest.issues.createComment({
        ...client.repo,
        issue_number: number,
        body: `${marker}\n${text}`,
        ...noRetry,
      }),
    async () => (await findComment(client, number, new RegExp(`^${marker}`))) !== undefined,
  );
}
