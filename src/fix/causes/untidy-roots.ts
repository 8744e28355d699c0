import { cell } from '../../parse/rows.js';
import { CONNECTED } from '../../parse/schema.js';
import { safe, setConnected } from '../../rules/subjects.js';
import { lower, quote } from '../../words.js';
import type { Casebook } from '../casebook.js';

/** Spaces, stray commas or a repeat in a Roots field whose roots are otherwise right. */
export function untidyRoots(book: Casebook): void {
  const { system } = book;
  for (const owner of new Set(book.listingsWith('unknown-root', 'root-listed-twice').map((listing) => listing.owner))) {
    const field = cell(owner.row, CONNECTED.roots);
    const parts = (text: string) => (system.byRoot.has(lower(text)) ? [text] : text.split(/\s+/).filter(Boolean));
    const readings = owner.listings.map(({ text }) => {
      const closedUp = text.replace(/\s/g, '');
      return system.byRoot.has(lower(closedUp)) ? [closedUp] : parts(text);
    });
    const roots = [...new Set(readings.flat())];
    const tidy = roots.join(',');
    if (!tidy || tidy === field) continue;
    const mended = owner.listings.filter(
      (listing, at) =>
        readings[at]?.every((root) => system.byRoot.has(lower(root))) &&
        (!listing.route || listing.route.listing?.owner === owner),
    );
    const found = roots
      .map((root) => system.byRoot.get(lower(root)))
      .filter((route) => route && book.shows(route, 'unconnected-route'));
    const culprit = mended.find((listing) => book.shows(listing, 'unknown-root', 'root-listed-twice'));
    if (!culprit) continue;
    const slip = /\s/.test(field)
      ? 'a space'
      : readings.some((reading) => !reading.length)
        ? 'a stray comma'
        : 'the same root twice';
    book.close([...mended, ...found], {
      at: culprit.at(),
      message: `Roots has ${slip}. It takes each root once, with a comma and nothing else between them: ${quote(tidy)}.`,
      fix: safe(setConnected(owner, { [CONNECTED.roots]: tidy })),
      group: `${system.code} ${slip}`,
      explains: ['unknown-root', 'root-listed-twice', 'unconnected-route'],
    });
  }
}
