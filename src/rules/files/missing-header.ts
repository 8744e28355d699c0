import type { Change } from '../../change/change.js';
import { quote } from '../../common/words.js';
import type { LineEdit } from '../../findings/edit.js';
import { advising, likely } from '../../findings/offer.js';
import { insertAbove, routeInHeader, type Table } from '../../model/table.js';
import { BOM } from '../../parse/encoding.js';
import type { TopLevelFile } from '../../parse/schema.js';
import { H1_ROW, H2_ROW } from '../example.js';
import type { Completion, Rule } from '../rule.js';

/** Puts a header above a file's first line. In a change, it has the words that it had. */
export function headerFor(table: Table, change?: Change): LineEdit {
  const { model } = change?.base ?? {};
  const old = table.system
    ? model?.system(table.system)?.tables.find(({ file }) => file === table.file)
    : model?.table(table.file as TopLevelFile);
  return insertAbove(table, 1, old && !routeInHeader(old) ? old.header.replace(BOM, '') : table.schema.header);
}

/** A hook sees one side only, so the old words of a header are put in afterwards. */
export const withOldHeaders: Completion = (findings, { model }, change) =>
  findings.map((finding) => {
    const { system, file } = finding;
    const table = system
      ? model.system(system)?.tables.find((own) => own.file === file)
      : model.table(file as TopLevelFile);
    if (!table || !routeInHeader(table)) return finding;
    return { ...finding, offers: finding.offers.map((offer) => ({ ...offer, edits: [headerFor(table, change)] })) };
  });

export const missingHeader: Rule = {
  id: 'missing-header',
  offers: ['likely'],
  severity: 'warning',
  harms: 'travellers',
  summary: 'The first line of a CSV file is a row, not a header.',
  explanation:
    'The site update skips the first line whatever it holds, so a row in that place is lost without a word. The wording of a header does not matter.',
  example: {
    bad: { 'tach.csv': `${H1_ROW}\n${H2_ROW}\n`, 'tach_con.csv': 'tach;H1;;;nt.h001\ntach;H2;;;nt.h002\n' },
    good: { 'tach.csv': [H1_ROW, H2_ROW], 'tach_con.csv': ['tach;H1;;;nt.h001', 'tach;H2;;;nt.h002'] },
  },
  completions: [withOldHeaders],
  table(table, report) {
    if (!routeInHeader(table)) return;
    report({
      file: table.file,
      line: 1,
      system: table.system,
      subject: table.name,
      // A system's two headers have to come back together, or one file lists a route that the other lacks.
      group: table.system,
      message: `The first line is always skipped as the header, so the row ${quote(table.header)} never reaches the site.`,
      // The row comes into force, and with it whatever is wrong with it.
      ...advising('Add a header above it.', likely(headerFor(table))),
    });
  },
};
