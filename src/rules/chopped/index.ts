import type { Family } from '../rule.js';
import { abbrevAsChopBanner } from './abbrev-as-chop-banner.js';
import { abbrevForm } from './abbrev-form.js';
import { abbrevMissing } from './abbrev-missing.js';
import { abbrevNoCity } from './abbrev-no-city.js';
import { altNameForm } from './alt-name-form.js';
import { bannerForm } from './banner-form.js';
import { cityMissing } from './city-missing.js';
import { internationalCharacters } from './international-characters.js';
import { rootCase } from './root-case.js';
import { rootFormula } from './root-formula.js';
import { routeForm } from './route-form.js';
import { straySpace } from './stray-space.js';

export const chopped: Family = {
  title: 'The chopped file',
  rules: [
    abbrevAsChopBanner,
    abbrevForm,
    abbrevMissing,
    abbrevNoCity,
    altNameForm,
    bannerForm,
    cityMissing,
    internationalCharacters,
    rootCase,
    rootFormula,
    routeForm,
    straySpace,
  ],
};
