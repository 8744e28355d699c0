import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { CannotRun, reasonOf } from '../failure.js';
import { LIMITS } from '../limits.js';
import { quote } from '../words.js';
import { git, type Repository } from './git.js';
import { readBlobs } from './snapshot.js';

/* Travellers' lists, in a copy of UserData or a folder of list files. */

/** Gives the lists for railways, or for highways, by name. Undefined if they cannot be had. */
export type ListSource = (railway: boolean) => ReadonlyMap<string, Buffer> | undefined;

const FOLDERS = ['list_files', 'rlist_files'];

/** Of some paths, the lists of one kind by name. Where there are no railway lists, the others are meant. */
function listsAmong(paths: readonly string[], railway: boolean): Map<string, string> {
  const ofKind = (kind: string) =>
    new Map(
      paths.flatMap(
        (path) =>
          new RegExp(`^(?:${kind}_files/)?([^/]+)\\.${kind}$`)
            .exec(path)
            ?.slice(1)
            .map((name) => [name, path] as const) ?? [],
      ),
    );
  const railways = railway ? ofKind('rlist') : undefined;
  return railways?.size ? railways : ofKind('list');
}

export function listsInFolder(dir: string): ListSource {
  try {
    const inner = FOLDERS.filter((folder) => existsSync(join(dir, folder)));
    const paths = inner.length
      ? inner.flatMap((folder) => readdirSync(join(dir, folder)).map((name) => `${folder}/${name}`))
      : readdirSync(dir);
    if (!listsAmong(paths, true).size) throw new Error('it holds no .list or .rlist file');
    const isList = (path: string) => {
      const stats = statSync(join(dir, path), { throwIfNoEntry: false });
      return stats?.isFile() && stats.size <= LIMITS.fileBytes;
    };
    return (railway) => {
      const lists = [...listsAmong(paths.sort(), railway)].filter(([, path]) => isList(path));
      return lists.length ? new Map(lists.map(([name, path]) => [name, readFileSync(join(dir, path))])) : undefined;
    };
  } catch (error) {
    throw new CannotRun(
      `The lists in ${quote(dir)} could not be read: ${reasonOf(error)}. Name a copy of UserData, or a folder of list files.`,
    );
  }
}

export function listsInCommit(repository: Repository, commit: string, railway: boolean): Map<string, Buffer> {
  const entries = [
    ...git(repository, 'ls-tree', '-r', '-l', '-z', commit).matchAll(/100\d+ blob (\w+) +(\d+)\t([^\0]*)\0/g),
  ];
  const ids = new Map(
    entries.filter(([, , size]) => Number(size) <= LIMITS.fileBytes).map(([, id = '', , path = '']) => [path, id]),
  );
  const lists = [...listsAmong([...ids.keys()], railway)];
  if (!lists.length) throw new CannotRun('it holds no list files');
  const contents = readBlobs(
    { ...repository, download: undefined },
    lists.map(([, path]) => [path, ids.get(path) as string]),
  );
  return new Map(lists.map(([name], at) => [name, contents[at] as Buffer]));
}
