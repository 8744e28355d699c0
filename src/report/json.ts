import { createHash } from 'node:crypto';
import { groupBy } from '../common/collections.js';
import { offersOf, type Reported, tally } from '../findings/finding.js';
import { explainObjection, isSafe, type Offer } from '../findings/offer.js';
import type { Result } from '../findings/result.js';
import { chopped, connected } from '../parse/schema.js';
import { offerNumbers } from '../present/numbers.js';

/** A short digest that stays the same from one commit to the next. */
export const digest = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 16);

export type Published = ReturnType<typeof published>;

/** The rows that a finding drafts, whether or not they can be offered. Headers are no rows. */
function draftedRows(finding: Reported): { file: string; text: string }[] {
  const draftIn = (part: Reported) =>
    [...offersOf(part), ...(part.withheld ?? []).map(({ offer }) => offer)].find(({ draft }) => draft);
  return (finding.parts ?? [finding])
    .flatMap((part) => draftIn(part)?.edits ?? [])
    .flatMap((edit) => (edit.kind === 'lines' ? edit.added.map((text) => ({ file: edit.file, text })) : []))
    .filter(({ text }) => text !== chopped.header && text !== connected.header);
}

const orNothing = <T>(items: T[] | undefined) => (items?.length ? items : undefined);

export function published(finding: Reported, numbers?: ReadonlyMap<Offer, number>) {
  const drafted = groupBy(draftedRows(finding), ({ file }) => file === 'updates.csv');
  const { rule, severity, file, line, column, endColumn, message, system, root, related, fix, falsePositive } = finding;
  return {
    rule,
    severity,
    file,
    line,
    column,
    endColumn,
    message,
    system,
    root,
    region: finding.regions?.[0],
    regions: finding.regions?.[1] === undefined ? undefined : finding.regions,
    level: finding.level,
    related: orNothing(related),
    fix: fix && { safe: isSafe(fix), edits: fix.edits },
    choices: orNothing(
      finding.choices.map((offer) => ({ number: numbers?.get(offer), says: offer.says, edits: offer.edits })),
    ),
    withheld: orNothing(
      finding.withheld?.map((objection) => ({ reason: objection.reason, why: explainObjection(objection) })),
    ),
    falsePositive,
    breaks: finding.breaks,
    nearMisses: finding.nearMisses,
    entries: drafted.get(true)?.map(({ text }) => text),
    rows: drafted.get(false),
    relabels: finding.relabels,
    new: finding.isNew,
  };
}

const FINDINGS_PER_PART = 200;

/** JSON may be printed in a workflow's log, where a runner would obey "##[" anywhere in a line. */
export const stringify = (value: unknown) => JSON.stringify(value).replaceAll('##[', '#\\u0023[');

/** The report in small pieces, which can be written without ever holding all of it. */
export function* jsonParts(result: Result): Generator<string> {
  const { scope, chosen, findings, older, changes, otherChanges, checklist, crashes, notes, mended } = result;
  const opening = stringify({
    version: 1,
    scope,
    chosen,
    counts: tally(findings),
    older,
    changes,
    otherChanges,
    checklist,
    crashes,
    notes,
    mended: mended?.map((finding) => published(finding)),
  });
  yield `${opening.slice(0, -1)},"findings":[`;
  for (let at = 0; at < findings.length; at += FINDINGS_PER_PART)
    yield (at ? ',' : '') +
      stringify(
        findings.slice(at, at + FINDINGS_PER_PART).map((finding) => published(finding, offerNumbers(result))),
      ).slice(1, -1);
  yield ']}\n';
}

export const json = (result: Result): string => [...jsonParts(result)].join('');
