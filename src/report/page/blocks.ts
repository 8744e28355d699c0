/* Turns a result into the blocks of data that the page holds. */

import { groupBy, memoized } from '../../common/collections.js';
import { printable, shorten } from '../../common/words.js';
import { pathsOf } from '../../findings/edit.js';
import { offersOf, type Reported } from '../../findings/finding.js';
import type { Offer } from '../../findings/offer.js';
import type { Result } from '../../findings/result.js';
import type { Model } from '../../model/model.js';
import { decodeLines, displayLines } from '../../parse/encoding.js';
import { RULES } from '../../rules/index.js';
import { countriesIn } from '../../settings/places.js';
import { contentOf, load, type Snapshot } from '../../snapshot/snapshot.js';
import { inReportOrder, standingOf, TIERS, tierOf } from '../order.js';
import { brokenTotal, crashNotice, filterInWords, sentenceOf } from '../wording.js';
import { backdropOf, cornersOfRegions } from './backdrop.js';
import { TIER } from './columns.js';
import { acceptanceFiles, pageFix } from './fixes.js';
import { type AcceptanceFiles, type Contents, type Details, FINDINGS_PER_BLOCK, type Kind } from './format.js';
import { onMap, type Position, pathOf } from './stretches.js';

/** What a page is about, besides the findings. */
export interface Subject {
  /** The files whose lines the findings name, and their routes. A change that touches no data has neither. */
  snapshot?: Snapshot;
  model?: Model;
  /** A file's address on GitHub is this and its path. */
  source: string;
}

/** The lines that are shown above and below a finding's own, and the characters of each. */
const CONTEXT = 1;
const MAX_WIDTH = 300;
const LINE_FEED = 10;

const linesOf = memoized(displayLines);
const shown = (text: string) => printable(shorten(text, MAX_WIDTH));
const orNothing = <T>(items: T[]) => (items.length ? items : undefined);

/** Some lines of a file, counted from 0. A .wpt file has few findings, so only that part of it is decoded. */
function linesBetween(file: string, content: Buffer, first: number, end: number): string[] {
  const startOf = (from: number, lines: number) => {
    let at = from;
    for (let left = lines; left > 0; left--) at = content.indexOf(LINE_FEED, at) + 1 || content.length;
    return at;
  };
  const isPlain = file.endsWith('.wpt') && !content.includes(0) && content.includes(LINE_FEED);
  if (!isPlain) return linesOf(content).slice(first, end);
  const start = startOf(0, first);
  const { lines } = decodeLines(content.subarray(start, startOf(start, end - first)));
  return lines.map((line) => line.replace(/\r+$/, ''));
}

function contextOf({ file, line, column, endColumn }: Reported, snapshot: Snapshot): Details['context'] {
  const content = line && contentOf(snapshot, file);
  if (!content) return undefined;
  const above = Math.min(CONTEXT, line - 1);
  const lines = linesBetween(file, content, line - 1 - above, line + CONTEXT);
  const own = lines[above];
  if (own === undefined) return undefined;
  const [start, end] = column && endColumn ? [column - 1, endColumn] : [0, 0];
  const before = start > MAX_WIDTH ? `…${own.slice(start - MAX_WIDTH / 2, start)}` : own.slice(0, start);
  return {
    above: lines.slice(0, above).map(shown),
    own: [shown(before), shown(own.slice(start, end)), shown(own.slice(end))],
    below: lines.slice(above + 1).map(shown),
  };
}

function detailsOf(finding: Reported, snapshot: Snapshot): Details {
  const { file, line, root, message, related = [], fix, choices, parts = [finding] } = finding;
  const shownOffer = (offer: Offer) => {
    const made = pageFix(offer, snapshot);
    return made && { ...made, says: printable(sentenceOf(offer, finding)) || undefined };
  };
  return {
    file,
    line,
    root,
    message,
    context: contextOf(finding, snapshot),
    related: orNothing(related.map(({ file, line, note }) => ({ file, line, note }))),
    fix: fix && shownOffer(fix),
    choices: orNothing(choices.flatMap((offer) => shownOffer(offer) ?? [])),
    falsePositives: orNothing(parts.flatMap(({ falsePositive }) => falsePositive ?? [])),
    nearMisses: orNothing(parts.flatMap(({ nearMisses }) => nearMisses ?? [])),
  };
}

