import { isUtf8 } from 'node:buffer';
import { posix } from 'node:path';
import { capitalised, count, listed, logLine, shorten } from '../common/words.js';
import { addedLines } from '../findings/edit.js';
import { draftOf, type Reported } from '../findings/finding.js';
import type { Offer } from '../findings/offer.js';
import type { Result } from '../findings/result.js';
import type { FileChange } from '../snapshot/snapshot.js';
import type { Numbers } from './markdown-finding.js';
import { code, codeBlock, fenceFor, folded, prose } from './markdown-text.js';
import { patch } from './patch.js';
import { counted } from './wording.js';

/* The answers to commands, in Markdown. */

const MAX_PATCH = 50_000;
const MAX_LISTED = 10;
/** No row that the site update reads is longer. */
const MAX_ROW = 1400;

const firstOf = (rows: readonly string[], most: number) => (rows.length > most ? [...rows.slice(0, most), '…'] : rows);

export const REPLIES = {
  help: 'I know these commands, each on a line of its own in a new comment:\n\n- `/routecheck fix` commits the safe fixes.\n- `/routecheck fix all` commits the likely ones too.\n- `/routecheck fix 2 5` commits the fixes or choices with these numbers in my summary.\n- `/routecheck accept 3 7` records that the data is right where the findings with these numbers doubt it.\n- `/routecheck add` lists my drafts, and `/routecheck add 4` commits one. Your own words may follow the number.',
  noDrafts: 'I have no drafts for this pull request.',
  which:
    'Which findings shall I accept? Nothing was changed yet. My summary shows the command, such as `/routecheck accept 3`, at each finding that can be accepted. Please look at the place on the map first.',
  stranger:
    'Nothing was changed: only the author of this pull request, or someone with write access, can have fixes committed.',
  closed: 'Nothing was changed, because this pull request is no longer open. Open a new one with the fixes.',
  noWriter: 'Nothing was changed: only someone with write access can have fixes committed here.',
  allMended: 'Nothing is left to fix, so I made no new branch.',
  moved: 'Nothing was changed, because the branch moved while I was working on it. Please ask again.',
};

export const behind = (baseBranch: string): string =>
  `Nothing was changed, because a fix touches lines that have changed in ${code(baseBranch)} since this branch was made. Merge ${code(baseBranch)} into this branch and ask again, or make the fix by hand as my summary shows.`;

/** The box reads "Allow edits by maintainers" or, in a fork that has workflows, "Allow edits and access to secrets by maintainers". */
const ALLOW_EDITS = 'the author can tick the box beside this pull request that starts with **Allow edits**';

const OBSTACLES = {
  'edits-off': `I may not push to this branch, because edits by maintainers are switched off. To allow it, ${ALLOW_EDITS}, and ask again.`,
  organisation:
    'I may not push to this branch, because its fork belongs to an organisation, and GitHub lets nobody outside that push to it. To allow it, open the pull request from a personal fork.',
  'default-branch':
    'I never push to the default branch of this repository. Open the pull request from another branch to allow it.',
  'not-yours':
    'This branch is in the repository itself, so only someone with write access can have fixes committed to it. Ask a maintainer, or open the pull request from your own fork.',
  'no-fork': 'I cannot push, because the fork of this pull request has been deleted. Open it again from a new one.',
  protected:
    'I may not push to this branch, because it is protected. Its owner can lift that, or you can use a branch that is not protected.',
  denied:
    'GitHub denied me the push. Nothing in this pull request forbids it, so a maintainer has to look at the workflow, whose job needs `contents: write`.',
  refused: 'GitHub refused the push.',
  unreachable: 'The push did not get through, and the branch is as it was. Please ask again.',
};

/** What the summary says in place of its commands. */
export const CLOSED_TO_US = {
  'edits-off': `I cannot commit fixes here, because edits by maintainers are switched off. To allow it, ${ALLOW_EDITS}. I then offer commands from the next push on.`,
  organisation: 'I cannot commit fixes here, because this fork belongs to an organisation. Please make them by hand.',
};

export type Obstacle = keyof typeof OBSTACLES;

