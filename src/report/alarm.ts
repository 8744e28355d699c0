/* The text of the issue that stays open while the next site update would abort. */

import { count } from '../common/words.js';
import type { Reported } from '../findings/finding.js';
import { COMMENT_BUDGET } from './markdown.js';
import { type FindingOptions, findingItem, ICONS } from './markdown-finding.js';
import { code } from './markdown-text.js';

/** The change that brought an error. */
export interface Origin {
  commit: string;
  pull?: number;
}

export interface AlarmOptions extends FindingOptions {
  branch: string;
  commit: string;
  originOf(error: Reported): Origin | undefined;
}

const MAX_ERRORS = 50;

const at = ({ branch, commit }: Pick<AlarmOptions, 'branch' | 'commit'>) => `${code(branch)}, at ${commit},`;

export const allClear = (options: Pick<AlarmOptions, 'branch' | 'commit'>): string =>
  `## ✅ The site update can run\n\n${at(options)} has no error that would abort it.\n`;

function render(errors: readonly Reported[], options: AlarmOptions, most: number): string {
  const items = errors.slice(0, most).map((error) => {
    const { commit, pull } = options.originOf(error) ?? {};
    const origin = commit ? `\n\n  It came with ${pull ? `#${pull} (${commit})` : commit}.` : '';
    return findingItem({ told: [error], alike: [] }, options) + origin;
  });
  const hint = options.numbers?.size
    ? 'With write access, comment `/routecheck fix` for the safe fixes, `/routecheck fix all` for the likely ones too, or `/routecheck fix` and a number. I put them on a new branch, and link to the page that opens its pull request.'
    : 'Correct the files, or revert the change that brought an error.';
  return `${[
    `## ${ICONS.error} The next site update would abort`,
    `${at(options)} has ${count(errors.length, 'error')}.`,
    ...items,
    ...(errors.length > most ? [`There is no room for ${count(errors.length - most, 'more error')}.`] : []),
    hint,
    '<sub>I keep this up to date, and close it when the errors are gone. If you close it, it stays closed until there is a new error.</sub>',
  ].join('\n\n')}\n`;
}

export function alarmText(errors: readonly Reported[], options: AlarmOptions): string {
  for (let most = MAX_ERRORS; ; most >>= 1) {
    const text = render(errors, options, most);
    if (!most || Buffer.byteLength(text) <= COMMENT_BUDGET) return text;
  }
}
