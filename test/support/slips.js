/**
 * Slips of the hand. A whole row that goes is not among them: in real changes that is the start of a deletion.
 * Each takes a file's text, the place of one of its rows, and a chooser, and gives the new text or nothing.
 */
const within =
  (pattern, replace) =>
  (text, [start, end], choose) => {
    const found = choose([...text.slice(start, end).matchAll(pattern)]);
    return (
      found &&
      text.slice(0, start + found.index) + replace(found[0], choose) + text.slice(start + found.index + found[0].length)
    );
  };

export const SLIPS = {
  'line end lost': within(/\r?\n$/g, (_, choose) => choose(['', '\t', ' ', ';', ','])),
  'line end added': within(/[;,]/g, (mark, choose) => choose([`${mark}\n`, `\n${mark}`, '\n'])),
  'semicolon lost': within(/;/g, () => ''),
  'semicolon mistyped': within(/;/g, (_, choose) => choose([',', ':', '.', ' '])),
  'semicolon doubled': within(/;/g, () => ';;'),
  'comma mistyped': within(/,(?=[a-z]+\.)/g, (_, choose) => choose(['.', ';', ' ', ', ', ''])),
  'character lost': within(/[\w.]/g, () => ''),
  'character doubled': within(/[\w.]/g, (char) => char + char),
  'character mistyped': within(/[a-z\d]/g, (char, choose) => choose([...(/\d/.test(char) ? '0123456789' : 'aeinrst')])),
  'characters swapped': within(/\w\w/g, (pair) => pair[1] + pair[0]),
  'row doubled': within(/^.+\r?\n/g, (row) => row + row),
};

/** A chooser that gives the same choices for the same seed. */
export function chooser(seed) {
  let state = seed;
  return (items) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return items[Math.floor((state / 2 ** 32) * items.length)];
  };
}

/** One slip in one row of a CSV file. */
export function slip(text, choose) {
  const rows = [...text.matchAll(/.+\r?\n/g)].slice(1).map(({ index, 0: row }) => [index, index + row.length]);
  for (;;) {
    const kind = choose(Object.keys(SLIPS));
    const slipped = SLIPS[kind](text, choose(rows), choose);
    if (slipped && slipped !== text) return { kind, slipped };
  }
}
