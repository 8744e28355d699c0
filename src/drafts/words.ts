import type { Draft, LineEdit } from '../edit.js';
import { Refused } from '../failure.js';
import { CHOPPED, CONNECTED, UPDATE } from '../parse/schema.js';

/* Puts a contributor's own words into a draft. */

/** A spreadsheet takes a field that starts with one of these for a formula, or for the start of a quotation. */
const UNSAFE_START = /^[\s"'=+@-]+/;

/** The words as one field of one row. */
const asField = (words: string): string =>
  words
    .replace(/[\p{Cc}\p{Cf}\s]+/gu, ' ')
    .replaceAll(';', ',')
    .replace(UNSAFE_START, '')
    .trim();

function columnIn(file: string): number {
  if (file === 'updates.csv') return UPDATE.description;
  return file.endsWith('_con.csv') ? CONNECTED.name : CHOPPED.city;
}

/** The edits of a draft. Any words take the place of its description or its City, in the rows that are new. */
export function withWords({ edits, asksFor }: Draft, words = ''): LineEdit[] {
  const field = asField(words);
  if (!field) return edits;
  if (!asksFor) throw new Refused('Nothing was changed, because the draft of a whole system takes no words.');
  const reworded = (edit: LineEdit) =>
    edit.added.map((row) => row.split(';').with(columnIn(edit.file), field).join(';'));
  const takesWords = ({ file, removed }: LineEdit) =>
    !removed.length && (file === 'updates.csv') === (asksFor === 'description');
  return edits.map((edit) => (takesWords(edit) ? { ...edit, added: reworded(edit) } : edit));
}
