import { once } from '../common/collections.js';
import type { ListSource } from '../parse/lists.js';
import { IndexedLists } from '../read/indexed-lists.js';
import { LabelIndex } from '../read/label-index.js';
import { withDownloads } from '../snapshot/download.js';
import { git, type Repository } from '../snapshot/git.js';
import { listsInCommit, listsInFolder } from '../snapshot/lists.js';

/** Where the travellers' lists are: a repository with their history, or a folder that is taken as it is. */
export type ListsPlace = { repository: Repository } | { folder: string };

/** Gives the lists as they were at a moment. From before their history began there are none. */
export function listsThrough(place: ListsPlace | undefined): (date: string) => ListSource | undefined {
  if (!place) return () => undefined;
  if ('folder' in place) return once(() => listsInFolder(place.folder));
  const index = new LabelIndex();
  return (date) => {
    const commit = git(place.repository, 'rev-list', '-1', '--first-parent', `--before=${date}`, 'HEAD', '--').trim();
    if (!commit) return undefined;
    const open = async (railway: boolean) => {
      const repository = withDownloads(place.repository, [commit]);
      const lists = new IndexedLists(repository, [...listsInCommit(repository, commit, railway)], index);
      await lists.updateIndex();
      return lists;
    };
    let opened: Promise<IndexedLists> | undefined;
    return async (railway, ends) => {
      opened ??= open(railway);
      return (await opened).using(ends);
    };
  };
}
