import { expect, it } from 'vitest';
import { LabelIndex } from '../../src/read/label-index.js';

const LISTS = [
  ['ann', 'a1'],
  ['bob', 'b1'],
  ['new', 'c1'],
];

it('names the lists that use a label, however it is typed, and those that it does not know', () => {
  const index = new LabelIndex();
  index.learn('a1', Buffer.from('\ufeffnt h1\t+oakst ElmSt # ok\r\n'));
  index.learn('b1', Buffer.from('NT H2 OakSt CT H1 *AshRd\r# NT H1 OakSt ElmSt'));
  const using = (name, label) => new LabelIndex(index.toBytes()).using(LISTS, [{ name, label }]).map(([list]) => list);
  expect([using('NT H1', 'OakSt'), using('CT H1', 'AshRd'), using('NT H1', 'AshRd')]).toEqual([
    ['ann', 'new'],
    ['bob', 'new'],
    ['new'],
  ]);
});

it('knows nothing once it is damaged', () => {
  expect(new LabelIndex(Buffer.from('rubbish')).using(LISTS, [])).toEqual(LISTS);
});

it('reads an index as aefb60b wrote it', () => {
  const saved = 'H4sIAAAAAAAAA4tWKsovLUlNzkhNzlbISUxKzSlWMFTSiY5WSiQSKOkYxcbGcs2oXmXKz8PAAAAjKtH3UQAAAA==';
  const index = new LabelIndex(Buffer.from(saved, 'base64'));
  const lists = [['ann', 'a'.repeat(40)]];
  expect(['AshRd', 'ElmSt'].map((label) => index.using(lists, [{ name: 'NT H1', label }]))).toEqual([lists, []]);
});
