/* What the page says first of the findings that are chosen. */

import { count, figure, listed, printable } from '../common/words.js';
import { SEVERITIES } from '../findings/finding.js';
import { BY_LEVEL, TIER } from '../report/page/columns.js';
import { type Address, FILTERS } from './address.js';
import type { Audit } from './data.js';
import { el, fill } from './dom.js';
import { type Counts, countsOf, total } from './overview.js';

function ofChange(counts: Counts): string {
  return `${listed(
    SEVERITIES.map((wanted) =>
      count(
        total(counts, ({ severity }) => severity === wanted),
        wanted,
      ),
    ),
  )}.`;
}

function ofAudit(counts: Counts, isWhole: boolean): string {
  const inTier = (wanted: number) => counts.filter(([{ tier }]) => tier === wanted);
  const errors = total(inTier(TIER.errors));
  const [active = 0, preview = 0] = BY_LEVEL.map(([, test]) => total(inTier(TIER.site), test));
  const rest = total(counts) - errors - active - preview;
  const soundness = isWhole ? 'Nothing is wrong on the site.' : 'None of what is chosen is wrong on the site.';
  return [
    errors > 0 && `${count(errors, 'error')} would stop the site update.`,
    active + preview > 0
      ? `Wrong on the site: ${figure(active)} in active systems and ${figure(preview)} in preview.`
      : !errors && soundness,
    rest > 0 && `${count(rest, errors + active + preview ? 'other finding' : 'finding')} can wait.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** `places` are the names of the regions and countries that the address chooses. */
export function showHeadline(
  audit: Audit,
  chosen: readonly number[],
  address: Address,
  places: readonly string[],
): void {
  const { scope, isComplete, kinds } = audit.contents;
  const counts = countsOf(audit, chosen).filter(([{ since }]) => since !== 'mended');
  const isWhole = isComplete && FILTERS.every((name) => name === 'region' || !address[name]);
  const isSafe = isComplete && !kinds.some(({ severity, since }) => severity === 'error' && since !== 'mended');
  const isUnknown = address.region && !places.length;
  fill(
    'verdict',
    places.length > 0 && el('strong', {}, `${printable(listed(places))}: `),
    !isUnknown && (scope === 'audit' ? ofAudit(counts, isWhole) : ofChange(counts)),
    isSafe && !address.region && ' Nothing here would stop the site update.',
  );
}
