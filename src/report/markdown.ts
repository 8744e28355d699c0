import { count, listed } from '../common/words.js';
import { isError, offersOf, type Reported, tally } from '../findings/finding.js';
import { isSafe } from '../findings/offer.js';
import { type FailOn, type Result, verdictOf } from '../findings/result.js';
import { ruleWithId } from '../rules/index.js';
import { geojson } from './geojson.js';
import { whatItDoes } from './markdown-changes.js';
import { type FindingOptions, ICONS } from './markdown-finding.js';
import { findingBlocks } from './markdown-findings.js';
import { code, codeBlock, folded, prose, wordsIn } from './markdown-text.js';
import { inReportOrder, roomFor, tierOf } from './order.js';
import { overviewMarkdown } from './overview.js';
import { CLOSED_TO_US } from './replies.js';
import {
  breakage,
  brokenLines,
  brokenTotal,
  counted,
  crashNotice,
  filterInWords,
  olderProblems,
  progress,
} from './wording.js';

/** GitHub's limit for a comment is 65,536 characters, and its hidden lines need some. */
export const COMMENT_BUDGET = 60_000;

/** A comment shows at most so many words before anything is unfolded. */
const MAX_OPEN_WORDS = 570;

export interface MarkdownOptions extends FindingOptions {
  failOn: FailOn;
  /** The most UTF-8 bytes that the report may take. */
  budget?: number;
  /** Completes "... left out here." with where to find the rest. It is Markdown. */
  rest?: string;
  /** An earlier report on this change had problems. */
  hadProblems?: boolean;
  /** The branch that the change has been merged into. */
  mergedInto?: string;
  /** Why the bot cannot push to the pull request's branch. */
  closedToUs?: keyof typeof CLOSED_TO_US;
  noMap?: boolean;
  /** The address of the page for contributors. */
  guide?: string;
  /** The address at which the audit page can be had. */
  page?: string;
}

/** What a change that stops nothing costs travellers, the worst first. */
function worstNews(result: Result): string | undefined {
  const gone = result.changes.filter(
    ({ status }) => (status?.kind === 'removed' || status?.kind === 'switched-off') && !status.joins,
  );
  const isDoubted = ({ severity, file }: Reported) => severity === 'warning' && file === 'systems.csv';
  const hurts = ({ severity, rule }: Reported) => severity === 'warning' && ruleWithId(rule)?.harms;
  const news = [
    ...(gone.length && result.findings.some(isDoubted) ? [`takes ${count(gone.length, 'system')} off the site`] : []),
    ...breakage(result),
  ];
  return listed(news) || (result.findings.some(hurts) ? 'has problems that affect travellers' : undefined);
}

function headline(result: Result, { failOn, hadProblems, mergedInto }: MarkdownOptions): string[] {
  const { error, warning } = tally(result.findings);
  const whole = result.scope === 'change' ? 'This change' : 'The data';
  const subject = result.chosen ? `The chosen part of ${whole.toLowerCase()}` : whole;
  const verdict = verdictOf(result, failOn);
  if (error && mergedInto)
    return [
      `## ${ICONS.error} This change was merged, and breaks the site update`,
      `routecheck found ${counted(result)}. ${code(mergedInto)} is now affected, unless it has been corrected since. Open a new pull request with the fixes below, or revert this one, before the next site update.`,
    ];
  if (error) {
    const remedy =
      result.scope === 'change' ? ' Correct the files on this branch, and the check runs again by itself.' : '';
    return [
      `## ${ICONS.error} ${subject} would break the site update`,
      `routecheck found ${counted(result)}. Only errors stop or damage the update.${remedy}`,
    ];
  }
  if (verdict === 'could-not-run') return [`## ${ICONS.warning} routecheck could not finish`];
  if (verdict === 'failed')
    return [
      `## ${ICONS.error} ${subject} does not pass`,
      `routecheck found ${counted(result)}. None would stop the site update, but this repository fails the check on a ${failOn}.`,
    ];
  if (warning)
    return [
      `## ${ICONS.warning} ${subject} ${worstNews(result) ?? `has ${count(warning, 'warning')} worth a look`}`,
      `routecheck found ${counted(result)}. Nothing would stop the site update.`,
    ];
  if (worstNews(result))
    return [
      `## ${ICONS.notice} ${subject} ${worstNews(result)}`,
      'routecheck found no errors and no warnings. Nothing would stop the site update.',
    ];
  return [
    `## ✅ ${hadProblems ? `All fixed: ${subject.toLowerCase()}` : subject} is safe for the site update`,
    'routecheck found no errors and no warnings.',
  ];
}

function commandHint({ findings }: Result, { numbers, closedToUs, mergedInto }: MarkdownOptions): string[] {
  if (closedToUs && findings.some((finding) => offersOf(finding).length)) return [CLOSED_TO_US[closedToUs]];
  if (!numbers?.size) return [];
  const [, first] = [...numbers].find(([finding]) => 'fix' in finding && finding.fix) ?? [];
  if (!first) return ['To give one of the commands below, post it as a new comment at the foot of this page.'];
  const fixes = findings.flatMap((finding) => finding.parts ?? finding).flatMap(({ fix }) => fix ?? []);
  const ways = [
    fixes.some(isSafe) && '`/routecheck fix` for the safe ones',
    !fixes.every(isSafe) && '`/routecheck fix all` for the likely ones too',
    `\`/routecheck fix ${first}\` for that fix alone`,
  ];
  return [
    `To have fixes ${mergedInto ? 'put on a new branch, ready for a pull request' : 'committed for you'}, post a new comment at the foot of this page: ${listed(
      ways.filter((way) => way !== false),
      3,
      'or',
    )}.`,
  ];
}

