import { count, listed, logLine, printable, shorten } from '../common/words.js';
import { draftOf, isAcceptable, type Location, offersOf, type Reported } from '../findings/finding.js';
import { isSafe, type Offer } from '../findings/offer.js';
import type { Result } from '../findings/result.js';
import { offerNumbers } from '../present/numbers.js';
import { checklistInWords, headlinesOf, sectionsOf, totalInWords } from './account.js';
import { overviewText } from './overview.js';
import {
  brokenTotal,
  counted,
  crashNotice,
  FOR_ALL_DETAILS,
  fixSteps,
  olderProblems,
  progress,
  sentenceOf,
  titleOfOffer,
  whyNoOffer,
} from './wording.js';

const CODES = { error: 31, warning: 33, notice: 36, added: 32, bold: 1, dim: 2 };
type Paint = (style: keyof typeof CODES, text: string) => string;

const MAX_WIDTH = 240;
const MAX_RELATED = 5;
const MAX_EDITS = 6;

const placeOf = ({ file, line, column }: Location) => [file, line, column].filter(Boolean).join(':');
const indented = (text: string) => `    ${logLine(text)}`;

/** The line, cut down to the part around the field if it is long, and a marker below the field. */
function excerpt({ excerpt: text, line, column, endColumn, severity }: Reported, paint: Paint): string[] {
  if (text === undefined || /[\0-\x08]/.test(text)) return [];
  const gutter = (label: string) => paint('dim', `  ${label.padStart(5)} | `);
  if (!column || !endColumn) return [gutter(String(line)) + logLine(shorten(text, MAX_WIDTH))];
  const before = logLine(
    (column > MAX_WIDTH ? '…' : '') + text.slice(column > MAX_WIDTH ? column - 60 : 0, column - 1),
  );
  const field = logLine(shorten(text.slice(column - 1, endColumn), MAX_WIDTH));
  const whole = logLine(before + field + shorten(text.slice(endColumn), MAX_WIDTH));
  return [
    gutter(String(line)) + whole,
    gutter('') + ' '.repeat(before.length) + paint(severity, '^'.repeat(Math.max(1, field.length))),
  ];
}

function offerLines(fix: Offer, finding: Reported, paint: Paint, number?: number): string[] {
  const { steps, more } = fixSteps(fix, MAX_EDITS);
  let { file } = finding;
  const lines = steps.flatMap(({ edit, words = '', diff }) => {
    if (words || edit.kind !== 'lines') return [indented(words)];
    const heading = edit.file === file ? [] : [paint('dim', indented(`in ${edit.file}:${edit.line}`))];
    file = edit.file;
    return [
      ...heading,
      ...diff.map((line) => paint(line[0] === '+' ? 'added' : 'error', indented(shorten(line, MAX_WIDTH)))),
    ];
  });
  return [
    `  ${logLine(`${titleOfOffer(fix, number)}: ${sentenceOf(fix, finding)}`.trim())}`,
    ...lines,
    ...(more ? [indented(`and ${count(more, 'more edit')}`)] : []),
  ];
}

function findingLines(finding: Reported, paint: Paint, numbers: ReadonlyMap<Offer, number>): string[] {
  const { severity, rule, message, related = [], falsePositive } = finding;
  const others = related
    .slice(0, MAX_RELATED)
    .map((place) => paint('dim', `  ${logLine(`See ${placeOf(place)}${place.note ? `: ${place.note}` : ''}`)}`));
  return [
    `${paint('bold', logLine(placeOf(finding)))}: ${paint(severity, severity)} ${paint('dim', `[${rule}]`)}${finding.isNew ? ' (new)' : ''}`,
    `  ${logLine(message)}`,
    ...excerpt(finding, paint),
    ...others,
    ...(finding.breaks
      ? [paint('dim', `  ${logLine(`Breaks ${listed(finding.breaks.map(({ list, line }) => `${list}:${line}`))}`)}`)]
      : []),
    ...(finding.nearMisses
      ? ['  If they are meant to differ, add these lines to nmpfps.log:', ...finding.nearMisses.map(indented)]
      : []),
    ...(related.length > MAX_RELATED
      ? [paint('dim', `  and ${count(related.length - MAX_RELATED, 'more place')} (--format json lists them all)`)]
      : []),
    ...offersOf(finding).flatMap((offer) => offerLines(offer, finding, paint, numbers.get(offer))),
    ...whyNoOffer(finding).map((why) => paint('dim', `  ${logLine(why)}`)),
    ...(falsePositive
      ? ['  If this is as it should be, add this line to datacheckfps.csv:', indented(falsePositive)]
      : []),
    '',
  ];
}

/** The account of a large change opens with its totals. */
const MAX_LINES_WITHOUT_TOTALS = 15;

function accountLines(result: Result): string[] {
  const lines = [...headlinesOf(result), ...sectionsOf(result).flatMap((section) => section.lines)];
  const total = lines.length > MAX_LINES_WITHOUT_TOTALS ? [totalInWords(result)] : [];
  return lines.length
    ? ['What this change does:', ...[...total, ...lines, ...checklistInWords(result)].map((line) => `  ${line}`), '']
    : [];
}

function verdict(result: Result): string {
  const subject = result.scope === 'change' ? 'in this change' : 'found';
  if (!result.findings.length) return result.crashes.length ? 'The check is incomplete.' : `No problems ${subject}.`;
  const fixes = result.findings.flatMap(({ parts, ...finding }) => parts ?? finding).flatMap(({ fix }) => fix ?? []);
  const safe = fixes.filter((fix) => isSafe(fix)).length;
  const offers = [
    safe && `"routecheck fix" applies ${count(safe, 'safe fix', 'safe fixes')}.`,
    fixes.length > safe &&
      `"routecheck fix --unsafe" ${safe ? 'also ' : ''}applies ${count(fixes.length - safe, 'likely fix', 'likely fixes')}.`,
    result.findings.some(({ choices }) => choices.length) && '"routecheck fix NUMBER" applies a choice.',
    result.findings.some(isAcceptable) && '"routecheck accept" records those that are right as they are.',
    result.findings.some((finding) => draftOf(finding) && !finding.fix) && '"routecheck add" lists the drafts.',
  ];
  return [`${counted(result)} ${subject}.`, ...offers.filter(Boolean)].join(' ');
}

/** `shown` are the findings to print in full; the closing line counts them all. */
export function text(result: Result, colour: boolean, shown: readonly Reported[] = result.findings): string {
  const paint: Paint = (style, part) => (colour ? `\x1b[${CODES[style]}m${part}\x1b[0m` : part);
  const hasTally = result.scope === 'audit' && result.findings.length > 0;
  const leftOut = hasTally ? result.findings.length - shown.length : 0;
  const closing = [
    ...accountLines(result),
    ...(hasTally ? overviewText(result) : []),
    ...(leftOut ? [`The details of ${count(leftOut, 'finding')} are left out. ${FOR_ALL_DETAILS}`] : []),
    ...brokenTotal(result),
    ...progress(result),
    ...result.notes,
    ...result.crashes.map(crashNotice),
    ...(result.older ? [olderProblems(result)] : []),
  ].map(logLine);
  return `${[...shown.flatMap((finding) => findingLines(finding, paint, offerNumbers(result))), ...closing, paint('bold', printable(verdict(result)))].join('\n')}\n`;
}
