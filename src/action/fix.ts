import * as core from '@actions/core';
import { context } from '@actions/github';
import { repair } from '../check/repair.js';
import { present } from '../check/result.js';
import { examine } from '../check/target.js';
import { CannotRun, explainFailure } from '../failure.js';
import { type Finding, verdictOf } from '../finding.js';
import { describeError } from '../github/client.js';
import type { Request } from '../github/command-text.js';
import { findComment, reply, stateOf } from '../github/comment.js';
import { getPull, mayWrite, type Pull } from '../github/pulls.js';
import * as replies from '../report/replies.js';
import { commitChanges } from '../snapshot/new-commit.js';
import { logLine } from '../words.js';
import { obstacleOf, ontoHead, pushTo, withFixes } from './branch.js';
import type { Command } from './command.js';
import { writeOutputs, writeSummary } from './publish.js';
import { Session, type Tools } from './session.js';
import { fixId, postSummary } from './summary.js';

const { REPLIES, OBSTACLES } = replies;

/** `ids` are those of the fixes that the command names by number. The result is the answer. */
async function commitFixes(
  session: Session,
  pull: Pull,
  { user }: Command,
  { fixes }: Request,
  ids?: ReadonlySet<string>,
): Promise<string> {
  const { inputs, scratch } = session.tools;
  const { repository } = session.remote;
  const { target, commit: baseCommit, merged, options } = await session.open();
  if (merged) return REPLIES.closed;
  if (!target?.base) return replies.nothingToFix(0);

  const named = ids && present(await examine(target, options)).findings.filter((finding) => ids.has(fixId(finding)));
  const keys = new Set(named?.flatMap((finding) => finding.keys));
  const isWanted = (finding: Finding) =>
    named ? finding.keys.some((key) => keys.has(key)) : fixes === 'all' || finding.fix?.safe === true;
  const { applied, changes, remaining, brought } = await repair(target, isWanted, options);
  if (!changes.length)
    return replies.nothingToFix(fixes === 'safe' ? present(remaining).findings.filter(({ fix }) => fix).length : 0);
  if (brought[0]) return replies.wouldBreak(brought[0]);
  if (remaining.crashes.some(({ decisive }) => decisive))
    throw new CannotRun('The result of the fixes could not be checked.');
  const own = ontoHead(repository, target, changes, pull.head);
  if (!own) return REPLIES.behind;

  const fixed = present({ ...remaining, findings: applied, older: [] }).findings;
  const author = { name: inputs.botLogin, email: `${inputs.botLogin}@users.noreply.github.com` };
  const commit = commitChanges(repository, pull.head, own, replies.commitMessage(fixed, user), author);
  const obstacle =
    obstacleOf(pull, context.payload.repository?.default_branch) ?? (await pushTo(session.remote, pull, commit));
  if (obstacle) return obstacle === 'moved' ? REPLIES.moved : replies.withPatch(OBSTACLES[obstacle], own);
  core.setOutput('commit', commit);

  // GitHub may hold the next run for approval, so the summary is brought up to date here.
  const told = { ...session.tell(remaining, withFixes(repository, target, changes), commit), commit: baseCommit };
  core.setOutput('result', verdictOf(told.result, inputs.failOn));
  writeOutputs(told.result, inputs, scratch);
  await postSummary(session, { ...pull, head: commit }, told, true, pull.head);
  return replies.committed(commit, fixed, own, told.result);
}

async function answerTo(command: Command, tools: Tools): Promise<string> {
  const { client } = tools;
  const { number, request } = command;
  if (!command.byAuthor && !(await mayWrite(client, command.user.login))) return REPLIES.stranger;
  if (request === 'unclear') return REPLIES.help;
  const { fixes } = request;
  const pull = await getPull(client, number);
  if (!pull.open) return REPLIES.closed;
  const state = stateOf((await findComment(client, number))?.body);
  if ((state?.head ?? pull.head) !== pull.head) return REPLIES.moved;

  const idOf = new Map(Object.entries(state?.fixes ?? {}).map(([id, given]) => [given, id]));
  const numbers = Array.isArray(fixes) ? fixes : undefined;
  const unknown = numbers?.filter((given) => !idOf.has(given));
  if (unknown?.length) return replies.unknownNumbers(unknown);

  const session = new Session(tools, { kind: 'pull', pull, judges: false, posts: true });
  try {
    return await commitFixes(
      session,
      pull,
      command,
      request,
      numbers && new Set(numbers.map((given) => idOf.get(given) as string)),
    );
  } finally {
    session.close();
  }
}

/** Carries out "/routecheck fix", and answers it whatever happens. */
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