/** Why nothing was pushed. */
export interface Refusal {
  obstacle: Obstacle;
  /** What git said. */
  reason?: string;
}

const MAX_REASON_LINES = 8;

export const unknownNumbers = (numbers: readonly number[]): string =>
  `Nothing was changed, because my summary has no number ${listed(numbers.map(String), 5, 'or')}.\n\n${REPLIES.help}`;

export const nothingToFix = (likely: number): string =>
  `Nothing was changed: there is no such fix left to make.${likely ? ` \`/routecheck fix all\` would make ${count(likely, 'likely fix', 'likely fixes')}.` : ''}`;

export const notAcceptable = (numbers: readonly number[]): string =>
  `Nothing was changed, because there is nothing to accept under the number ${listed(numbers.map(String), 5, 'or')}. That finding is gone, has changed since my summary, or is of a kind that cannot be accepted.`;

export const noDraft = (number: number): string =>
  `Nothing was changed, because there is no draft under the number ${number}, or it has changed since my summary. \`/routecheck add\` lists the drafts.`;

export const noChoice = (number: number): string =>
  `Nothing was changed, because the choice with the number ${number} has changed since my summary. Please look at it again.`;

const MAX_DRAFTS = 30;
const MAX_DRAFT_ROWS = 5;

/** Where the summary is switched off or cannot be posted, there are no numbers. */
export function drafts(findings: readonly Reported[], numbers: Numbers): string {
  const shown = findings.toSorted((a, b) => (numbers.get(a) ?? 0) - (numbers.get(b) ?? 0)).slice(0, MAX_DRAFTS);
  const [first] = shown.flatMap((finding) => numbers.get(finding) ?? []);
  return [
    first
      ? `To commit a draft, post a new comment such as \`/routecheck add ${first}\`. Your own words may follow the number, and several numbers get the same words.`
      : 'These drafts have no numbers, because I keep no summary here or may not push to this branch. Copy those that you want.',
    ...shown.flatMap((finding) => {
      const { edits, draft: { asksFor } = {} } = draftOf(finding) as Offer;
      const rows = addedLines(edits);
      const title = `**Draft ${numbers.get(finding) ?? ''}`.trim();
      return [
        `${title}** for ${listed([...new Set(edits.map(({ file }) => code(posix.basename(file))))])}.${asksFor ? ` Your words would be its ${asksFor}.` : ''}`,
        codeBlock(firstOf(rows, MAX_DRAFT_ROWS)),
      ];
    }),
    ...(findings.length > shown.length
      ? [`My summary has ${count(findings.length - shown.length, 'more draft')}.`]
      : []),
  ].join('\n\n');
}

export const BROUGHT_UP_TO_DATE =
  'The branch had moved since my summary, so I checked it again and left out any likely fix that you had not seen. My summary is now up to date.';

export const failed = (reason: string): string => `routecheck could not finish. ${prose(reason)}`;

/** Markdown drops a carriage return, so a patch for a file with Windows line ends needs a flag to apply. */
export function withPatch({ obstacle, reason }: Refusal, changes: readonly FileChange[]): string {
  const bytes = patch(changes);
  const [text, fence] = [bytes.toString(), fenceFor(bytes.toString(), 3)];
  const command = `git apply${text.includes('\r') ? ' --ignore-whitespace' : ''}`;
  return [
    OBSTACLES[obstacle],
    ...(reason ? ['git said:', codeBlock(reason.split('\n').slice(-MAX_REASON_LINES))] : []),
    ...(bytes.length > MAX_PATCH || !isUtf8(bytes)
      ? ['The patch cannot be shown here. `routecheck fix` makes the same changes in a clone.']
      : folded(`The patch, for <code>${command}</code> or to copy by hand`, [`${fence}diff\n${text}${fence}`])),
  ].join('\n\n');
}

const placeOf = ({ file, line }: Reported) => `${posix.basename(file)}${line ? `:${line}` : ''}`;

