import { Bag } from '../../common/collections.js';
import { capitalised, isAscii, quote } from '../../common/words.js';
import { safeIf, saying } from '../../findings/offer.js';
import { exceptions, HABIT_ROWS } from '../../model/habit.js';
import { isBannered, type Route } from '../../model/system.js';
import { CHOPPED } from '../../parse/schema.js';
import { choppedRows } from '../example.js';
import type { Rule } from '../rule.js';
import { onRoute } from '../subjects.js';
import { rename } from './renaming.js';
import { isInterstate } from './route-form.js';

const ONE_OR_TWO_CODES = /^([A-Z][a-z]{2}|Lp)(?!\1)([A-Z][a-z]{2}|Lp)?$/;
const SPELLED_OUT: Record<string, string> = {
  loop: 'Lp',
  truck: 'Trk',
  spur: 'Spr',
  bypass: 'Byp',
  scenic: 'Sce',
  future: 'Fut',
};

function corrected(banner: string): string | undefined {
  const letters = banner.toLowerCase().replace(/[^a-z]/g, '');
  const codes = Object.hasOwn(SPELLED_OUT, letters) ? SPELLED_OUT[letters] : letters.replace(/lp|.{3}/g, capitalised);
  return codes && ONE_OR_TWO_CODES.test(codes) ? codes : undefined;
}

export const bannerForm: Rule = {
  id: 'banner-form',
  offers: ['safe'],
  severity: 'notice',
  summary: 'A Banner is not one or two three-letter codes.',
  explanation:
    'Banners are written like Bus, Alt, Spr or Lp, and a double banner like AltBus. Also accepted: BL and BS on Interstates, a department or district after a hyphen (-84), x for a system that is not active yet, and whatever the system commonly uses.',
  example: choppedRows('tach;NT;H1;BUS;Ely;Ely;nt.h001busely;', 'tach;NT;H1;Bus;Ely;Ely;nt.h001busely;'),
  system({ code, routes }, report) {
    const bannered = routes.filter(
      (route) => isBannered(route) && isAscii(route.banner) && route.banner.trim() === route.banner,
    );
    const uses = new Bag(bannered.map(({ banner }) => banner));
    const departs = (route: Route) =>
      !ONE_OR_TWO_CODES.test(route.banner) &&
      uses.count(route.banner) < HABIT_ROWS &&
      !(isInterstate(route) && /^B[LS]$/.test(route.banner));
    for (const route of exceptions(bannered, departs)) {
      const right = corrected(route.banner);
      report({
        ...onRoute(route, CHOPPED.banner),
        message: `The Banner ${quote(route.banner)} is not a three-letter code such as Bus, Alt or Spr, nor two of them such as AltBus.`,
        advice: 'Use such a code, or make it part of the Route.',
        offers: [
          saying(
            `Write ${quote(right ?? '')}.`,
            right
              ? {
                  grade: safeIf(right.toLowerCase() === route.banner.toLowerCase()),
                  edits: rename(route, 'banner', right),
                }
              : undefined,
          ),
        ],
        group: `${code} ${route.banner}`,
      });
    }
  },
};
