import { readdirSync, readlinkSync } from 'node:fs';
import { CannotRun, reasonOf } from '../failure.js';
import { checkFileCount } from '../limits.js';
import { quote } from '../words.js';
import { FileIndex } from './file-index.js';
import { followLinks } from './links.js';
import { isDataPath, type Snapshot } from './snapshot.js';

function entriesOf(folder: string) {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    throw new CannotRun(`${quote(folder)} could not be listed: ${reasonOf(error)}`);
  }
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
  return { files, linked: followLinks(files, links), store: { kind: 'disk', dir, inMemory: new Map() } };
}
