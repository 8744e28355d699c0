import { tmpdir } from 'node:os';
import * as core from '@actions/core';
import { context } from '@actions/github';
import type { Options } from '../check/options.js';
import { addExcerpts, present } from '../check/result.js';
import { examine } from '../check/target.js';
import { explainFailure, reasonOf } from '../failure.js';
import { type Location, tally, verdictOf } from '../finding.js';
import { type Client, createClient } from '../github/client.js';
import { COMMENT_BUDGET, stateOf, withState } from '../github/comment.js';
import { linksTo } from '../github/links.js';
import { getPull, type Pull, settledPull } from '../github/pulls.js';
import { suggestionsFor } from '../github/suggestions.js';
import { couldNotRun, markdown } from '../report/markdown.js';
import { prose } from '../report/markdown-text.js';
import { updateIndex } from '../scope/neighbours.js';
import { commitSnapshot } from '../snapshot/commit.js';
import { basicCredential, Remote } from '../snapshot/remote.js';
import { count, logLine } from '../words.js';
import { IndexCache } from './cache.js';
import { fetchTarget } from './commits.js';
import { HeadView } from './head-view.js';
import { type Inputs, readInputs } from './inputs.js';
import { isOnDefaultBranch, type Job, jobFor } from './job.js';
import { post } from './post.js';
import { annotate, log, SUMMARY_BUDGET, writeOutputs, writeSummary } from './publish.js';

const scratch = process.env.RUNNER_TEMP || tmpdir();
const MAX_EXCERPTS = 200;

async function check(
  job: Exclude<Job, { kind: 'skip' }>,
  inputs: Inputs,
  client: Client,
  remote: Remote,
  options: Options,
): Promise<void> {
  const { repository } = remote;
  const pull = job.kind === 'pull' ? job.pull : undefined;
  const judges = job.kind !== 'pull' || job.judges;
  const ask = async (patient: boolean) =>
    pull && (patient ? settledPull : getPull)(client, pull.number).catch(() => undefined);
  const { target, commit, notes, merged } = await fetchTarget(remote, job, ask);
  const cache = new IndexCache(inputs.cacheDir, scratch);
  const refreshes = !pull && isOnDefaultBranch(context);
  const index = target?.base || refreshes ? await cache.restore() : undefined;
  if (index && refreshes) {
    try {
      updateIndex(index, commitSnapshot(repository, commit));
      await cache.save(index, commit);
    } catch (error) {
      core.warning(logLine(`The index could not be kept: ${reasonOf(error)}`));
    }
  }
  const result = present(await examine(target, { ...options, index, systems: inputs.systems }));
  result.notes = [...notes, ...(target ? [] : ['This change touches no highway data.'])];
  if (target) addExcerpts(result.findings.slice(0, MAX_EXCERPTS), target.head);

  const view = pull && target?.base && result.findings.length ? new HeadView(repository, target, pull.head) : undefined;
  if (view) result.findings = view.relocate(result.findings);
  const name = `${context.repo.owner}/${context.repo.repo}`;
  const commitOf = ({ file }: Location) => (pull && view?.has(file) ? pull.head : commit);
  const reportFor = (isMerged?: boolean) => ({
    failOn: inputs.failOn,
    mergedInto: isMerged ? pull?.baseBranch : undefined,
    links: linksTo(
      context.serverUrl,
      name,
      commitOf,
      pull && isMerged ? { headRepository: name, headBranch: pull.baseBranch } : pull,
    ),
  });

  const verdict = verdictOf(result, inputs.failOn);
  core.setOutput('result', verdict);
  writeOutputs(result, inputs, scratch);
  const withRemarks = { ...result, notes: [...result.notes, ...(judges ? annotate(result) : [])] };
  log(withRemarks);
  const inReport = "The JSON file in the action's `report-file` output has them all, and so does `routecheck check`.";
  writeSummary(markdown(withRemarks, { ...reportFor(merged), budget: SUMMARY_BUDGET, rest: inReport }));
  if (verdict === 'could-not-run' || (verdict === 'failed' && judges)) process.exitCode = verdict === 'failed' ? 1 : 2;
  if (job.kind !== 'pull' || !job.posts || (inputs.systems !== undefined && context.eventName === 'workflow_dispatch'))
    return;

  const { error, warning } = tally(result.findings);
  const isNews = error + warning > 0 || verdict !== 'passed' || (inputs.comment === 'always' && target !== undefined);
  const rest = `The [job summary](${context.serverUrl}/${name}/actions/runs/${context.runId}) lists more. ${inReport}`;
  const comment = (existing: string | undefined, now: Pull) => {
    if (existing === undefined && !isNews) return undefined;
    // Unless every pull request gets one, only problems start a comment.
    const hadProblems = existing !== undefined && (stateOf(existing)?.problems ?? inputs.comment !== 'always');
    const text = markdown(result, { ...reportFor(now.merged), budget: COMMENT_BUDGET, rest, hadProblems });
    return withState(text, { problems: hadProblems || error + warning > 0 });
  };
  await post(client, job.pull, {
    optional: context.eventName === 'pull_request',
    comment: inputs.comment === 'never' ? undefined : comment,
    suggestions: inputs.suggestions ? () => (view ? suggestionsFor(result.findings, view.shownFile) : []) : undefined,
  });
}

function giveUp(error: unknown): string {
  const reason = explainFailure(error);
  core.setOutput('result', 'could-not-run');
  core.error(logLine(`routecheck could not run. ${reason}`));
  writeSummary(couldNotRun(reason));
  process.exitCode = 2;
  return reason;
}

async function runJob(inputs: Inputs, options: Options): Promise<void> {
  if (inputs.token) core.setSecret(basicCredential(inputs.token));
  const client = createClient({ apiUrl: context.apiUrl, token: inputs.token, login: inputs.botLogin, ...context.repo });
  const job = await jobFor(context, inputs, client);
  if (job.kind === 'skip') {
    core.setOutput('result', 'skipped');
    core.info(job.reason);
    return writeSummary(`## routecheck\n\n${prose(job.reason)}\n`);
  }
  const remote = new Remote(
    `${context.serverUrl}/${context.repo.owner}/${context.repo.repo}`,
    inputs.token,
    scratch,
    job.kind === 'pull' ? job.pull.head : job.commit,
  );
  try {
    await check(job, inputs, client, remote, options);
    core.info(
      `Fetched ${count(remote.kibibytes, 'KiB', 'KiB')} in ${count(remote.fetches, 'git fetch', 'git fetches')}.`,
    );
  } catch (error) {
    const reason = giveUp(error);
    // A comment from an earlier push must not go on speaking for this one.
    if (job.kind === 'pull' && job.posts && inputs.comment !== 'never')
      await post(client, job.pull, { comment: (existing) => existing && couldNotRun(reason) });
  } finally {
    remote.remove();
  }
}

export async function run(options: Options): Promise<void> {
  try {
    await runJob(readInputs(), options);
  } catch (error) {
    giveUp(error);
  }
}
