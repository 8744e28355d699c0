import type { Family } from '../rule.js';
import { abbrevAsConBanner } from './abbrev-as-con-banner.js';
import { conBannerMismatch } from './con-banner-mismatch.js';
import { conRouteMismatch } from './con-route-mismatch.js';
import { nameCityMismatch } from './name-city-mismatch.js';
import { nameMissing } from './name-missing.js';
import { nameNotNeeded } from './name-not-needed.js';
import { nameRegionCode } from './name-region-code.js';
import { nameRegionOrder } from './name-region-order.js';
import { nameRepeated } from './name-repeated.js';

export const connected: Family = {
  title: 'The connected file',
  rules: [
    abbrevAsConBanner,
    conBannerMismatch,
    conRouteMismatch,
    nameCityMismatch,
    nameMissing,
    nameNotNeeded,
    nameRegionCode,
    nameRegionOrder,
    nameRepeated,
  ],
};
