import { isUtf8 } from 'node:buffer';

/** Windows-1252 for bytes 0x80 to 0x9f. Some Node versions decode that label as Latin-1, hence the table. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const UTF8_OR_STRAY = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

export const BOM = '\ufeff';

/** Decodes a string of one character per byte: as UTF-8 where it is valid, as Windows-1252 where it is not. */
export function fromBytes(bytes: string): string {
  return bytes.replace(UTF8_OR_STRAY, (run) =>
    run.length > 1 ? Buffer.from(run, 'latin1').toString() : (WINDOWS_1252[run.charCodeAt(0) - 0x80] ?? run),
  );
}

export const toBytes = (text: string): string => Buffer.from(text).toString('latin1');

export const linesWithEnds = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

/** The text of a UTF-16 file, with or without its byte order mark. */
export function fromUtf16(bytes: Buffer): string | undefined {
  if (bytes.length < 4) return undefined;
  const littleEndian = bytes.readUInt16LE(0) === 0xfeff || (bytes[0] !== 0 && bytes[1] === 0 && bytes[3] === 0);
  const bigEndian = bytes.readUInt16BE(0) === 0xfeff || (bytes[1] !== 0 && bytes[0] === 0 && bytes[2] === 0);
  if (!littleEndian && !bigEndian) return undefined;
  const even = Buffer.from(bytes.subarray(0, bytes.length & ~1));
  const text = (bigEndian ? even.swap16() : even).toString('utf16le').replace(/^\ufeff/, '');
  return text.includes('\0') ? undefined : text;
}

/** What a file is, when it is not plain text. */
export function documentKind(bytes: Buffer): string | undefined {
  const start = bytes.toString('latin1', 0, 400);
  if (/^(PK\x03\x04|\xd0\xcf\x11\xe0)/.test(start)) return 'a spreadsheet or word processor document';
  if (start.startsWith('{\\rtf')) return 'a rich text document';
  if (/^(\xef\xbb\xbf)?\s*<(\?xml|!doctype|html|gpx)/i.test(start)) return 'a web page or XML document';
  if (/^(\xff\xfe\0\0|\0\0\xfe\xff)/.test(start)) return 'UTF-32 text';
  return undefined;
}

export interface DecodedText {
  /** Split at LF, so a CR stays at the end of its line. A byte order mark is dropped. */
  lines: string[];
  /** The numbers of the lines that hold bytes that are not UTF-8. */
  legacyLines: Set<number>;
}

export function decodeLines(bytes: Buffer): DecodedText {
  const legacyLines = new Set<number>();
  const lines = isUtf8(bytes)
    ? bytes.toString().split('\n')
    : bytes
        .toString('latin1')
        .split('\n')
        .map((line, index) => {
          if (!isUtf8(Buffer.from(line, 'latin1'))) legacyLines.add(index + 1);
          return fromBytes(line);
        });
  if (lines[0]?.startsWith(BOM)) lines[0] = lines[0].slice(1);
  if (lines.at(-1) === '') lines.pop();
  return { lines, legacyLines };
}

/** The lines as an editor shows them. */
export function displayLines(bytes: Buffer): string[] {
  const lines = fromUtf16(bytes)?.split('\n') ?? decodeLines(bytes).lines;
  return lines.length === 1 ? (lines[0] as string).split('\r') : lines.map((line) => line.replace(/\r+$/, ''));
}

/**
 * Undoes UTF-8 that was read as Windows-1252 and saved again: KÃ¶ln becomes Köln. Undefined for sound text.
 * Real names can decode by chance (Úš is one Arabic letter), so a lone letter counts only if it is a Latin one.
 */
export function undoDoubleEncoding(text: string): string | undefined {
  if (!/[\xc2-\xf4][^\x00-\x7f]/.test(text)) return undefined;
  const bytes = text.replace(/[^\x00-\xff]/g, (char) => {
    const index = WINDOWS_1252.indexOf(char);
    return index < 0 ? '\xff' : String.fromCharCode(0x80 + index);
  });
  const buffer = Buffer.from(bytes, 'latin1');
  if (!isUtf8(buffer)) return undefined;
  const repaired = buffer.toString();
  if (!/[\xa0-\u017f\u0218-\u021b\u1e00-\u20ff]|[^\x00-\x7f]{2}/.test(repaired)) return undefined;
  return undoDoubleEncoding(repaired) ?? repaired;
}
