import { Bag, byText, groupBy } from '../collections.js';
import { type FailOn, type Finding, type Result, type SystemSummary, tally, verdictOf } from '../finding.js';
import { count, listed, shorten } from '../words.js';
import { findingItem, ICONS, type Links } from './markdown-finding.js';
import { code, prose } from './markdown-text.js';
import { counted, crashNotice, olderProblems } from './wording.js';

export interface MarkdownOptions {
  failOn: FailOn;
  links?: Links;
  /** The most UTF-8 bytes that the report may take. */
  budget?: number;
  /** Completes "... left out here." with where to find the rest. It is Markdown. */
  rest?: string;
  /** An earlier report on this change had problems. */
  hadProblems?: boolean;
  /** The branch that the change has been merged into. */
  mergedInto?: string;
}

const MAX_SYSTEMS = 15;
const systemName = (system: string | undefined) => (system === undefined ? 'Other files' : code(shorten(system, 40)));

function headline(result: Result, { failOn, hadProblems, mergedInto }: MarkdownOptions): string[] {
  const { error, warning } = tally(result.findings);
  const subject = result.scope === 'change' ? 'This change' : 'The data';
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
      `## ✅ ${subject} is safe for the site update`,
      `routecheck found no errors, and ${counted(result)} worth a look.`,
    ];
  return [
    `## ✅ ${hadProblems ? 'All fixed: this change' : subject} is safe for the site update`,
    'routecheck found no errors and no warnings.',
  ];
}

function whatItDoes(changes: readonly SystemSummary[]): string[] {
  const names = (verb: string, items: string[]) => (items.length ? [`${verb} ${listed(items, 6)}`] : []);
  const name = (text: string) => code(shorten(text, 40));
  const lines = changes.slice(0, MAX_SYSTEMS).map(({ system, added, removed, renamed, edited }) => {
    const parts = [
      ...names('adds', added.map(name)),
      ...names('removes', removed.map(name)),
      ...names(
        'renames',
        renamed.map(({ from, to }) => `${name(from)} to ${name(to)}`),
      ),
      ...(edited ? [`edits the waypoints of ${count(edited, 'route')}`] : []),
    ];
    return `- ${systemName(system)}: ${parts.join('; ')}`;
  });
  if (changes.length > MAX_SYSTEMS) lines.push(`- and ${count(changes.length - MAX_SYSTEMS, 'more system')}`);
  return lines.length ? ['### What this change does', lines.join('\n')] : [];
}

function overview(findings: readonly Finding[]): string[] {
  const rows = [...groupBy(findings, ({ severity, rule }) => `${ICONS[severity]} ${rule}`)].map(([rule, same]) => {
    const systems = [...new Bag(same.map(({ system }) => system)).counts].sort((a, b) => b[1] - a[1]);
    const cells = systems.map(([system, n]) => `${systemName(system).replaceAll('|', '\\|')} ${n}`);
    return `| ${rule} | ${same.length} | ${listed(cells, 5)} |`;
  });
  return rows.length ? [['| Rule | Findings | By system |', '|---|--:|---|', ...rows].join('\n')] : [];
}

/** A change is told by system; an audit by rule, and within a rule by system. */
function sections(
  findings: readonly Finding[],
  result: Result,
  item: (finding: Finding) => string,
  level: string,
): string[] {
  const headingOf = ({ system, rule }: Finding) =>
    result.scope === 'audit' ? `${rule}: ${systemName(system)}` : systemName(system);
  const firstOfRule = groupBy(findings, ({ rule }) => rule);
  const ordered =
    result.scope === 'audit'
      ? [...firstOfRule.values()].flatMap((same) => same.toSorted((a, b) => byText(a.system ?? '', b.system ?? '')))
      : findings;
  return [...groupBy(ordered, headingOf)].flatMap(([heading, same]) => [`${level} ${heading}`, ...same.map(item)]);
}

export function markdown(result: Result, options: MarkdownOptions): string {
  const { links, budget = Number.POSITIVE_INFINITY, rest = '' } = options;
  const remarks = [...result.notes, ...result.crashes.slice(0, 10).map(crashNotice)].map((note) => `> ${prose(note)}`);
  const top = [
    ...headline(result, options),
    ...remarks,
    ...(result.scope === 'audit' ? overview(result.findings) : []),
  ];
  const bottom = [...whatItDoes(result.changes), ...(result.older ? [`<sub>${olderProblems(result)}</sub>`] : [])];

  // Findings are taken in order of severity until the budget is spent; each is charged for a heading of its own.
  let room = budget - Buffer.byteLength([...top, ...bottom, rest].join('\n\n')) - 500;
  const items = new Map<Finding, string>();
  for (const finding of result.findings) {
    const item = findingItem(finding, links);
    room -= Buffer.byteLength(item + finding.rule + systemName(finding.system)) + 12;
    if (room < 0) break;
    items.set(finding, item);
  }
  const item = (finding: Finding) => items.get(finding) as string;
  const shown = [...items.keys()];
  const notices = shown.filter(({ severity }) => severity === 'notice');
  const leftOut = counted({ ...result, findings: result.findings.slice(shown.length) });
  return `${[
    ...top,
    ...sections(shown.slice(0, shown.length - notices.length), result, item, '###'),
    ...(notices.length
      ? [
          `<details><summary>${count(notices.length, 'notice')} on the manual's conventions</summary>`,
          ...sections(notices, result, item, '####'),
          '</details>',
        ]
      : []),
    ...(leftOut ? [`**There is no room here for a further ${leftOut}.** ${rest}`.trim()] : []),
    ...bottom,
  ].join('\n\n')}\n`;
}

export const couldNotRun = (reason: string): string =>
  `## ${ICONS.warning} routecheck could not run\n\n${prose(reason)}\n\nThis says nothing about the data, which has not been checked.\n`;
