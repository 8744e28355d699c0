import { posix } from 'node:path';
import { groupBy } from '../common/collections.js';
import { count, figure, listed, sentencesIn, shorten } from '../common/words.js';
import { createsFile } from '../findings/edit.js';
import { draftOf, isAcceptable, type Location, offersOf, type Reported } from '../findings/finding.js';
import { isFix, type Offer } from '../findings/offer.js';
import { mapLink } from './geojson.js';
import { code, codeBlock, folded, prose, tableRow } from './markdown-text.js';
import { type FixStep, fixSteps, sentenceOf, titleOfOffer, whyNoOffer } from './wording.js';

/** Where a reader can see and edit the files. */
export interface Links {
  view(place: Location): string;
  edit?(place: Location): string;
}

/** The numbers that commands take. A finding's own is that of its first offer and of accepting it, and each alternative has another. */
export type Numbers = ReadonlyMap<Reported | Offer, number>;

export const numberOf = (offer: Offer, finding: Reported, numbers?: Numbers): number | undefined =>
  numbers?.get(
    offer.alternative
      ? (finding.choices.find(({ alternative }) => alternative === offer.alternative) ?? offer)
      : finding,
  );

export interface FindingOptions {
  links?: Links;
  numbers?: Numbers;
  /** The most rows for a finding that stands for many. */
  maxParts?: number;
}

export const ICONS = { error: '❌', warning: '⚠️', notice: 'ℹ️' };
const MAX_RELATED = 3;
const MAX_EDITS = 12;
const MAX_ALIKE = 10;

const nameOf = ({ file }: { file: string }) => code(shorten(posix.basename(file), 80));
const messageOf = ({ message, isNew }: Reported) => (isNew ? 'New: ' : '') + shorten(message, 1500);

function placeLink(place: Location, links: Links | undefined): string {
  const label = `${nameOf(place)}${place.line ? ` line ${place.line}` : ''}`;
  // GitHub reads "]" in a code span inside a link as text, but not every renderer does.
  return links && !/[[\]]/.test(place.file) ? `[${label}](${links.view(place)})` : label;
}

const onMap = ({ position }: Reported) => (position ? [`[map](${mapLink(position)})`] : []);

const moreEdits = (more: number) => (more ? [`And ${count(more, 'more edit')}.`] : []);

/** An offer's name, its sentence if the message lacks it, and the command for a choice. */
function openingOf(offer: Offer, finding: Reported, number?: number): string {
  const command = number && !isFix(offer) && !offer.draft ? ` (\`/routecheck fix ${number}\`)` : '';
  const sentence = sentenceOf(offer, finding);
  return `**${titleOfOffer(offer, number)}**${command}${sentence && `: ${prose(shorten(sentence, 600))}`}`;
}

function offerBlocks(fix: Offer, finding: Reported, { links, numbers }: FindingOptions): string[] {
  const title = openingOf(fix, finding, numberOf(fix, finding, numbers));
  const hasSentence = sentenceOf(fix, finding) !== '';
  const { steps, more } = fixSteps(fix, MAX_EDITS);
  const blocks = [...groupBy(steps, (step) => (step.words ? step : step.edit.file)).values()].flatMap((inFile, at) => {
    const { edit, words = '' } = inFile[0] as FixStep;
    const [lead, url] = [at ? 'And' : title, createsFile(edit) ? undefined : links?.edit?.(edit)];
    const editLink = url ? ` · [edit](${url})` : '';
    const follows = hasSentence && !at;
    if (words || edit.kind !== 'lines') return [`${lead}${follows ? '' : ':'} ${prose(words)}${editLink}`];
    const where = edit.creates ? 'a new file' : `${edit.removed.length ? 'at' : 'as a new'} line ${edit.line}`;
    return [
      `${lead} ${follows ? 'In' : 'in'} ${nameOf(edit)}, ${where}${editLink}`,
      codeBlock(
        inFile.flatMap(({ diff }) => diff),
        'diff',
      ),
    ];
  });
  return [...blocks, ...moreEdits(more)];
}

/** The commands other than `fix` that a finding with a number takes. */
function commandsFor(finding: Reported, number?: number): string[] {
  const [{ fix }, draft] = [finding, draftOf(finding)?.draft];
  const add = `\`/routecheck add ${number}\``;
  if (!number) return [];
  if (draft && !draft.asksFor) return fix ? [] : [`To commit the draft: ${add}`];
  if (draft && fix) return [`For another ${draft.asksFor}: ${add} and then your words`];
  if (draft) return [`To commit the draft: ${add}, and then your words for its ${draft.asksFor}`];
  return isAcceptable(finding) ? [`If it is right as it is: \`/routecheck accept ${number}\``] : [];
}

/** One route's findings of one rule. Those that are `alike` have only their place to add to the first. */
interface Card {
  told: Reported[];
  alike: Reported[];
}

