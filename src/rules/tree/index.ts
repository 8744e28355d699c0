import type { Family } from '../rule.js';
import { caseClash } from './case-clash.js';
import { combineConRoutes } from './combine-con-routes.js';
import { copiedRoute } from './copied-route.js';
import { disconnectedRoute } from './disconnected-route.js';
import { misplacedUpload } from './misplaced-upload.js';
import { missingRows } from './missing-rows.js';
import { overwrittenRoute } from './overwritten-route.js';
import { unknownSystemFiles } from './unknown-system-files.js';
import { unlistedSplit } from './unlisted-split.js';
import { unlistedWpt } from './unlisted-wpt.js';

export const tree: Family = {
  title: 'The waypoint tree',
  rules: [
    caseClash,
    combineConRoutes,
    copiedRoute,
    disconnectedRoute,
    misplacedUpload,
    overwrittenRoute,
    unknownSystemFiles,
    unlistedSplit,
    missingRows,
    unlistedWpt,
  ],
};
