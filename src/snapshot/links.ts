import { posix } from 'node:path';
import { checkFileCount } from '../common/limits.js';

import type { FileIndex } from './file-index.js';

const MAX_DEPTH = 4;

/**
 * Lists what symbolic links lead to under their own names, as the site update would see it, and returns those names.
 * Targets are only looked up in `files`, so a link that leaves the data leads nowhere.
 * A top-level `data` link is left alone: findings name the real folder.
 */
export function followLinks(files: FileIndex, targets: ReadonlyMap<string, string>): Set<string> {
  const linked = new Set<string>();
  const pending = new Map<string, string[]>();
  for (const [link, target] of targets) {
    if (link === 'data' || posix.isAbsolute(target)) continue;
    const real = posix.join(posix.dirname(link), target).replace(/\/$/, '');
    if (!link.startsWith(`${real}/`)) pending.set(real, [...(pending.get(real) ?? []), link]);
  }
  let fresh = pending.size ? files.paths() : [];
  for (let depth = 0; depth < MAX_DEPTH && fresh.length; depth++) {
    const found: string[] = [];
    for (const path of fresh) {
      for (let end = path.length; end > 0; end = path.lastIndexOf('/', end - 1)) {
        for (const link of pending.get(path.slice(0, end)) ?? []) {
          const alias = link + path.slice(end);
          files.set(alias, files.get(path) as string);
          linked.add(alias);
          found.push(alias);
        }
      }
      checkFileCount(linked.size);
    }
    fresh = found;
  }
  return linked;
}
