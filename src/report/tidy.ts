import { count, figure } from '../common/words.js';
import { ruleWithId } from '../rules/index.js';
import { code, tableRow } from './markdown-text.js';

/* The job summary and the commit messages of a tidy. */

export interface TidyCommit {
  id: string;
  url: string;
  rule: string;
  fixes: number;
  files: number;
}

/** It holds no text from the data, since a mention or a closing keyword would have an effect. */
export const tidyMessage = (rule: string, fixes: number): string =>
  `Apply ${count(fixes, 'routecheck fix', 'routecheck fixes')} for ${rule}\n\n${ruleWithId(rule)?.summary ?? ''}\n`;

const behindNote = (parent: string | undefined) =>
  parent
    ? [
        `> This fork is behind ${code(parent)}, so its data may be out of date. It is best to press **Sync fork** on its front page, and tidy again.`,
      ]
    : [];

export const nothingToTidy = (sureness: 'safe' | 'all', behind?: string): string =>
  `${[
    '## There is nothing to tidy',
    ...behindNote(behind),
    `No finding of this choice has a ${sureness === 'safe' ? 'safe fix, so no branch was made. Choose `all` to take likely fixes too' : 'fix, so no branch was made'}.`,
  ].join('\n\n')}\n`;

export const tidied = (branch: string, commits: readonly TidyCommit[], opening: string, behind?: string): string =>
  `${[
    `## ${count(commits.length, 'commit')} on the new branch ${code(branch)}`,
    ...behindNote(behind),
    `**[Look over the changes and open a pull request](${opening})**`,
    [
      tableRow('Commit', 'Rule', 'Fixes', 'Files'),
      '|---|---|--:|--:|',
      ...commits.map(({ id, url, rule, fixes, files }) =>
        tableRow(`[${id.slice(0, 7)}](${url})`, rule, figure(fixes), figure(files)),
      ),
    ].join('\n'),
  ].join('\n\n')}\n`;
