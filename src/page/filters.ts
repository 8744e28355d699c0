import { Bag, best } from '../common/collections.js';
import { withCodesForNames } from '../common/place-names.js';
import { quote } from '../common/words.js';
import { SEVERITIES } from '../findings/finding.js';
import type { Contents } from '../report/page/format.js';
import { type Address, codesOf, FILTERS, type Filter, filtersNow, goTo, linkTo } from './address.js';
import type { Audit } from './data.js';
import { byId, el, fill } from './dom.js';

type Coded = Exclude<Filter, 'search'>;
type Option = { code: string; name: string };

/** On a narrower screen, the filters other than the region start folded away. */
const WIDE = '(min-width: 40rem)';
/** A code with this before it is left out. */
const NOT = '-';

/** Whether a finding's codes fit those of a filter. */
function testFor(value: string | undefined): (own: readonly string[]) => boolean {
  const codes = codesOf(value);
  const wanted = codes.filter((code) => !code.startsWith(NOT));
  return (own) =>
    (!wanted.length || own.some((code) => wanted.includes(code))) && !own.some((code) => codes.includes(NOT + code));
}

const plain = (codes: readonly string[]) => codes.map((code) => ({ code, name: code }));

/** The controls above the overview, and which findings they let through. */
export class Filters {
  private readonly options: Record<Coded, Option[]>;
  /** For each kind of finding, the codes that choose it. A country's code stands for its regions. */
  private readonly codes: Record<Coded, string[]>[];

  constructor(private readonly audit: Audit) {
    const { regions, countries, systems, kinds, hasEarlier } = audit.contents;
    const regionCodes = new Set(regions.map(({ code }) => code));
    const rules = new Bag(audit.contents.kindOf.map((_, id) => audit.kind(id).rule)).counts;
    const commonest = rules.size > 1 && best(rules, ([, n]) => n)?.[0];
    this.options = {
      region: [...regions, ...countries.filter(({ code }) => !regionCodes.has(code))],
      system: systems,
      level: plain(['active', 'preview', 'devel']),
      rule: [
        ...(commonest ? [{ code: NOT + commonest, name: `All but ${commonest}` }] : []),
        ...plain([...rules.keys()].sort()),
      ],
      severity: plain(SEVERITIES),
      fix: [
        { code: 'yes', name: 'with a fix' },
        { code: 'no', name: 'without a fix' },
      ],
      since: plain(['new', 'mended']),
    };
    const countryOf = new Map(regions.map(({ code, country }) => [code, country]));
    this.codes = kinds.map((kind) => ({
      region: codesOf(kind.regions.map((code) => `${code} ${countryOf.get(code) ?? ''}`).join()),
      system: codesOf(kind.system),
      level: codesOf(kind.level),
      rule: [kind.rule],
      severity: [kind.severity],
      fix: [kind.hasFix ? 'yes' : 'no'],
      since: codesOf(kind.since),
    }));
    byId<HTMLDetailsElement>('more-filters').open = matchMedia(WIDE).matches;
    byId('since-filter').hidden = !hasEarlier;
    for (const name of ['region', 'system'] as const)
      fill(`${name}s`, ...this.options[name].map(({ code, name }) => el('option', { value: code }, name)));
    for (const name of FILTERS) this.listen(name);
    byId('clear').addEventListener('click', () => location.assign('#'));
  }

  /** A code takes effect once it is whole. What is typed replaces the address, so that Back does not undo it letter by letter. */
  private listen(name: Filter): void {
    const control = byId<HTMLInputElement | HTMLSelectElement>(name);
    const link = () => linkTo({ [name]: control.value });
    control.addEventListener('change', () => link() !== filtersNow() && goTo(link(), 'pushState'));
    control.addEventListener('input', () => {
      const isWhole = name === 'search' || !this.unknown(name, control.value).length;
      if (control instanceof HTMLInputElement && isWhole) goTo(link(), 'replaceState');
    });
  }

