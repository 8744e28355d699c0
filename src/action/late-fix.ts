/* Carries out an order where the mistake is in the base branch already: on a merged pull request, or on the alarm. */

import * as core from '@actions/core';
import { shownIn } from '../causes/shown.js';
import type { Examination } from '../check/examination.js';
import { examine } from '../check/examine.js';
import type { Reported } from '../findings/finding.js';
import { isSafe } from '../findings/offer.js';
import type { Pull } from '../github/pulls.js';
import { fold } from '../present/fold.js';
import { present } from '../present/present.js';
import type { Options } from '../read/options.js';
import { type Repair, repair, type Work } from '../repair/repair.js';
import { urlPath } from '../report/markdown-text.js';
import * as replies from '../report/replies.js';
import { type Comparison, compareWith, type State } from '../snapshot/comparison.js';
import { withChangeTakenBack } from '../snapshot/merge.js';
import { commitChanges } from '../snapshot/new-commit.js';
import type { Snapshot } from '../snapshot/snapshot.js';
import { repositoryName, urlOf } from './addresses.js';
import { botAuthor, ontoHead } from './branch.js';
import { withNumber } from './numbers.js';
import { type Order, planFor } from './order.js';
import { deedsOfRepair, nothingFor, notPushed, type Outcome, unchanged, unlessRefused } from './outcome.js';
import { type OwnBranch, ownBranch } from './own-branch.js';
import { push } from './push.js';
import type { Opened, Session } from './session.js';
import { aborts, judgeTip } from './tip.js';

/** The base branch as it is now, and the findings that the asker has been told of. */
interface Scene {
  branchName: string;
  baseBranch: string;
  tip: string;
  /** Undefined if nothing is left of the change. */
  target?: State | Comparison;
  options: Options;
  /** The check of the target, if that has been made. */
  checked?: Examination;
  told: readonly Reported[];
  /** The data has changed since the asker was told. */
  isBehind: boolean;
}

/** The target as it will be once our branch is merged. */
async function withPending(session: Session, { tip, target }: Scene, { existing }: OwnBranch) {
  const merged = existing && (await compareWith(session.remote.repository, tip, existing.changes));
  if (!target || !merged) return target;
  const changed = new Set([...(target.changed ?? []), ...merged.changed]);
  return target.base
    ? { ...target, head: merged.head, changed }
    : { head: merged.head, committed: target.head, changed };
}

/** Those of today's findings that were told. Each is known by the same first key, and so keeps its number. */
function stillStanding(checked: Examination, told: readonly Reported[]): Reported[] {
  const byKey = new Map(told.flatMap(({ keys }) => keys.map((key) => [key, keys[0] as string] as const)));
  return fold(shownIn(checked).filter(({ keys }) => keys.some((key) => byKey.has(key)))).flatMap((finding) => {
    const first = finding.keys.map((key) => byKey.get(key)).find(Boolean);
    return first ? { ...finding, keys: [...new Set([first, ...finding.keys])] } : [];
  });
}

/** The findings that an order names, by their number or by the grade of their fix. */
function askedFor({ fixes, accepts = [], adds = [], summary }: Order, told: readonly Reported[]): Reported[] {
  const numbers = [...(Array.isArray(fixes) ? fixes : []), ...accepts, ...adds.map(({ number }) => number)];
  const named = new Set(numbers.flatMap((number) => withNumber(number, told, summary)).map(({ finding }) => finding));
  return told.filter(
    (finding) => named.has(finding) || (fixes === 'all' && finding.fix) || (fixes === 'safe' && isSafe(finding.fix)),
  );
}

/** The order without the numbers of what has been mended. */
function without(order: Order, mended: readonly Reported[]): Order {
  const stands = (number: number) => !withNumber(number, mended, order.summary).length;
  return { ...order, accepts: order.accepts?.filter(stands), adds: order.adds?.filter(({ number }) => stands(number)) };
}

