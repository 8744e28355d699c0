import { describe, expect, it } from 'vitest';
import { H1, northward } from '../../src/rules/example.js';
import { check, errorsOf, fixed } from '../support/repository.js';
import { CHOPPED, CONNECTED, world } from '../support/world.js';

const SOUND = world({
  'tach.csv': ['tach;NT;H1;;;;nt.h001;H7,H8', 'tach;NT;H1;Bus;Kol;Köln, NT;nt.h001buskol;'],
  [H1]: northward('MainSt +OldRd', 'ElmSt', 'OakAve'),
});
const WPT = `hwy_data/${H1}`;
const perLine = (change) => (text) => text.replace(/^.+$/gm, change);
const quoting = (separator, when) =>
  perLine((line) =>
    line
      .split(';')
      .map((value) => (when(value) ? `"${value}"` : value))
      .join(separator),
  );
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
const conflicted = (text) => text.replace(/(.*\n)$/, '<<<<<<< HEAD\n$1=======\n$1>>>>>>> master\n');

async function expectRecovery(file, save, cause, rule = 'file-format') {
  const broken = { ...SOUND, [file]: save(SOUND[file]) };
  expect((await check(broken)).findings).toMatchObject([{ rule, file, message: expect.stringMatching(cause) }]);
  expect((await fixed(broken, { unsafe: true })).files).toEqual(SOUND);
}

describe.each([CHOPPED, CONNECTED])('%s', (file) => {
  it.each([
    ['commas', quoting(',', (value) => value.includes(',')), /commas/],
    ['commas without quotes', (text) => text.replaceAll(';', ','), /commas/],
    ['tabs', (text) => text.replaceAll(';', '\t'), /tabs/],
    ['quoted fields', quoting(';', Boolean), /quotation marks/],
    ['whole rows in quotes', perLine((line) => `"${line}"`), /quotation marks/],
    ['a sep= line', (text) => `sep=;\n${text}`, /sep=/],
    ['a title', (text) => `Takoma routes;;;;\n\n${text}`, /title/],
    ['a repeated header', (text) => text + text.slice(0, text.indexOf('\n') + 1), /repeats its header/],
    ['rows of semicolons', (text) => `${text};;;;;;;\n;;;;\n`, /nothing but separators/],
    ['spaces after the semicolons', (text) => text.replaceAll(';', '; '), /space after each/],
    ['the columns reversed', perLine((line) => line.split(';').reverse().join(';')), /another order/],
    ['a code fence', (text) => `\`\`\`csv\n${text}\`\`\`\n`, /code block/],
    ['a line break in a cell', (text) => text.replace('Köln, NT', '"Köln,\nNT"'), /line break/],
    ['CR line ends', (text) => text.replaceAll('\n', '\r'), /CR alone/],
    ['UTF-16', utf16, /UTF-16/],
    ['big-endian UTF-16 with tabs', (text) => utf16(text.replaceAll(';', '\t')).swap16(), /UTF-16.*tabs/],
    ['conflict markers', conflicted, /merge conflict/],
    ['Windows-1252', (text) => Buffer.from(text, 'latin1'), /Köln/, 'not-utf8'],
    ['text encoded twice', (text) => Buffer.from(text).toString('latin1'), /KÃ¶ln.*twice/, 'not-utf8'],
    ['an extra column', (text) => text.replace(/^tach.+$/gm, '$&;'), /extra column/, 'field-count'],
  ])('with %s', (_, save, cause, rule) => expectRecovery(file, save, cause, rule));

  it('as a spreadsheet', async () => {
    const { findings } = await check({ ...SOUND, [file]: Buffer.from('PK\x03\x04\x14\0\n\xff\xfe;;\n\x08', 'latin1') });
    expect(findings).toMatchObject([{ rule: 'file-format', message: expect.stringContaining('spreadsheet') }]);
    expect(findings[0].fix).toBeUndefined();
  });
});

it('names the old seven columns', async () => {
  const { findings } = await check(world({ 'tach.csv': ['tach;NT;H1;;;;nt.h001', 'tach;NT;H2;;;;nt.h002'] }));
  expect(findings).toMatchObject([
    { rule: 'field-count', message: expect.stringContaining('old 7 columns'), fix: { safe: true } },
  ]);
});

it('still checks the recovered rows', async () => {
  const broken = { ...SOUND, [CONNECTED]: SOUND[CONNECTED].replaceAll(';', '\t').replace('h001bus', 'h01bus') };
  expect(errorsOf(await check(broken))).toMatchObject([
    { rule: 'file-format' },
    { rule: 'unknown-root', line: 3, fix: undefined },
  ]);
  expect((await fixed(broken)).files).toEqual(SOUND);
});

it('leaves a real conflict to a person', async () => {
  const broken = conflicted(SOUND[CHOPPED]).replace('Köln', 'Cologne');
  expect(errorsOf(await check({ ...SOUND, [CHOPPED]: broken }))).toMatchObject([
    { rule: 'file-format', fix: undefined },
  ]);
});

describe('a .wpt file', () => {
  it.each([
    ['a BOM', (text) => `\ufeff${text}`, /byte order mark/],
    ['UTF-16', utf16, /UTF-16/],
    ['tabs', (text) => text.replaceAll(' ', '\t'), /tabs/],
    ['commas', (text) => text.replaceAll(' ', ','), /commas/],
    ['quoted lines', perLine((line) => `"${line}"`), /quotation marks/],
    ['one tab, which only loses a point', (text) => text.replace('ElmSt ', 'ElmSt\t'), /tabs/, 'misread-file'],
    ['conflict markers, which stop nothing', conflicted, /merge conflict/, 'misread-file'],
  ])('with %s', (_, save, cause, rule) => expectRecovery(WPT, save, cause, rule));

  it('that is a web page', async () => {
    const { findings } = await check({ ...SOUND, [WPT]: '<!DOCTYPE html>\n<html lang="en">\n' });
    expect(findings).toMatchObject([{ rule: 'file-format', message: expect.stringContaining('web page') }]);
  });
});
