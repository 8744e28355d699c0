/* The changes that a branch has had: the commits along its first parents. */

import { CannotRun } from '../common/failure.js';
import { git, type Repository } from '../snapshot/git.js';
import { isShallow, resolveCommit, UNSHALLOW } from '../snapshot/refs.js';

/** A merged or squashed pull request, or a direct commit. */
export interface PastChange {
  commit: string;
  parent: string;
  /** When it landed, in ISO form and the committer's own time zone. */
  date: string;
  /** The days of its first and last commit, as YYYY-MM-DD. */
  days: { first?: string; last?: string };
  /** The number of its pull request. */
  number?: number;
}

/** Which changes to replay. The days are YYYY-MM-DD, and both are included. */
export interface Span {
  last?: number;
  since?: string;
  until?: string;
  commits?: ReadonlySet<string>;
}

export const DEFAULT_CHANGES = 50;

/** GitHub words the subject of a merge in the first way, and that of a squash in the second. */
const NUMBERED = /^Merge pull request #(\d+)\b|\(#(\d+)\)$/;

interface Commit {
  commit: string;
  parents: string[];
  date: string;
  subject: string;
}

function commitsUpTo(repository: Repository, tip: string): Map<string, Commit> {
  const log = git(repository, 'log', '--no-show-signature', '-z', '--format=%H%n%P%n%cI%n%s', tip, '--');
  return new Map(
    log.split('\0').map((entry) => {
      const [commit = '', parents = '', date = '', subject = ''] = entry.split('\n');
      return [commit, { commit, parents: parents ? parents.split(' ') : [], date, subject }];
    }),
  );
}

/** Takes a commit and its ancestors out of those that have not landed yet, and gives their days in order. */
function land(commit: string, pending: Map<string, Commit>): string[] {
  const [days, reached] = [[] as string[], [commit]];
  for (const id of reached) {
    const { date, parents = [] } = pending.get(id) ?? {};
    if (date) days.push(date.slice(0, 10));
    pending.delete(id);
    reached.push(...parents);
  }
  return days.sort();
}

/** The oldest comes first. A repository's first commit changes nothing that was there, and is left out. */
export function historyOf(repository: Repository): PastChange[] {
  if (isShallow(repository)) throw new CannotRun(`A replay needs the history. ${UNSHALLOW}`);
  const tip = resolveCommit(repository, 'HEAD');
  const [commits, line] = [commitsUpTo(repository, tip), [] as Commit[]];
  for (let next = commits.get(tip); next; next = next.parents[0] ? commits.get(next.parents[0]) : undefined)
    line.push(next);
  return line.reverse().flatMap(({ commit, parents: [parent], date, subject }) => {
    const days = land(commit, commits);
    const [, merged, squashed] = NUMBERED.exec(subject) ?? [];
    const number = Number(merged ?? squashed) || undefined;
    return parent ? { commit, parent, date, days: { first: days[0], last: days.at(-1) }, number } : [];
  });
}

/** The positions in the history of the changes to replay. */
export function positionsIn(history: readonly PastChange[], { last, since, until, commits }: Span): number[] {
  const isWithin = ({ commit, date }: PastChange) => {
    const day = date.slice(0, 10);
    return day >= (since ?? day) && day <= (until ?? day) && (commits?.has(commit) ?? true);
  };
  const positions = history.flatMap((change, at) => (isWithin(change) ? at : []));
  const most = last ?? (since || commits ? positions.length : DEFAULT_CHANGES);
  return positions.slice(Math.max(0, positions.length - most));
}

export const timeOf = ({ date }: PastChange): number => Date.parse(date);
