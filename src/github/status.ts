import { setTimeout } from 'node:timers/promises';
import type { Client } from './client.js';
import { statusOf } from './client.js';

/** GitHub may not know a commit that has only just been pushed to a fork. It is asked again after these pauses. */
const PAUSES = [1000, 3000];

export interface Status {
  context: string;
  state: 'success' | 'failure' | 'error';
  description: string;
  target_url: string;
}

/** Shows a verdict beside a commit. Setting it twice does no harm, so a failed request may be repeated. */
export async function setStatus({ octokit, repo }: Client, sha: string, status: Status): Promise<void> {
  for (let attempt = 0; ; attempt++) {
    try {
      await octokit.rest.repos.createCommitStatus({ ...repo, sha, ...status });
      return;
    } catch (error) {
      if (statusOf(error) !== 422 || attempt === PAUSES.length) throw error;
      await setTimeout(PAUSES[attempt]);
    }
  }
}
