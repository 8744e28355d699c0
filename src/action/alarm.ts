/* Keeps one issue open for as long as the default branch has errors. */

import * as core from '@actions/core';
import { context } from '@actions/github';
import { CannotRun } from '../common/failure.js';
import { logLine } from '../common/words.js';
import type { Reported } from '../findings/finding.js';
import { findAlarms, openAlarm, updateAlarm } from '../github/alarm.js';
import { type Client, describeError, statusOf } from '../github/client.js';
import { type CommentState, stateOf, withState } from '../github/comment.js';
import { linksTo } from '../github/links.js';
import { present } from '../present/present.js';
import { alarmText, allClear } from '../report/alarm.js';
import { digest } from '../report/json.js';
import { prose } from '../report/markdown-text.js';
import { crashNotice } from '../report/wording.js';
import { repositoryName, urlOf } from './addresses.js';
import { numberFindings } from './numbers.js';
import { writeOutputs, writeSummary } from './publish.js';
import type { Session } from './session.js';
import { hasCommandWorkflow } from './setup.js';
import { pageSubject } from './summary.js';
import { aborts, judgeTip } from './tip.js';

/** So many errors are remembered, to tell whether one is new. */
const MAX_REMEMBERED = 200;

const digestsOf = (errors: readonly Reported[]) =>
  errors
    .flatMap(({ keys }) => keys)
    .map((key) => digest(key).slice(0, 8))
    .sort()
    .slice(0, MAX_REMEMBERED);

type Wording = (earlier?: CommentState) => { text: string; state: CommentState };

/** Brings the issues into line with the errors, and says what it did. */
async function keepIssue(client: Client, errors: readonly Reported[], word: Wording): Promise<string> {
  const all = await findAlarms(client);
  const [open, ...twins] = all.filter(({ isOpen }) => isOpen).reverse();
  // One that is closed but still tells of errors was closed by a person.
  const alarm = open ?? (stateOf(all[0]?.body)?.problems ? all[0] : undefined);
  const earlier = stateOf(alarm?.body);
  const { text, state } = word(earlier);
  for (const twin of twins)
    await updateAlarm(client, twin, withState(`See #${open?.number}.\n`, { problems: false }), false);
  if (!alarm) {
    if (errors.length) await openAlarm(client, withState(text, state));
    return errors.length ? 'An issue has been opened.' : '';
  }
  const isNews = state.errors?.some((error) => !earlier?.errors?.includes(error)) === true;
  const isOpen = errors.length > 0 && (alarm.isOpen || isNews);
  await updateAlarm(client, alarm, withState(text, state), isOpen);
  if (isOpen) return `Issue #${alarm.number} is up to date.`;
  return errors.length
    ? `Someone has closed issue #${alarm.number}, and no error is new, so it stays closed.`
    : `Issue #${alarm.number} is closed.`;
}

function whyNoIssue(error: unknown): string {
  const reason = `The alarm could not be kept in an issue (${describeError(error)}).`;
  if (statusOf(error) === 410) return `${reason} Issues are switched off: switch them on in the repository's settings.`;
  return [403, 404].includes(statusOf(error) ?? 0) ? `${reason} This job needs "issues: write".` : reason;
}

export async function soundAlarm(session: Session, branch: string): Promise<void> {
  const { client, inputs, scratch } = session.tools;
  const { commit, target, checked, culprits } = await judgeTip(session);
  const [crash] = checked.crashes.filter(({ decisive }) => decisive);
  const all = present(checked);
  const errors = all.findings.filter(aborts);
  if (crash && !errors.length) throw new CannotRun(crashNotice(crash));
  core.setOutput('result', errors.length ? 'failed' : 'passed');
  const subject = pageSubject({ result: all, commit }, target, checked);
  await writeOutputs({ ...all, findings: errors }, subject, inputs, scratch);

  const takesCommands = errors.length > 0 && (await hasCommandWorkflow(session.remote.repository, commit, 'issues'));
  const word: Wording = (earlier) => {
    if (!errors.length) return { text: allClear({ branch, commit }), state: { problems: false, head: commit } };
    const { numbers, state } = numberFindings(takesCommands ? errors : [], earlier);
    const name = repositoryName();
    const text = alarmText(errors, {
      branch,
      commit,
      numbers,
      links: linksTo(context.serverUrl, name, () => commit, { headRepository: name, headBranch: branch }),
      originOf: ({ keys }) => keys.map((key) => culprits.get(key)).find(Boolean),
    });
    return { text, state: { problems: true, head: commit, errors: digestsOf(errors), ...state } };
  };
  const report = (remark: string) => writeSummary(`${remark ? `> ${remark}\n\n` : ''}${word().text}`);

  // The run for the newer commit has the last word.
  if ((await session.remote.tipOf(urlOf(repositoryName()), branch)) !== commit)
    return report('There is a newer commit by now, so the issue is left to its run.');
  try {
    report(await keepIssue(client, errors, word));
  } catch (error) {
    core.warning(logLine(whyNoIssue(error)));
    report(prose(whyNoIssue(error)));
    // Without its issue, a red run is the only alarm that there is.
    if (errors.length) process.exitCode = 1;
  }
}
