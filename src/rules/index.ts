import { chopped } from './chopped/index.js';
import { connected } from './connected/index.js';
import { fields } from './fields/index.js';
import { files } from './files/index.js';
import { geometry } from './geometry/index.js';
import { history } from './history/index.js';
import { labels } from './labels/index.js';
import { links } from './links/index.js';
import { listings } from './listings/index.js';
import { order } from './order/index.js';
import { partings } from './partings/index.js';
import { places } from './places/index.js';
import type { Family, Rule } from './rule.js';
import { travels } from './travels/index.js';
import { tree } from './tree/index.js';
import { waypoints } from './waypoints/index.js';

export const FAMILIES: readonly Family[] = [
  files,
  fields,
  listings,
  links,
  chopped,
  connected,
  order,
  tree,
  history,
  travels,
  waypoints,
  labels,
  geometry,
  places,
  partings,
];

export const RULES: readonly Rule[] = FAMILIES.flatMap((family) => family.rules);

const byId = new Map(RULES.map((rule) => [rule.id, rule]));

export const ruleWithId = (id: string): Rule | undefined => byId.get(id);
