import { chopped, connected, endsWithList, isListOfCodes, looksLikeRoot, type Schema, TOP_LEVEL } from './schema.js';

/* Rows whose line end is lost, is typed as another separator, or stands in the middle. */

export interface RowStarts {
  /** The system that the file belongs to. */
  system?: string;
  regionOfRoot(root: string): string | undefined;
}

const DATE = /\d{4}-\d\d-\d\d$/;

/** Where, in a text that ends with the first field of a row, that field starts. */
function rowStartIn(text: string, schema: Schema, { system, regionOfRoot }: RowStarts): number {
  if (schema === chopped || schema === connected)
    return system && text.endsWith(system) ? text.length - system.length : -1;
  if (schema === TOP_LEVEL['updates.csv'] || schema === TOP_LEVEL['systemupdates.csv']) return text.search(DATE);
  if (schema === TOP_LEVEL['systems.csv']) return text.search(/(?<=^(active|preview|devel)[\s,]*)#?[a-z][a-z\d]+$/);
  if (schema !== TOP_LEVEL['datacheckfps.csv']) return text.search(/(?<=[\sa-z]|^)[A-Z]{2}[A-Z\d-]*$/);
  const tail = text.slice(-64).search(/[a-z]+\.[\w-]+$/);
  for (let at = Math.max(0, text.length - 64) + tail; tail >= 0 && text[at] !== '.'; at++)
    if (regionOfRoot(text.slice(at))) return at;
  return -1;
}

/** The rows that run together in one line. Undefined unless it holds several, and each is whole. */
export function splitRunTogether(cells: readonly string[], schema: Schema, starts: RowStarts): string[][] | undefined {
  const width = schema.columns.length;
  const rows: string[][] = [];
  let rest = [...cells];
  while (width > 1 && rest.length > width) {
    // With a semicolon for its line end, a row is followed by a field that holds nothing but the next one's start.
    const last = rest[width - 1] as string;
    const [glued, apart] = [rowStartIn(last, schema, starts), rowStartIn(rest[width] as string, schema, starts) === 0];
    if (glued < 0 && !apart) return undefined;
    rows.push([...rest.slice(0, width - 1), apart ? last : last.slice(0, glued).replace(/[\s,:]+$/, '')]);
    rest = [...(apart ? [] : [last.slice(glued)]), ...rest.slice(width)];
  }
  return rows.length && rest.length === width ? [...rows, rest] : undefined;
}

/** Whether a line has a second row in it, so that no reading as one row can be right. */
export const holdsTwoRows = (cells: readonly string[], schema: Schema, starts: RowStarts): boolean =>
  cells.length >= schema.columns.length * 2 - 3 &&
  cells
    .slice(2, -2)
    .some(
      (value) =>
        rowStartIn(value, schema, starts) >= 0 &&
        (starts.system !== undefined || cells.length > schema.columns.length + 1),
    );

/** The one row that a line end has cut in two. The line end may stand in place of a separator. */
export function joinBroken(
  first: readonly string[],
  second: readonly string[],
  schema: Schema,
  starts: RowStarts,
): string[] | undefined {
  const width = schema.columns.length;
  if (endsWithList(schema) && first.length === width && second.length === 1 && isListOfCodes(second.join('')))
    return [...first.slice(0, -1), [first.at(-1), ...second].join(',').replace(/,+/g, ',').replace(/^,/, '')];
  if (rowStartIn(first[0] ?? '', schema, starts) !== 0 && first.length > 1) return undefined;
  const lacksStart = second[0] === '' && rowStartIn(first[0] ?? '', schema, starts) === 0;
  if (rowStartIn(second[0] ?? '', schema, starts) === 0 || (second.length >= width && !lacksStart)) return undefined;
  if (first.length + second.length === width) return [...first, ...second];
  if (first.length + second.length !== width + 1) return undefined;
  const [end, start] = [first.at(-1) as string, second[0] as string];
  // Within a field, nothing shows whether the line end took the place of a space or a comma.
  const betweenRoots =
    schema === connected && first.length === width && starts.regionOfRoot(start) !== undefined && start.includes('.');
  if (end && start && !/,$/.test(end) && !/^[ ,]/.test(start) && !betweenRoots) return undefined;
  if (first.length === width && schema === chopped && looksLikeRoot(start)) return undefined;
  const glue = betweenRoots && end && !end.endsWith(',') ? ',' : '';
  return [...first.slice(0, -1), end + glue + start, ...second.slice(1)];
}
