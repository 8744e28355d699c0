/* The regions and countries that a reader can name. */

import { alpha3ToAlpha2 } from 'i18n-iso-countries/index.js';
import english from 'i18n-iso-countries/langs/en.json' with { type: 'json' };
import type { Named } from '../common/place-names.js';
import type { Model } from '../model/model.js';

const usualNames = (code: string): string[] => [english.countries[alpha3ToAlpha2(code) as 'US'] ?? []].flat();

export const countriesIn = (model: Model): Named[] =>
  model.rowsOf('countries.csv').map(({ cells: [code = '', name = ''] }) => ({ code, name, aliases: usualNames(code) }));

export const placesIn = (model: Model): Named[] => [...model.regions.values(), ...countriesIn(model)];
