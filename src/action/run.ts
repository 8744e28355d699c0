import { tmpdir } from 'node:os';
import * as core from '@actions/core';
import { context } from '@actions/github';
import { examine } from '../check/examine.js';
import { explainFailure } from '../common/failure.js';
import { logLine } from '../common/words.js';
import { verdictOf } from '../findings/result.js';
import { createClient } from '../github/client.js';
import { stateOf, withState } from '../github/comment.js';
import type { Options } from '../read/options.js';
import { COMMENT_BUDGET, couldNotRun, markdown } from '../report/markdown.js';
import { prose } from '../report/markdown-text.js';
import { basicCredential } from '../snapshot/remote.js';
import { runUrl } from './addresses.js';
import { soundAlarm } from './alarm.js';
import { answerCommand } from './answer.js';
import { readInputs } from './inputs.js';
import { type Job, jobFor } from './job.js';
import { post } from './post.js';
import { annotate, log, SUMMARY_BUDGET, writeOutputs, writeSummary } from './publish.js';
import { Session, type Tools } from './session.js';
import { IN_REPORT, pageSubject, postSummary, reportOptions, startsComment } from './summary.js';
import { tidy } from './tidy.js';
import { isTrial, trialBanner } from './trial-run.js';

async function check(job: Job, session: Session): Promise<void> {
  const { inputs, scratch } = session.tools;
  const pull = job.kind === 'pull' ? job.pull : undefined;
  const judges = job.kind !== 'pull' || job.judges;
  const { target, commit, merged, options } = await session.open();
  const hasPage = inputs.formats.includes('html');
  const examination = await examine(target, options);
  const presented = { ...(await session.present(examination, target, pull?.head)), commit };
  const { result } = presented;

  const verdict = verdictOf(result, inputs.failOn);
  core.setOutput('result', verdict);
  await writeOutputs(result, pageSubject(presented, target, examination, pull?.head), inputs, scratch);
  const withRemarks = { ...result, notes: [...result.notes, ...(judges && !inputs.trial ? annotate(result) : [])] };
  log(withRemarks);
  const fails = verdict === 'could-not-run' || (verdict === 'failed' && judges);
  if (inputs.trial) writeSummary(trialBanner(fails, pull && startsComment(result, inputs, target !== undefined)));
  // GitHub draws no map in a job summary.
  writeSummary(
    markdown(withRemarks, {
      ...reportOptions(session, presented, pull, merged),
      budget: inputs.trial && pull ? COMMENT_BUDGET : SUMMARY_BUDGET,
      rest: IN_REPORT,
      noMap: true,
      page: hasPage ? `${runUrl()}#artifacts` : undefined,
    }),
  );
  if (fails) process.exitCode = verdict === 'failed' ? 1 : 2;
  const inPart = inputs.filter !== undefined && context.eventName === 'workflow_dispatch';
  if (job.kind === 'pull' && job.posts && !inPart)
    await postSummary(session, job.pull, presented, { touchesData: target !== undefined });
}

function giveUp(error: unknown): string {
  const reason = explainFailure(error);
  core.setOutput('result', 'could-not-run');
  core.error(logLine(`routecheck could not run. ${reason}`));
  writeSummary((isTrial() ? trialBanner(true) : '') + couldNotRun(reason));
  process.exitCode = 2;
  return reason;
}

async function runJob(tools: Tools): Promise<void> {
  const { inputs, client } = tools;
  const job = await jobFor(context, inputs, client);
  if (job.kind === 'command') return answerCommand(job.command, tools);
  if (job.kind === 'skip') {
    core.setOutput('result', 'skipped');
    core.info(job.reason);
    return writeSummary(`## routecheck\n\n${prose(job.reason)}\n`);
  }
  const session = new Session(tools, job.kind === 'alarm' ? { ...job, kind: 'audit' } : job);
  try {
    if (job.kind === 'alarm') return await soundAlarm(session, job.branch);
    const isDispatch = job.kind === 'audit' && context.eventName === 'workflow_dispatch';
    await (isDispatch && inputs.tidy !== 'no' && !inputs.trial
      ? tidy(session, inputs.tidy, job.branch)
      : check(job, session));
  } catch (error) {
    const reason = giveUp(error);
    // A comment from an earlier push must not go on speaking for this one.
    if (job.kind === 'pull' && job.posts && inputs.comment !== 'never')
      await post(client, job.pull, {
        comment: (existing) => existing && withState(couldNotRun(reason), stateOf(existing) ?? { problems: true }),
        optional: true,
      });
  } finally {
    session.close();
  }
}

export async function run(options: Options): Promise<void> {
  try {
    const inputs = readInputs();
    if (inputs.token) core.setSecret(basicCredential(inputs.token));
    const client = createClient({
      apiUrl: context.apiUrl,
      token: inputs.token,
      login: inputs.botLogin,
      ...context.repo,
    });
    await runJob({ inputs, client, options, scratch: process.env.RUNNER_TEMP || tmpdir() });
  } catch (error) {
    giveUp(error);
  }
}