  /** What a filter holds, with codes for any names of regions. */
  private inCodes(name: Filter, value?: string): string {
    const { regions, countries } = this.audit.contents;
    return (name === 'region' ? withCodesForNames(codesOf(value), [...regions, ...countries]) : codesOf(value)).join();
  }

  private unknown(name: Coded, value?: string): string[] {
    const all = name === 'rule' ? this.audit.contents.rules.map(({ id }) => id) : [];
    const known = new Set(codesOf([...all, ...this.options[name].map(({ code }) => code)].join()));
    return codesOf(this.inCodes(name, value)).filter((code) => !known.has(code.startsWith(NOT) ? code.slice(1) : code));
  }

  /** Why an address finds nothing, if a code in it is the reason. */
  slipsIn(address: Address): string[] {
    return (['region', 'system', 'level', 'rule', 'severity'] as const).flatMap((name) =>
      this.unknown(name, address[name]).map((code) => {
        const meant = this.options[name].find((option) => option.name.toLowerCase().startsWith(code));
        return `There is no ${name} ${quote(code)}.${meant ? ` Did you mean ${quote(meant.code)}?` : ''}`;
      }),
    );
  }

  show(address: Address): void {
    for (const name of FILTERS) {
      const control = byId<HTMLInputElement | HTMLSelectElement>(name);
      const value = address[name] ?? '';
      if (name === 'search' || control instanceof HTMLInputElement) {
        if (control.value !== value) control.value = value;
        continue;
      }
      // An address may hold several codes, or one that no finding has.
      const chosen = codesOf(value).join();
      const offered = [{ code: '', name: 'All' }, ...this.options[name]];
      if (!offered.some(({ code }) => code === chosen)) offered.push(...plain([chosen]));
      fill(name, ...offered.map(({ code, name }) => el('option', { value: code }, name)));
      control.value = chosen;
    }
    byId('clear').hidden = !FILTERS.some((name) => address[name]);
    const folded = FILTERS.flatMap((name) => (name !== 'region' && address[name] ? `${name} ${address[name]}` : []));
    fill('filters-set', folded.length > 0 && `: ${folded.join(', ')}`);
  }

  /** The names of the regions and countries that an address asks for. */
  placesIn({ region }: Address): string[] {
    const { regions, countries } = this.audit.contents;
    return codesOf(this.inCodes('region', region)).flatMap((wanted) => {
      const place = [...countries, ...regions].find(({ code }) => codesOf(code)[0] === wanted.replace(/^-/, ''));
      return place ? `${wanted.startsWith(NOT) ? 'all but ' : ''}${place.name}` : [];
    });
  }

  /** The regions that an address chooses. A finding may concern others as well. */
  regionsIn({ region }: Address): Contents['regions'] {
    const test = testFor(this.inCodes('region', region));
    return this.audit.contents.regions.filter(({ code, country }) => test(codesOf(`${code} ${country}`)));
  }

  /** The findings that an address chooses. What is mended comes apart, unless the address asks for it. */
  async choose(address: Address): Promise<{ chosen: number[]; mended: number[] }> {
    const tests = FILTERS.flatMap((name) =>
      name !== 'search' && address[name] ? { name, test: testFor(this.inCodes(name, address[name])) } : [],
    );
    const fits = this.codes.map((own) => tests.every(({ name, test }) => test(own[name])));
    const words = address.search?.toLowerCase().match(/\S+/g) ?? [];
    const texts = words.length ? await this.audit.searchable() : [];
    const [chosen, mended]: [number[], number[]] = [[], []];
    this.audit.contents.kindOf.forEach((kind, id) => {
      if (!fits[kind] || !words.every((word) => texts[id]?.includes(word))) return;
      (this.audit.kind(id).since === 'mended' && !address.since ? mended : chosen).push(id);
    });
    return { chosen, mended };
  }
}
