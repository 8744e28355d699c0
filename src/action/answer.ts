import * as core from '@actions/core';
import { context } from '@actions/github';
import { explainFailure } from '../common/failure.js';
import { logLine } from '../common/words.js';
import { describeError } from '../github/client.js';
import type { Request } from '../github/command-text.js';
import { type CommentState, findComment, reply, stateOf } from '../github/comment.js';
import { getPull, mayWrite, type Pull } from '../github/pulls.js';
import * as replies from '../report/replies.js';
import type { Command } from './command.js';
import { carryOutOrder, listDrafts } from './fix.js';
import type { Job } from './job.js';
import { fixAlarm } from './late-fix.js';
import { highestNumber } from './numbers.js';
import type { Outcome } from './outcome.js';
import { writeSummary } from './publish.js';
import { Session, type Tools } from './session.js';

const { REPLIES } = replies;

const numbersIn = ({ fixes, accepts, adds }: Request) =>
  [fixes, accepts, adds?.map(({ number }) => number)].flatMap((named) => (Array.isArray(named) ? named : []));

function unknownIn(request: Request, summary: CommentState | undefined): string | undefined {
  const unknown = numbersIn(request).filter((given) => given > highestNumber(summary));
  return unknown.length ? replies.unknownNumbers(unknown) : undefined;
}

async function inSession(tools: Tools, job: Job, work: (session: Session) => Promise<Outcome>): Promise<Outcome> {
  const session = new Session(tools, job);
  try {
    return await work(session);
  } finally {
    session.close();
  }
}

const answerOf = (outcome: Outcome) => (outcome.kind === 'moved' ? REPLIES.moved : outcome.answer);

async function answerOnAlarm({ number, user, alarm }: Command, request: Request, tools: Tools): Promise<string> {
  const branch: string = context.payload.repository?.default_branch ?? context.ref.replace('refs/heads/', '');
  const order = { ...request, user, summary: alarm, mayWrite: true };
  const job: Job = { kind: 'audit', commit: context.sha, branch };
  return (
    unknownIn(request, alarm) ??
    answerOf(await inSession(tools, job, (session) => fixAlarm(session, number, branch, order)))
  );
}

async function answerOnPull({ number, user, byAuthor }: Command, request: Request, tools: Tools): Promise<string> {
  const { client } = tools;
  const pull = await getPull(client, number);
  const isAbandoned = ({ open, merged }: Pull) => !open && !merged;
  if (isAbandoned(pull)) return REPLIES.closed;
  const summary = stateOf((await findComment(client, number))?.body);
  const refusal = unknownIn(request, summary);
  if (refusal) return refusal;

  const writes = !byAuthor || (!pull.fromFork && (await mayWrite(client, user.login)));
  const attempt = (current: Pull) =>
    inSession(tools, { kind: 'pull', pull: current, judges: false, posts: true }, (session) =>
      request.adds?.length === 0 && !request.fixes && !request.accepts
        ? listDrafts(session, current)
        : carryOutOrder(session, current, { ...request, user, summary, mayWrite: writes }),
    );
  const first = await attempt(pull);
  if (first.kind !== 'moved') return first.answer;
  const latest = await getPull(client, number);
  if (isAbandoned(latest)) return REPLIES.closed;
  return answerOf(latest.head === pull.head && !latest.merged ? first : await attempt(latest));
}

async function answerTo(command: Command, tools: Tools): Promise<string> {
  const { request, user, byAuthor, alarm } = command;
  if (!byAuthor && !(await mayWrite(tools.client, user.login))) return alarm ? REPLIES.noWriter : REPLIES.stranger;
  if (request === 'unclear') return REPLIES.help;
  if (request.accepts?.length === 0) return REPLIES.which;
  return (alarm ? answerOnAlarm : answerOnPull)(command, request, tools);
}

/** Carries out a command, and answers it whatever happens. */
export async function answerCommand(command: Command, tools: Tools): Promise<void> {
  const answer = (text: string) =>
    reply(tools.client, command.number, command.commentId, text).catch((error) =>
      core.warning(
        logLine(
          `The answer could not be posted (${describeError(error)}). This job needs "${command.alarm ? 'issues' : 'pull-requests'}: write".`,
        ),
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
