import type { Family } from '../rule.js';
import { busWithI } from './bus-with-i.js';
import { interstateNoHyphen } from './interstate-no-hyphen.js';
import { invalidFinalChar } from './invalid-final-char.js';
import { invalidFirstChar } from './invalid-first-char.js';
import { labelLooksHidden } from './label-looks-hidden.js';
import { labelLowercase } from './label-lowercase.js';
import { labelParens } from './label-parens.js';
import { labelSlashes } from './label-slashes.js';
import { labelUnderscores } from './label-underscores.js';
import { lacksGeneric } from './lacks-generic.js';
import { longUnderscore } from './long-underscore.js';
import { lowercaseSuffix } from './lowercase-suffix.js';
import { nonterminalUnderscore } from './nonterminal-underscore.js';
import { usLetter } from './us-letter.js';

export const labels: Family = {
  title: 'Waypoint labels',
  rules: [
    busWithI,
    interstateNoHyphen,
    invalidFinalChar,
    invalidFirstChar,
    labelLooksHidden,
    labelLowercase,
    labelParens,
    labelSlashes,
    labelUnderscores,
    lacksGeneric,
    longUnderscore,
    lowercaseSuffix,
    nonterminalUnderscore,
    usLetter,
  ],
};
