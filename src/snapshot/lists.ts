import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { CannotRun, reasonOf } from '../common/failure.js';
import { LIMITS } from '../common/limits.js';
import { quote } from '../common/words.js';
import { entriesOf, FOLDER, isFile, storeOf } from './commit.js';
import { catFile, type Repository } from './git.js';
import { awaitReader, type Entry } from './snapshot.js';

/* Travellers' lists, in a copy of UserData or a folder of list files. */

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

/** Gives the lists for railways, or for highways, by name. Each kind is read once. */
export function listsInFolder(dir: string): (railway: boolean) => ReadonlyMap<string, Buffer> | undefined {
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
    const read = new Map<boolean, ReadonlyMap<string, Buffer>>();
    return (railway) => {
      const lists = read.has(railway) ? [] : [...listsAmong(paths.sort(), railway)].filter(([, path]) => isList(path));
      if (lists.length) read.set(railway, new Map(lists.map(([name, path]) => [name, readFileSync(join(dir, path))])));
      return read.get(railway);
    };
  } catch (error) {
    throw new CannotRun(
      `The lists in ${quote(dir)} could not be read: ${reasonOf(error)}. Name a copy of UserData, or a folder of list files.`,
    );
  }
}

/** The blob id of each list in a commit, by the list's name. */
export async function listsInCommit(
  repository: Repository,
  commit: string,
  railway: boolean,
): Promise<Map<string, string>> {
  const entriesIn = async (folders: readonly Entry[]) => {
    const read = await awaitReader(storeOf(repository), folders);
    return folders.flatMap(([folder, tree]) =>
      entriesOf(read(tree), commit.length / 2).map((entry) => ({ ...entry, path: folder + entry.name })),
    );
  };
  const top = await entriesIn([['', `${commit}:`]]);
  const folders = top.filter(({ mode, name }) => mode === FOLDER && FOLDERS.includes(name));
  const all = [...top, ...(await entriesIn(folders.map(({ name, id }) => [`${name}/`, id])))];
  const ids = new Map(all.filter(({ mode }) => isFile(mode)).map(({ path, id }) => [path, id]));
  const lists = [...listsAmong([...ids.keys()], railway)];
  if (!lists.length) throw new CannotRun('it holds no list files');
  return new Map(lists.map(([name, path]) => [name, ids.get(path) as string]));
}

/** The contents of lists, given as name and blob id. One that is past the limit for a file is passed over. */
export async function readLists(repository: Repository, lists: readonly Entry[]): Promise<Map<string, Buffer>> {
  const ids = lists.map(([, id]) => id);
  const sizes = String(await catFile(repository, '--batch-check=%(objectsize)', ids)).split('\n');
  const usable = lists.filter((_, at) => Number(sizes[at]) <= LIMITS.fileBytes);
  const read = await awaitReader(storeOf(repository), usable);
  return new Map(usable.map(([name, id]) => [name, read(id)]));
}