export function cardsOf(findings: readonly Reported[]): Card[] {
  const isAlike = (finding: Reported, at: number) =>
    at > 0 && isAcceptable(finding) && !offersOf(finding).length && !finding.parts;
  return [...groupBy(findings, (finding) => finding.root ?? finding).values()].map((same) => ({
    told: same.filter((finding, at) => !isAlike(finding, at)),
    alike: same.filter(isAlike),
  }));
}

/** The other places of a card, and the command that accepts them. */
function alsoAt(
  alike: readonly Reported[],
  links: Links | undefined,
  numberOf: (finding: Reported) => number | undefined,
): string[] {
  const line = (finding: Reported) => (links ? `[${finding.line}](${links.view(finding)})` : String(finding.line));
  const numbers = [...new Set(alike.flatMap((finding) => numberOf(finding) ?? []))];
  const command = numbers.length ? ` If they are right too: \`/routecheck accept ${numbers.join(' ')}\`` : '';
  return alike.length
    ? [`The same at ${alike.length > 1 ? 'lines' : 'line'} ${listed(alike.map(line), MAX_ALIKE)}.${command}`]
    : [];
}

/** One list item. */
export function findingItem({ told, alike }: Card, options: FindingOptions): string {
  const blocks = [
    ...told.flatMap((finding) => blocksOf(finding, options)),
    ...alsoAt(alike, options.links, (finding) => options.numbers?.get(finding)),
  ];
  return `- ${blocks.join('\n\n').replace(/\n(?!\n)/g, '\n  ')}`;
}

function blocksOf(finding: Reported, options: FindingOptions): string[] {
  const [{ severity, rule, related = [] }, { links, numbers }] = [finding, options];
  const others = related.slice(0, MAX_RELATED).map((place) => placeLink(place, links));
  if (related.length > MAX_RELATED) others.push(`${related.length - MAX_RELATED} more`);
  return [
    `${ICONS[severity]} **${placeLink(finding, links)}**: ${prose(messageOf(finding))} <sub>${[rule, ...others, ...onMap(finding)].join(' · ')}</sub>`,
    ...offersOf(finding).flatMap((offer) => offerBlocks(offer, finding, options)),
    ...whyNoOffer(finding).map(prose),
    ...commandsFor(finding, numbers?.get(finding)),
  ];
}

function offerCell(fix: Offer, finding: Reported, number?: number): string {
  const { steps, more } = fixSteps(fix, MAX_EDITS);
  const lines = steps.map(({ edit, words = '', diff }) => {
    if (words || edit.kind !== 'lines') return prose(words);
    const where = `${edit.file === finding.file ? '' : `${nameOf(edit)} `}${edit.removed.length ? '' : 'new '}line ${edit.line}`;
    const added = edit.added.length
      ? diff.slice(
          Math.max(
            0,
            diff.findIndex((line) => line.startsWith('+')),
          ),
        )
      : [];
    return `${where}: ${added.map((line) => code(shorten(line.slice(2), 400))).join('<br>') || 'delete'}`;
  });
  return `${openingOf(fix, finding, number)} ${[...lines, ...moreEdits(more)].join('<br>')}`;
}

/** A table's rows for findings of one rule, one for each route. Each row says what is wrong there. Advice that is the same for all is given once. */
export function findingRows(findings: readonly Reported[], { links, numbers, maxParts }: FindingOptions): string[] {
  const said = new Set<string>();
  const isNeeded = (sentence: string, at: number) =>
    at === 0 || /[“\d]/.test(sentence) || (!said.has(sentence) && said.add(sentence));
  const wholes = new Map(
    findings.flatMap((whole) => (whole.parts?.slice(0, maxParts) ?? [whole]).map((part) => [part, whole] as const)),
  );
  const wholeOf = (finding: Reported) => wholes.get(finding) as Reported;
  const whereIs = (finding: Reported) => [placeLink(finding, links), ...onMap(finding)].join(' · ');
  const whatIs = (finding: Reported) => {
    const whole = wholeOf(finding);
    const isOffered = (offer: Offer) => isFix(offer) || offer.alternative || !whole.fix;
    return [
      prose(sentencesIn(messageOf(finding)).filter(isNeeded).join(' ')),
      ...offersOf(finding)
        .filter(isOffered)
        .map((offer) => offerCell(offer, finding, numberOf(offer, whole, numbers))),
      ...commandsFor(finding, numbers?.get(whole)),
    ].join('<br>');
  };
  return cardsOf([...wholes.keys()]).map(({ told, alike }) => {
    const [first, ...rest] = told as [Reported, ...Reported[]];
    const what = whatIs(first);
    const more = rest.map((finding) => `${whereIs(finding)}: ${whatIs(finding)}`).join('<br>');
    const fold = folded(`${figure(rest.length)} more in this route`, more ? [more] : []).join('');
    const also = alsoAt(alike, links, (finding) => numbers?.get(wholeOf(finding)));
    return tableRow(whereIs(first), [what, ...also].join('<br>') + fold);
  });
}

export const table = (rows: readonly string[]): string[] =>
  rows.length ? [['| Where | What |', '|---|---|', ...rows].join('\n')] : [];
