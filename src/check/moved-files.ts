import { Bag, best } from '../collections.js';
import type { Comparison } from '../snapshot/comparison.js';
import { readFiles } from '../snapshot/snapshot.js';

const coordinatesIn = (bytes: Buffer) => bytes.toString('latin1').match(/lat=[-\d.]+&lon=[-\d.]+/g) ?? [];

/** For each .wpt file that a change deletes, the new file that has most of its points. */
export function movedFiles({ base, head, changed }: Comparison): Map<string, string> {
  const paths = [...changed].filter((path) => !path.endsWith('.csv'));
  const holders = new Map<string, string>();
  for (const [file, bytes] of readFiles(
    head,
    paths.filter((path) => !base.files.has(path)),
  )) {
    for (const place of coordinatesIn(bytes)) holders.set(place, file);
  }
  const moves = new Map<string, string>();
  for (const [file, bytes] of holders.size
    ? readFiles(
        base,
        paths.filter((path) => !head.files.has(path)),
      )
    : []) {
    const places = coordinatesIn(bytes);
    const [to, shared = 0] =
      best(new Bag(places.flatMap((place) => holders.get(place) ?? [])).counts, ([, n]) => n) ?? [];
    if (to && shared * 2 > places.length) moves.set(file, to);
  }
  return moves;
}
