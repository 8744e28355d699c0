import { checkLineLength } from '../limits.js';
import { NO_LABELS, POWERS_OF_TEN, UsualLines } from './usual-line.js';

/** One line of a .wpt file. Its text has one character per byte, as the site update counts. */
export interface WaypointLine {
  line: number;
  /** Where the line's first and last fields start, and where the line ends, in the file's text. */
  start: number;
  urlStart: number;
  end: number;
  label: string;
  altLabels: readonly string[];
  /** NaN where the URL has no readable value. */
  lat: number;
  lon: number;
}

export interface Waypoints {
  text: string;
  /** The lines that the site update can use. */
  points: WaypointLine[];
  /** The other lines that are not blank. */
  skipped: WaypointLine[];
  /** The lines with a label that is more than letters, digits and ( ) - . / _ after an optional + and *. */
  oddLines: WaypointLine[];
}

export const MAX_LABEL = 26;
export const PLAIN_LABEL = /^\+?\*?[\w()./-]+$/;

const [TAB, LF, CR, SPACE, AMPERSAND, MINUS, DOT, ZERO, EQUALS] = [9, 10, 13, 32, 38, 45, 46, 48, 61];

/** Reads a number that ends at `&` or `end`. Up to 15 digits, one division rounds exactly as a full parse does. */
function numberAt(bytes: Buffer, start: number, end: number): number {
  const negative = bytes[start] === MINUS;
  let value = 0;
  let digits = 0;
  let decimals = -1;
  let at = negative ? start + 1 : start;
  for (; at < end && bytes[at] !== AMPERSAND; at++) {
    const digit = (bytes[at] as number) - ZERO;
    if (digit >= 0 && digit <= 9) {
      value = value * 10 + digit;
      digits++;
      if (decimals >= 0) decimals++;
    } else if (bytes[at] === DOT && decimals < 0) decimals = 0;
    else return Number.NaN;
  }
  if (at === start) return Number.NaN;
  if (digits > 15) return Number.parseFloat(bytes.toString('latin1', start, at));
  if (decimals > 0) value /= POWERS_OF_TEN[decimals] as number;
  return negative ? -value : value;
}

const isBlank = (byte: number | undefined) => byte === SPACE || byte === TAB;

function readLine(bytes: Buffer, text: string, line: number, start: number, end: number): WaypointLine {
  let urlStart = end;
  let latAt = -1;
  let lonAt = -1;
  // Backwards through the last field, so that the first lat= and lon= are the ones kept.
  for (; urlStart > start; urlStart--) {
    const byte = bytes[urlStart - 1];
    if (byte === SPACE) break;
    if (byte !== EQUALS || bytes[urlStart - 4] !== 108) continue;
    if (bytes[urlStart - 3] === 97 && bytes[urlStart - 2] === 116) latAt = urlStart;
    else if (bytes[urlStart - 3] === 111 && bytes[urlStart - 2] === 110) lonAt = urlStart;
  }
  const single = urlStart === start;
  const labelEnd = single ? end : text.indexOf(' ', start);
  return {
    line,
    start,
    urlStart,
    end,
    label: text.slice(start, labelEnd),
    altLabels: labelEnd + 1 < urlStart ? text.slice(labelEnd, urlStart).split(' ').filter(Boolean) : NO_LABELS,
    lat: single || latAt < 0 ? Number.NaN : numberAt(bytes, latAt, end),
    lon: single || lonAt < 0 ? Number.NaN : numberAt(bytes, lonAt, end),
  };
}

export const hasOneField = (entry: WaypointLine): boolean => entry.urlStart === entry.start;
export const isHidden = (label: string): boolean => label.charCodeAt(0) === 43;
const isUsable = ({ label, lat, lon }: WaypointLine): boolean =>
  label.length <= MAX_LABEL && !Number.isNaN(lat) && !Number.isNaN(lon);
const isOdd = (label: string) => !PLAIN_LABEL.test(label);

/** Reads a line of any shape, and gives the position of its end. */
function addLine(parsed: Waypoints, file: string, bytes: Buffer, line: number, from: number): number {
  const { text } = parsed;
  let stop = from;
  while (stop < text.length && bytes[stop] !== LF && bytes[stop] !== CR) stop++;
  checkLineLength(file, line, stop - from);
  let [start, end] = [from, stop];
  while (start < end && isBlank(bytes[start])) start++;
  while (end > start && isBlank(bytes[end - 1])) end--;
  if (start === end) return stop;
  const entry = readLine(bytes, text, line, start, end);
  (isUsable(entry) ? parsed.points : parsed.skipped).push(entry);
  if (!hasOneField(entry) && (isOdd(entry.label) || entry.altLabels.some(isOdd))) parsed.oddLines.push(entry);
  return stop;
}

/** Reads a .wpt file as the site update does: CR or LF ends a line, spaces part the fields, and NUL ends the file. */
export function parseWaypoints(file: string, bytes: Buffer): Waypoints {
  const whole = bytes.toString('latin1');
  const text = whole.includes('\0') ? whole.slice(0, whole.indexOf('\0')) : whole;
  const parsed: Waypoints = { text, points: [], skipped: [], oddLines: [] };
  const lineEnd = text.includes('\n') ? LF : CR;
  const usual = new UsualLines(bytes, text);
  for (let at = 0, line = 1; at < text.length; at++) {
    const entry = usual.read(line, at);
    if (entry && entry.label.length <= MAX_LABEL) {
      parsed.points.push(entry);
      at = entry.end;
    } else if (bytes[at] !== LF) at = addLine(parsed, file, bytes, line, at);
    if (at < text.length && bytes[at] === lineEnd) line++;
  }
  return parsed;
}

/** The character that stops the site update in a label, if there is one. */
export function fatalCharacter(label: string, primary: boolean): string | undefined {
  if (primary && /^[+*]\*?$/.test(label)) return label;
  return (primary ? /[^(-[\]-~]/ : /[^!-[\]-~]/).exec(label)?.[0];
}

export const hasFatalLabel = (entry: WaypointLine): boolean =>
  fatalCharacter(entry.label, true) !== undefined || entry.altLabels.some((label) => fatalCharacter(label, false));
