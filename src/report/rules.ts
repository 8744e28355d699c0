import type { Files } from '../rules/example.js';
import { FAMILIES, RULES } from '../rules/index.js';
import type { Rule } from '../rules/rule.js';
import { codeBlock, prose } from './markdown-text.js';

function listing(files: Files): string[] {
  return Object.entries(files).flatMap(([name, content]) => {
    if (content === null) return [`${name} does not exist`];
    const lines = typeof content === 'string' ? content.trimEnd().split('\n') : content;
    return [
      `${name}${typeof content === 'string' ? ', from its first line' : ''}:`,
      ...(lines.length ? lines : ['(no rows)']).map((line) => `  ${line}`),
    ];
  });
}

function examples({ example: { before, list, bad, good } }: Rule): [string, string[]][] {
  const parts: [string, Files | undefined][] = [
    ['Before the change', before],
    ["A traveller's list", list && { 'traveller.list': list }],
    ['Wrong', bad],
    ['Right', good],
  ];
  return parts.flatMap(([title, files]) => (files ? [[title, listing(files)]] : []));
}

const severities = ({ severity, inChange, usualOnRailways }: Rule) =>
  [severity, inChange && `${inChange} in a change`, usualOnRailways && 'notice on railways'].filter(Boolean).join(', ');

const OFFERS = { safe: 'fix', likely: 'likely fix', choice: 'choice' };
const offersIn = ({ offers = [] }: Rule) => offers.map((grade) => OFFERS[grade]).join(', ');

function kind(rule: Rule): string {
  const { datacheck } = rule;
  if (!datacheck) return severities(rule);
  return `${severities(rule)}; a datacheck of the site update that ${datacheck === 'excusable' ? 'can' : 'cannot'} be marked as a false positive`;
}

export function rulesText(rule?: Rule): string {
  if (rule) {
    const shown = examples(rule).map(([title, lines]) => [`${title}:`, ...lines.map((line) => `  ${line}`)].join('\n'));
    return `${[`${rule.id} (${kind(rule)})`, rule.summary, rule.explanation, ...shown].join('\n\n')}\n`;
  }
  const width = Math.max(...RULES.map(({ id }) => id.length));
  const row = ({ id, severity, summary }: Rule) => `  ${id.padEnd(width)}  ${severity.padEnd(7)}  ${summary}`;
  return `${FAMILIES.map(({ title, rules }) => [title, ...rules.map(row)].join('\n')).join('\n\n')}\n\n"routecheck rules RULE" explains one rule.\n`;
}

const readable = (text: string) => prose(text).replaceAll('\u200b', '');

function ruleSection(rule: Rule): string[] {
  const shown = examples(rule).flatMap(([title, lines]) => [`${title}:`, codeBlock(lines, 'text')]);
  return [`### ${rule.id}`, `${readable(rule.summary)} (${kind(rule)})`, readable(rule.explanation), ...shown];
}

export function rulesMarkdown(rule?: Rule): string {
  if (rule) return `${ruleSection(rule).join('\n\n')}\n`;
  const index = RULES.map(
    (rule) => `| [${rule.id}](#${rule.id}) | ${severities(rule)} | ${offersIn(rule)} | ${readable(rule.summary)} |`,
  );
  return `${[
    '# Rules',
    '<!-- Generated from src/rules by "npm run docs". -->',
    'An error means that the site update would abort or load damaged data. In an audit, warnings are the datachecks and the firm rules of the manual, and notices its softer conventions. In a change, a warning is what maintainers [go on to mend](measurements.md#what-people-act-on). In a system in development a datacheck is a notice. Each example runs as a test, in a repository with the system `tach` and the regions NT, CT and ST; headers and files that play no part are left out.',
    ['| Rule | Severity | Offers | Finds |', '|---|---|---|---|', ...index].join('\n'),
    ...FAMILIES.flatMap(({ title, rules }) => [`## ${title}`, ...rules.flatMap(ruleSection)]),
  ].join('\n\n')}\n`;
}

export function rulesJson(rule?: Rule): string {
  const rules = (rule ? [rule] : RULES).map(({ id, severity, inChange, summary, explanation, datacheck }) => ({
    id,
    severity,
    inChange,
    summary,
    explanation,
    datacheck,
  }));
  return `${JSON.stringify({ version: 1, rules })}\n`;
}
