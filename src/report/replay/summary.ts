/* The account of a replay for the maintainer who is deciding. It is made once, and set as text or as Markdown. */

import { byText } from '../../common/collections.js';
import { DAY } from '../../common/days.js';
import { count, figure, logLine, quote, shorten } from '../../common/words.js';
import { SEVERITIES } from '../../findings/finding.js';
import { HINDSIGHT_DAYS } from '../../replay/hindsight.js';
import { type PastChange, timeOf } from '../../replay/history.js';
import { type Abort, leftAlone, type ReplayTally, type Share } from '../../replay/tally.js';
import { SETTINGS_FILE } from '../../snapshot/snapshot.js';
import { codeBlock, prose } from '../markdown-text.js';
import { markdownTable, plainTable, type Tally } from '../tables.js';

/** A paragraph, perhaps with a table, a list or lines to copy below it. */
export interface Section {
  text: string;
  table?: Tally;
  items?: string[];
  lines?: string[];
}

/** With these limits the account fits two screens. */
const [MAX_RULES, MAX_LISTED] = [30, 8];
const HOUR = DAY / 24;

export const titleOf = ({ number, commit, date }: Pick<PastChange, 'number' | 'commit' | 'date'>): string =>
  `${quote(number ? `#${number}` : commit.slice(0, 10))} of ${date.slice(0, 10)}`;

const inShare = ({ acted, decided }: Share) =>
  decided ? `${acted} of ${decided} (${Math.round((100 * acted) / decided)}%)` : 'too early';

function durationOf(milliseconds: number): string {
  if (milliseconds < HOUR) return count(Math.max(1, Math.round((60 * milliseconds) / HOUR)), 'minute');
  return milliseconds < 2 * DAY
    ? count(Math.round(milliseconds / HOUR), 'hour')
    : count(Math.round(milliseconds / DAY), 'day');
}

const someOf = (items: string[]) =>
  items.length > MAX_LISTED ? [...items.slice(0, MAX_LISTED), `and ${items.length - MAX_LISTED} more`] : items;

function verdicts({ first, last, changes, pullRequests, aborts, comments, silent, unchecked }: ReplayTally): Section {
  const kinds = `${count(pullRequests, 'pull request')} and ${count(changes - pullRequests, 'direct commit')}`;
  return {
    text: `routecheck replayed ${count(changes, 'change')} from ${first?.date.slice(0, 10)} to ${last?.date.slice(0, 10)}: ${kinds}.`,
    items: [
      `${aborts.length} would have failed, with a comment that says why.`,
      `${comments.total - aborts.length} would have passed with a comment.`,
      `${silent} would have passed in silence.`,
      ...(unchecked.length ? [`${unchecked.length} could not be checked.`] : []),
    ],
  };
}

function abortsIn({ aborts }: ReplayTally): Section {
  const lineFor = (abort: Abort) => {
    const { mendedBy, error } = abort;
    const stood = mendedBy ? `stood for ${durationOf(timeOf(mendedBy) - timeOf(abort))}` : 'still stands';
    return `${titleOf(abort)} ${stood}: ${shorten(error.message, 200)}`;
  };
  return aborts.length
    ? {
        text: 'These reached the branch, and would abort the site update or damage its data:',
        items: someOf(aborts.map(lineFor)),
      }
    : { text: 'Nothing that would abort the site update reached the branch.' };
}

function byRule({ rules, comments, otherWarnings }: ReplayTally): Section[] {
  if (!rules.size) return [];
  const ranked = [...rules.values()].sort(
    (a, b) =>
      SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
      b.changes.total - a.changes.total ||
      byText(a.rule, b.rule),
  );
  const commonest = new Set(ranked.toSorted((a, b) => b.changes.total - a.changes.total).slice(0, MAX_RULES));
  const rows = ranked
    .filter((tally) => commonest.has(tally))
    .map(({ rule, severity, changes, fixes }) => [
      `${rule} (${severity})`,
      figure(changes.total),
      inShare(changes),
      ...(['made', 'done-otherwise', 'left'] as const).map((fate) =>
        fixes.counts.size ? figure(fixes.count(fate)) : '',
      ),
    ]);
  const rarer = ranked.length - rows.length;
  const early = [...rules.values()].some(({ changes }) => changes.decided < changes.total);
  return [
    {
      text: `People went back to a finding if it was gone within ${HINDSIGHT_DAYS} days.${early ? ' Where those are not over, one that is still there is not counted.' : ''}`,
      items: [
        ...(comments.total ? [`Comments that told of harm or were acted on: ${inShare(comments)}.`] : []),
        ...(otherWarnings.total ? [`Other errors and warnings that were acted on: ${inShare(otherWarnings)}.`] : []),
      ],
    },
    {
      text: `By rule, in changes${rarer ? ` (--format json has ${count(rarer, 'rarer one')} too)` : ''}:`,
      table: { columns: ['Rule', 'Spoke', 'Went back', 'Fix made', 'Otherwise', 'Left'], rows },
    },
  ];
}

function quietening(tally: ReplayTally): Section[] {
  const rules = leftAlone(tally);
  const lines = rules.map(
    ({ rule, changes }) => `  ${rule}: notice # acted on in ${changes.acted} of ${changes.decided}`,
  );
  return rules.length
    ? [
        {
          text: `People here mostly leave these warnings alone. To quieten them, put this in ${SETTINGS_FILE}:`,
          lines: ['rules:', ...lines],
        },
      ]
    : [];
}

export function replaySections(tally: ReplayTally, hasLists: boolean): Section[] {
  if (!tally.changes) return [{ text: 'The branch has no change in that time.' }];
  const { unchecked } = tally;
  return [
    verdicts(tally),
    abortsIn(tally),
    ...(unchecked.length
      ? [
          {
            text: 'These could not be checked:',
            items: someOf(unchecked.map((change) => `${titleOf(change)}: ${change.failure}`)),
          },
        ]
      : []),
    ...byRule(tally),
    ...quietening(tally),
    ...(hasLists ? [] : [{ text: 'To see whose travels the changes broke, name a clone of UserData with --lists.' }]),
  ];
}

export const sectionsAsText = (sections: readonly Section[]): string =>
  sections
    .map(({ text, table, items = [], lines = [] }) =>
      [text, ...(table ? plainTable(table) : []), ...items.map((item) => `  ${item}`), ...lines]
        .map((line) => `${logLine(line)}\n`)
        .join(''),
    )
    .join('\n');

export const sectionsAsMarkdown = (sections: readonly Section[]): string =>
  sections
    .flatMap(({ text, table, items = [], lines }) => [
      prose(text),
      ...(table ? markdownTable(table) : []),
      ...(items.length ? [items.map((item) => `- ${prose(item)}`).join('\n')] : []),
      ...(lines ? [codeBlock(lines, 'yaml')] : []),
    ])
    .map((block) => `${block}\n\n`)
    .join('');
