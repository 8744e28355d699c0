import { expect, it } from 'vitest';
import { linesUsing } from '../../src/parse/lists.js';

const LINE = 'NT H1 A B';
const numbers = (bytes) =>
  linesUsing(new Set(['NT H1']), new Map([['one', Buffer.from(bytes)]])).map(({ line }) => line());

it.each([
  ['a BOM', `\ufeff${LINE}`, [1]],
  ['each kind of line end', `\r\n${LINE}\r${LINE}\n\n${LINE}\r\n`, [2, 3, 5]],
  ['tabs and any case', ' nt\th1\t a \tb ', [1]],
  ['comments', `#${LINE}\n${LINE} # NT H1\nNT H1 A #B\nST H2 A B # NT H1 A B`, [2]],
  ['the second route of six fields', 'CT H1 A NT H1 B\nCT H1 NT H1 B', [1]],
  ['a longer region or route', 'TNT H1 A B\nNT H11 A B', []],
  ['stray bytes', Buffer.from(`\xff\xfe\x80\n${LINE} #\xe9`, 'latin1'), [2]],
  ['UTF-16, of which the site update reads nothing', Buffer.from(`\ufeff${LINE}`, 'utf16le'), []],
  ['a line of megabytes', `${'NT H1 '.repeat(500_000)}\n${'NT '.repeat(500_000)}\n${LINE}`, [3]],
])('reads a list with %s', (_, bytes, expected) => {
  expect(numbers(bytes)).toEqual(expected);
});