async function deliver(
  session: Session,
  scene: Scene,
  branch: OwnBranch,
  order: Order,
  repaired: Repair,
  head: Snapshot,
) {
  const { remote, tools } = session;
  const { tip, baseBranch } = scene;
  const parent = branch.existing?.tip ?? tip;
  const own = await ontoHead(remote.repository, head, repaired.changes, parent);
  if (!own) return unchanged(replies.branchBehind(branch.name, baseBranch));
  const deeds = deedsOfRepair(repaired);
  const message = replies.commitMessage(deeds, order.user);
  const commit = commitChanges(remote.repository, parent, own, message, botAuthor(tools));
  const outcome = await push(remote, {
    repository: repositoryName(),
    branch: branch.name,
    commit,
    expectedTip: branch.existing?.tip,
    from: branch.existing ? undefined : { commit: tip, branch: baseBranch },
  });
  if (outcome.kind === 'moved') return outcome;
  if (outcome.kind === 'refused') return notPushed(outcome, own);
  core.setOutput('commit', commit);
  core.setOutput('branch', branch.name);
  const opening = `${urlOf(urlPath(`${repositoryName()}/compare/${baseBranch}...${branch.name}`))}?expand=1`;
  return { kind: 'pushed' as const, answer: replies.onBranch(commit, deeds, own, branch.name, opening) };
}

async function fixOnOwnBranch(session: Session, scene: Scene, order: Order): Promise<Outcome> {
  const { options, told } = scene;
  const branch = await ownBranch(session, scene.branchName, scene.tip);
  const target = await withPending(session, scene, branch);
  const checked = (target === scene.target && scene.checked) || (await examine(target, options));
  const standing = stillStanding(checked, told);
  const left = new Set(standing.flatMap(({ keys }) => keys));
  const asked = askedFor(order, told).flatMap((finding) => finding.parts ?? finding);
  const isMended = ({ keys }: Reported) => !keys.some((key) => left.has(key));
  const mended = asked.filter(isMended);
  const remarks = replies.mendedSince(mended, scene.baseBranch, branch.existing && branch.name);
  const saying = (outcome: Outcome): Outcome =>
    outcome.kind === 'moved' ? outcome : { ...outcome, answer: [outcome.answer, ...remarks].join('\n\n') };
  if (!target || (mended.length && mended.length === asked.length)) return saying(unchanged(replies.REPLIES.allMended));

  const plan = planFor(
    without(order, told.filter(isMended)),
    standing,
    scene.isBehind || branch.existing !== undefined,
  );
  if (plan.kind === 'refused') return saying(unchanged(plan.answer));
  // Whatever else is wrong by now is no business of this command's.
  const foreign = new Set(checked.findings.flatMap(({ keys }) => keys).filter((key) => !left.has(key)));
  const fixes: Work['fixes'] = (fix, finding) =>
    !finding.keys.every((key) => foreign.has(key)) && plan.work.fixes?.(fix, finding) === true;
  return saying(
    await unlessRefused(async () => {
      const repaired = await repair(target, { ...plan.work, fixes }, options, checked);
      return repaired.changes.length
        ? deliver(session, scene, branch, order, repaired, target.head)
        : nothingFor(order, standing);
    }),
  );
}

export async function fixMergedPull(session: Session, pull: Pull, order: Order, opened: Opened): Promise<Outcome> {
  const { remote } = session;
  const { target: asMerged, base, commit, options } = opened;
  const tip = opened.tip as string;
  await remote.fetchTrees([tip]);
  const stands = base ? await withChangeTakenBack(remote.repository, base, commit, tip) : undefined;
  return fixOnOwnBranch(
    session,
    {
      branchName: `routecheck/fix-${pull.number}`,
      baseBranch: pull.baseBranch,
      tip,
      target: stands && { ...stands, days: asMerged?.base && asMerged.days },
      options,
      told: present(await examine(asMerged, options)).findings,
      isBehind: tip !== commit || (order.summary?.head ?? pull.head) !== pull.head,
    },
    order,
  );
}

export async function fixAlarm(session: Session, number: number, baseBranch: string, order: Order): Promise<Outcome> {
  const { commit: tip, target, options, checked } = await judgeTip(session);
  const told = present(checked).findings.filter(aborts);
  if (!told.length) return unchanged(replies.REPLIES.allMended);
  const isBehind = order.summary?.head !== tip;
  const scene = { branchName: `routecheck/alarm-${number}`, baseBranch, tip, target, options, checked, told, isBehind };
  return fixOnOwnBranch(session, scene, order);
}
