/* The filters live in the page's address, so that a link shows its reader the same findings. */

export const FILTERS = ['region', 'system', 'level', 'rule', 'severity', 'fix', 'since', 'search'] as const;
export type Filter = (typeof FILTERS)[number];
/** `about` is the rule whose explanation is open. */
export type Address = Partial<Record<Filter | 'about', string>>;

export function readAddress(): Address {
  const given = new URLSearchParams(location.hash.slice(1));
  const joined = (name: string) => given.getAll(name).join() || undefined;
  return Object.fromEntries([...FILTERS, 'about'].map((name) => [name, joined(name)]));
}

/** The present address with some of its parts changed. */
export function linkTo(changes: Address): string {
  const parts = Object.entries({ ...readAddress(), ...changes }).filter(([, value]) => value);
  return `#${new URLSearchParams(parts).toString().replaceAll('%2C', ',')}`;
}

/** Changes the address and has the page follow at once, so that nothing can be typed in between. */
export function goTo(link: string, how: 'pushState' | 'replaceState'): void {
  window.history[how](null, '', link);
  dispatchEvent(new HashChangeEvent('hashchange'));
}

/** The present filters as one text, by which a change of them can be told. */
export const filtersNow = (): string => linkTo({ about: undefined });

export const codesOf = (value = ''): string[] =>
  value
    .split(/[\s,]+/)
    .filter(Boolean)
    .map((code) => code.toLowerCase().replaceAll('_', '-'));
