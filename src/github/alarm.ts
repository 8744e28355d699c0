/* The issue that stays open while the next site update would abort. */
import { type Client, createOnce, isOurs } from './client.js';

export const ALARM_TITLE = 'The next site update would abort';
const MARKER = '<!-- routecheck:alarm v1 -->';
const ANY_MARKER = /^<!-- routecheck:alarm v\d+[^>]*-->/;

interface IssuePayload {
  body?: string | null;
  user?: { login: string } | null;
  pull_request?: unknown;
}

export const isAlarm = (client: Client, issue: IssuePayload): boolean =>
  !issue.pull_request && isOurs(client, issue) && ANY_MARKER.test(issue.body ?? '');

export interface Alarm {
  number: number;
  isOpen: boolean;
  body: string;
}

/** Our alarms, open or closed, the newest first. */
export async function findAlarms(client: Client): Promise<Alarm[]> {
  const { octokit, repo, login } = client;
  const issues = await octokit.paginate(octokit.rest.issues.listForRepo, {
    ...repo,
    state: 'all',
    creator: login,
    per_page: 100,
  });
  return issues
    .filter((issue) => isAlarm(client, issue))
    .map(({ number, state, body }) => ({ number, isOpen: state === 'open', body: body ?? '' }))
    .sort((a, b) => b.number - a.number);
}

export async function openAlarm(client: Client, text: string): Promise<void> {
  const { octokit, repo } = client;
  await createOnce(
    (noRetry) => octokit.rest.issues.create({ ...repo, title: ALARM_TITLE, body: `${MARKER}\n${text}`, ...noRetry }),
    async () => (await findAlarms(client)).some(({ isOpen }) => isOpen),
  );
}

/** Gives an alarm a new text, and opens or closes it. */
export async function updateAlarm(
  { octokit, repo }: Client,
  alarm: Alarm,
  text: string,
  isOpen: boolean,
): Promise<void> {
  const body = `${MARKER}\n${text}`;
  const state = isOpen === alarm.isOpen ? undefined : isOpen ? 'open' : 'closed';
  if (state || body.trim() !== alarm.body.trim())
    await octokit.rest.issues.update({ ...repo, issue_number: alarm.number, body, state });
}
