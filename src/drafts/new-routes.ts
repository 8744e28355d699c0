import type { Change } from '../change/change.js';
import { newEntries, recentEntries, withRoot } from '../change/entries.js';
import { memoized } from '../common/collections.js';
import { listed, quote } from '../common/words.js';
import type { Edit, LineEdit } from '../findings/edit.js';
import type { Problem } from '../findings/finding.js';
import type { Grade, Offer } from '../findings/offer.js';
import { stemOf } from '../model/file-tree.js';
import type { Part } from '../model/model.js';
import { isRowless, type System, unlistedFiles } from '../model/system.js';
import { insertAbove, type Table } from '../model/table.js';
import type { Row } from '../parse/rows.js';
import { chopped, connected, type Schema, UPDATE } from '../parse/schema.js';
import type { Reading } from './root-reading.js';
import { canHaveRows, draftRows, type FileRows } from './rows.js';

/* Says what is drafted for the .wpt files that have no rows. */

/** The entry that announces a root: one of the change, or of the weeks before. */
export const entryFor = (root: string, change?: Change): Row | undefined =>
  change && (withRoot(newEntries(change), root)[0] ?? withRoot(recentEntries(change), root)[0]);

/** The rows for the files of a system that a change brings or announces, or for all if it has no rows yet. */
function rowsIn(system: System, part: Part, change?: Change): FileRows[] {
  const moved = new Set(change?.movedFiles.values());
  const listed = new Set(system.listings.map(({ root }) => root));
  const isConcerned = (file: string) =>
    isRowless(system) ||
    (change && (!change.base.model.tree.has(file) || withRoot(newEntries(change), stemOf(file)).length > 0));
  // A file that was only renamed, or that a connected row lists, has an error whose fix knows more.
  const files = unlistedFiles(system).filter(
    (file) =>
      file.endsWith('.wpt') &&
      isConcerned(file) &&
      !moved.has(file) &&
      !listed.has(stemOf(file)) &&
      canHaveRows(file, part),
  );
  const titleOf = (root: string) => entryFor(root, change)?.cells[UPDATE.route]?.trim();
  return files.length ? draftRows(files, system, part, titleOf) : [];
}

const drafted = memoized((_: Part) => new Map<System, Map<string, FileRows>>());

/** By file, the rows that are drafted for a system. Rows that a change has lost are not drafted anew. */
export function newRows(system: System, part: Part, change?: Change): ReadonlyMap<string, FileRows> {
  const known = drafted(part);
  if (!known.has(system)) {
    const isNew = isRowless(system) && !change?.base.model.system(system.code)?.routes.length;
    const canDraft = isNew || (system.isWhole && system.connected !== undefined);
    known.set(system, new Map((canDraft ? rowsIn(system, part, change) : []).map((rows) => [rows.file, rows])));
  }
  return known.get(system) as Map<string, FileRows>;
}

const inWords = ({ route, banner, abbrev }: Reading) =>
  `the Route ${listed([quote(route), banner && `the Banner ${quote(banner)}`, abbrev && `the Abbreviation ${quote(abbrev)}`].filter(Boolean))}`;

/** Rows for a file, as a draft in which a person's words stand for the City. */
export const rowsDraft = (grade: Grade, says: string, edits: Edit[]): Offer => ({
  grade,
  says,
  edits,
  draft: { asksFor: 'City' },
});

/** The draft for one file, or else the ways in which its name can be read. */
export function offerOf(rows: FileRows | undefined): Pick<Problem, 'offers' | 'advice'> {
  if (!rows?.route) {
    const choices = rows?.choices.map(inWords) ?? [];
    return choices.length
      ? { advice: `Its name may stand for ${choices.join(', or for ')}. Add the rows that you mean.` }
      : {};
  }
  const ask = rows.lacksCity ? ' It still needs its City, which only you know.' : '';
  const advice = `Its chopped row would be ${quote(rows.route.row.text)}.${ask}`;
  return { advice, offers: [rowsDraft('choice', advice, rows.edits)] };
}

/** Both files of a system that has no rows and, if systems.csv has no line for it, one that is commented out. */
export function draftOfSystem(system: System, part: Part, change?: Change): LineEdit[] | undefined {
  const { tree, code, declaration } = system;
  const all = [...newRows(system, part, change).values()].flatMap((rows) => (rows.route ? rows.edits : []));
  if (!all.length || system.connectedRoutes.length) return undefined;
  const whole = (file: string, { header }: Schema, table?: Table): LineEdit => {
    const rows = all.filter((edit) => edit.file === file).flatMap(({ added }) => added);
    if (table?.header.trim()) return { kind: 'lines', file, line: 2, removed: [], added: rows };
    return { kind: 'lines', file, line: 1, removed: [], added: [header, ...rows], ...(!table && { creates: true }) };
  };
  const edits = [
    whole(tree.choppedFile(code), chopped, system.chopped),
    whole(tree.connectedFile(code), connected, system.connected),
  ];
  const systems = part.model.table('systems.csv');
  if (systems && declaration.isDormant && !systems.switchedOff.has(code))
    edits.push(insertAbove(systems, (systems.rows.at(-1)?.line ?? 1) + 1, `#${code};${declaration.country};;;;devel`));
  return edits;
}
