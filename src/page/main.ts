/* The audit page. Whatever the reader chooses goes into the address, and the page then shows what the address says. */

import { count, figure, listed } from '../common/words.js';
import { filtersNow, linkTo, readAddress } from './address.js';
import { card } from './card.js';
import { Audit } from './data.js';
import { button, byId, el, fill, showDialog } from './dom.js';
import { Filters } from './filters.js';
import { showHeadline } from './headline.js';
import { FindingsMap } from './map.js';
import { showOverview } from './overview.js';
import { Ticks } from './ticks.js';

const CARDS_AT_ONCE = 25;

const cardsShown = () => byId('list').querySelectorAll('article').length;

function showHeader(audit: Audit): void {
  const { scope, day, remarks } = audit.contents;
  document.title = `routecheck ${scope === 'audit' ? 'audit' : 'check of a change'}${day && `, ${day}`}`;
  fill('title', document.title);

  fill('remarks', ...remarks.map((text) => el('p', { class: 'quiet' }, text)));
}

class Page {
  private readonly filters: Filters;
  private readonly ticks: Ticks;
  readonly map: FindingsMap;
  private shownFilters?: string;
  private chosen: number[] = [];
  private chosenCards: number[][] = [];

  constructor(private readonly audit: Audit) {
    this.filters = new Filters(audit);
    this.ticks = new Ticks(audit);
    this.map = new FindingsMap(audit, (ids) => this.pickOnMap(ids));
    byId('skip').addEventListener('click', () => {
      byId('findings-title').focus({ preventScroll: true });
      byId('findings').scrollIntoView({ block: 'start' });
    });
    byId('more').addEventListener('click', () => this.showMore());
    byId('tick-all').addEventListener('click', () => {
      this.ticks.tickFixes(this.chosen);
      byId('download').focus();
    });
    byId('dialog').addEventListener(
      'close',
      () => readAddress().about && location.replace(linkTo({ about: undefined })),
    );
    addEventListener('hashchange', () => this.follow());
  }

  /** Shows what the address asks for. */
  async follow(): Promise<void> {
    const [address, filters] = [readAddress(), filtersNow()];
    const rule = this.audit.contents.rules.find(({ id }) => id === address.about);
    if (rule) showDialog(rule.id, el('p', {}, el('strong', {}, rule.summary)), el('p', {}, rule.explanation));
    else byId<HTMLDialogElement>('dialog').close();
    if (filters === this.shownFilters) return;
    this.shownFilters = filters;
    this.filters.show(address);
    byId('main').ariaBusy = 'true';
    const { chosen, mended } = await this.filters.choose(address);
    const chosenCards = this.audit.inCards(chosen);
    const cards = await this.cards(chosenCards.slice(0, CARDS_AT_ONCE));
    // The reader may have chosen again meanwhile.
    if (filters !== this.shownFilters) return;

    this.chosen = chosen;
    this.chosenCards = chosenCards;
    const hadFocus = byId('overview').contains(document.activeElement);
    const regions = this.filters.regionsIn(address);
    showOverview(this.audit, chosen, mended, regions);
    // A region's keeper has come for its findings, which then start on the first screen.
    byId<HTMLDetailsElement>('tally').open = !address.region;
    byId('skip').hidden = Boolean(address.region);
    showHeadline(this.audit, chosen, address, this.filters.placesIn(address));
    fill('list', ...this.underHeadings(cards, 0));
    fill('picked');
    this.map.show(chosen, address.region ? regions : []);
    this.offerMore();
    const tickable = this.ticks.fixable(chosen).length;
    byId('tick-all').hidden = !tickable;
    fill('tick-all', `Tick all ${count(tickable, 'fix', 'fixes')}`);
    const found = chosen.length ? `${count(chosen.length, 'finding')} chosen.` : 'No findings.';
    fill('status', [found, ...this.filters.slipsIn(address)].join(' '));
    if (hadFocus) byId(address.region ? 'findings-title' : 'skip').focus({ preventScroll: true });
    byId('main').ariaBusy = 'false';
  }

  private cards(cards: readonly number[][]): Promise<HTMLElement[]> {
    return Promise.all(cards.map((ids) => card(this.audit, ids, this.ticks, (id) => this.pickInList(id))));
  }

  /** The cards from the `first` of the chosen ones on, with a heading wherever a tier begins. */
  private underHeadings(cards: readonly HTMLElement[], first: number): HTMLElement[] {
    const tierAt = (at: number) => this.chosenCards[at] && this.audit.kind(this.chosenCards[at][0] as number).tier;
    return cards.flatMap((own, at) => {
      const tier = tierAt(first + at) as number;
      return tier === tierAt(first + at - 1)
        ? own
        : [el('h2', { class: 'tier' }, this.audit.contents.tiers[tier]), own];
    });
  }

  private offerMore(): void {
    const left = this.chosenCards.length - cardsShown();
    byId('more').hidden = left <= 0;
    fill('more', `Show more (${figure(left)} to go)`);
  }

  private async showMore(): Promise<void> {
    const [list, { chosenCards }] = [byId('list'), this];
    const length = cardsShown();
    const cards = await this.cards(chosenCards.slice(length, length + CARDS_AT_ONCE));
    if (chosenCards !== this.chosenCards || length !== cardsShown()) return;
    list.append(...this.underHeadings(cards, length));
    cards[0]?.querySelector('a')?.focus();
    this.offerMore();
  }

  private async drawn(id: number): Promise<HTMLElement> {
    const key = this.map.draw(id, (await this.audit.details(id)).stretches ?? []);
    return el('p', {}, key.length > 0 && `Drawn: ${listed(key, key.length)}.`);
  }

  /** On a phone the map is far from the finding, so there is a way back. */
  private async pickInList(id: number): Promise<void> {
    const pressed = document.activeElement as HTMLElement;
    const back = button('Back to the finding', () => pressed.focus());
    fill('picked', await this.drawn(id), back);
    byId('map').scrollIntoView({ block: 'nearest' });
    byId('picked').focus({ preventScroll: true });
  }

  private async pickOnMap(ids: readonly number[]): Promise<void> {
    const all = this.audit.inCards(ids);
    const cards = await this.cards(all.slice(0, CARDS_AT_ONCE));
    const rest = all.length > cards.length && el('p', {}, `The list has ${figure(all.length - cards.length)} more.`);
    fill('picked', await this.drawn(ids[0] as number), ...cards, rest);
    byId('picked').focus({ preventScroll: true });
  }
}

async function start(): Promise<void> {
  const audit = await Audit.open();
  showHeader(audit);
  byId('main').hidden = false;
  const page = new Page(audit);
  await page.follow();
  await page.map.addBackdrop();
  await audit.searchable();
}

start().catch((error) =>
  fill('verdict', `This page could not be shown. The file may be incomplete, or the browser too old. (${error})`),
);
