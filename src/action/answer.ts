import * as core from '@actions/core';
import { explainFailure } from '../common/failure.js';
import { logLine } from '../common/words.js';
import { describeError } from '../github/client.js';
import { findComment, reply, stateOf } from '../github/comment.js';
import { getPull, mayWrite, type Pull } from '../github/pulls.js';
import * as replies from '../report/replies.js';
import type { Command } from './command.js';
import { carryOutOrder, listDrafts } from './fix.js';
import { highestNumber } from './numbers.js';
import { writeSummary } from './publish.js';
import { Session, type Tools } from './session.js';

const { REPLIES } = replies;

async function answerTo({ number, request, user, byAuthor }: Command, tools: Tools): Promise<string> {
  const { client } = tools;
  if (!byAuthor && !(await mayWrite(client, user.login))) return REPLIES.stranger;
  if (request === 'unclear') return REPLIES.help;
  if (request.accepts?.length === 0) return REPLIES.which;
  const pull = await getPull(client, number);
  if (!pull.open) return REPLIES.closed;
  const summary = stateOf((await findComment(client, number))?.body);
  const numbers = [request.fixes, request.accepts, request.adds?.map((given) => given.number)].flatMap((named) =>
    Array.isArray(named) ? named : [],
  );
  const unknown = numbers.filter((given) => given > highestNumber(summary));
  if (unknown.length) return replies.unknownNumbers(unknown);

  const writes = !byAuthor || (!pull.fromFork && (await mayWrite(client, user.login)));
  const attempt = async (current: Pull) => {
    const session = new Session(tools, { kind: 'pull', pull: current, judges: false, posts: true });
    try {
      if (request.adds?.length === 0 && !request.fixes && !request.accepts) return await listDrafts(session, current);
      return await carryOutOrder(session, current, { ...request, user, summary, mayWrite: writes });
    } finally {
      session.close();
    }
  };
  const first = await attempt(pull);
  if (first.kind !== 'moved') return first.answer;
  const latest = await getPull(client, number);
  const second = latest.head === pull.head ? first : await attempt(latest);
  return second.kind === 'moved' ? REPLIES.moved : second.answer;
}

/** Carries out a command, and answers it whatever happens. */
export async function answerCommand(command: Command, tools: Tools): Promise<void> {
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
