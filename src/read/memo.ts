import type { Finding } from '../findings/finding.js';
import type { Route, System } from '../model/system.js';
import type { Track } from '../model/track.js';
import type { ParsedTable } from '../parse/table.js';

/** Remembers what was worked out, by a key that names everything that it depends on. */
export class Cache<T> {
  constructor(private readonly known = new Map<string, T>()) {}

  get(key: string, compute: () => T, isLasting: (value: T) => boolean = () => true): T {
    const value = this.known.get(key) ?? compute();
    if (isLasting(value)) this.known.set(key, value);
    return value;
  }
}

/**
 * What the two sides of a change have in common, and what one check leaves for the next of the same data. It is keyed by
 * the ids of contents, so checking an edited head again parses and checks only what the edit touches.
 */
export class Memo {
  /** Parsed files hold for any commit, so several memos may share them. */
  constructor(
    readonly tables = new Cache<ParsedTable>(),
    readonly tracks = new Cache<Track>(),
  ) {}
  readonly systems = new Cache<System>();
  /** The points of the routes of all those systems, as far as they have been read. */
  readonly traced = new Map<Route, Track>();
  readonly findings = new Cache<readonly Finding[]>();
}
