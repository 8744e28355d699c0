import type { Pull } from '../github/pulls.js';
import type { Obstacle } from '../report/replies.js';
import { commitSnapshot } from '../snapshot/commit.js';
import type { Comparison } from '../snapshot/comparison.js';
import type { Repository } from '../snapshot/git.js';
import { mergeFile, writeBlob } from '../snapshot/merge.js';
import { type FileChange, readBlobs, type Snapshot } from '../snapshot/snapshot.js';
import type { Tools } from './session.js';

/* Getting fixes, which are made on the merge result, onto the pull request's own branch. */

/** The same changes to the files as the head has them. Undefined if one cannot be carried over. */
export async function ontoHead(
  repository: Repository,
  checked: Snapshot,
  changes: readonly FileChange[],
  head: string,
): Promise<FileChange[] | undefined> {
  const { files } = await commitSnapshot(repository, head);
  await repository.download?.(changes.flatMap(({ from }) => files.get(from) ?? []));
  const carried = changes.map((change) => {
    const { from, to, after } = change;
    const [own, merged] = [files.get(from), checked.files.get(from) as string];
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

export const botAuthor = ({ inputs: { botLogin } }: Tools) => ({
  name: botLogin,
  email: `${botLogin}@users.noreply.github.com`,
});
