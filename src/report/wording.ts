import { posix } from 'node:path';
import { byText, groupBy } from '../common/collections.js';
import { whereToReport } from '../common/failure.js';
import { count, figure, listed, printable, quote } from '../common/words.js';
import type { Edit } from '../findings/edit.js';
import { draftOf, type Reported, SEVERITIES, tally } from '../findings/finding.js';
import { explainObjection, type Offer } from '../findings/offer.js';
import { ADVISORY_STEPS, type AdvisoryStep, type Crash, type Result } from '../findings/result.js';

/* The sentences that all reports share. */

const MAX_NAMED_SYSTEMS = 4;
/** One edit shows at most so many of the lines that it removes, and of those that it adds. */
const MAX_DIFF_LINES = 12;

export function counted(result: Result): string {
  const counts = tally(result.findings);
  return listed(SEVERITIES.filter((severity) => counts[severity]).map((severity) => count(counts[severity], severity)));
}

/** The broken lines of each list. */
export const brokenLines = ({ findings }: Result): Map<string, number[]> =>
  new Map(
    [
      ...groupBy(
        findings.flatMap(({ breaks }) => breaks ?? []),
        ({ list }) => list,
      ),
    ]
      .sort(([a], [b]) => byText(a, b))
      .map(([list, places]) => [list, [...new Set(places.map(({ line }) => line))].sort((a, b) => a - b)]),
  );

export function breakage(result: Result): string[] {
  const lists = [...brokenLines(result).values()];
  const whose = lists.length === 1 ? "one traveller's list" : `the lists of ${count(lists.length, 'traveller')}`;
  return lists.length ? [`breaks ${count(lists.flat().length, 'line')} in ${whose}`] : [];
}

export const brokenTotal = (result: Result): string[] => breakage(result).map((news) => `This change ${news}.`);

export function olderProblems({ older, olderIn = [] }: Result): string {
  const [they, them] = older === 1 ? ['is', 'it'] : ['are', 'them'];
  const systems = olderIn.length && olderIn.length <= MAX_NAMED_SYSTEMS ? ` --systems ${olderIn.join()}` : '';
  const how = `To see ${them}, run “routecheck check${printable(systems)}”, or the routecheck audit on the Actions tab.`;
  return `${count(older, 'older problem')} in the routes that this change touches ${they} not listed: the change did not cause ${them}. ${how}`;
}

export function crashNotice({ rule, reason }: Crash): string {
  const loss = Object.hasOwn(ADVISORY_STEPS, rule)
    ? `This report lacks ${ADVISORY_STEPS[rule as AdvisoryStep]}, but its verdict stands.`
    : `The rule ${rule} crashed and may have missed something.`;
  return `${loss} This is a fault in routecheck, not in your data: please report it at ${whereToReport()} with ${quote(reason)}.`;
}

const wholeFileStep = (edit: Exclude<Edit, { kind: 'lines' }>): string =>
  edit.kind === 'move'
    ? `Move ${quote(edit.file)} to ${quote(edit.to)}${edit.replaces ? ', in place of the file that is there' : ''}.`
    : `Rewrite ${quote(edit.file)} in plain form, as "routecheck fix" does.`;

/** One edit as a reader sees it: in words, or as removed lines after a - and added lines after a +. A space keeps that apart from a label's own +. */
export interface FixStep {
  edit: Edit;
  words?: string;
  diff: string[];
}

function stepOf(edit: Edit, next?: Edit): FixStep {
  if (edit.kind !== 'lines') return { edit, words: wholeFileStep(edit), diff: [] };
  const { file, line, removed, added } = edit;
  if (
    !added.length &&
    next?.kind === 'lines' &&
    next.file === file &&
    !next.removed.length &&
    next.added.join() === removed.join()
  )
    return {
      edit,
      words: `Move line ${line} of ${quote(posix.basename(file))} to just ${next.line > line ? `below line ${next.line - 1}` : `above line ${next.line}`}.`,
      diff: [],
    };
  const signed = (sign: string, lines: readonly string[]) => [
    ...lines.slice(0, MAX_DIFF_LINES).map((text) => `${sign} ${text}`),
    ...(lines.length > MAX_DIFF_LINES ? [`  and ${count(lines.length - MAX_DIFF_LINES, 'more line')}`] : []),
  ];
  return { edit, diff: [...signed('-', edit.recode ? [] : removed), ...signed('+', added)] };
}

/** The first steps of a fix, and how many more edits there are. */
export function fixSteps({ edits }: Offer, most: number): { steps: FixStep[]; more: number } {
  const steps: FixStep[] = [];
  let at = 0;
  while (at < edits.length && steps.length < most) {
    const step = stepOf(edits[at] as Edit, edits[at + 1]);
    at += step.words && step.edit.kind === 'lines' ? 2 : 1;
    steps.push(step);
  }
  return { steps, more: edits.length - at };
}

export function filterInWords({ chosen }: Pick<Result, 'chosen'>): string[] {
  const parts = Object.entries(chosen ?? {}).map(([kind, codes]) => `the ${kind} ${listed(codes.map(quote), 10)}`);
  return parts.length ? [`This covers only ${parts.join('; ')}.`] : [];
}

export const FOR_ALL_DETAILS =
  '--regions and --rules narrow the audit down, and --format html writes a page with everything.';

export const progress = ({ findings, mended }: Result): string[] =>
  mended
    ? [
        `Since the earlier audit: ${figure(findings.filter(({ isNew }) => isNew).length)} new, ${figure(mended.length)} mended.`,
      ]
    : [];

/** The name of an offer, such as "Likely fix 2". */
export const titleOfOffer = ({ grade }: Offer, number?: number): string =>
  ({ safe: 'Fix', likely: 'Likely fix', choice: 'Choice' })[grade] + (number ? ` ${number}` : '');

/** An offer's sentence, unless its finding's message ends with it already. */
export const sentenceOf = (offer: Offer, finding: Reported): string =>
  finding.message.includes(offer.says) ? '' : offer.says;

/** Where a message shows a draft that cannot be committed, this tells what stands in its way. */
export function whyNoOffer(finding: Reported): string[] {
  const objection = draftOf(finding)
    ? undefined
    : finding.withheld?.findLast(({ offer, problem }) => offer.draft && problem);
  return objection ? [`routecheck cannot add it yet. ${explainObjection(objection)}`] : [];
}
