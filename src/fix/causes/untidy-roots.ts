import { cell } from '../../parse/rows.js';
import { CONNECTED } from '../../parse/schema.js';
import { safe, setConnected } from '../../rules/subjects.js';
import { lower, quote } from '../../words.js';
import type { Diagnosis } from '../diagnosis.js';

/** Spaces or stray commas in a Roots field whose roots are otherwise right. */
export function untidyRoots(diagnosis: Diagnosis): void {
  const { system } = diagnosis;
  for (const owner of new Set(diagnosis.listingsWith('unknown-root').map((listing) => listing.owner))) {
    const field = cell(owner.row, CONNECTED.roots);
    const parts = (text: string) => (system.byRoot.has(lower(text)) ? [text] : text.split(/\s+/).filter(Boolean));
    const readings = owner.listings.map(({ text }) => {
      const closedUp = text.replace(/\s/g, '');
      return system.byRoot.has(lower(closedUp)) ? [closedUp] : parts(text);
    });
    const roots = readings.flat();
    const tidy = roots.join(',');
    if (!tidy || tidy === field) continue;
    const mended = owner.listings.filter(
      (listing, at) => !listing.route && readings[at]?.every((root) => system.byRoot.has(lower(root))),
    );
    const found = roots
      .map((root) => system.byRoot.get(lower(root)))
      .filter((route) => route && diagnosis.shows(route, 'unconnected-route'));
    const culprit = mended.find((listing) => diagnosis.shows(listing, 'unknown-root'));
    if (!culprit) continue;
    const slip = /\s/.test(field) ? 'a space' : 'a stray comma';
    diagnosis.explain([...mended, ...found], {
      at: culprit.at(),
      message: `Roots has ${slip}. It takes the roots with one comma and nothing else between them: ${quote(tidy)}.`,
      fix: safe(setConnected(owner, { [CONNECTED.roots]: tidy })),
      group: `${system.code} ${slip}`,
      explains: ['unknown-root', 'unconnected-route'],
    });
  }
}
