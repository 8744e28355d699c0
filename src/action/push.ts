/* The one way in which routecheck pushes: never by force, and only to a branch that is where it was expected. */
import { setTimeout } from 'node:timers/promises';
import type { Obstacle, Refusal } from '../report/replies.js';
import { DEPTHS, deepenUntil, isAncestor } from '../snapshot/history.js';
import type { Remote } from '../snapshot/remote.js';
import { repositoryName, urlOf } from './addresses.js';

export interface Push {
  /** "owner/name" */
  repository: string;
  branch: string;
  commit: string;
  /** The commit that the branch is at. A new branch has none. */
  expectedTip?: string;
  /** For a new branch, the commit of this repository that it starts from, and the branch that has that commit. */
  from?: { commit: string; branch: string };
}

export type PushOutcome = { kind: 'pushed' } | { kind: 'moved' } | ({ kind: 'refused' } & Refusal);

/** The pause before each try, in milliseconds. */
const PAUSES = [0, 1000, 3000];

/** What stands in the way for good, going by git's words. A refusal that may pass, such as a time-out, gives nothing. */
function lastingObstacle(reason: string): Obstacle | undefined {
  if (/timeout|timed out|try again|temporar|cannot lock|internal (server )?error/i.test(reason)) return undefined;
  if (/protected|GH006|GH013|rule violation/i.test(reason)) return 'protected';
  if (/denied|error: 40[13]|could not read Username/i.test(reason)) return 'denied';
  return /declined|rejected|not allowed/i.test(reason) ? 'refused' : undefined;
}

/**
 * Git leaves out of a push only what it can reach from the server's branches. If the branch that we started from has
 * moved on, its new commits have to be here, or git would try to send files that were never fetched.
 */
async function catchUp(remote: Remote, url: string, { commit, branch }: NonNullable<Push['from']>): Promise<void> {
  const tip = await remote.tipOf(url, branch);
  if (!tip || tip === commit) return;
  await remote.fetchCommits([tip], DEPTHS[0]);
  await deepenUntil(remote, [tip], () => isAncestor(remote, commit, tip));
}

/** A push can succeed although its answer is lost, so the branch is looked at before each new try. */
export async function push(
  remote: Remote,
  { repository, branch, commit, expectedTip, from }: Push,
): Promise<PushOutcome> {
  const url = urlOf(repository);
  let reason: string | undefined;
  for (let tries = 0; ; tries++) {
    await setTimeout(PAUSES[tries] ?? 0);
    const tip = await remote.tipOf(url, branch);
    if (tip !== expectedTip) return { kind: tip === commit ? 'pushed' : 'moved' };
    const obstacle = lastingObstacle(reason ?? '') ?? (tries === PAUSES.length ? 'unreachable' : undefined);
    if (obstacle) return { kind: 'refused', obstacle, reason };
    if (from) await catchUp(remote, url, from);
    reason = await remote.push(url, commit, branch);
    if (reason === undefined) return { kind: 'pushed' };
  }
}

/** A refusal for the log: the server's own words, and the permission only where that is what is missing. */
export function explainRefusal({ obstacle, reason = '' }: Refusal): string {
  const lines = reason
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line && !/^(To |hint:|remote:$|error: failed to push)/.test(line));
  return `${obstacle === 'denied' ? 'This job needs "contents: write". ' : ''}git said: ${lines.join(' ')}`;
}

/** The first of NAME, NAME-2, NAME-3 and so on that no branch of this repository has. */
export async function freeBranch(remote: Remote, name: string): Promise<string> {
  for (let number = 1; ; number++) {
    const branch = number > 1 ? `${name}-${number}` : name;
    if (!(await remote.tipOf(urlOf(repositoryName()), branch))) return branch;
  }
}
