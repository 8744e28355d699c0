import type { Family } from '../rule.js';
import { duplicateListName } from './duplicate-list-name.js';
import { duplicateRoot } from './duplicate-root.js';
import { emptyRoot } from './empty-root.js';
import { missingWpt } from './missing-wpt.js';
import { rootListedTwice } from './root-listed-twice.js';
import { unconnectedRoute } from './unconnected-route.js';
import { unknownRegion } from './unknown-region.js';
import { unknownRoot } from './unknown-root.js';

export const links: Family = {
  title: 'Chopped rows, connected rows and .wpt files against each other',
  rules: [
    duplicateListName,
    duplicateRoot,
    emptyRoot,
    missingWpt,
    rootListedTwice,
    unconnectedRoute,
    unknownRegion,
    unknownRoot,
  ],
};
