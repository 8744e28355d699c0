/* Judges the latest commit of the default branch for errors, and finds the changes that brought them. */

import type { Examination } from '../check/examination.js';
import { examine } from '../check/examine.js';
import type { Finding } from '../findings/finding.js';
import type { Model } from '../model/model.js';
import { LOGS } from '../parse/schema.js';
import type { Options } from '../read/options.js';
import { PointIndex } from '../read/point-index.js';
import { ruleWithId } from '../rules/index.js';
import { type Comparison, compareCommits, type State } from '../snapshot/comparison.js';
import { git } from '../snapshot/git.js';
import type { Remote } from '../snapshot/remote.js';
import type { Session } from './session.js';

/** So many of the latest changes are searched. An error rarely stands for more than a few. */
const MAX_CHANGES = 40;
/** So many of those that touch an error's files are checked. */
const MAX_SUSPECTS = 8;

/** A change on the default branch. */
export interface Culprit {
  commit: string;
  parent: string;
  pull?: number;
}

export interface Tip {
  commit: string;
  /** The tip alone or, if all its errors can be traced, beside the last commit that had none of them. */
  target: State | Comparison;
  options: Options;
  checked: Examination;
  /** By the key of an error. */
  culprits: Map<string, Culprit>;
}

/** The settings can make any rule fail a check, but that does not make the site update abort. */
export const aborts = (finding: Pick<Finding, 'rule' | 'severity'>): boolean =>
  finding.severity === 'error' && ruleWithId(finding.rule)?.severity === 'error';

async function latestChanges(remote: Remote, tip: string): Promise<Culprit[]> {
  await remote.fetchCommits([tip], MAX_CHANGES + 1);
  const log = git(remote.repository, 'log', '--first-parent', `-${MAX_CHANGES}`, '--format=%H %P%x00%s', tip, '--');
  const changes = [...log.matchAll(/^(\w+) (\w+)[^\0\n]*\0(.*)$/gm)].map(
    ([, commit = '', parent = '', title = '']) => ({
      commit,
      parent,
      pull: Number(/(?<=^Merge pull request #)\d+|(?<=\(#)\d+(?=\)$)/.exec(title)?.[0]) || undefined,
    }),
  );
  await remote.fetchTrees([tip, ...changes.map(({ parent }) => parent)]);
  return changes;
}

/** The newest change that brings an error is the one to blame. The map ends with the oldest. */
async function trace(remote: Remote, tip: string, audit: Examination, options: Options): Promise<Map<string, Culprit>> {
  const { tree } = audit.model as Model;
  const culprits = new Map<string, Culprit>();
  let [untraced, suspects] = [audit.findings.filter(aborts), 0];
  for (const change of await latestChanges(remote, tip)) {
    const target = await compareCommits(remote.repository, change.parent, change.commit);
    const files = new Set(untraced.flatMap(({ file, related = [] }) => [file, ...related.map((place) => place.file)]));
    const systems = new Set(untraced.map(({ system }) => system));
    // An error can also come from what a change deletes, or from a code that it changes in a top-level file.
    const isConcerned = (path: string) =>
      files.has(path) ||
      (path.endsWith('.csv') && !LOGS.has(path) && (!tree.systemOf(path) || systems.has(tree.systemOf(path)))) ||
      (!tree.has(path) && systems.has(tree.systemOf(path)));
    if (!target || ![...target.changed].some(isConcerned)) continue;
    const { findings } = await examine(target, { ...options, withoutFixes: true });
    const brought = new Set(findings.filter(aborts).flatMap(({ keys }) => keys));
    const isBrought = ({ keys }: Finding) => keys.some((key) => brought.has(key));
    for (const key of untraced.filter(isBrought).flatMap(({ keys }) => keys)) culprits.set(key, change);
    untraced = untraced.filter((finding) => !isBrought(finding));
    if (!untraced.length || ++suspects === MAX_SUSPECTS) break;
  }
  return culprits;
}

export async function judgeTip(session: Session): Promise<Tip> {
  const { remote } = session;
  const opened = await session.open();
  const [{ commit }, whole] = [opened, opened.target as State];
  const options = { ...opened.options, index: new PointIndex(), filter: undefined, lists: undefined, onlyErrors: true };
  const audit = await examine(whole, options);
  const errors = audit.findings.filter(aborts);
  const culprits = errors.length ? await trace(remote, commit, audit, options) : new Map<string, Culprit>();
  const oldest = [...culprits.values()].at(-1);
  // What a change did shows more of its causes, and lets it be taken back.
  const since = oldest && (await compareCommits(remote.repository, oldest.parent, commit));
  const checked = since && (await examine(since, options));
  const found = new Set(checked?.findings.filter(aborts).flatMap(({ keys }) => keys));
  return since && checked && errors.every(({ keys }) => keys.some((key) => found.has(key)))
    ? { commit, target: since, options, checked, culprits }
    : { commit, target: whole, options, checked: audit, culprits };
}