function kindOf(finding: Reported, scope: Result['scope']): Kind {
  const { rule, severity, system, regions = [], isNew } = finding;
  const since = isNew ? 'new' : undefined;
  const features = { hasFix: false, hasOnlyChoice: false, isAcceptable: false, isOnMap: false };
  return { rule, severity, ...standingOf(finding, scope), system, regions, since, ...features };
}

function codesIn(model: Model | undefined): Pick<Contents, 'regions' | 'countries' | 'systems'> {
  const corners = model && cornersOfRegions(model);
  return {
    regions: [...(model?.regions.values() ?? [])].map(({ code, name, country }) => ({
      code,
      name,
      country,
      corners: corners?.get(code),
    })),
    countries: model ? countriesIn(model) : [],
    systems: [...(model?.declared.values() ?? [])].map(({ code, name }) => ({ code, name })),
  };
}

/** Hands over each block as soon as it is ready, with the name that the page finds it by. */
export async function writeBlocks(
  result: Result,
  { snapshot, model, source }: Subject,
  write: (name: string, block: Details[] | Contents | AcceptanceFiles | number[][]) => void,
): Promise<void> {
  const { scope, mended } = result;
  const cards = inReportOrder(result).flatMap((same) => [
    ...groupBy(same, (finding) => (tierOf(finding, scope) === TIER.bygone ? '' : (finding.root ?? finding))).values(),
  ]);
  const present = cards.flat();
  const leads = new Set(cards.map(([first]) => first));
  const all = [...present, ...(mended ?? [])];
  const filesOf = (finding: Reported) => [
    ...(finding.line ? [finding.file] : []),
    ...offersOf(finding).flatMap(({ edits }) => edits.flatMap(pathsOf)),
  ];
  if (snapshot) await load([snapshot, new Set(present.flatMap(filesOf))]);

  const kinds = new Map<string, { kind: Kind; number: number }>();
  const kindNumbers: number[] = [];
  const positions: Position[] = [];
  const describe = (finding: Reported): Details => {
    const kind = kindOf(finding, scope);
    let details: Details = { file: finding.file, root: finding.root, message: finding.message };
    if (kindNumbers.length >= present.length) kind.since = 'mended';
    else if (snapshot && model) {
      const { position, stretches } = onMap(finding, model);
      details = detailsOf(finding, snapshot);
      details.stretches = orNothing(stretches);
      kind.hasFix = details.fix !== undefined;
      kind.hasOnlyChoice = !kind.hasFix && details.choices?.length === 1 && !finding.choices[0]?.alternative;
      kind.isAcceptable = (details.falsePositives ?? details.nearMisses) !== undefined;
      kind.isOnMap = position !== undefined;
      if (position) positions.push(position);
    }
    const key = Object.values(kind).join('\0');
    const known = kinds.get(key) ?? { kind, number: kinds.size };
    kinds.set(key, known);
    kindNumbers.push(known.number);
    return details;
  };
  for (let at = 0; at < all.length; at += FINDINGS_PER_BLOCK)
    write(`findings-${at / FINDINGS_PER_BLOCK}`, all.slice(at, at + FINDINGS_PER_BLOCK).map(describe));

  write('backdrop', model ? backdropOf(model) : []);
  write('acceptance', snapshot ? await acceptanceFiles(snapshot) : {});
  write('contents', {
    scope,
    day: model?.today ?? '',
    source,
    remarks: [...filterInWords(result), ...brokenTotal(result), ...result.notes, ...result.crashes.map(crashNotice)],
    hasEarlier: mended !== undefined,
    isComplete: !result.crashes.length && !result.chosen,
    rules: RULES.map(({ id, summary, explanation }) => ({ id, summary, explanation })),
    ...codesIn(model),
    kinds: [...kinds.values()].map(({ kind }) => kind),
    kindOf: kindNumbers,
    followers: present.flatMap((finding, id) => (leads.has(finding) ? [] : id)),
    tiers: TIERS[scope],
    positions: pathOf(positions),
  });
}
