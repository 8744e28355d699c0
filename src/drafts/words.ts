import { Refused } from '../common/failure.js';
import { quote } from '../common/words.js';
import type { LineEdit } from '../findings/edit.js';
import type { Offer } from '../findings/offer.js';
import { CHOPPED, CONNECTED, UPDATE } from '../parse/schema.js';

/* Puts a contributor's own words into a draft. */

/** What cannot stay in a field, what takes its place, and how that is explained. */
const ALTERATIONS: [pattern: RegExp, instead: string, remark: string][] = [
  [/;/g, ',', 'A semicolon would end the field, so it has become a comma.'],
  [
    /[\p{Cc}\u200b\u202a-\u202e\u2066-\u2069\ufeff]/gu,
    '',
    'Invisible control characters were left out, since they would garble the site.',
  ],
  [/^[ =+@-]+/, '', 'The sign at the start was left out, since a spreadsheet would take the field for a formula.'],
];

/** The words as one field of one row, with a remark on each kind of character that could not stay. */
export function asField(words = ''): { field: string; remarks: string[] } {
  let field = words.replace(/[ \t\r\n\u2028\u2029]+/g, ' ').trim();
  const remarks: string[] = [];
  for (const [pattern, instead, remark] of ALTERATIONS) {
    if (field.search(pattern) >= 0) remarks.push(remark);
    field = field.replace(pattern, instead);
  }
  return { field: field.trim(), remarks };
}

function columnIn(file: string): number {
  if (file === 'updates.csv') return UPDATE.description;
  return file.endsWith('_con.csv') ? CONNECTED.name : CHOPPED.city;
}

/** A draft in which any words take the place of its description or its City, in the rows that are new. */
export function withWords(draft: Offer, words = ''): Offer {
  if (!words.trim()) return draft;
  const [edits, asksFor] = [draft.edits as LineEdit[], draft.draft?.asksFor];
  const { field } = asField(words);
  if (!field) throw new Refused(`Nothing was changed, because none of ${quote(words)} can stand in a field.`);
  if (!asksFor) throw new Refused('Nothing was changed, because the draft of a whole system takes no words.');
  const reworded = (edit: LineEdit) =>
    edit.added.map((row) => row.split(';').with(columnIn(edit.file), field).join(';'));
  const takesWords = ({ file, removed }: LineEdit) =>
    !removed.length && (file === 'updates.csv') === (asksFor === 'description');
  return { ...draft, edits: edits.map((edit) => (takesWords(edit) ? { ...edit, added: reworded(edit) } : edit)) };
}
