/* Edits to the data, and which of them can be made together. */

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

export const addedLines = (edits: readonly Edit[]): string[] =>
  edits.flatMap((edit) => (edit.kind === 'lines' ? edit.added : []));

export const pathsOf = (edit: Edit): string[] => (edit.kind === 'move' ? [edit.file, edit.to] : [edit.file]);

/** What some edits need to have to themselves: whole files, and in others the lines that they replace. */
export interface Claims {
  whole: readonly string[];
  /** Insertions claim no line, since at one place they go in one after another. */
  lines: readonly { file: string; first: number; length: number }[];
}

export const claimsOf = (edits: readonly Edit[]): Claims => ({
  whole: edits.flatMap((edit) => (edit.kind === 'lines' && !edit.creates ? [] : pathsOf(edit))),
  lines: edits.flatMap((edit) =>
    edit.kind === 'lines' && !edit.creates ? { file: edit.file, first: edit.line, length: edit.removed.length } : [],
  ),
});

/** The items whose edits can be made together, the earlier ones first. The others have to wait for another pass. */
export function compatible<T>(items: readonly T[], claimsFor: (item: T) => Claims): T[] {
  const [claimed, touched] = [new Set<string>(), new Set<string>()];
  return items.filter((item) => {
    const { whole, lines } = claimsFor(item);
    const files = [...whole, ...lines.map(({ file }) => file)];
    const places = lines.flatMap(({ file, first, length }) =>
      Array.from({ length }, (_, at) => `${file}\0${first + at}`),
    );
    if ([...files, ...places].some((claim) => claimed.has(claim)) || whole.some((file) => touched.has(file)))
      return false;
    for (const claim of [...whole, ...places]) claimed.add(claim);
    for (const file of files) touched.add(file);
    return true;
  });
}
