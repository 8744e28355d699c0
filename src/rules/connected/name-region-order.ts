import { quote, squash } from '../../common/words.js';
import { likely, saying } from '../../findings/offer.js';
import { exceptions } from '../../model/habit.js';
import { type Model, regionName } from '../../model/model.js';
import type { ConnectedRoute } from '../../model/system.js';
import { CONNECTED } from '../../parse/schema.js';
import { connectedRows } from '../example.js';
import type { Rule } from '../rule.js';
import { onConnected, setConnected } from '../subjects.js';
import { withoutDirection } from './names.js';

/** The Name that the route should have, if its present one is made of the names of its regions. */
function byRegions({ name, pieces }: ConnectedRoute, model: Model): string | undefined {
  const regions = pieces.map(({ region }) => regionName(region, model));
  const [first = '', last = ''] = [regions[0], regions.at(-1)];
  const ownRegions = (parts: string[]) =>
    parts.length > 1 && parts.every((part) => regions.includes(withoutDirection(part)));
  const parts = [name.split(' - '), name.split(/ ?[-–/] ?/)].find(ownRegions);
  if (!parts || first === last) return undefined;
  const asTyped = (region: string) => parts.find((part) => withoutDirection(part) === region) ?? region;
  return `${asTyped(first)} - ${asTyped(last)}`;
}

const NORTH = 'tach;H3;;North Takoma;nt.h003';

export const nameRegionOrder: Rule = {
  id: 'name-region-order',
  severity: 'notice',
  summary: 'A Name made of regions is not "First - Last" in the order of the roots.',
  explanation:
    'A route across regions is named after the regions at its two ends, in the order of its roots, with a space on each side of the hyphen. A direction before a region is kept.',
  example: connectedRows(
    ['tach;ST;H3;;;;st.h003;', 'tach;CT;H3;;;;ct.h003;', 'tach;NT;H3;;;;nt.h003;'],
    ['tach;H3;;Central Takoma - South Takoma;st.h003,ct.h003', NORTH],
    ['tach;H3;;South Takoma - Central Takoma;st.h003,ct.h003', NORTH],
  ),
  system({ connectedRoutes }, report, model) {
    const concerned = connectedRoutes.filter(
      (owner) => owner.name && owner.listings.length > 1 && byRegions(owner, model),
    );
    for (const owner of exceptions(concerned, (other) => byRegions(other, model) !== other.name)) {
      const name = byRegions(owner, model) as string;
      report({
        ...onConnected(owner, CONNECTED.name),
        message: `The Name ${quote(owner.name)} does not give the first and the last region in the order of the roots.`,
        // In another order, the roots may be the ones that are wrong.
        advice: 'Put the Name, or the roots, in the right order.',
        offers: [
          saying(
            `Write ${quote(name)}.`,
            squash(name) === squash(owner.name) ? likely(setConnected(owner, { [CONNECTED.name]: name })) : undefined,
          ),
        ],
      });
    }
  },
};
