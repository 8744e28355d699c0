import { lower, quote, quoteOrBlank } from '../common/words.js';
import { safeIf, saying } from '../findings/offer.js';
import type { ConnectedRoute, System } from '../model/system.js';
import { cell } from '../parse/rows.js';
import { BYTES, CONNECTED } from '../parse/schema.js';
import { setConnected } from '../rules/subjects.js';
import type { Diagnosis } from './diagnosis.js';

const NO_ROOT = /^[\s.:/|]*/;

/** The system's roots that a text is made of, whatever stands between them. */
function rootsIn(text: string, system: System): string[] | undefined {
  const closedUp = text.replace(/\s/g, '');
  if (system.byRoot.has(lower(closedUp))) return [closedUp];
  const rest = text.replace(NO_ROOT, '');
  if (!rest) return [];
  for (let end = Math.min(rest.length, BYTES.root); end > 0; end--) {
    const others = system.byRoot.has(lower(rest.slice(0, end))) ? rootsIn(rest.slice(end), system) : undefined;
    if (others) return [rest.slice(0, end), ...others];
  }
  return undefined;
}

/** The Name and Roots that a row was meant to have, where only separators are amiss. */
function reading(diagnosis: Diagnosis, owner: ConnectedRoute): { name: string; roots: string[]; safe: boolean } {
  const { system } = diagnosis;
  const texts = owner.listings.map(({ text }) => text);
  const readings = texts.map((text) => rootsIn(text, system));
  const first = readings.findIndex((roots) => roots?.length);
  const roots = readings.flatMap((found, at) => found ?? (texts[at] as string));
  const inName = rootsIn(owner.name, system) ?? [];
  if (inName.length && inName.every((root) => !system.byRoot.get(lower(root))?.listing))
    return { name: '', roots: [...inName, ...roots], safe: true };

  const lead = texts.slice(0, Math.max(0, first)).join(',');
  if (owner.name || !/^[^a-z]/.test(lead) || /[a-z]\.[a-z\d]/i.test(lead) || !/\p{L}/u.test(lead))
    return { name: owner.name, roots, safe: true };
  const rest = readings.slice(first).flatMap((found, at) => found ?? (texts[first + at] as string));
  return { name: lead, roots: rest, safe: rest.some((root) => system.byRoot.get(lower(root))?.city === lead) };
}

/** A connected row whose roots are right, but whose commas or last semicolon are not. */
export function untidyRoots(diagnosis: Diagnosis): void {
  const { system } = diagnosis;
  const unknown = diagnosis.listingsWith('unknown-root');
  const orphans = new Set(diagnosis.routesWith('unconnected-route').map(({ root }) => root));
  const rootAsName = orphans.size
    ? system.connectedRoutes.filter(({ name }) => orphans.has(name.split(',', 1).join('')))
    : [];
  for (const owner of new Set([...unknown.map((listing) => listing.owner), ...rootAsName])) {
    const { name, roots, safe } = reading(diagnosis, owner);
    const [field, tidy] = [cell(owner.row, CONNECTED.roots), roots.join(',')];
    const mended = owner.listings.filter(({ route, text }) => !route && !roots.includes(text));
    const found = roots.filter((root) => orphans.has(lower(root))).map((root) => system.byRoot.get(lower(root)));
    if (!tidy || tidy === field || (!mended.length && name === owner.name)) continue;
    const slip = /\s/.test(field) ? 'a space' : /^,|,,|,$/.test(field) ? 'a stray comma' : 'a lost or mistyped comma';
    diagnosis.explain([...mended, ...found], {
      at: mended[0]?.at() ?? owner.at(CONNECTED.name),
      message:
        name === owner.name
          ? `Roots has ${slip}. It takes the roots with one comma and nothing else between them.`
          : `The semicolon between Name and Roots is in the wrong place.`,
      offers: [
        saying(
          name === owner.name
            ? `Write ${quote(tidy)}.`
            : `The Name is ${quoteOrBlank(name)}, and Roots is ${quote(tidy)}.`,
          { grade: safeIf(safe), edits: [setConnected(owner, { [CONNECTED.name]: name, [CONNECTED.roots]: tidy })] },
        ),
      ],
      group: `${system.code} ${name === owner.name && slip}`,
      explains: ['unknown-root', 'unconnected-route'],
    });
  }
}
