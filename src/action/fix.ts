import * as core from '@actions/core';
import { context } from '@actions/github';
import type { Examination } from '../check/examination.js';
import { examine } from '../check/examine.js';
import { logLine } from '../common/words.js';
import { draftOf } from '../findings/finding.js';
import { type Result, verdictOf } from '../findings/result.js';
import { describeError } from '../github/client.js';
import { getPull, type Pull } from '../github/pulls.js';
import { setStatus } from '../github/status.js';
import { present } from '../present/present.js';
import type { Options } from '../read/options.js';
import { type Repair, repair } from '../repair/repair.js';
import * as replies from '../report/replies.js';
import { counted } from '../report/wording.js';
import type { Comparison } from '../snapshot/comparison.js';
import { commitChanges } from '../snapshot/new-commit.js';
import { runUrl } from './addresses.js';
import { botAuthor, obstacleOf, ontoHead, withFixes } from './branch.js';
import { fixMergedPull } from './late-fix.js';
import { type Order, planFor } from './order.js';
import { deedsOfRepair, nothingFor, notPushed, type Outcome, unchanged, unlessRefused } from './outcome.js';
import { writeOutputs } from './publish.js';
import { push } from './push.js';
import type { Session, Tools } from './session.js';
import { pageSubject, postSummary } from './summary.js';

const STATES = { passed: 'success', failed: 'failure', 'could-not-run': 'error' } as const;

/** A push by the workflow's own token starts no run, or one that waits for approval. So the verdict is set from here. */
async function showVerdict({ client, inputs }: Tools, commit: string, result: Result): Promise<boolean> {
  try {
    await setStatus(client, commit, {
      context: inputs.statusName,
      state: STATES[verdictOf(result, inputs.failOn)],
      description: `routecheck found ${counted(result) || 'no problems'}.`,
      target_url: runUrl(),
    });
    return true;
  } catch (error) {
    core.warning(logLine(`The verdict could not be set (${describeError(error)}). This job needs "statuses: write".`));
    return false;
  }
}

/** An order, and the pull request as it stands. */
interface Attempt {
  session: Session;
  pull: Pull;
  order: Order;
  target: Comparison;
  options: Options;
  baseCommit: string;
  /** The check of the target. */
  checked: Examination;
  /** The branch has moved since the summary that the asker saw. */
  isBehind: boolean;
}

/** Gives the new commit its outputs, its verdict and its summary. */
async function announce(
  { session, pull, target, baseCommit }: Attempt,
  { changes, remaining }: Repair,
  commit: string,
) {
  const { inputs, scratch } = session.tools;
  const fixed = withFixes(session.remote.repository, target, changes);
  core.setOutput('commit', commit);
  const presented = { ...(await session.present(remaining, fixed, commit)), commit: baseCommit };
  core.setOutput('result', verdictOf(presented.result, inputs.failOn));
  await writeOutputs(presented.result, pageSubject(presented, target, remaining, commit), inputs, scratch);
  const hasVerdict = await showVerdict(session.tools, commit, presented.result);
  await postSummary(session, { ...pull, head: commit }, presented, { fixedFrom: pull.head });
  return { left: presented.result, hasVerdict };
}

/** Commits the repair on the pull request's own head, and pushes it. */
async function deliver(attempt: Attempt, repaired: Repair): Promise<Outcome> {
  const { session, pull, order, target } = attempt;
  const { repository } = session.remote;
  const own = await ontoHead(repository, target.head, repaired.changes, pull.head);
  if (!own) return unchanged(replies.behind(pull.baseBranch));

  const deeds = deedsOfRepair(repaired);
  const message = replies.commitMessage(deeds, order.user);
  const commit = commitChanges(repository, pull.head, own, message, botAuthor(session.tools));
  const obstacle = obstacleOf(pull, context.payload.repository?.default_branch, order.mayWrite);
  const now = () => getPull(session.tools.client, pull.number).catch(() => pull);
  if (!(await now()).open) return { kind: 'moved' };
  if (obstacle) return unchanged(replies.withPatch({ obstacle }, own));
  const destination = { repository: pull.headRepository ?? '', branch: pull.headBranch, expectedTip: pull.head };
  const outcome = await push(session.remote, { ...destination, commit });
  if (outcome.kind === 'moved') return outcome;
  // A merge in the moment of the push leaves our commit on a branch that nobody will merge.
  const { merged, head } = await now();
  if (merged && head !== commit) return { kind: 'moved' };
  if (outcome.kind === 'refused') return notPushed(outcome, own);

  const { left, hasVerdict } = await announce(attempt, repaired, commit);
  return { kind: 'pushed', answer: replies.committed(commit, deeds, own, left, hasVerdict) };
}

/** Does the work in memory and delivers it, unless there is none to do or it is refused. */
async function attemptOn(attempt: Attempt): Promise<Outcome> {
  const { order, target, options, checked, isBehind } = attempt;
  const { findings } = present(checked);
  const plan = planFor(order, findings, isBehind);
  if (plan.kind === 'refused') return unchanged(plan.answer);
  return unlessRefused(async () => {
    const repaired = await repair(target, plan.work, options, checked);
    return repaired.changes.length ? deliver(attempt, repaired) : nothingFor(order, findings);
  });
}

export async function carryOutOrder(session: Session, pull: Pull, order: Order): Promise<Outcome> {
  const opened = await session.open();
  if (opened.merged) return fixMergedPull(session, pull, order, opened);
  const { target, commit: baseCommit, options } = opened;
  const isBehind = (order.summary?.head ?? pull.head) !== pull.head;
  const checked = await examine(target, options);
  const outcome = target?.base
    ? await attemptOn({ session, pull, order, target, options, baseCommit, checked, isBehind })
    : unchanged(replies.nothingToFix(0));
  if (outcome.kind === 'moved' || !isBehind) return outcome;
  if (outcome.kind === 'unchanged')
    await postSummary(session, pull, { ...(await session.present(checked, target, pull.head)), commit: baseCommit });
  return { ...outcome, answer: `${outcome.answer}\n\n${replies.BROUGHT_UP_TO_DATE}` };
}

/** Answers a bare `add`. The summary is posted even if all is well, since it is what keeps the numbers. */
export async function listDrafts(session: Session, pull: Pull): Promise<Outcome> {
  const { target, commit, options } = await session.open();
  const presented = { ...(await session.present(await examine(target, options), target, pull.head)), commit };
  const drafted = presented.result.findings.filter(draftOf);
  if (!drafted.length) return unchanged(replies.REPLIES.noDrafts);
  return unchanged(replies.drafts(drafted, await postSummary(session, pull, presented, { isAskedFor: true })));
}
