/* Turns findings into what a report gives: whole messages, in order, with a repeated mistake told once. */

import { posix } from 'node:path';
import { foldOf } from '../causes/shown.js';
import { byText, groupBy } from '../common/collections.js';
import { count, listed, quote, sentencesIn } from '../common/words.js';
import { claimsOf, compatible } from '../findings/edit.js';
import {
  type Finding,
  fixOf,
  type Location,
  leadingOffer,
  offersIn,
  offersOf,
  placeOf,
  type Reported,
  SEVERITIES,
  wholeMessage,
} from '../findings/finding.js';
import { isFix, isSafe, type Offer } from '../findings/offer.js';

const inOrder = (a: Reported, b: Reported) =>
  SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
  byText(a.file, b.file) ||
  (a.line ?? 0) - (b.line ?? 0) ||
  byText(a.rule, b.rule) ||
  byText(a.message, b.message);

export function reported(finding: Finding): Reported {
  const { rule, severity, keys, file, line, column, endColumn, system, root, related, position, offers } = finding;
  const { nearMisses, breaks, relabels, falsePositive, regions, level, withheld } = finding;
  return {
    rule,
    severity,
    keys,
    file,
    line,
    column,
    endColumn,
    system,
    root,
    related,
    position,
    nearMisses,
    breaks,
    relabels,
    falsePositive,
    regions,
    level,
    withheld,
    message: wholeMessage(finding),
    fix: fixOf(finding),
    choices: offers.filter((offer) => !isFix(offer)),
  };
}

/** One offer for those of several parts that can be made together, and how many that are. */
function joinedOffer(offers: readonly (Offer | undefined)[]): { offer?: Offer; size: number } {
  const given = offersIn({ offers });
  const chosen = given[0]?.draft && !isFix(given[0]) ? given : compatible(given, ({ edits }) => claimsOf(edits));
  const weakest = chosen.find((offer) => !isSafe(offer)) ?? chosen[0];
  const offer = weakest && {
    ...(chosen[0] as Offer),
    grade: weakest.grade,
    edits: chosen.flatMap(({ edits }) => edits),
  };
  return { offer, size: chosen.length };
}

function relatedOf([first, ...rest]: [Reported, ...Reported[]]): Location[] {
  const seen = new Set([placeOf(first)]);
  const places = rest.map(({ file, line, column, endColumn, message }) => ({
    file,
    line,
    column,
    endColumn,
    note: message === first.message ? undefined : message,
  }));
  return [...places, ...[first, ...rest].flatMap(({ related = [] }) => related)].filter(
    (place) => !seen.has(placeOf(place)) && seen.add(placeOf(place)),
  );
}

const MAX_NAMED = 3;
const firstSentence = (message: string) => sentencesIn(message)[0] ?? message;

function otherPlaces([first, ...rest]: [Reported, ...Reported[]]): string {
  const nameOf = ({ root, file, line }: Reported) => {
    if (root && root !== first.root) return quote(root);
    const name = file === first.file && line ? [] : [quote(posix.basename(file))];
    return [...name, ...(line ? [`line ${line}`] : [])].join(' ');
  };
  const elsewhere = rest.filter((part) => placeOf(part) !== placeOf(first));
  // What else is wrong in the first part's own line is said outright, as there is no other place to name.
  const alongside = rest
    .filter((part) => placeOf(part) === placeOf(first))
    .map(({ message }) => firstSentence(message));
  const more = [...new Set(alongside)].filter((sentence) => !first.message.includes(sentence)).slice(0, MAX_NAMED);
  const others = elsewhere.length
    ? [`The same goes for ${listed([...new Set(elsewhere.map(nameOf))], MAX_NAMED)}.`]
    : [];
  return [...more, ...others].map((sentence) => ` ${sentence}`).join('');
}

/** One finding for a mistake that is repeated. */
function folded(parts: [Reported, ...Reported[]]): Reported {
  const [first] = parts;
  if (parts.length === 1) return first;
  const { offer: fix, size } = joinedOffer(parts.map((part) => part.fix));
  const unfixed = fix ? parts.length - size : 0;
  const alike = groupBy(
    parts.flatMap(({ choices }) => choices),
    ({ alternative }) => alternative,
  );
  const forAll = (offers: Offer[]) => {
    const { offer, size: joined } = joinedOffer(offers);
    const isTold = joined === 1 || offer?.says === leadingOffer(offersOf(first))?.says;
    return offer
      ? { ...offer, says: isTold ? offer.says : `${offer.says} Do the same in ${count(joined - 1, 'more place')}.` }
      : [];
  };
  return {
    ...first,
    message: `${first.message}${otherPlaces(parts)}${unfixed ? ` The fix leaves ${count(unfixed, 'place')} to you.` : ''}`,
    keys: parts.flatMap(({ keys }) => keys),
    related: relatedOf(parts),
    regions: [...new Set(parts.flatMap(({ regions = [] }) => regions))],
    fix,
    // A fix and a first choice would have one number, so where some parts have a fix the others wait for the next check.
    choices: [...alike].flatMap(([alternative, offers]) => (fix && !alternative ? [] : forAll(offers))),
    withheld: parts.flatMap(({ withheld = [] }) => withheld),
    parts,
  };
}

export function fold(findings: readonly Finding[]): Reported[] {
  const sorted = findings
    .map((finding) => ({ key: foldOf(finding), part: reported(finding) }))
    .sort((a, b) => inOrder(a.part, b.part));
  return [...groupBy(sorted, ({ key }) => key).values()].map((same) =>
    folded(same.map(({ part }) => part) as [Reported]),
  );
}
