import { quote } from '../../common/words.js';
import { advising, safe } from '../../findings/offer.js';
import { routeInHeader } from '../../model/table.js';
import { H1_ROW } from '../example.js';
import type { Rule } from '../rule.js';
import { isSystemTable } from '../subjects.js';
import { withConnectedFiles } from './connected-file.js';
import { headerFor, withOldHeaders } from './missing-header.js';
import { withNewSystems } from './new-system.js';

export const noRows: Rule = {
  id: 'no-rows',
  offers: ['likely'],
  severity: 'error',
  summary: "A system's CSV file has no rows.",
  explanation:
    'The site update stops when the chopped or the connected file of a system has nothing below its first line.',
  example: { bad: { 'tach.csv': [H1_ROW], 'tach_con.csv': [] }, good: { 'tach_con.csv': ['tach;H1;;;nt.h001'] } },
  completions: [withNewSystems, withConnectedFiles, withOldHeaders],
  table(table, report) {
    if (!isSystemTable(table) || table.rows.length || table.misfits.length || table.format) return;
    const headless = routeInHeader(table);
    const remedy = headless
      ? 'The first line is always skipped: add a header above the route.'
      : "Add the system's routes, or put a # before its line in systems.csv until it has some.";
    report({
      file: table.file,
      line: 1,
      system: table.system,
      subject: table.name,
      message: `${quote(table.name)} has no rows below its first line.`,
      ...advising(remedy, headless ? safe(headerFor(table)) : undefined),
    });
  },
};
