import { choppedRows } from '../example.js';
import type { Rule } from '../rule.js';
import { formatHooks } from './format-problem.js';

export const misreadFile: Rule = {
  id: 'misread-file',
  offers: ['safe'],
  severity: 'warning',
  suppressesAdvice: true,
  summary: 'The site update accepts a file, but does not read all of it as meant.',
  explanation:
    'The causes are those of file-format, in a place where they stop nothing: quotation marks around a City are shown on the site, a waypoint line with a tab for its space is dropped, and an updates.csv with CR line ends has no entries.',
  example: choppedRows('tach;NT;H1;Bus;Ely;"Ely, NT";nt.h001busely;', 'tach;NT;H1;Bus;Ely;Ely, NT;nt.h001busely;'),
  ...formatHooks(false, 'so the site update will not read it as you meant'),
};
