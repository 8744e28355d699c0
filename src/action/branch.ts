import { setTimeout } from 'node:timers/promises';
import type { Pull } from '../github/pulls.js';
import type { Obstacle, Refusal } from '../report/replies.js';
import { commitSnapshot } from '../snapshot/commit.js';
import type { Comparison } from '../snapshot/comparison.js';
import type { Repository } from '../snapshot/git.js';
import { mergeFile, writeBlob } from '../snapshot/merge.js';
import type { Remote } from '../snapshot/remote.js';
import { type FileChange, readBlobs } from '../snapshot/snapshot.js';
import type { Tools } from './session.js';
import { urlOf } from './session.js';

/* Getting fixes, which are made on the merge result, onto the pull request's own branch. */

/** The same changes to the files as the head has them. Undefined if one cannot be carried over. */
export async function ontoHead(
  repository: Repository,
  checked: Comparison,
  changes: readonly FileChange[],
  head: string,
): Promise<FileChange[] | undefined> {
  const { files } = await commitSnapshot(repository, head);
  await repository.download?.(changes.flatMap(({ from }) => files.get(from) ?? []));
  const carried = changes.map((change) => {
    const { from, to, after } = change;
    const [own, merged] = [files.get(from), checked.head.files.get(from) as string];
    if (own === merged) return change;
    const id =
      own &&
      to &&
      mergeFile(
        repository,
        from,
        [own, merged, writeBlob(repository, after)].map((blob) => ({ id: blob })),
      );
    const [before, fixed] =
      own && id
        ? readBlobs(repository, [
            [from, own],
            [from, id],
          ])
        : [];
    return before && fixed && { from, to, before, after: fixed };
  });
  return carried.every((change) => change !== undefined) ? carried : undefined;
}

/** The comparison that was checked, with the changes made and stored as blobs. */
export function withFixes(repository: Repository, checked: Comparison, changes: readonly FileChange[]): Comparison {
  const files = checked.head.files.copy();
  for (const { from } of changes) files.set(from, undefined);
  for (const { to, after } of changes) if (to) files.set(to, writeBlob(repository, after));
  const changed = new Set([...checked.changed, ...changes.flatMap(({ from, to = from }) => [from, to])]);
  return { base: checked.base, head: { ...checked.head, files }, changed };
}

export function obstacleOf(
  { headRepository, headBranch, fromFork, closedToUs }: Pull,
  defaultBranch: string | undefined,
  askerMayWrite: boolean,
): Obstacle | undefined {
  if (!headRepository) return 'no-fork';
  if (fromFork) return closedToUs;
  if (headBranch === (defaultBranch ?? headBranch)) return 'default-branch';
  return askerMayWrite ? undefined : 'not-yours';
}

/** The pause before each try of a push. */
const PAUSES = [0, 1000, 3000];

/** What stands in the way for good, going by git's words. A refusal that may pass, such as a time-out, gives nothing. */
function lastingObstacle(reason: string): Obstacle | undefined {
  if (/timeout|timed out|try again|temporar|cannot lock|internal (server )?error/i.test(reason)) return undefined;
  if (/protected|GH006|GH013|rule violation/i.test(reason)) return 'protected';
  if (/denied|error: 40[13]|could not read Username/i.test(reason)) return 'denied';
  return /declined|rejected|not allowed/i.test(reason) ? 'refused' : undefined;
}

/** Pushes a commit onto the head that it was made on. A push that gives no clear answer is only repeated after a look. */
export async function pushTo(
  remote: Remote,
  { headRepository = '', headBranch, head }: Pull,
  commit: string,
): Promise<Refusal | 'moved' | undefined> {
  const url = urlOf(headRepository);
  let reason: string | undefined;
  for (const pause of [...PAUSES, undefined]) {
    await setTimeout(pause ?? 0);
    const tip = await remote.tipOf(url, headBranch);
    if (tip !== head) return tip === commit ? undefined : 'moved';
    const obstacle = lastingObstacle(reason ?? '');
    if (obstacle) return { obstacle, reason };
    if (pause === undefined) break;
    reason = await remote.push(url, commit, headBranch);
    if (reason === undefined) return undefined;
  }
  return { obstacle: 'unreachable', reason };
}

export const botAuthor = ({ inputs: { botLogin } }: Tools) => ({
  name: botLogin,
  email: `${botLogin}@users.noreply.github.com`,
});
