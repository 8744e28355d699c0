/* The two ways to get what is ticked into a pull request: as a patch, or in the browser alone. */

import { byText } from '../common/collections.js';
import { count, printable } from '../common/words.js';
import type { AcceptanceFiles, Details, Kind, PageFix } from '../report/page/format.js';
import { acceptanceSplices } from './acceptance.js';
import { unpack } from './data.js';
import { button, type Child, el, present, showDialog } from './dom.js';
import { linkToLine, offerDiff } from './parts.js';
import { patchOf } from './patch.js';

const PATCH_FILE = 'routecheck.patch';
const MAX_TEXT_ROWS = 10;
const FILES = { falsePositives: 'datacheckfps.csv', nearMisses: 'nmpfps.log' } as const;
const KINDS = ['falsePositives', 'nearMisses'] as const;

/** A ticked finding. One without an offer is accepted. */
export interface Ticked {
  kind: Kind;
  details: Details;
  offer?: PageFix;
  isChoice: boolean;
}

const linesOf = (ticked: readonly Ticked[], kind: keyof typeof FILES) => [
  ...new Set(ticked.flatMap(({ details, offer }) => (offer ? [] : (details[kind] ?? [])))),
];

export async function downloadPatch(ticked: readonly Ticked[]): Promise<void> {
  const fixes = ticked.flatMap(({ offer }) => offer ?? []);
  const files = await unpack<AcceptanceFiles>('acceptance');
  const acceptances = KINDS.flatMap((kind) => {
    const [file, lines] = [files[kind], linesOf(ticked, kind)];
    return file && lines.length ? acceptanceSplices(file, lines) : [];
  });
  const { bytes, leftOut } = patchOf(fixes, acceptances);
  el('a', { href: URL.createObjectURL(new Blob([bytes])), download: PATCH_FILE }).click();
  const accepts = acceptances.length ? `, and accepts ${count(ticked.length - fixes.length, 'finding')}` : '';
  const missing = ticked.filter(({ offer }) => offer && leftOut.has(offer));
  const named = ({ kind, details: { file, line } }: Ticked) =>
    el('li', {}, printable(`${kind.rule} in ${file}${line ? `, line ${line}` : ''}`));
  showDialog(
    'The patch',
    el('p', {}, `It has ${count(fixes.length - leftOut.size, 'fix', 'fixes')}${accepts}.`),
    el('p', {}, `Run “git apply ${PATCH_FILE}” in the folder of your clone, commit, and open a pull request.`),
    missing.length > 0 &&
      el('p', {}, 'It leaves out these, which edit the same lines as another fix. The next audit offers them again.'),
    missing.length > 0 && el('ul', {}, ...missing.map(named)),
  );
}

const latest = (source: string) => source.replace(/\/blob\/.*$/, '/blob/HEAD/');

function linesToPaste(file: string, lines: readonly string[], source: string): Child {
  if (!lines.length) return undefined;
  const rows = String(Math.min(MAX_TEXT_ROWS, lines.length + 1));
  const label = `${count(lines.length, 'line')} for ${file}`;
  const box = el('textarea', { readonly: '', rows, 'aria-label': label }, `${lines.toSorted(byText).join('\n')}\n`);
  const copy = async (pressed: HTMLElement) => {
    box.select();
    try {
      await navigator.clipboard.writeText(box.value);
      pressed.textContent = 'Copied';
    } catch {
      pressed.textContent = 'The lines are selected: copy them now';
    }
  };
  const link = linkToLine(latest(source), { file });
  return el(
    'li',
    {},
    'Open ',
    link,
    ', press the pencil, and paste these among the lines of their region.',
    box,
    el('p', {}, button('Copy', copy)),
  );
}

/** The values with which a tidy makes these fixes, and the others of their rules in their regions. */
function tidyStep(ticked: readonly Ticked[]): Child {
  if (!ticked.length) return undefined;
  const all = (codes: readonly string[]) => [...new Set(codes)].join(' ');
  const values = {
    tidy: ticked.every(({ offer }) => offer?.title === 'Fix') ? 'safe' : 'all',
    // A finding without a region would be lost by any choice of regions.
    regions: ticked.every(({ kind }) => kind.regions.length)
      ? all(ticked.flatMap(({ kind }) => kind.regions.slice(0, 1)))
      : '',
    rules: all(ticked.map(({ kind }) => kind.rule)),
  };
  const fields = Object.entries(values).map(([name, value]) =>
    el('li', {}, `${name}: `, value ? el('code', { id: `tidy-${name}` }, printable(value)) : 'leave it empty'),
  );
  return el(
    'li',
    {},
    "On your fork's Actions tab, run “routecheck tidy” with these values. It puts all fixes of those rules in those regions on a new branch, and its summary links to the page that opens the pull request.",
    el('ul', {}, ...fields),
  );
}

export function showWithoutGit(ticked: readonly Ticked[], source: string): void {
  const isTidied = ({ kind, offer, isChoice }: Ticked) => offer && (!isChoice || kind.hasOnlyChoice);
  const byHand = ticked.flatMap((own) =>
    own.offer && !isTidied(own)
      ? el(
          'li',
          {},
          'Open ',
          linkToLine(latest(source), own.details),
          ', press the pencil, and make this edit.',
          ...offerDiff(own.offer),
        )
      : [],
  );
  const edits = present([...byHand, ...KINDS.map((kind) => linesToPaste(FILES[kind], linesOf(ticked, kind), source))]);
  const ending =
    'After each edit, press “Commit changes”. GitHub keeps it in your fork, and offers to open the pull request.';
  showDialog(
    'Without git',
    el(
      'ol',
      {},
      el('li', {}, 'Fork the repository on GitHub, or press “Sync fork” in the fork that you have.'),
      tidyStep(ticked.filter(isTidied)),
      ...edits,
      edits.length > 0 && el('li', {}, ending),
    ),
  );
}
