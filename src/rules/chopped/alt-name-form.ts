import { quote, squash } from '../../common/words.js';
import { safeIf, saying } from '../../findings/offer.js';
import type { Model } from '../../model/model.js';
import { withoutPadding } from '../../model/root-formula.js';
import type { Route } from '../../model/system.js';
import { cell } from '../../parse/rows.js';
import { CHOPPED } from '../../parse/schema.js';
import { choppedRows } from '../example.js';
import type { Rule } from '../rule.js';
import { onRoute, setRoute } from '../subjects.js';

/** A region that has since been split or renamed still looks like a region code. */
function startsWithRegion(name: string, model: Model): boolean {
  const [region = '', ...rest] = name.toUpperCase().split(' ');
  return (
    rest.length === 1 &&
    (model.regions.has(region) || model.codesIn('countries.csv').has(region.split('-', 1).join('')))
  );
}

function flaw(name: string, route: Route, model: Model): { problem: string; right: string; safe: boolean } | undefined {
  if (!name.trim()) return { problem: 'has an empty entry', right: '', safe: true };
  if (name !== name.trim())
    return { problem: 'has a space beside a comma, so that name matches no list', right: name.trim(), safe: true };
  if (name.includes(' ') && !startsWithRegion(name, model))
    return {
      problem: 'has a name with a space that does not follow a region code',
      right: name.replaceAll(' ', ''),
      safe: false,
    };
  const prefix = `${squash(route.region)}.`;
  if (!name.toLowerCase().startsWith(prefix)) return undefined;
  const right = withoutPadding(name.slice(prefix.length)).toUpperCase();
  return { problem: "has a root where it needs the name from travellers' lists", right, safe: false };
}

export const altNameForm: Rule = {
  id: 'alt-name-form',
  offers: ['safe'],
  severity: 'warning',
  summary: 'Alt Route Names is not a plain list of old names.',
  explanation:
    'Each alternate name is an old Route, Banner and Abbreviation in one word, such as I-22FutTup, with a comma and no space between names. A name from another region has that region and a space in front: DEU A95.',
  example: choppedRows('tach;NT;H1;;;;nt.h001;H7, H8', 'tach;NT;H1;;;;nt.h001;H7,H8'),
  system({ routes }, report, model) {
    for (const route of routes) {
      const field = cell(route.row, CHOPPED.altNames);
      if (!field) continue;
      const names = field.trim().split(',');
      const flaws = names.map((name) => flaw(name, route, model));
      const first = flaws.find(Boolean);
      if (!first) continue;
      const right = names
        .map((name, at) => flaws[at]?.right ?? name)
        .filter(Boolean)
        .join(',');
      report({
        ...onRoute(route, CHOPPED.altNames),
        message: `Alt Route Names ${quote(field)} ${first.problem}.`,
        offers: [
          saying(right ? `Write ${quote(right)}.` : 'Leave it blank.', {
            grade: safeIf(flaws.every((found) => found?.safe ?? true)),
            edits: [setRoute(route, { [CHOPPED.altNames]: right })],
          }),
        ],
      });
    }
  },
};
