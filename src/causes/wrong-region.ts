import { distance } from 'fastest-levenshtein';
import { best, groupBy } from '../common/collections.js';
import { quote, quoteOrBlank, slipFor, squash } from '../common/words.js';
import type { Edit } from '../findings/edit.js';
import { safeIf, saying } from '../findings/offer.js';
import { stemOf } from '../model/file-tree.js';
import { isUsableRoot } from '../model/root-formula.js';
import { bodyOf, type Route } from '../model/system.js';
import { CHOPPED, CONNECTED } from '../parse/schema.js';
import { setConnected, setRoute } from '../rules/subjects.js';
import { type Diagnosis, SYMPTOMS } from './diagnosis.js';
import { rootsWith } from './rows.js';

/** Two region codes that differ in so few characters may be one that was mistyped. */
const REGION_SLIP = 2;

/** A Region that is unknown, or that is not the one that both the root and the file's folder name. */
export function wrongRegion(diagnosis: Diagnosis): void {
  const { model, system } = diagnosis;
  const { tree } = system;
  const suspects = diagnosis.routesWith('unknown-region', 'missing-wpt');
  if (!suspects.length) return;
  const usable = [...diagnosis.spareFiles].filter(
    (file) => file.endsWith('.wpt') && model.regions.has(tree.regionOf(file)),
  );
  const spareByBody = groupBy(usable, (file) => bodyOf(stemOf(file)));
  const looseByRoot = groupBy(diagnosis.listingsWith('unknown-root'), (listing) => listing.root);
  const slips = new Map<string, string | undefined>();

  const reading = (route: Route): { region: string; root: string; file?: string; safe: boolean } | undefined => {
    const { root } = route;
    const byRoot = model.regionOfRoot(root);
    const unknown = diagnosis.shows(route, 'unknown-region');
    if (byRoot && diagnosis.spareFiles.has(diagnosis.pathFor(byRoot, root)))
      return { region: byRoot, root, safe: true };
    if (!unknown) return undefined;
    const namesake = best(
      spareByBody.get(bodyOf(root))?.filter((file) => diagnosis.spareFiles.has(file)) ?? [],
      (file) => -distance(tree.regionOf(file), route.region),
    );
    if (namesake && (stemOf(namesake) === root || distance(tree.regionOf(namesake), route.region) <= REGION_SLIP))
      return { region: tree.regionOf(namesake), root: stemOf(namesake), safe: false };
    // A region that the change takes out of regions.csv can only have become one that it puts in.
    const former = diagnosis.change?.base.model.regions;
    const choices = () => [...model.regions.keys()].filter((code) => !former?.has(route.region) || !former.has(code));
    if (!slips.has(route.region)) slips.set(route.region, slipFor(route.region, choices()));
    const region = byRoot ?? slips.get(route.region);
    if (!region) return undefined;
    return {
      region,
      root: byRoot ? root : `${squash(region)}.${bodyOf(root)}`,
      file: route.hasFile ? route.file : undefined,
      safe: false,
    };
  };

  for (const route of suspects) {
    const found = reading(route);
    if (!found || (found.root !== route.root && !(isUsableRoot(found.root) && diagnosis.isFreeRoot(found.root))))
      continue;
    const { region, root, file } = found;
    const [to, listing] = [diagnosis.pathFor(region, root), diagnosis.listingOf(route)];
    const renamed = root !== route.root;
    const edits: Edit[] = [setRoute(route, { [CHOPPED.region]: region, [CHOPPED.root]: root })];
    if (renamed && listing) edits.push(setConnected(listing.owner, { [CONNECTED.roots]: rootsWith(listing, root) }));
    if (file && !tree.has(to)) edits.push({ kind: 'move', file, to });
    const problem = diagnosis.shows(route, 'unknown-region')
      ? 'which is not in regions.csv'
      : `but the root ${quote(route.root)} and the folder of its .wpt file say otherwise`;
    const more = [
      renamed && `, with the root ${quote(root)}`,
      !tree.has(to) && `, and put the .wpt file at ${quote(to)}`,
    ]
      .filter(Boolean)
      .join('');
    diagnosis.claim({ files: [to], root });
    diagnosis.explain([route, ...(looseByRoot.get(root) ?? [])], {
      at: route.at(CHOPPED.region),
      message: `The Region is ${quoteOrBlank(route.region)}, ${problem}.`,
      offers: [
        saying(`Write ${quote(region)}${more}.`, {
          grade: safeIf(found.safe && diagnosis.isFreeName(`${region} ${route.name}`)),
          edits,
        }),
      ],
      related: [{ file: file ?? to, note: 'its .wpt file' }],
      group: `${route.region} ${region}`,
      explains: SYMPTOMS.filter((rule) => rule !== 'field-too-long' && (renamed || rule !== 'unconnected-route')),
    });
  }
  for (const route of diagnosis.routesWith('unknown-region')) {
    const { message, group } = diagnosis.symptom(route, 'unknown-region') ?? { message: '' };
    diagnosis.explain([route], {
      at: route.at(CHOPPED.region),
      message,
      group,
      explains: ['unknown-region', 'missing-wpt'],
    });
  }
}
