/* What a reader has ticked. Ticks outlast a change of filters, and a reload. */

import { figure } from '../common/words.js';
import { codesOf, readAddress } from './address.js';
import type { Audit } from './data.js';
import { button, byId, el, fill } from './dom.js';
import { downloadPatch, showWithoutGit, type Ticked } from './take-away.js';

/** What is to be done about a finding: its fix, accepting it, or the choice at some position. They exclude each other. */
export type Act = 'fix' | 'accept' | number;

/** The ticks of one page must not show up in another, whose findings have other numbers. */
function storageKey(): string {
  let hash = 0;
  for (const char of byId('contents').textContent ?? '') hash = (Math.imul(hash, 31) + char.charCodeAt(0)) | 0;
  return `routecheck-ticks-${hash}`;
}

export class Ticks {
  private readonly key = storageKey();
  private readonly ticked = new Map<number, Act>(this.stored());

  constructor(private readonly audit: Audit) {
    byId('untick').addEventListener('click', () => {
      this.ticked.clear();
      this.update();
    });
    byId('download').addEventListener('click', async () => downloadPatch(await this.all()));
    byId('without-git').addEventListener('click', async () => showWithoutGit(await this.all(), audit.contents.source));
    this.update();
  }

  /** A browser may refuse a page its storage. The ticks then last until the reload. */
  private stored(): [number, Act][] {
    try {
      return [...new Map<number, Act>(JSON.parse(localStorage.getItem(this.key) ?? '[]'))];
    } catch {
      return [];
    }
  }

  private store(): void {
    try {
      if (this.ticked.size) localStorage.setItem(this.key, JSON.stringify([...this.ticked]));
      else localStorage.removeItem(this.key);
    } catch {
      // See `stored`.
    }
  }

  /** Those that have a fix. As on the command line, naming a rule makes its only choice one. */
  fixable(ids: readonly number[]): number[] {
    const named = codesOf(readAddress().rule);
    return ids.filter((id) => {
      const { hasFix, hasOnlyChoice, rule } = this.audit.kind(id);
      return hasFix || (hasOnlyChoice && named.includes(rule));
    });
  }

  /** What the reader has already decided stays as it is. */
  tickFixes(ids: readonly number[]): void {
    for (const id of this.fixable(ids))
      if (!this.ticked.has(id)) this.ticked.set(id, this.audit.kind(id).hasFix ? 'fix' : 0);
    this.update();
  }

  boxFor(id: number, act: Act, label: string): HTMLElement {
    const box = el('input', { type: 'checkbox', 'data-finding': String(id), 'data-act': String(act) });
    box.checked = this.ticked.get(id) === act;
    box.addEventListener('change', () => {
      if (box.checked) this.ticked.set(id, act);
      else this.ticked.delete(id);
      this.update();
    });
    const onward = button('Go to the patch', () => byId('download').focus());
    onward.className = 'onward';
    return el('p', { class: 'row tick' }, el('label', {}, box, ` ${label}`), onward);
  }

  private update(): void {
    this.store();
    for (const box of document.querySelectorAll<HTMLInputElement>('[data-finding]'))
      box.checked = String(this.ticked.get(Number(box.dataset.finding))) === box.dataset.act;
    const accepted = [...this.ticked.values()].filter((act) => act === 'accept').length;
    byId('ticked').hidden = !this.ticked.size;
    fill(
      'ticked-status',
      `${figure(this.ticked.size)} ticked`,
      el(
        'span',
        { id: 'ticked-kinds' },
        `: ${figure(this.ticked.size - accepted)} to fix, ${figure(accepted)} to accept`,
      ),
    );
  }

  /** The worst come first. */
  private all(): Promise<Ticked[]> {
    const describe = async ([id, act]: [number, Act]): Promise<Ticked> => {
      const details = await this.audit.details(id);
      const offer = act === 'accept' ? undefined : act === 'fix' ? details.fix : details.choices?.[act];
      return { kind: this.audit.kind(id), details, offer, isChoice: typeof act === 'number' };
    };
    return Promise.all([...this.ticked].sort(([a], [b]) => a - b).map(describe));
  }
}
