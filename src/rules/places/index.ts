import type { Family } from '../rule.js';
import { duplicateCoords } from './duplicate-coords.js';
import { hiddenJunction } from './hidden-junction.js';
import { labelSelfref } from './label-selfref.js';
import { multiRegionOverlap } from './multi-region-overlap.js';
import { nearMiss } from './near-miss.js';
import { visibleHiddenColoc } from './visible-hidden-coloc.js';

export const places: Family = {
  title: 'Points that routes share',
  rules: [duplicateCoords, hiddenJunction, labelSelfref, multiRegionOverlap, nearMiss, visibleHiddenColoc],
};
