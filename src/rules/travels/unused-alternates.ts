import { listed, quote } from '../../common/words.js';
import { likely, saying } from '../../findings/offer.js';
import { type Point, pointsOf } from '../../model/point.js';
import { editPoint } from '../../model/point-lines.js';
import { fromBytes } from '../../parse/encoding.js';
import { CHOPPED } from '../../parse/schema.js';
import { choppedRows, H1, point, rowsIn } from '../example.js';
import { onPoint } from '../places/points.js';
import type { Rule } from '../rule.js';
import { onRoute, setRoute } from '../subjects.js';

const ON_REQUEST = 'An audit only looks for them if it has the lists and --rules names this rule.';
/** A message names so many, and its fix shows the rest. */
const MAX_NAMED = 8;

export const unusedAltLabel: Rule = {
  id: 'unused-alt-label',
  offers: ['likely'],
  severity: 'notice',
  summary: 'A route has alternate labels that no traveller uses.',
  explanation: `The manual says that they can safely be removed. They are those of the site update's unusedaltlabels.log. ${ON_REQUEST}`,
  example: {
    list: ['NT H1 MainSt OakSt'],
    ...rowsIn(
      H1,
      [point('MainSt +MainRd', 40.01), point('OakAve +OakSt', 40.02)],
      [point('MainSt', 40.01), point('OakAve +OakSt', 40.02)],
    ),
  },
  usage({ routes, usesLabel }, report, model) {
    for (const route of routes) {
      const unusedAt = ({ labels }: Point) => labels.slice(1).filter((label) => !usesLabel(route, label));
      const [first, ...others] = pointsOf(route).filter((own) => unusedAt(own).length);
      if (!first) continue;
      const points = [first, ...others];
      const edits = points.flatMap((own) => {
        const kept = own.labels.filter((label, at) => at === 0 || usesLabel(route, label)).map(fromBytes);
        return editPoint(own, model, (line) => line.replace(/\S.*?(?= +\S+\s*$)/, () => kept.join(' '))) ?? [];
      });
      const labels = points.flatMap(unusedAt);
      report({
        ...onPoint(first),
        subject: route.root,
        message: `No traveller uses the alternate ${labels.length > 1 ? 'labels' : 'label'} ${listed(labels.map(quote), MAX_NAMED, 'or')} of ${quote(route.listName)}.`,
        related: others.map((own) => own.at()),
        offers: [
          edits.length === points.length
            ? saying(`Remove ${labels.length > 1 ? 'them' : 'it'}.`, likely(...edits))
            : undefined,
        ],
      });
    }
  },
};

export const unusedAltName: Rule = {
  id: 'unused-alt-name',
  offers: ['likely'],
  severity: 'notice',
  summary: 'A route has alternate names that no traveller uses.',
  explanation: `The manual says that they can safely be removed. They are those of the site update's unusedaltroutenames.log. ${ON_REQUEST}`,
  example: { list: ['NT H7 MainSt OakAve'], ...choppedRows('tach;NT;H1;;;;nt.h001;H7,H8', 'tach;NT;H1;;;;nt.h001;H7') },
  usage({ routes, usesName }, report) {
    for (const route of routes) {
      const unused = route.altNames.filter((name) => !usesName(route, name));
      if (!unused.length) continue;
      const kept = route.altNames.filter((name) => !unused.includes(name));
      report({
        ...onRoute(route, CHOPPED.altNames),
        message: `No traveller uses the alternate ${unused.length > 1 ? 'names' : 'name'} ${listed(unused.map(quote), MAX_NAMED, 'or')} of ${quote(route.listName)}.`,
        offers: [
          saying(
            `Remove ${unused.length > 1 ? 'them' : 'it'}.`,
            likely(setRoute(route, { [CHOPPED.altNames]: kept.join() })),
          ),
        ],
      });
    }
  },
};
