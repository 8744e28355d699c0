import { parse } from 'csv-parse/sync';
import { Recovery } from './recovery.js';
import { keyOf } from './rows.js';
import { CHOPPED, chopped, connected, endsWithList, isListOfCodes, looksLikeRoot, type Schema } from './schema.js';

const DELIMITERS = { '\t': 'tabs', ',': 'commas', '|': 'vertical bars' };
const QUOTED_FIELD = /(?:^|;)"(?:[^"]|"")*"(?:;|\s*$)/;
const MAX_TITLE_LINES = 10;

function parseLine(line: string, delimiter: string): string[] | undefined {
  if (!line.includes('"')) return line.split(delimiter);
  try {
    return parse(line.trimEnd(), { delimiter, relax_quotes: true })[0];
  } catch {
    return undefined;
  }
}

/** Commas that were not quoted split the fields that hold commas of their own. This joins those again. */
function rejoined(cells: string[], schema: Schema): string[] {
  const width = schema.columns.length;
  const listsRoots = schema === chopped || schema === connected;
  const proseEnd = listsRoots
    ? cells.findIndex((value, index) => index > schema.prose && looksLikeRoot(value))
    : schema.prose + 1 + cells.length - width;
  if (cells.length <= width || proseEnd < 0) return cells;
  const joined = [
    ...cells.slice(0, schema.prose),
    cells.slice(schema.prose, proseEnd).join(','),
    ...cells.slice(proseEnd),
  ];
  return [
    ...joined.slice(0, width - 1),
    joined
      .slice(width - 1)
      .filter(Boolean)
      .join(','),
  ];
}

