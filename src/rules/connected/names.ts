import { only } from '../../common/collections.js';
import type { Model } from '../../model/model.js';
import { regionName } from '../../model/model.js';
import { type ConnectedRoute, connectedNamesakes, designation } from '../../model/system.js';

export const connectedTitle = ({ route, banner, name }: ConnectedRoute): string =>
  `${route}${banner}${name && ` (${name})`}`;

/** The connected rows with the same Route and Banner, this one included. */
export const namesakesOf = (owner: ConnectedRoute): ConnectedRoute[] =>
  connectedNamesakes(owner.system).get(designation(owner)) ?? [];

export const withoutDirection = (name: string): string => name.replace(/^(?:[NS][EW]?|[EWC])\. /, '');

/** The Name that the manual gives a route that needs one. */
export function derivedName(owner: ConnectedRoute, model: Model): string | undefined {
  const { pieces } = owner;
  const [first, last] = [pieces[0]?.region, pieces.at(-1)?.region];
  const others = namesakesOf(owner)
    .slice(0, 50)
    .filter((other) => other !== owner);
  if (!first || !last) return undefined;
  const aloneInRegion =
    others.length > 0 && others.every((other) => other.pieces.every(({ region }) => region !== first));
  const byRegions =
    first === last
      ? aloneInRegion
        ? regionName(first, model)
        : undefined
      : `${regionName(first, model)} - ${regionName(last, model)}`;
  const name = only([...new Set(pieces.map(({ city }) => city))]) || byRegions;
  return others.some((other) => other.name === name) ? undefined : name;
}
