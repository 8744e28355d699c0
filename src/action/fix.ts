import * as core from '@actions/core';
import { context } from '@actions/github';
import { repair } from '../check/repair.js';
import { fold, present } from '../check/result.js';
import { examine } from '../check/target.js';
import { CannotRun, explainFailure } from '../failure.js';
import type { Result } from '../finding.js';
import { type Finding, isAcceptable, verdictOf } from '../finding.js';
import { sameLinesAs } from '../fix/acceptance.js';
import { describeError } from '../github/client.js';
import type { Request } from '../github/command-text.js';
import type { CommentState } from '../github/comment.js';
import { findComment, reply, stateOf } from '../github/comment.js';
import { getPull, mayWrite, type Pull } from '../github/pulls.js';
import { setStatus } from '../github/status.js';
import * as replies from '../report/replies.js';
import { counted } from '../report/wording.js';
import { commitChanges } from '../snapshot/new-commit.js';
import { logLine } from '../words.js';
import { obstacleOf, ontoHead, pushTo, withFixes } from './branch.js';
import type { Command } from './command.js';
import { findingsNumbered, highestNumber, wasShown } from './numbers.js';
import { writeOutputs, writeSummary } from './publish.js';
import { runUrl, Session, type Tools } from './session.js';
import { pageSubject, postSummary } from './summary.js';

const { REPLIES } = replies;

const STATES = { passed: 'success', failed: 'failure', 'could-not-run': 'error' } as const;

/** What a command asks for, and what the asker has seen and may do. */
interface Order extends Request {
  user: Command['user'];
  mayWrite: boolean;
  summary?: CommentState;
}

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

/** Tells which findings to fix. Where the branch has moved since the summary, a likely fix has to be one that it showed. */
function chooser({ fixes, summary }: Order, findings: readonly Finding[], isBehind: boolean) {
  if (!fixes) return () => false;
  const named = Array.isArray(fixes) ? findingsNumbered(fixes, findings, summary) : findings;
  const seen = named.filter((finding) => !isBehind || !summary || finding.fix?.safe || wasShown(finding, summary));
  const keys = new Set(seen.flatMap((finding) => finding.keys));
  const isSeen = (finding: Finding) => finding.keys.some((key) => keys.has(key));
  if (Array.isArray(fixes)) return isSeen;
  return (finding: Finding) => finding.fix?.safe === true || (fixes === 'all' && (!isBehind || isSeen(finding)));
}

/** The finding that a number accepts. It has to have the very lines that the summary showed. */
const toAccept = (number: number, findings: readonly Finding[], summary?: CommentState) =>
  findingsNumbered([number], findings, summary).filter(
    (finding) => isAcceptable(finding) && summary && wasShown(finding, summary),
  );

/** Gives the answer, or nothing if the branch moves before the push. */
async function commitFixes(session: Session, pull: Pull, order: Order): Promise<string | undefined> {
  const { inputs, scratch } = session.tools;
  const { repository } = session.remote;
  const { target, commit: baseCommit, merged, options } = await session.open();
  if (merged) return REPLIES.closed;
  const isBehind = (order.summary?.head ?? pull.head) !== pull.head;
  const checked = await examine(target, options);
  const unchanged = async (text: string) => {
    if (!isBehind) return text;
    await postSummary(session, pull, { ...(await session.tell(checked, target, pull.head)), commit: baseCommit }, true);
    return `${text}\n\n${replies.BROUGHT_UP_TO_DATE}`;
  };
  if (!target?.base) return unchanged(replies.nothingToFix(0));

  const { findings } = present(checked);
  const { accepts = [], summary } = order;
  const refused = accepts.filter((number) => !toAccept(number, findings, summary).length);
  if (refused.length) return unchanged(replies.notAcceptable(refused));
  const { applied, accepted, changes, remaining, brought } = await repair(
    target,
    chooser(order, findings, isBehind),
    options,
    sameLinesAs(accepts.flatMap((number) => toAccept(number, findings, summary))),
  );
  if (!changes.length)
    return unchanged(replies.nothingToFix(order.fixes === 'safe' ? findings.filter(({ fix }) => fix).length : 0));
  if (brought[0]) return unchanged(replies.wouldBreak(brought[0]));
  if (remaining.crashes.some(({ decisive }) => decisive))
    throw new CannotRun('The result of the fixes could not be checked.');
  const own = await ontoHead(repository, target, changes, pull.head);
  if (!own) return unchanged(replies.behind(pull.baseBranch));

  const deeds = { fixed: fold(applied), accepted: fold(accepted) };
  const author = { name: inputs.botLogin, email: `${inputs.botLogin}@users.noreply.github.com` };
  const commit = commitChanges(repository, pull.head, own, replies.commitMessage(deeds, order.user), author);
  const obstacle = obstacleOf(pull, context.payload.repository?.default_branch, order.mayWrite);
  const refusal = obstacle ? { obstacle } : await pushTo(session.remote, pull, commit);
  if (refusal) return refusal === 'moved' ? undefined : unchanged(replies.withPatch(refusal, own));

  core.setOutput('commit', commit);
  const told = {
    ...(await session.tell(remaining, withFixes(repository, target, changes), commit)),
    commit: baseCommit,
  };
  core.setOutput('result', verdictOf(told.result, inputs.failOn));
  await writeOutputs(told.result, pageSubject(told, target, remaining, commit), inputs, scratch);
  const hasVerdict = await showVerdict(session.tools, commit, told.result);
  await postSummary(session, { ...pull, head: commit }, told, true, pull.head);
  const done = replies.committed(commit, deeds, own, told.result, hasVerdict);
  return isBehind ? `${done}\n\n${replies.BROUGHT_UP_TO_DATE}` : done;
}

async function answerTo({ number, request, user, byAuthor }: Command, tools: Tools): Promise<string> {
  const { client } = tools;
  if (!byAuthor && !(await mayWrite(client, user.login))) return REPLIES.stranger;
  if (request === 'unclear') return REPLIES.help;
  if (request.accepts?.length === 0) return REPLIES.which;
  const pull = await getPull(client, number);
  if (!pull.open) return REPLIES.closed;
  const summary = stateOf((await findComment(client, number))?.body);
  const numbers = [request.fixes, request.accepts].flatMap((named) => (Array.isArray(named) ? named : []));
  const unknown = numbers.filter((given) => given > highestNumber(summary));
  if (unknown.length) return replies.unknownNumbers(unknown);

  const writes = !byAuthor || (!pull.fromFork && (await mayWrite(client, user.login)));
  const attempt = async (current: Pull) => {
    const session = new Session(tools, { kind: 'pull', pull: current, judges: false, posts: true });
    try {
      return await commitFixes(session, current, { ...request, user, summary, mayWrite: writes });
    } finally {
      session.close();
    }
  };
  const answer = await attempt(pull);
  if (answer) return answer;
  const latest = await getPull(client, number);
  return (latest.head !== pull.head && (await attempt(latest))) || REPLIES.moved;
}

/** Carries out a command, and answers it whatever happens. */
export async function obey(command: Command, tools: Tools): Promise<void> {
  const answer = (text: string) =>
    reply(tools.client, command.number, command.commentId, text).catch((error) =>
      core.warning(
        logLine(`The answer could not be posted (${describeError(error)}). This job needs "pull-requests: write".`),
      ),
    );
  core.setOutput('result', 'skipped');
  try {
    const text = await answerTo(command, tools);
    writeSummary(`## routecheck\n\n${text}\n`);
    await answer(text);
  } catch (error) {
    await answer(replies.failed(explainFailure(error)));
    throw error;
  }
}
