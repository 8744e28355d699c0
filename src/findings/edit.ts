/* Edits to the data, and the fixes and drafts that are made of them. */

/** Puts `added` in place of `removed` at `line`. With nothing removed, it inserts above that line. */
export interface LineEdit {
  kind: 'lines';
  file: string;
  line: number;
  removed: string[];
  added: string[];
  /** Write the added text as UTF-8 even where it repeats a field that was saved in another encoding. */
  recode?: boolean;
  /** The file does not exist, and the added lines are all of it. */
  creates?: true;
}

export interface Move {
  kind: 'move';
  file: string;
  to: string;
  /** It takes the place of the file that is there. */
  replaces?: true;
}

export type Edit = LineEdit | { kind: 'write'; file: string; text: string } | Move;

export const createsFile = (edit: Edit): boolean => edit.kind === 'lines' && edit.creates === true;

export interface Fix {
  /** There is one sensible reading. Otherwise the fix is only likely. */
  safe: boolean;
  edits: Edit[];
  /** The sentence that says what to type. It goes when the fix goes. */
  says?: string;
}

export const saying = (says: string, fix: Fix | undefined): Fix | undefined => fix && { ...fix, says };

/** Rows that may be unwanted, or that need a person's words. Only `add` with the finding's number commits them. */
export interface Draft {
  edits: LineEdit[];
  /** What the contributor's words stand for. The draft of a whole system takes none. */
  asksFor?: 'description' | 'City';
}
