/**
 * Files of a small repository with the active system `tach` and the regions NT, CT and ST. A list is a file's lines,
 * less the header; a string is its exact bytes; null is no file. What is left out is filled in to match the rest.
 */
export type Files = Record<string, string[] | string | null>;

/** `bad` is laid over `before`, and `good` over `bad`. With `before`, the change from it is checked. */
export interface Example {
  before?: Files;
  /** The lines of one traveller's list. */
  list?: string[];
  bad: Files;
  good: Files;
}

export const H1 = 'NT/tach/nt.h001.wpt';
export const H2 = 'NT/tach/nt.h002.wpt';
export const H1_ROW = 'tach;NT;H1;;;;nt.h001;';
export const H2_ROW = 'tach;NT;H2;;;;nt.h002;';

export const point = (labels: string, lat: number | string, lon: number | string = -100): string =>
  `${labels} http://www.openstreetmap.org/?lat=${lat}&lon=${lon}`;

/** Points a short way apart, from south to north. */
export const northward = (...labels: string[]): string[] => labels.map((label, at) => point(label, `40.0${at + 1}`));

export const rowsIn = (file: string, bad: string | string[], good: string | string[]): Example => ({
  bad: { [file]: [bad].flat() },
  good: { [file]: [good].flat() },
});

export const choppedRows = (bad: string | string[], good: string | string[]): Example => rowsIn('tach.csv', bad, good);

export const connectedRows = (chopped: string[], bad: string | string[], good: string | string[]): Example => ({
  bad: { 'tach.csv': chopped, 'tach_con.csv': [bad].flat() },
  good: { 'tach_con.csv': [good].flat() },
});

/** An example in which only the middle line of a file is wrong. */
export const middleLine = (bad: string, good: string): Example =>
  rowsIn(
    H1,
    [point('MainSt', 40.01), bad, point('OakAve', 40.03)],
    [point('MainSt', 40.01), good, point('OakAve', 40.03)],
  );

export const middleLabel = (bad: string, good: string): Example => middleLine(point(bad, 40.02), point(good, 40.02));
