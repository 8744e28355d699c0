import type { WaypointLine } from './waypoints.js';

export const NO_LABELS: readonly string[] = [];
export const POWERS_OF_TEN = Float64Array.from({ length: 16 }, (_, power) => 10 ** power);

const [LF, CR, PLUS, MINUS, DOT, ZERO] = [10, 13, 43, 45, 46, 48];
const IN_LABEL = Uint8Array.from({ length: 256 }, (_, byte) => +/[\w()./-]/.test(String.fromCharCode(byte)));

const viewOf = (bytes: Buffer) => ({ words: new DataView(bytes.buffer, bytes.byteOffset), length: bytes.length });
const BEFORE_LAT = viewOf(Buffer.from(' http://www.openstreetmap.org/?lat='));
const BEFORE_LON = viewOf(Buffer.from('&lon='));

/** A view of the memory that the latest file was in. The next file is nearly always in the same. */
let memory: DataView = new DataView(new ArrayBuffer(0));

/**
 * Reads lines as the waypoint editor writes them: one plain label, a space and the usual URL. That is 99 lines in
 * 100, and knowing their shape is quicker than the general reading, which gives the same result.
 */
export class UsualLines {
  /** The position after what was read last. */
  private at = 0;
  private readonly origin: number;

  constructor(
    private readonly bytes: Buffer,
    private readonly text: string,
  ) {
    if (memory.buffer !== bytes.buffer) memory = new DataView(bytes.buffer);
    this.origin = bytes.byteOffset;
  }

  /** Undefined if the line at `start` is of another shape. */
  read(line: number, start: number): WaypointLine | undefined {
    const { bytes, text } = this;
    const name = bytes[start] === PLUS ? start + 1 : start;
    let space = name;
    while (space < text.length && IN_LABEL[bytes[space] as number]) space++;
    this.at = space;
    if (space === name || !this.skip(BEFORE_LAT)) return undefined;
    const lat = this.number();
    if (!this.skip(BEFORE_LON)) return undefined;
    const lon = this.number();
    const end = this.at;
    if (Number.isNaN(lat + lon) || (end < text.length && bytes[end] !== LF && bytes[end] !== CR)) return undefined;
    return { line, start, urlStart: space + 1, end, label: text.slice(start, space), altLabels: NO_LABELS, lat, lon };
  }

  /** Compares four bytes at a time. */
  private skip({ words: expected, length }: typeof BEFORE_LAT): boolean {
    const view = memory;
    const at = this.origin + this.at;
    const last = length - 4;
    this.at += length;
    if (this.at > this.text.length) return false;
    for (let offset = 0; offset < last; offset += 4)
      if (view.getInt32(at + offset, true) !== expected.getInt32(offset, true)) return false;

    return view.getInt32(at + last, true) === expected.getInt32(last, true);
  }

  /** NaN unless it has a decimal point and at most nine digits. */
  private number(): number {
    const { bytes } = this;
    const { length } = this.text;
    const negative = this.at < length && bytes[this.at] === MINUS;
    const first = negative ? this.at + 1 : this.at;
    let digits = 0;
    let point = -1;
    let at = first;
    for (; at < length; at++) {
      const digit = (bytes[at] as number) - ZERO;
      if (digit >= 0 && digit <= 9) digits = (Math.imul(digits, 10) + digit) | 0;
      else if (digit === DOT - ZERO && point < 0) point = at;
      else break;
    }
    this.at = at;
    if (point <= first || at - first > 10) return Number.NaN;
    return ((negative ? -1 : 1) * digits) / (POWERS_OF_TEN[at - point - 1] as number);
  }
}
