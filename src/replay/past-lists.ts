import type { ListSource } from '../parse/lists.js';
import { IndexedLists } from '../read/indexed-lists.js';
import type { LabelIndex } from '../read/label-index.js';
import { withDownloads } from '../snapshot/download.js';
import { git, type Repository } from '../snapshot/git.js';
import { listsInCommit, listsInFolder } from '../snapshot/lists.js';
import { keptOpen } from '../snapshot/open-git.js';

/** Where the travellers' lists are: a repository with its commits, the latest first, or a folder that is taken as it is. */
export type ListsPlace = { repository: Repository; commits: { commit: string; time: number }[] } | { folder: string };

export function placeInHistory(repository: Repository): ListsPlace {
  const lines = git(repository, 'rev-list', '--first-parent', '--timestamp', 'HEAD', '--').trim().split('\n');
  const commits = lines
    .map((line) => line.split(' '))
    .map(([seconds, commit = '']) => ({ commit, time: Number(seconds) * 1000 }));
  return { repository, commits };
}

export interface PastLists {
  /** The lists as they were at a time. From before their history began there are none. */
  at(time: number): ListSource | undefined;
  close?(): void;
}

export function pastLists(place: ListsPlace | undefined, index: LabelIndex): PastLists {
  if (!place || 'folder' in place) {
    const lists = place && listsInFolder(place.folder);
    return { at: () => lists };
  }
  const open = keptOpen(place.repository);
  const listsOf = async (commit: string, railway: boolean) => {
    const repository = withDownloads(open, [commit]);
    const lists = new IndexedLists(repository, [...(await listsInCommit(repository, commit, railway))], index);
    await lists.updateIndex();
    return lists;
  };
  const at = (time: number): ListSource | undefined => {
    const { commit } = place.commits.find((earlier) => earlier.time <= time) ?? {};
    if (!commit) return undefined;
    let lists: Promise<IndexedLists> | undefined;
    return async (railway, ends) => {
      lists ??= listsOf(commit, railway);
      return (await lists).using(ends);
    };
  };
  return { at, close: open.close };
}
