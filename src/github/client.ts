import { retry } from '@octokit/plugin-retry';
import { throttling } from '@octokit/plugin-throttling';
import { Octokit } from '@octokit/rest';
import { reasonOf } from '../common/failure.js';

/** One repository on GitHub, and the account that our posts appear under. */
export interface Client {
  octokit: Octokit;
  repo: { owner: string; repo: string };
  login: string;
  /** How many more requests this run may make. */
  requestsLeft(): number;
}

export interface ClientOptions {
  apiUrl: string;
  token: string;
  owner: string;
  repo: string;
  login: string;
  /** Scales the pauses between retries, for tests. */
  pace?: number;
}

export const MAX_REQUESTS = 50;
/** The longest that a run waits for rate limits, all told. A secondary limit asks for a minute. */
const MAX_WAIT_SECONDS = 130;
/** GitHub itself ends a request after ten seconds. */
const REQUEST_TIMEOUT = 15_000;
/** After so many requests that time out, the API is taken to be down and no more are sent. */
const MAX_SILENCES = 2;

let clients = 0;

export function createClient({ apiUrl, token, owner, repo, login, pace = 1 }: ClientOptions): Client {
  let [requests, waited, silences] = [0, 0, 0];
  const mayWait = (seconds: number, _request: unknown, _octokit: unknown, retries: number) => {
    if (retries >= 2 || waited + seconds > MAX_WAIT_SECONDS) return false;
    waited += seconds;
    return true;
  };
  const refuse = (message: string) => Response.json({ message }, { status: 400 });
  const budgeted: typeof fetch = async (url, init) => {
    if (silences >= MAX_SILENCES) return refuse('GitHub has stopped answering');
    if (++requests > MAX_REQUESTS) return refuse(`routecheck stops at ${MAX_REQUESTS} requests`);
    const signal = AbortSignal.timeout(REQUEST_TIMEOUT);
    try {
      // The body is read here, since an answer can also stall halfway.
      const response = await fetch(url, { ...init, signal });
      await response.clone().arrayBuffer();
      return response;
    } catch (error) {
      if (signal.aborted) silences++;
      throw error;
    }
  };
  const quiet = () => {};
  const octokit = new (Octokit.plugin(retry, throttling))({
    auth: token || undefined,
    baseUrl: apiUrl,
    userAgent: 'routecheck',
    log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
    request: { fetch: budgeted },
    retry: { retries: 2, retryAfterBaseValue: 1000 * pace, doNotRetry: [400, 401, 403, 404, 410, 422, 429, 451] },
    throttle: {
      id: `routecheck-${clients++}`,
      retryAfterBaseValue: 1000 * pace,
      onRateLimit: mayWait,
      onSecondaryRateLimit: mayWait,
    },
  });
  return { octokit, repo: { owner, repo }, login, requestsLeft: () => MAX_REQUESTS - requests };
}

export const statusOf = (error: unknown): number | undefined => (error as { status?: number } | undefined)?.status;

export const describeError = (error: unknown): string =>
  `${statusOf(error) ?? 'no answer'}: ${reasonOf(error).slice(0, 200)}`;

/** Whether a comment is one of ours: a marker alone proves nothing, as anyone can paste it. */
export const isOurs = (client: Client, { user }: { user?: { login: string } | null }): boolean =>
  user?.login.toLowerCase() === client.login.toLowerCase();

/**
 * Creates something once. A POST that fails without a clear refusal may have worked all the same, so it is only sent
 * again after `exists` has looked.
 */
export async function createOnce(
  create: (noRetry: { request: { retries: number } }) => Promise<unknown>,
  exists: () => Promise<boolean>,
): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    try {
      await create({ request: { retries: 0 } });
      return;
    } catch (error) {
      if ((statusOf(error) ?? 500) < 500) throw error;
      if (await exists()) return;
      if (attempt === 3) throw error;
    }
  }
}
