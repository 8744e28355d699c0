import { choppedRows, H1_ROW } from '../example.js';
import type { Rule } from '../rule.js';
import { formatHooks } from './format-problem.js';

export const fileFormat: Rule = {
  id: 'file-format',
  offers: ['safe'],
  severity: 'error',
  reshapes: 'file',
  summary: 'A file is saved in a form that the site update cannot read.',
  explanation:
    'The site update reads plain UTF-8 text. It splits CSV files at semicolons and .wpt files at spaces, skips exactly one header line and knows no quoting. Spreadsheets and editors often save something else: commas or tabs, quoted fields, a sep= line, a title, a repeated header, rows of bare semicolons, CR line ends, UTF-16, a byte order mark in a .wpt file, or a document that is only named .csv. Merge conflict markers count too. Where the content can be recovered, the fix rewrites it and the recovered rows are checked as usual.',
  example: choppedRows('tach,NT,H1,,,,nt.h001,', H1_ROW),
  ...formatHooks(true, 'so the site update cannot read it'),
};
