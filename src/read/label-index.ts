import type { ListEnd } from '../parse/lists.js';
import { endsIn } from '../parse/lists.js';
import { canonical } from '../parse/waypoints.js';
import type { Entry } from '../snapshot/snapshot.js';
import { pack, unpack } from './index-file.js';

const FORMAT = 'routecheck labels 1';
/** The size of a label's digest. A bit less saves about 80 KiB, and doubles the lists that are fetched in vain. */
const DIGEST_BITS = 21;

function digestOf({ name, label }: ListEnd): number {
  const text = `${name} ${canonical(label)}`;
  let digest = 0;
  for (let at = 0; at < text.length; at++)
    digest = Math.imul(digest ^ (digest >>> 15) ^ text.charCodeAt(at), 0x9e3779b1);
  return digest >>> (32 - DIGEST_BITS);
}

/**
 * Which labels each traveller's list may use. It is keyed by blob id, so an old index knows fewer lists but is never
 * wrong. It holds digests, so now and then it names a list that turns out to use none of the labels.
 */
export class LabelIndex {
  /** For each list, its digests in order, each less the one before. */
  private lists: Map<string, Int32Array>;

  constructor(saved?: Buffer) {
    this.lists = unpack(FORMAT, saved);
  }

  toBytes(): Buffer {
    return pack(FORMAT, this.lists);
  }

  get isEmpty(): boolean {
    return !this.lists.size;
  }

  knows(blob: string): boolean {
    return this.lists.has(blob);
  }

  learn(blob: string, list: Buffer): void {
    const digests = Int32Array.from(new Set(endsIn(list).map(digestOf))).sort();
    this.lists.set(
      blob,
      digests.map((digest, at) => digest - (digests[at - 1] ?? 0)),
    );
  }

  keepOnly(blobs: ReadonlySet<string>): void {
    this.lists = new Map([...this.lists].filter(([blob]) => blobs.has(blob)));
  }

  /** Those of the lists that may use any of the ends. A list that it does not know may use anything. */
  using(lists: readonly Entry[], ends: readonly ListEnd[]): Entry[] {
    const wanted = new Uint8Array(2 ** DIGEST_BITS);
    for (const end of ends) wanted[digestOf(end)] = 1;
    const usesAny = (steps: Int32Array) => {
      for (let at = 0, digest = 0; at < steps.length; at++) {
        digest += steps[at] as number;
        if (wanted[digest]) return true;
      }
      return false;
    };
    return lists.filter(([, blob]) => !this.knows(blob) || usesAny(this.lists.get(blob) as Int32Array));
  }
}
