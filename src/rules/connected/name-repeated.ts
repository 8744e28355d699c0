import { quote } from '../../common/words.js';
import { regionName } from '../../model/model.js';
import { type ConnectedRoute, connectedNamesakes } from '../../model/system.js';
import { CONNECTED } from '../../parse/schema.js';
import { connectedRows } from '../example.js';
import type { Rule } from '../rule.js';
import { onConnected } from '../subjects.js';
import { derivedName } from './names.js';

const FIRST = 'tach;H4;;Springfield;nt.h004';

export const nameRepeated: Rule = {
  id: 'name-repeated',
  severity: 'notice',
  summary: 'Two connected routes with one Route and Banner are not told apart by their Names.',
  explanation:
    'Each needs a Name of its own. A region that appears in two of the Names takes a direction in each, as in "Ohio - W. Pennsylvania" and "E. Pennsylvania". A piece on a large island may take the island and the region code, as in "Corse, FRA".',
  example: connectedRows(
    ['tach;NT;H4;;;Springfield;nt.h004;', 'tach;NT;H4;;She;Shelbyville;nt.h004she;'],
    [FIRST, 'tach;H4;;Springfield;nt.h004she'],
    [FIRST, 'tach;H4;;Shelbyville;nt.h004she'],
  ),
  system(system, report, model) {
    for (const group of connectedNamesakes(system).values()) {
      if (group.length < 2) continue;
      const firstUse = new Map<string, ConnectedRoute>();
      for (const owner of group.filter(({ name }) => name)) {
        const regions = owner.name
          .split(' - ')
          .filter((part) => owner.pieces.some(({ region }) => regionName(region, model) === part));
        const shared = [owner.name.normalize(), ...regions].find((part) => firstUse.has(part));
        const other = shared === undefined ? undefined : firstUse.get(shared);
        for (const part of [owner.name.normalize(), ...regions]) if (!firstUse.has(part)) firstUse.set(part, owner);
        if (!other || !shared) continue;
        const same = other.name.normalize() === owner.name.normalize();
        const name = same ? derivedName(owner, model) : undefined;
        const title = quote(owner.route + owner.banner);
        report({
          ...onConnected(owner, CONNECTED.name),
          message: same
            ? `Two routes ${title} have the Name ${quote(owner.name)}. ${name ? `Call this one ${quote(name)}.` : 'Give each its own, with another place or a direction.'}`
            : `${quote(shared)} is in the Names of two routes ${title}. Add a direction to it in each, such as W. and E.`,
          related: [{ ...other.at(CONNECTED.name), note: 'the other route' }],
        });
      }
    }
  },
};