function dropStrayLines(recovery: Recovery, schema: Schema): void {
  recovery.mend('starts with a "sep=" line, which only Excel understands', 'Delete the "sep=" line', (line, index) =>
    index === 0 && /^"?sep=/i.test(line) ? undefined : line,
  );
  const isHeader = (line = '') => schema.headerShape.test(line) && !schema.skips?.(line);
  const top = recovery.lines.slice(0, MAX_TITLE_LINES);
  const header = top.findIndex(isHeader);
  const holdsRow = (line = '') => line.split(/[;\t]/).filter(Boolean).length >= Math.min(3, schema.columns.length);
  const title = header > 0 && !top.slice(0, header).some(holdsRow) ? header : 0;
  recovery.mend('has a title or an empty line above its header', 'Make the header the first line', (line, index) =>
    index < title ? undefined : line,
  );
  const first = recovery.lines.findIndex((line) => line !== undefined);
  recovery.mend('repeats its header further down', 'Delete the repeated header', (line, index) =>
    index > first && isHeader(line) ? undefined : line,
  );
  recovery.mend('has the ``` lines of a code block', 'Delete those lines', (line) =>
    /^```\w*\s*$/.test(line) ? undefined : line,
  );
  recovery.mend('has rows with nothing but separators', 'Delete those rows', (line, index) =>
    index > first && /[;,]/.test(line) && /^[\s;,"]+$/.test(line) ? undefined : line,
  );
}

function restoreSemicolons(recovery: Recovery, schema: Schema): void {
  const width = schema.columns.length;
  const join = (cells: string[]) => {
    if (cells.some((value) => value.includes(';'))) recovery.doubt();
    return cells.map((value) => value.replaceAll(';', ',')).join(';');
  };
  const isInSemicolons = (line: string) => line.split(';').length > Math.max(1, width / 2);
  const rows = recovery.lines
    .slice(1)
    .filter((line): line is string => Boolean(line?.trim()) && !schema.skips?.(line ?? ''));
  const isMixed = rows.some(isInSemicolons);
  for (const [delimiter, name] of width > 1 ? Object.entries(DELIMITERS) : []) {
    recovery.mend(`separates its fields with ${name}`, 'Use semicolons between the fields', (line) => {
      if (schema.skips?.(line) || isInSemicolons(line)) return line;
      // Among rows with semicolons, a bare list of codes is the rest of the row above.
      if (isMixed && endsWithList(schema) && isListOfCodes(line)) return line;
      const cells = parseLine(line, delimiter);
      if (!cells || cells.length < (schema === chopped ? CHOPPED.altNames : width)) return line;
      if (isMixed) recovery.doubt();
      while (cells.length < width) cells.push('');
      return join(delimiter === ',' ? rejoined(cells, schema) : cells);
    });
  }
  recovery.mend('puts quotation marks around fields', 'Remove them: the site update keeps them as text', (line) => {
    const cells = QUOTED_FIELD.test(line) && !schema.skips?.(line) ? parseLine(line, ';') : undefined;
    if (!cells) return line;
    return cells.length === 1 ? cells.join('') : join(cells);
  });
}

/** A line break in a spreadsheet's cell leaves a quoted field open until the next line. */
function joinBrokenFields(recovery: Recovery): void {
  const { lines } = recovery;
  lines.forEach((line, index) => {
    const next = lines[index + 1];
    if (line === undefined || next === undefined || !/[;,]"[^";]*$/.test(line) || !/^[^";]*"([;,]|$)/.test(next))
      return;
    lines.splice(index, 2, `${line} ${next}`, undefined);
    recovery.note('has a line break inside a field', 'Keep each row on one line');
    recovery.doubt();
  });
}

/** Where a header shows spaces after its semicolons, or the columns in another order, its rows have them too. */
function followHeader(recovery: Recovery, schema: Schema): void {
  const header = recovery.lines.find((line) => line !== undefined) ?? '';
  if (header.includes('; ') && !/;\S/.test(header)) {
    recovery.mend('has a space after each semicolon', 'Remove those spaces', (line) =>
      /;\S/.test(line) ? line : line.replace(/; +/g, ';'),
    );
  }
  const namesOf = (line: string) =>
    line
      .toLowerCase()
      .split(';')
      .map((name) => name.trim().slice(0, 3));
  const given = namesOf(header);
  const order = namesOf(schema.header).map((name) => given.indexOf(name));
  const width = order.length;
  const [, firstRow = ''] = recovery.lines.filter((line) => line !== undefined);
  const isShuffled =
    given.length === width &&
    new Set(order).size === width &&
    !order.includes(-1) &&
    order.some((from, to) => from !== to);
  // A header that is merely mislabelled is skipped like any other, so the rows have to bear it out.
  const root = schema.columns.findIndex(({ name }) => name.startsWith('Root'));
  if (
    !isShuffled ||
    root < 0 ||
    order[root] === root ||
    !looksLikeRoot(firstRow.split(';')[order[root] as number]?.split(',')[0] ?? '')
  )
    return;
  recovery.mend('has its columns in another order', `Put them in the order ${schema.header}`, (line) => {
    const cells = line.split(';');
    return cells.length === width ? order.map((from) => cells[from]).join(';') : line;
  });
}

/** Starts the recovery of a CSV file, taking a lone CR as the line end that it was meant to be. */
export function fromCsvLines(lines: readonly string[], schema: Schema): Recovery {
  const loneCr = lines.some((line) => /\r[^\r]/.test(line));
  const recovery = new Recovery(loneCr ? lines.flatMap((line) => line.replace(/\r$/, '').split('\r')) : lines);
  const remedy = 'Save it with Unix (LF) line ends';
  if (loneCr) recovery.rewrite('ends its lines with CR alone, as old Macs did', remedy);
  else if (schema.strips === 'nothing' && lines.slice(1).some((line) => line.endsWith('\r')))
    recovery.rewrite('has Windows (CRLF) line ends, which are not allowed in graphs/', remedy);
  return recovery;
}

export function recoverCsv(recovery: Recovery, schema: Schema): void {
  recovery.resolveConflicts((line) => keyOf(line.split(';'), schema), false);
  joinBrokenFields(recovery);
  dropStrayLines(recovery, schema);
  restoreSemicolons(recovery, schema);
  followHeader(recovery, schema);
}
