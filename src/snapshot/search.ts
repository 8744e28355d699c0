import { groupBy } from '../collections.js';
import { gitGrep, type Repository } from './git.js';

/** Keeps the pattern within PCRE's compiled size and a Windows command line. */
const MAX_PATTERN = 16_000;

/** Two searches side by side, split by the region's first letter, beat one search on git's own threads. */
const HALVES = [[':(glob)*/[A-I]*/**'], ['.', ':(glob,exclude)*/[A-I]*/**']];

function alternatives(texts: string[]): string {
  if (texts.includes('')) return '';
  const branches = [...groupBy(texts, (text) => text.charAt(0))].map(
    ([char, group]) => (char === '.' ? '\\.' : char) + alternatives(group.map((text) => text.slice(1))),
  );
  return branches.length === 1 ? branches.join('') : `(?:${branches.join('|')})`;
}

/**
 * Matches every way to write these latitudes: with a sign, with leading or trailing zeros, or with more digits than a
 * double holds. With too many to list it matches their first digits, which only finds more.
 */
export function latitudePattern(latitudes: Iterable<number>): string {
  const written = [...new Set(latitudes)].map((lat) => {
    const size = Math.abs(lat);
    return size < 1e-6 || size >= 1e15 ? '' : String(size).replace(/^0/, '');
  });
  for (let length = 10; ; length--) {
    const digits = alternatives([...new Set(written.map((text) => text.slice(0, length)))]);
    if (digits.length <= MAX_PATTERN) return `lat=-?0*(?:${digits}|[0-9.]{16})`;
  }
}

/** Searches one commit's files, and remembers what it has searched for. */
export class LatitudeSearch {
  private readonly sought = new Set<number>();
  private readonly searches: Promise<string | undefined>[] = [];

  constructor(
    private readonly repository: Repository,
    private readonly commit: string,
  ) {}

  /** The files that match these latitudes or any given earlier. Undefined if git cannot search. */
  async find(latitudes: readonly number[]): Promise<string[] | undefined> {
    const fresh = latitudes.filter((lat) => !this.sought.has(lat));
    for (const lat of fresh) this.sought.add(lat);
    if (fresh.length) {
      const flags = ['--threads=1', '--no-color', '--no-full-name', '--no-recurse-submodules', '-l', '-z', '-a', '-P'];
      const args = [...flags, '-e', latitudePattern(fresh), this.commit, '--'];
      this.searches.push(...HALVES.map((half) => gitGrep(this.repository, [...args, ...half])));
    }
    const outputs = await Promise.all(this.searches);
    if (outputs.includes(undefined)) return undefined;
    return outputs
      .join('')
      .split('\0')
      .map((hit) => hit.slice(this.commit.length + 1))
      .filter(Boolean);
  }
}
