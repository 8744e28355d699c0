/* The findings that a reader has ticked, and what can be taken away for them. Ticks outlast a change of filters. */

import { byText } from '../common/collections.js';
import { count, figure, quote } from '../common/words.js';
import type { AcceptanceFiles, Details } from '../report/page/format.js';
import { acceptanceSplices } from './acceptance.js';
import { readAddress } from './address.js';
import { type Audit, unpack } from './data.js';
import { button, byId, type Child, el, fill, showDialog } from './dom.js';
import { patchOf } from './patch.js';

const PATCH_FILE = 'routecheck.patch';
const MAX_TEXT_ROWS = 10;

function linesToCopy(file: string, lines: readonly string[]): Child[] {
  if (!lines.length) return [];
  const rows = String(Math.min(MAX_TEXT_ROWS, lines.length + 1));
  const box = el('textarea', { readonly: '', rows }, `${lines.toSorted(byText).join('\n')}\n`);
  const copy = async (pressed: HTMLElement) => {
    box.select();
    try {
      await navigator.clipboard.writeText(box.value);
      pressed.textContent = 'Copied';
    } catch {
      pressed.textContent = 'The lines are selected: copy them now';
    }
  };
  return [el('label', {}, `${count(lines.length, 'line')} for ${file}`, box), el('p', {}, button('Copy', copy))];
}

export class Ticks {
  private readonly ticked = new Set<number>();

  constructor(private readonly audit: Audit) {
    byId('untick').addEventListener('click', () => this.set([...this.ticked], false));
    byId('download').addEventListener('click', () => this.download());
    byId('lines').addEventListener('click', () => this.showLines());
  }

  readonly canTick = (id: number): boolean => this.audit.kind(id).hasFix || this.audit.kind(id).isAcceptable;

  boxFor(id: number): Child {
    if (!this.canTick(id)) return undefined;
    const { hasFix, isAcceptable } = this.audit.kind(id);
    const box = el('input', { type: 'checkbox', 'data-finding': String(id) });
    box.checked = this.ticked.has(id);
    box.addEventListener('change', () => this.set([id], box.checked));
    return el('label', {}, box, ` Tick to ${[hasFix && 'fix', isAcceptable && 'accept'].filter(Boolean).join(' or ')}`);
  }

  set(ids: readonly number[], isTicked: boolean): void {
    for (const id of ids) this.ticked[isTicked ? 'add' : 'delete'](id);
    for (const box of document.querySelectorAll<HTMLInputElement>('[data-finding]'))
      box.checked = this.ticked.has(Number(box.dataset.finding));
    const [fixable, acceptable] = [this.with('hasFix').length, this.with('isAcceptable').length];
    byId('ticked').hidden = !this.ticked.size;
    fill('without-git', fixable > 0 && this.withoutGit());
    byId('lines').hidden = !acceptable;
    fill(
      'ticked-status',
      `${figure(this.ticked.size)} ticked: ${figure(fixable)} with a fix, ${figure(acceptable)} that can be accepted.`,
    );
  }

  /** How a tidy makes the ticked fixes, and others of their kind. */
  private withoutGit(): string {
    const kinds = this.with('hasFix').map((id) => this.audit.kind(id));
    const all = (codes: readonly string[]) => quote([...new Set(codes)].join(' '));
    const regions = readAddress().region ?? kinds.flatMap((kind) => kind.regions.slice(0, 1));
    return `Without git: on your fork's Actions tab, run “routecheck tidy” with “all”, the regions ${all([regions].flat())} and the rules ${all(kinds.map(({ rule }) => rule))}. It puts all such fixes on a branch.`;
  }

  /** The worst come first. */
  private with(feature: 'hasFix' | 'isAcceptable'): number[] {
    return [...this.ticked].filter((id) => this.audit.kind(id)[feature]).sort((a, b) => a - b);
  }

  private detailsWith(feature: 'hasFix' | 'isAcceptable'): Promise<Details[]> {
    return Promise.all(this.with(feature).map((id) => this.audit.details(id)));
  }

  private async download(): Promise<void> {
    const fixes = (await this.detailsWith('hasFix')).flatMap(({ fix }) => fix ?? []);
    // A finding that has a fix is fixed, and not accepted as well.
    const accepted = (await this.detailsWith('isAcceptable')).filter(({ fix }) => !fix);
    const files = await unpack<AcceptanceFiles>('acceptance');
    const acceptances = (['falsePositives', 'nearMisses'] as const).flatMap((kind) => {
      const [file, lines] = [files[kind], accepted.flatMap((details) => details[kind] ?? [])];
      return file && lines.length ? acceptanceSplices(file, lines) : [];
    });
    const { bytes, leftOut } = patchOf(fixes, acceptances);
    el('a', { href: URL.createObjectURL(new Blob([bytes])), download: PATCH_FILE }).click();
    fill(
      'ticked-status',
      `The patch has ${count(fixes.length - leftOut, 'fix', 'fixes')}${acceptances.length ? `, and accepts ${count(accepted.length, 'finding')}` : ''}. Run “git apply ${PATCH_FILE}” in the folder that holds systems.csv, then check again.`,
      leftOut > 0 && ` It leaves out ${figure(leftOut)} that would edit the same lines as another.`,
    );
  }

  private async showLines(): Promise<void> {
    const all = await this.detailsWith('isAcceptable');
    showDialog(
      'If these findings are right as they are',
      ...linesToCopy(
        'datacheckfps.csv',
        all.flatMap(({ falsePositives }) => falsePositives ?? []),
      ),
      ...linesToCopy('nmpfps.log', [...new Set(all.flatMap(({ nearMisses }) => nearMisses ?? []))]),
    );
  }
}
