/* What a repository's workflows show of how routecheck is set up there. */
import { git, gitOrNothing, type Repository } from '../snapshot/git.js';
import { type Entry, readBlobs } from '../snapshot/snapshot.js';

/** Whether a commit has a workflow that answers commands, and that may write in some `scope` too. */
export async function hasCommandWorkflow(repository: Repository, commit: string, scope?: 'issues'): Promise<boolean> {
  const entries = git(repository, 'ls-tree', '-z', commit, '.github/workflows/').matchAll(
    /100\d+ blob (\w+)\t([^\0]*\.ya?ml)\0/g,
  );
  const workflows = [...entries].map(([, id = '', path = '']): Entry => [path, id]);
  await repository.download?.(workflows.map(([, id]) => id));
  const texts = readBlobs(repository, workflows).map((bytes) => bytes.toString().replace(/^\s*#.*/gm, ''));
  return texts.some(
    (text) =>
      /\bissue_comment\b/.test(text) && /routecheck/i.test(text) && (!scope || text.includes(`${scope}: write`)),
  );
}

const WORKS =
  'The set-up works: routecheck ran and could read this repository. Once this is merged, it makes its index and checks each pull request that touches the data.';

/** The pull request that adds routecheck touches no data, so all that it can be told is that the set-up works. */
export function setupNotes(repository: Repository, tip: string, head: string, isTrial: boolean): string[] {
  const added = gitOrNothing(
    repository,
    'diff-tree',
    '-r',
    '--name-only',
    '--no-renames',
    '--diff-filter=A',
    tip,
    head,
    '--',
    '.github/workflows',
  );
  const outlook = isTrial
    ? 'During the trial it speaks only in job summaries like this one. Run “routecheck init --step comments” to end the trial.'
    : 'It comments if it finds an error or a warning.';
  return /routecheck/i.test(added ?? '') ? [`${WORKS} ${outlook}`] : [];
}
