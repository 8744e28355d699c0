import { count, listed, lower, quote } from '../../common/words.js';
import type { Location } from '../../findings/finding.js';
import { safeIf } from '../../findings/offer.js';
import type { System } from '../../model/system.js';
import { type Misfit, replaceRow, type Table } from '../../model/table.js';
import { Row, withoutCr } from '../../parse/rows.js';
import { CHOPPED, chopped } from '../../parse/schema.js';
import { choppedRows, H1_ROW } from '../example.js';
import type { Rule } from '../rule.js';
import { rootIn } from '../subjects.js';
import { withEntryRoots } from './entry-roots.js';

/** The rows of the system's other file that the site update would complain of as well. */
function counterparts(table: Table, { row, meant, runOn = [] }: Misfit, system: System | undefined): Location[] {
  const words = lower([meant?.cells ?? row.cells, ...runOn].flat().join(';')).split(/[;,:\s]+/);
  const inChopped = table.schema === chopped;
  return words.flatMap((word) => {
    const route = system?.byRoot.get(word);
    const place = inChopped ? route?.listing?.at() : route?.at(CHOPPED.root);
    return place ? [{ ...place, note: inChopped ? 'its connected row' : 'its chopped row' }] : [];
  });
}

const fieldsOf = ({ schema }: Table) =>
  `The fields are ${listed(
    schema.columns.map(({ name }) => name),
    8,
  )}, with a semicolon between them.`;

/** What to do, and the kind of slip, by which a repeated one is recognised. */
function advice(table: Table, { row, meant, runOn, rest }: Misfit): { kind: string; remedy: string } {
  const names = table.schema.columns.map(({ name }) => name);
  const [typed, wanted] = [row.cells.join(';'), meant?.cells.join(';')];
  const everyRow = table.misfits.length > 1 && table.misfits.length >= table.rows.length;
  if (runOn)
    return {
      kind: 'run on',
      remedy: `${count(runOn.length + 1, 'row')} have run together: start a new line at ${quote(runOn[0]?.join(';') ?? '')}.`,
    };
  if (rest) return { kind: 'broken', remedy: `It is broken over two lines: join them as ${quote(wanted ?? '')}.` };
  if (wanted === undefined) return { kind: 'lost', remedy: fieldsOf(table) };
  if (wanted === `${typed};`) {
    const remedy = `Add a semicolon at the end, for the empty ${names.at(-1)} field.`;
    return {
      kind: 'short',
      remedy: everyRow ? `The file has only the old ${names.length - 1} columns. ${remedy}` : remedy,
    };
  }
  if (typed.startsWith(`${wanted};`)) {
    const surplus = typed.slice(wanted.length);
    const remedy = `Remove the ${surplus === ';' ? 'semicolon' : quote(surplus)} at the end.`;
    return { kind: 'long', remedy: everyRow ? `The file has an extra column. ${remedy}` : remedy };
  }
  return { kind: 'moved', remedy: `It should ${meant?.certain ? '' : 'probably '}read ${quote(wanted)}.` };
}

export const fieldCount: Rule = {
  id: 'field-count',
  offers: ['safe'],
  severity: 'error',
  reshapes: 'row',
  summary: 'A row has too many or too few semicolons.',
  explanation:
    'Every row has a fixed number of fields, empty ones included: 8 in a chopped file and 5 in a connected file. A chopped row therefore ends with a semicolon unless it has alternate names, and a connected row never does. No field can hold a semicolon of its own.',
  example: choppedRows('tach;NT;H1;;;nt.h001;', H1_ROW),
  completions: [withEntryRoots],
  table(table, report, model) {
    const width = table.schema.columns.length;
    for (const misfit of table.misfits) {
      const { row, meant, runOn = [], rest } = misfit;
      const blank = withoutCr(row.text).trim() === '';
      const { kind, remedy } = advice(table, misfit);
      const root = meant && rootIn(table, new Row(row.line, row.text, meant.cells));
      const lines = meant && !meant.lossy ? [meant.cells, ...runOn].map((cells) => cells.join(';')) : undefined;
      const edit = blank ? replaceRow(table, row) : lines && replaceRow(table, row, ...lines);
      if (rest) edit?.removed.push(rest.text);
      report({
        file: table.file,
        line: row.line,
        system: table.system,
        root,
        subject: `${table.name} ${(table.system && root) || row.text}`,
        message: blank
          ? `This line looks empty, but holds blanks or a Windows line end, which ${quote(table.name)} does not allow.`
          : `${rest && row.cells.length === width ? 'The next line' : 'This row'} has ${count((rest && row.cells.length === width ? rest : row).cells.length, 'field')}, but needs ${width}.`,
        advice: blank ? 'Delete it.' : edit ? fieldsOf(table) : remedy,
        related: [
          ...(rest ? [{ file: table.file, line: rest.line, note: 'the rest of the row' }] : []),
          ...(table.system ? counterparts(table, misfit, model.system(table.system)) : []),
        ],
        offers: [
          edit && {
            grade: safeIf(blank || Boolean(meant?.certain)),
            edits: [edit],
            says: blank ? 'Delete it.' : remedy,
          },
        ],
        group: `${table.file} ${row.cells.length} ${kind}`,
      });
    }
  },
};
