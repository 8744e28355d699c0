import { parse } from 'csv-parse/sync';
import { BOM, decodeLines, documentKind, fromUtf16 } from './encoding.js';
import { type FormatProblem, fromUtf16Text, notPlainText, Recovery } from './recovery.js';
import { hasFatalLabel, parseWaypoints, type Waypoints } from './waypoints.js';

export interface ParsedWaypoints extends Waypoints {
  format?: FormatProblem;
  /** Nothing is known of the points. */
  unreadable?: boolean;
}

/** Whether anything is amiss with the file's format, the form of a line or the number of points. */
const isFlawed = ({ points, skipped, oddLines, format }: ParsedWaypoints): boolean =>
  points.length < 2 || skipped.length > 0 || oddLines.length > 0 || format !== undefined;

const SAVE_AS_TEXT = 'Save it as plain text, in UTF-8 without a byte order mark';
const SEPARATORS = { '\t': 'tabs', ',': 'commas', ';': 'semicolons', '\u00a0': 'non-breaking spaces' };
const USE_SPACES = 'Put a plain space between each label and the URL';

function unquoted(line: string): string {
  if (!/^"[^"]*"|"\s*$/.test(line) || !/lat=/.test(line)) return line;
  try {
    return (
      parse(line.trim(), { delimiter: [' ', ...Object.keys(SEPARATORS)] })[0]
        ?.join(' ')
        .trim() ?? line
    );
  } catch {
    return line;
  }
}

function recover(bytes: Buffer): Recovery {
  const utf16 = fromUtf16(bytes);
  const recovery = utf16 === undefined ? new Recovery(decodeLines(bytes).lines) : fromUtf16Text(utf16, SAVE_AS_TEXT);
  const marked = bytes.toString('utf8', 0, 3) === BOM;
  if (marked) {
    recovery.original[0] = BOM + (recovery.original[0] ?? '');
    recovery.note('starts with a byte order mark, an invisible character that some editors add', SAVE_AS_TEXT);
  }
  recovery.resolveConflicts((line) => line.split(' ', 1).join(''), true);
  recovery.mend('starts with a "sep=" line, which only Excel understands', 'Delete that line', (line, index) =>
    index === 0 && /^sep=.?$/i.test(line) ? undefined : line,
  );
  recovery.mend('puts quotation marks around fields', 'Remove the quotation marks', unquoted);
  for (const [separator, name] of Object.entries(SEPARATORS)) {
    const beforeUrl = new RegExp(`${separator} *http`);
    recovery.mend(`separates its fields with ${name}`, USE_SPACES, (line) =>
      beforeUrl.test(line.trimStart())
        ? line
            .split(separator)
            .map((field) => field.trim())
            .filter(Boolean)
            .join(' ')
        : line,
    );
  }
  return recovery;
}

/** Parses a .wpt file. Where its format would abort the site update, the points are those that were meant. */
export function parseWaypointFile(file: string, bytes: Buffer): ParsedWaypoints {
  const asRead = parseWaypoints(file, bytes);
  if (!isFlawed(asRead)) return asRead;

  const { points, oddLines } = asRead;
  const aborts = points.length < 2 || oddLines.some(hasFatalLabel);
  const kind = documentKind(bytes);
  if (kind && aborts)
    return {
      text: '',
      points: [],
      skipped: [],
      oddLines: [],
      format: notPlainText(kind, SAVE_AS_TEXT, true),
      unreadable: true,
    };
  const recovery = recover(bytes);
  if (!recovery.found) return asRead;
  const format = recovery.problem(file, aborts);
  if (!aborts) return { ...asRead, format };
  return { ...parseWaypoints(file, Buffer.from(recovery.lines.map((line) => line ?? '').join('\n'))), format };
}
