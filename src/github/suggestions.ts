import { isUtf8 } from 'node:buffer';
import { printable, shorten } from '../common/words.js';
import type { LineEdit } from '../findings/edit.js';
import type { Reported } from '../findings/finding.js';
import { isSafe } from '../findings/offer.js';
import { applyLineEdits } from '../parse/apply-edits.js';
import { BOM, linesWithEnds } from '../parse/encoding.js';
import { digest } from '../report/json.js';
import { ICONS } from '../report/markdown-finding.js';
import { fenceFor, prose } from '../report/markdown-text.js';

export interface Suggestion {
  file: string;
  firstLine: number;
  lastLine: number;
  body: string;
  /** The same for the same suggestion on any push, wherever its lines have moved. */
  fingerprint: string;
}

/** A file of the pull request's head, and the first and last line of each hunk that GitHub shows of it. */
export interface ShownFile {
  content: Buffer;
  hunks: [first: number, last: number][];
}

const MAX_LINES = 20;
/** Enough to find the suggestions that are already posted among those that still hold. */
const MAX_CANDIDATES = 300;

/** The lines that the edits replace. An insertion has to take a line beside it along. */
function rangesFor(edits: readonly LineEdit[]): [number, number][] {
  const first = Math.min(...edits.map(({ line }) => line));
  const last = Math.max(...edits.map(({ line, removed }) => line + removed.length - 1));
  return last >= first
    ? [[first, last]]
    : [
        [last, last],
        [first, first],
      ];
}

function suggest(finding: Reported, shownFile: (file: string) => ShownFile | undefined): Suggestion | undefined {
  const { fix, message, severity } = finding;
  const edits = fix?.edits.filter((edit) => edit.kind === 'lines') ?? [];
  const file = edits[0]?.file;
  if (
    !file ||
    edits.length !== fix?.edits.length ||
    edits.length > MAX_LINES ||
    edits.some((edit) => edit.file !== file)
  )
    return undefined;
  const shown = shownFile(file);
  if (!shown || !isUtf8(shown.content)) return undefined;
  // Committing a suggestion keeps CRLF in a file that has it throughout, but changes the line ends of a mixed one.
  const saved = shown.content.toString();
  const content = /(?<!\r)\n/.test(saved) ? saved : saved.replaceAll('\r\n', '\n');
  if (content.includes('\r')) return undefined;
  const [firstLine, lastLine] =
    rangesFor(edits).find(([first, last]) => shown.hunks.some(([start, end]) => start <= first && last <= end)) ?? [];
  if (!firstLine || !lastLine || lastLine - firstLine >= MAX_LINES) return undefined;

  const lines = linesWithEnds(content);
  const old = lines.slice(firstLine - 1, lastLine).join('');
  const stillThere = edits.every(({ line, removed }) =>
    removed.every((text, at) => lines[line - 1 + at] === `${text}\n`),
  );
  if (!stillThere || !old.endsWith('\n') || old.startsWith(BOM)) return undefined;
  const replacement = applyLineEdits(
    Buffer.from(old),
    edits.map((edit) => ({ ...edit, line: edit.line - firstLine + 1 })),
  ).toString();
  // Markdown would not carry an invisible character or a lone blank line unchanged.
  if (
    replacement === '\n' ||
    replacement.length > 10_000 ||
    replacement.split('\n').some((line) => printable(line) !== line)
  )
    return undefined;

  const fence = fenceFor(replacement, 3);
  const caution = isSafe(fix) ? '' : '\n\nThis is the likely fix. Please check it before you commit it.';
  const body = `${ICONS[severity]} ${prose(shorten(message, 1500))}${caution}\n\n${fence}suggestion\n${replacement}${fence}`;
  return { file, firstLine, lastLine, body, fingerprint: digest([file, old, replacement].join('\0')) };
}

/** The fixes that one click can commit, errors first. No two touch the same line. */
export function suggestionsFor(
  findings: readonly Reported[],
  shownFile: (file: string) => ShownFile | undefined,
): Suggestion[] {
  const suggestions: Suggestion[] = [];
  const add = (suggestion: Suggestion | undefined) => {
    const clashes = (other: Suggestion) =>
      other.fingerprint === suggestion?.fingerprint ||
      (other.file === suggestion?.file &&
        other.firstLine <= suggestion.lastLine &&
        suggestion.firstLine <= other.lastLine);
    if (suggestion && !suggestions.some(clashes)) suggestions.push(suggestion);
  };
  let tries = 0;
  for (const finding of findings) {
    if (finding.severity === 'notice' || !finding.fix) continue;
    if (tries++ >= MAX_CANDIDATES) break;
    const whole = suggest(finding, shownFile);
    add(whole);
    for (const part of whole ? [] : (finding.parts ?? [])) if (tries++ < MAX_CANDIDATES) add(suggest(part, shownFile));
  }
  return suggestions;
}
