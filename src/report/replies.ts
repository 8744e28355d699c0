import { isUtf8 } from 'node:buffer';
import { posix } from 'node:path';
import type { Finding, Result } from '../finding.js';
import type { FileChange } from '../snapshot/snapshot.js';
import { count, listed, logLine, shorten } from '../words.js';
import { code, fenceFor, folded, prose } from './markdown-text.js';
import { patch } from './patch.js';
import { counted } from './wording.js';

/* The answers to "/routecheck fix", in Markdown. */

const MAX_PATCH = 50_000;
const MAX_LISTED = 10;

export const REPLIES = {
  help: 'I know three commands, each on a line of its own in a new comment:\n\n- `/routecheck fix` commits the safe fixes.\n- `/routecheck fix all` commits the likely ones too.\n- `/routecheck fix 2 5` commits those with these numbers in my summary.',
  stranger:
    'Nothing was changed: only the author of this pull request, or someone with write access, can have fixes committed.',
  closed: 'Nothing was changed, because this pull request is no longer open. Open a new one with the fixes.',
  moved:
    'Nothing was changed, because the branch has moved since my summary. Once that is up to date, please ask again.',
  behind:
    'Nothing was changed, because a fix touches lines that have changed on the base branch. Choose **Update branch**, and ask again.',
};

export const OBSTACLES = {
  'edits-off':
    'I may not push to this branch, because edits by maintainers are switched off. Tick **Allow edits by maintainers** beside this pull request, and ask again.',
  organisation:
    'I may not push to this branch, because its fork belongs to an organisation, and GitHub lets nobody outside that push to it. To allow it, open the pull request from a personal fork.',
  'default-branch':
    'I never push to the default branch of this repository. Open the pull request from another branch to allow it.',
  'no-fork': 'I cannot push, because the fork of this pull request has been deleted. Open it again from a new one.',
  protected:
    'I may not push to this branch, because it is protected. Let this workflow bypass the rule in the settings of its repository, or use a branch that is not protected.',
  refused:
    'GitHub refused the push. The workflow needs `contents: write`, and a pull request from a fork needs **Allow edits by maintainers**.',
  unreachable: 'The push did not get through, and the branch is as it was. Please ask again.',
};

export const unknownNumbers = (numbers: readonly number[]): string =>
  `Nothing was changed, because my summary has no fix ${listed(numbers.map(String), 5, 'or')}.\n\n${REPLIES.help}`;

export const nothingToFix = (likely: number): string =>
  `Nothing was changed: there is no such fix left to make.${likely ? ` \`/routecheck fix all\` would make ${count(likely, 'likely fix', 'likely fixes')}.` : ''}`;

export const wouldBreak = ({ message }: Finding): string =>
  `Nothing was changed, because the fixes would bring a new error: ${prose(shorten(message, 1000))}`;

export const failed = (reason: string): string => `routecheck could not finish. ${prose(reason)}`;

/** The patch goes into its block byte for byte, so that it still applies. */
export function withPatch(reason: string, changes: readonly FileChange[]): string {
  const bytes = patch(changes);
  const [text, fence] = [bytes.toString(), fenceFor(bytes.toString(), 3)];
  if (bytes.length > MAX_PATCH || !isUtf8(bytes))
    return `${reason}\n\nThe patch cannot be shown here. \`routecheck fix\` makes the same changes in a clone.`;
  return [
    reason,
    ...folded('The patch, for <code>git apply</code> or to copy by hand', [`${fence}diff\n${text}${fence}`]),
  ].join('\n\n');
}

const placeOf = ({ file, line }: Finding) => `${posix.basename(file)}${line ? `:${line}` : ''}`;

export function committed(
  commit: string,
  applied: readonly Finding[],
  changes: readonly FileChange[],
  left: Result,
): string {
  const files = changes.map(({ from, to = from }) => code(posix.basename(to)));
  const items = applied
    .slice(0, MAX_LISTED)
    .map((finding) => `- ${code(placeOf(finding))}: ${prose(shorten(finding.message, 500))}`);
  if (applied.length > MAX_LISTED) items.push(`- and ${applied.length - MAX_LISTED} more`);
  return [
    `I made ${count(applied.length, 'fix', 'fixes')} to ${listed(files)} in ${commit}. ${left.findings.length ? `That leaves ${counted(left)}, which my summary lists.` : 'Nothing is left to fix.'}`,
    ...folded('What was fixed', [items.join('\n')]),
    'A maintainer may have to approve the next run of the check. If you work in a clone, pull before you go on.',
  ].join('\n\n');
}

/** It holds no text from the data, since a mention or a closing keyword would have an effect. */
export function commitMessage(applied: readonly Finding[], { login, id }: { login: string; id: number }): string {
  const rules = [...new Set(applied.map(({ rule }) => rule))];
  const credit = `Co-authored-by: ${login} <${id ? `${id}+` : ''}${login}@users.noreply.github.com>`;
  return `Apply ${count(applied.length, 'routecheck fix', 'routecheck fixes')}\n\nAsked for by ${logLine(login)}. Rules: ${rules.join(', ')}.\n\n${credit}\n`;
}
