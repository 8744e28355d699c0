import { checkLineLength, checkPointCount } from '../common/limits.js';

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

const [TAB, SPACE, AMPERSAND, MINUS, DOT, ZERO] = [9, 32, 38, 45, 46, 48];
const NO_LABELS: readonly string[] = [];
const POWERS_OF_TEN = Array.from({ length: 16 }, (_, power) => 10 ** power);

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

/** `text` is the line alone, without blanks at its ends, and starts at `start` in `bytes`. */
function readLine(bytes: Buffer, text: string, line: number, start: number): WaypointLine {
  const space = text.indexOf(' ');
  const url = space >= 0 && text.includes(' ', space + 1) ? text.lastIndexOf(' ') + 1 : space + 1;
  const end = start + text.length;
  const latAt = url ? text.indexOf('lat=', url) : -1;
  const lonAt = url ? text.indexOf('lon=', url) : -1;
  return {
    line,
    start,
    urlStart: start + url,
    end,
    label: url ? text.slice(0, space) : text,
    altLabels: space + 1 < url ? text.slice(space, url).split(' ').filter(Boolean) : NO_LABELS,
    lat: latAt < 0 ? Number.NaN : numberAt(bytes, start + latAt + 4, end),
    lon: lonAt < 0 ? Number.NaN : numberAt(bytes, start + lonAt + 4, end),
  };
}

export const hasOneField = (entry: WaypointLine): boolean => entry.urlStart === entry.start;
export const isHidden = (label: string): boolean => label.charCodeAt(0) === 43;
const isUsable = ({ label, lat, lon }: WaypointLine): boolean =>
  label.length <= MAX_LABEL && !Number.isNaN(lat) && !Number.isNaN(lon);
const isOdd = (label: string) => !PLAIN_LABEL.test(label);

/** Reads a .wpt file as the site update does: CR or LF ends a line, spaces part the fields, and NUL ends the file. */
export function parseWaypoints(file: string, bytes: Buffer): Waypoints {
  const whole = bytes.toString('latin1');
  const text = whole.includes('\0') ? whole.slice(0, whole.indexOf('\0')) : whole;
  const parsed: Waypoints = { text, points: [], skipped: [], oddLines: [] };
  const lineEnd = text.includes('\n') ? '\n' : '\r';
  const breaks = text.includes('\r') ? text.replaceAll('\r', '\n') : text;
  for (let from = 0, line = 1; from < text.length; ) {
    const found = breaks.indexOf('\n', from);
    const stop = found < 0 ? text.length : found;
    checkLineLength(file, line, stop - from);
    let end = stop;
    while (from < end && isBlank(bytes[from])) from++;
    while (end > from && isBlank(bytes[end - 1])) end--;
    if (from < end) {
      const entry = readLine(bytes, text.slice(from, end), line, from);
      (isUsable(entry) ? parsed.points : parsed.skipped).push(entry);
      checkPointCount(file, parsed.points.length, parsed.skipped.length);
      if (!hasOneField(entry) && (isOdd(entry.label) || entry.altLabels.some(isOdd))) parsed.oddLines.push(entry);
    }
    if (found >= 0 && text[stop] === lineEnd) line++;
    from = stop + 1;
  }
  return parsed;
}

/** A label as travellers' lists match it: they ignore case, and a leading + or *. */
export const canonical = (label: string): string =>
  (label.charCodeAt(0) < 44 ? label.replace(/^[+*]+/, '') : label).toUpperCase();

/** The character that stops the site update in a label, if there is one. */
export function fatalCharacter(label: string, primary: boolean): string | undefined {
  if (primary && /^[+*]\*?$/.test(label)) return label;
  return (primary ? /[^(-[\]-~]/ : /[^!-[\]-~]/).exec(label)?.[0];
}

export const hasFatalLabel = (entry: WaypointLine): boolean =>
  fatalCharacter(entry.label, true) !== undefined || entry.altLabels.some((label) => fatalCharacter(label, false));
