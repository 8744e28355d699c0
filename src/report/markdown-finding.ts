import { posix } from 'node:path';
import { groupBy } from '../collections.js';
import type { Finding, Fix, Location } from '../finding.js';
import { count, shorten } from '../words.js';
import { code, codeBlock, prose } from './markdown-text.js';
import { fixSteps, wholeFileStep } from './wording.js';

/** Where a reader can see and edit the files. */
export interface Links {
  view(place: Location): string;
  edit?(place: Location): string;
}

export const ICONS = { error: '❌', warning: '⚠️', notice: 'ℹ️' };
const MAX_RELATED = 5;
const MAX_EDITS = 8;

function placeLink(place: Location, links: Links | undefined): string {
  const label = `${code(shorten(posix.basename(place.file), 80))}${place.line ? ` line ${place.line}` : ''}`;
  // GitHub reads "]" in a code span inside a link as text, but not every renderer does.
  return links && !/[[\]]/.test(place.file) ? `[${label}](${links.view(place)})` : label;
}

function fixBlocks(fix: Fix, links: Links | undefined): string[] {
  const { steps, more } = fixSteps(fix, MAX_EDITS);
  const blocks = [...groupBy(steps, ({ edit }) => edit.file).values()].flatMap((inFile, at) => {
    const edit = inFile[0]?.edit;
    if (!edit) return [];
    const lead = at ? 'And' : fix.safe ? '**Fix**' : '**Likely fix** (please check it)';
    const url = links?.edit?.(edit);
    const editLink = url ? ` · [edit the file](${url})` : '';
    if (edit.kind !== 'lines') return [`${lead}: ${prose(wholeFileStep(edit))}${editLink}`];
    const where = `${edit.removed.length ? 'at' : 'as a new'} line ${edit.line}`;
    return [
      `${lead} in ${code(shorten(posix.basename(edit.file), 80))}, ${where}${editLink}`,
      codeBlock(
        inFile.flatMap(({ diff }) => diff),
        'diff',
      ),
    ];
  });
  return more
    ? [
        ...blocks,
        `And ${count(more, 'more edit')}, which ${code(`routecheck fix${fix.safe ? '' : ' --unsafe'}`)} makes.`,
      ]
    : blocks;
}

/** One list item. */
export function findingItem(finding: Finding, links: Links | undefined): string {
  const { severity, rule, message, related = [], fix, falsePositive } = finding;
  const others = related.slice(0, MAX_RELATED).map((place) => placeLink(place, links));
  if (related.length > MAX_RELATED) others.push(`${related.length - MAX_RELATED} more`);
  const blocks = [
    `${ICONS[severity]} **${placeLink(finding, links)}**: ${prose(shorten(message, 1500))} <sub>${rule}${others.length ? ` · see also ${others.join(', ')}` : ''}</sub>`,
    ...(fix ? fixBlocks(fix, links) : []),
    ...(falsePositive
      ? ['If this is as it should be, add this line to `datacheckfps.csv`:', codeBlock([falsePositive])]
      : []),
  ];
  return `- ${blocks.join('\n\n').replace(/\n(?!\n)/g, '\n  ')}`;
}
