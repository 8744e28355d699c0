import { posix } from 'node:path';
import { groupBy } from '../common/collections.js';
import { count, shorten } from '../common/words.js';
import { createsFile } from '../findings/edit.js';
import { draftOf, isAcceptable, type Location, type Reported } from '../findings/finding.js';
import { isSafe, type Offer } from '../findings/offer.js';
import { mapLink } from './geojson.js';
import { code, codeBlock, prose, tableRow } from './markdown-text.js';
import { type FixStep, fixSteps } from './wording.js';

/** Where a reader can see and edit the files. */
export interface Links {
  view(place: Location): string;
  edit?(place: Location): string;
}

export interface FindingOptions {
  links?: Links;
  /** The numbers by which fixes and acceptances can be asked for. */
  numbers?: ReadonlyMap<Reported, number>;
  /** The most rows for a finding that stands for many. */
  maxParts?: number;
}

export const ICONS = { error: '❌', warning: '⚠️', notice: 'ℹ️' };
const MAX_RELATED = 3;
const MAX_EDITS = 12;

const nameOf = ({ file }: { file: string }) => code(shorten(posix.basename(file), 80));
const messageOf = ({ message, isNew }: Reported) => (isNew ? 'New: ' : '') + shorten(message, 1500);

function placeLink(place: Location, links: Links | undefined): string {
  const label = `${nameOf(place)}${place.line ? ` line ${place.line}` : ''}`;
  // GitHub reads "]" in a code span inside a link as text, but not every renderer does.
  return links && !/[[\]]/.test(place.file) ? `[${label}](${links.view(place)})` : label;
}

const onMap = ({ position }: Reported) => (position ? [`[map](${mapLink(position)})`] : []);

const fixTitle = (fix: Offer, number?: number) =>
  `**${isSafe(fix) ? 'Fix' : 'Likely fix'}${number ? ` ${number}` : ''}**`;
const moreEdits = (more: number, fix: Offer) =>
  more
    ? [`And ${count(more, 'more edit')}, which ${code(`routecheck fix${isSafe(fix) ? '' : ' --unsafe'}`)} makes.`]
    : [];

function fixBlocks(fix: Offer, title: string, links: Links | undefined): string[] {
  const { steps, more } = fixSteps(fix, MAX_EDITS);
  const blocks = [...groupBy(steps, (step) => (step.words ? step : step.edit.file)).values()].flatMap((inFile, at) => {
    const { edit, words = '' } = inFile[0] as FixStep;
    const [lead, url] = [at ? 'And' : title, createsFile(edit) ? undefined : links?.edit?.(edit)];
    const editLink = url ? ` · [edit](${url})` : '';
    if (words || edit.kind !== 'lines') return [`${lead}: ${prose(words)}${editLink}`];
    const where = edit.creates ? 'a new file' : `${edit.removed.length ? 'at' : 'as a new'} line ${edit.line}`;
    return [
      `${lead} in ${nameOf(edit)}, ${where}${editLink}`,
      codeBlock(
        inFile.flatMap(({ diff }) => diff),
        'diff',
      ),
    ];
  });
  return [...blocks, ...moreEdits(more, fix)];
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

/** One list item. */
export function findingItem(finding: Reported, { links, numbers }: FindingOptions): string {
  const { severity, rule, related = [], fix } = finding;
  const others = related.slice(0, MAX_RELATED).map((place) => placeLink(place, links));
  if (related.length > MAX_RELATED) others.push(`${related.length - MAX_RELATED} more`);
  const blocks = [
    `${ICONS[severity]} **${placeLink(finding, links)}**: ${prose(messageOf(finding))} <sub>${[rule, ...others, ...onMap(finding)].join(' · ')}</sub>`,
    ...(fix ? fixBlocks(fix, fixTitle(fix, numbers?.get(finding)), links) : []),
    ...commandsFor(finding, numbers?.get(finding)),
  ];
  return `- ${blocks.join('\n\n').replace(/\n(?!\n)/g, '\n  ')}`;
}

function fixCell(fix: Offer, shownFile: string, number?: number): string {
  const { steps, more } = fixSteps(fix, MAX_EDITS);
  const lines = steps.map(({ edit, words = '', diff }) => {
    if (words || edit.kind !== 'lines') return prose(words);
    const where = `${edit.file === shownFile ? '' : `${nameOf(edit)} `}${edit.removed.length ? '' : 'new '}line ${edit.line}`;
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
  return `${fixTitle(fix, number)} ${[...lines, ...moreEdits(more, fix)].join('<br>')}`;
}

/** A table's rows for findings of one rule. Each row says what is wrong there. Advice that is the same for all is given once. */
export function findingRows(findings: readonly Reported[], { links, numbers, maxParts }: FindingOptions): string[] {
  const said = new Set<string>();
  const isNeeded = (sentence: string, at: number) =>
    at === 0 || /[“\d]/.test(sentence) || (!said.has(sentence) && said.add(sentence));
  return findings.flatMap((whole) =>
    (whole.parts?.slice(0, maxParts) ?? [whole]).map((finding) => {
      const sentences = messageOf(finding).match(/(?:“[^”]*”|[^.]|\.(?! ))+\.?/g) ?? [];
      const text = prose(
        sentences
          .map((sentence) => sentence.trim())
          .filter(isNeeded)
          .join(' '),
      );
      const fix = finding.fix ? [fixCell(finding.fix, finding.file, numbers?.get(whole))] : [];
      return tableRow(
        [placeLink(finding, links), ...onMap(finding)].join(' · '),
        [text, ...fix, ...commandsFor(finding, numbers?.get(whole))].join('<br>'),
      );
    }),
  );
}

export const table = (rows: readonly string[]): string[] =>
  rows.length ? [['| Where | What |', '|---|---|', ...rows].join('\n')] : [];
