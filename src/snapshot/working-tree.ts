import { lstatSync, readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { join } from 'node:path';
import { CannotRun, reasonOf } from '../common/failure.js';
import { checkFileCount } from '../common/limits.js';
import { quote } from '../common/words.js';
import { FileIndex } from './file-index.js';
import { gitOrNothing, hasGit } from './git.js';
import { committedForms } from './line-ends.js';
import { followLinks } from './links.js';
import { isDataPath, type Snapshot } from './snapshot.js';

function entriesOf(folder: string) {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    throw new CannotRun(`${quote(folder)} could not be listed: ${reasonOf(error)}`);
  }
}

/** Where git may make no symbolic links, as on Windows, it checks each out as a file that holds its target. */
function linksSavedAsFiles(dir: string): [path: string, target: string][] {
  if (!hasGit() || gitOrNothing({ dir }, 'config', '--type=bool', 'core.symlinks') !== 'false') return [];
  const paths = gitOrNothing({ dir }, 'ls-files', '--stage', '-z')?.match(/(?<=(?:^|\0)120000 \w+ \d\t)[^\0]*/g) ?? [];
  const isFile = (path: string) => lstatSync(join(dir, path), { throwIfNoEntry: false })?.isFile();
  return paths.filter(isFile).map((path) => [path, readFileSync(join(dir, path), 'utf8')]);
}

export function workingTree(dir: string): Snapshot {
  const files = new FileIndex();
  const links = new Map<string, string>();
  let count = 0;
  const walk = (prefix: string, allData: boolean) => {
    const names = [] as string[];
    for (const entry of entriesOf(`${dir}/${prefix}`)) {
      const path = prefix + entry.name;
      if (!allData && !isDataPath(path)) {
        if (path === '.github' && entry.isDirectory()) walk('.github/', false);
      } else if (entry.isFile()) names.push(entry.name);
      else if (entry.isDirectory() && entry.name !== '.git') walk(`${path}/`, true);
      else if (entry.isSymbolicLink()) links.set(path, readlinkSync(`${dir}/${path}`));
    }
    if (names.length) files.addDiskFolder(prefix.slice(0, -1), names);
    count += names.length;
    checkFileCount(count);
  };
  walk('', false);
  for (const [path, target] of linksSavedAsFiles(dir)) {
    if (!files.has(path)) continue;
    files.set(path, undefined);
    links.set(path, target);
  }
  return {
    files,
    linked: followLinks(files, links),
    store: { kind: 'disk', dir, inMemory: new Map() },
    asCommitted: committedForms(dir),
  };
}
