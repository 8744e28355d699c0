/* Tells from a clone's remotes where its data is on GitHub. */

import { only } from '../common/collections.js';
import { urlPath } from '../report/markdown-text.js';
import { gitOrNothing, hasGit } from '../snapshot/git.js';

/** The repository that a clone is of, as OWNER/NAME. In a clone of a fork, the remote "upstream" names the shared one. */
function repositoryOf(dir: string): string | undefined {
  const remotes = gitOrNothing({ dir }, 'remote')?.split('\n') ?? [];
  const remote = ['upstream', 'origin'].find((name) => remotes.includes(name)) ?? only(remotes);
  const url = remote && gitOrNothing({ dir }, 'config', '--get', `remote.${remote}.url`);
  return /^(?:(?:https?|ssh|git):\/\/[^/]+\/|[\w.@-]{2,}:)([\w-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(url ?? '')?.[1];
}

/** What a file's path is added to for its address. Data that is no clone is taken for a copy of Travel Mapping's. */
export function sourceOf(dir: string, ref = 'HEAD', isRailway = false): string {
  const repository = hasGit() && repositoryOf(dir);
  if (!repository) return `https://github.com/TravelMapping/${isRailway ? 'RailwayData' : 'HighwayData'}/blob/HEAD/`;
  const commit = gitOrNothing({ dir }, 'rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`);
  const folder = gitOrNothing({ dir }, 'rev-parse', '--show-prefix') ?? '';
  return `https://github.com/${urlPath(`${repository}/blob/${commit ?? 'HEAD'}/${folder}`)}`;
}