/** In a code block a name is text, and notifies nobody. */
function whoseLines(result: Result, most: number): string[] {
  const lists = [...brokenLines(result)].map(
    ([list, lines]) => `${list}: ${lines.length > 1 ? 'lines' : 'line'} ${listed(lines.map(String), 20)}`,
  );
  const shown = lists.length > most ? [...lists.slice(0, most), `and ${lists.length - most} more`] : lists;
  return folded('Whose lines', lists.length ? [codeBlock(shown)] : []);
}

function linesToCopy(file: string, lines: readonly string[]): string[] {
  const lead = `If these are as they should be, add their lines to ${code(file)}:`;
  return folded(
    `${count(lines.length, 'line')} for ${file}`,
    lines.length ? [lead, codeBlock([...new Set(lines)], '', 10_000)] : [],
  );
}

/** The report with at most so many findings of each rule, and four times as many of a rule for errors. */
function render(result: Result, options: MarkdownOptions, most: number, map: string[] = []): string {
  const all = inReportOrder(result);
  const limitOf = (same: Reported[]) =>
    Math.min(roomFor(same, result), Math.floor(same[0]?.severity === 'error' ? most * 4 : most));
  const maxParts = Math.ceil(most * 4);
  const groups = all.map((same) => ({
    same: same.slice(0, limitOf(same)),
    total: same.length,
    tier: tierOf(same[0] as Reported, result.scope),
  }));
  const shown = groups.flatMap(({ same }) => same).flatMap((finding) => finding.parts?.slice(0, maxParts) ?? finding);
  const leftOut = counted({ ...result, findings: all.flatMap((same) => same.slice(limitOf(same))) });
  const findings = [
    ...headline(result, options),
    ...(verdictOf(result, options.failOn) === 'passed' && !result.findings.some(isError)
      ? []
      : brokenTotal(result)
    ).map((total) => `**${total}**`),
    ...[
      ...filterInWords(result),
      ...progress(result),
      ...result.notes,
      ...result.crashes.slice(0, 3).map(crashNotice),
    ].map((note) => `> ${prose(note)}`),
    ...(options.page
      ? [
          `All findings, with filters and a map, are in \`routecheck.html\`. The audit workflow puts it among [this run's artifacts](${options.page}).`,
        ]
      : []),
    ...(result.scope === 'audit' && result.findings.length ? overviewMarkdown(result) : []),
    ...findingBlocks(groups, result.scope, { ...options, maxParts }),
    ...commandHint(result, options),
    ...whoseLines(result, maxParts),
    ...linesToCopy(
      'datacheckfps.csv',
      shown.flatMap(({ falsePositive }) => falsePositive ?? []),
    ),
    ...linesToCopy(
      'nmpfps.log',
      shown.flatMap(({ nearMisses }) => nearMisses ?? []),
    ),
    ...(leftOut ? [`**There is no room here for a further ${leftOut}.** ${options.rest ?? ''}`.trim()] : []),
  ];
  const closing = [
    ...folded('Map', map),
    ...(result.older ? [`<sub>${prose(olderProblems(result))}</sub>`] : []),
    ...(options.guide && result.findings.length
      ? [`<sub>[How to read this, and what the bot can do for you](${options.guide})</sub>`]
      : []),
  ];
  const room = MAX_OPEN_WORDS - wordsIn([...findings, ...closing].join('\n\n'));
  return `${[...findings, ...whatItDoes(result, room, Math.ceil(most * 4)), ...closing].join('\n\n')}\n`;
}

export function markdown(result: Result, options: MarkdownOptions): string {
  const { budget = Number.POSITIVE_INFINITY } = options;
  // The map gives way first: its dashes, then all of it.
  const hasMap =
    !options.noMap &&
    result.scope === 'change' &&
    (result.stretches?.length || result.findings.some(({ position }) => position));
  const sizeOfMap =
    result.stretches?.reduce((sum, { positions }) => sum + positions.length * 20, result.findings.length * 100) ?? 0;
  for (const dashes of hasMap && sizeOfMap < budget ? [true, false] : []) {
    const legend = dashes
      ? 'A dashed line is where a route ran before, and a solid one where it runs now.'
      : 'Click a line to see whether it is from before or after.';
    const report = render(result, options, budget, [
      `${legend} Green markers are points that are added, red ones removed and blue ones moved. Grey ones are findings.`,
      `\`\`\`geojson\n${geojson(result, { dashes })}\`\`\``,
    ]);
    if (Buffer.byteLength(report) <= budget) return report;
  }
  for (let most = budget / 100; ; most = most > 0.25 ? most * 0.7 : 0) {
    const report = render(result, options, most);
    if (!most || Buffer.byteLength(report) <= budget) return report;
  }
}

export const couldNotRun = (reason: string): string =>
  `## ${ICONS.warning} routecheck could not run\n\n${prose(reason)}\n\nThis says nothing about the data, which has not been checked.\n`;