/** What a commit does, as a reader was told of it. */
export interface Deeds {
  fixed: readonly Reported[];
  accepted: readonly Reported[];
  added: readonly Reported[];
  written: { rows: readonly string[]; remarks: readonly string[] };
}

function listOf(findings: readonly Reported[]): string[] {
  const items = findings
    .slice(0, MAX_LISTED)
    .map((finding) => `- ${code(placeOf(finding))}: ${prose(shorten(finding.message, 500))}`);
  if (findings.length > MAX_LISTED) items.push(`- and ${findings.length - MAX_LISTED} more`);
  return items.length ? [items.join('\n')] : [];
}

/** What a commit does: a sentence, which `sequel` follows, and the details. */
function told(
  commit: string,
  { fixed, accepted, added, written: { rows, remarks } }: Deeds,
  changes: readonly FileChange[],
  sequel: string,
): string[] {
  const files = changes.map(({ from, to = from }) => code(posix.basename(to)));

  const deeds = [
    ...(fixed.length ? [`made ${count(fixed.length, 'fix', 'fixes')}`] : []),
    ...(added.length ? [`added ${count(added.length, 'draft')}`] : []),
    ...(accepted.length ? [`added the lines that accept ${count(accepted.length, 'finding')}`] : []),
  ];
  return [
    `I ${listed(deeds)} to ${listed(files)} in ${commit}. ${sequel}`,
    ...(rows.length
      ? [`I wrote ${rows.length > 1 ? 'these rows' : 'this row'}:`, codeBlock(firstOf(rows, MAX_LISTED), '', MAX_ROW)]
      : []),
    ...remarks,
    ...folded('What was fixed', listOf(fixed)),
    ...folded('What was accepted', listOf(accepted)),
  ];
}

export function committed(
  commit: string,
  deeds: Deeds,
  changes: readonly FileChange[],
  left: Result,
  hasVerdict: boolean,
): string {
  const rest = left.findings.length
    ? `That leaves ${counted(left)}, which my summary lists.`
    : 'Nothing is left to fix.';
  return [
    ...told(commit, deeds, changes, rest),
    `${hasVerdict ? '' : 'The new commit has no verdict beside it until the check runs again. '}If you work in a clone, pull before you go on.`,
  ].join('\n\n');
}

/** `opening` is the address of the page that opens the branch's pull request. */
export function onBranch(
  commit: string,
  deeds: Deeds,
  changes: readonly FileChange[],
  branch: string,
  opening: string,
): string {
  const next = `It is on the branch ${code(branch)}, and takes effect once that is merged.\n\n**[Open the pull request](${opening})**, unless that branch has one.`;
  return told(commit, deeds, changes, next).join('\n\n');
}

export const mendedSince = (mended: readonly Reported[], baseBranch: string, ownBranch?: string): string[] =>
  mended.length
    ? [
        `I left out what has been mended since, in ${listed([baseBranch, ...(ownBranch ? [ownBranch] : [])].map(code), 2, 'or')}:`,
        ...listOf(mended),
      ]
    : [];

export const branchBehind = (branch: string, baseBranch: string): string =>
  `Nothing was changed, because a fix touches lines that have changed in ${code(baseBranch)} since I made ${code(branch)}. Merge or delete that branch, and ask again.`;

/** It holds no text from the data, since a mention or a closing keyword would have an effect. */
export function commitMessage({ fixed, accepted, added }: Deeds, { login, id }: { login: string; id: number }): string {
  const rules = [...new Set([...fixed, ...added, ...accepted].map(({ rule }) => rule))];
  const deeds = [
    ...(fixed.length ? [`apply ${count(fixed.length, 'routecheck fix', 'routecheck fixes')}`] : []),
    ...(added.length ? [`add ${count(added.length, 'draft')}`] : []),
    ...(accepted.length ? [`accept ${count(accepted.length, 'finding')}`] : []),
  ];
  const credit = `Co-authored-by: ${login} <${id ? `${id}+` : ''}${login}@users.noreply.github.com>`;
  return `${capitalised(listed(deeds))}\n\nAsked for by ${logLine(login)}. Rules: ${rules.join(', ')}.\n\n${credit}\n`;
}
