import { posix } from 'node:path';
import { listed, quote, quoteOrBlank, squash } from '../common/words.js';
import { otherwise, safeIf, saying } from '../findings/offer.js';
import { isUsableRoot } from '../model/root-formula.js';
import { designation, type Route } from '../model/system.js';
import { CHOPPED } from '../parse/schema.js';
import { type Diagnosis, LINK_SYMPTOMS } from './diagnosis.js';
import { type Step, stepsTo, vacate } from './root-edits.js';
import { choppedName, connectedName } from './rows.js';
import { FileSearch } from './witnesses/file-search.js';
import { type Match, matchListings } from './witnesses/listing-search.js';
import { vote, type Witnesses } from './witnesses/vote.js';

function disagreement(diagnosis: Diagnosis, { route, listing, found }: Witnesses): string {
  const rival = diagnosis.symptom(route, 'duplicate-root')?.against as Route | undefined;
  if (rival?.listName === route.listName)
    return `Two rows have the root ${quote(route.root)}${found ? `, and no row lists ${quote(posix.basename(found.file))}` : ''}.`;
  if (rival)
    return `${quote(route.listName)} has the root ${quote(route.root)}, which belongs to ${quote(rival.listName)}.`;
  if (found && (listing?.root ?? route.root) === route.root) {
    const sameFolder = posix.dirname(found.file) === posix.dirname(route.file);
    return `${quote(route.file)} does not exist, but there is an unused ${quote(sameFolder ? posix.basename(found.file) : found.file)}.`;
  }
  const says = [
    `${quoteOrBlank(route.root)} in ${quote(choppedName(diagnosis.system))}`,
    listing && `${quoteOrBlank(listing.text)} in ${quote(connectedName(diagnosis.system))}`,
  ];
  return `The root of ${quote(route.listName)} is ${says.filter(Boolean).join(' but ')}${found ? `, and its file is ${quote(posix.basename(found.file))}` : ''}.`;
}

/**
 * Where both rows agree and only the file has another name, either side may be the one that is wrong. This gives the
 * repair that the vote has passed over, if the evidence leaves room for it: the vote would rename the route after its
 * file, rename back a file that the change has just renamed, or take the region's code from the start of its name.
 */
function otherReading(
  diagnosis: Diagnosis,
  witnesses: Witnesses,
  winner: string,
  renames: boolean,
  mayHave: (root: string) => boolean,
) {
  const { route, listing, found } = witnesses;
  if (!found || listing?.root !== route.root || found.root === route.root || !mayHave(route.root)) return undefined;
  const isJustRenamed = diagnosis.change?.movedFiles.get(route.file) === found.file;
  const namesRegion = (root: string) => root.startsWith(squash(route.region));
  const losesRegion = namesRegion(found.root) && !namesRegion(route.root);
  if (winner === route.root ? !isJustRenamed && !losesRegion : !renames) return undefined;
  if (winner !== route.root && isJustRenamed)
    return { isOpen: false, repair: stepsTo(diagnosis, witnesses, route.root) };
  const root = winner === route.root ? found.root : route.root;
  return { isOpen: true, repair: mayHave(root) ? stepsTo(diagnosis, witnesses, root) : undefined };
}

const editsOf = (steps: readonly Step[]) => steps.map(({ edit }) => edit);
const inWords = (steps: readonly Step[]) => listed(steps.map(({ told }) => told));

function settle(diagnosis: Diagnosis, search: FileSearch, route: Route, match: Match | undefined): void {
  // 1. The roots that it may have: its own unless another row has that, a free one, or one that others can vacate.
  const isTaken = diagnosis.shows(route, 'duplicate-root');
  const expected = diagnosis.formula.rootOf(route);
  const vacating = isTaken ? vacate(diagnosis, expected) : undefined;
  const mayHave = (root: string) =>
    root === route.root
      ? !isTaken && !root.includes('/')
      : isUsableRoot(root) && (diagnosis.isFreeRoot(root) || (root === expected && vacating !== undefined));

  // 2. The witnesses: its chopped row, its connected row and its file. Of two files, that of the formula is its own.
  const listing = match?.listing ?? diagnosis.listingOf(route);
  const first = isTaken || expected === listing?.root ? expected : route.root;
  const names = [...new Set([first, route.root, listing?.root ?? '', expected])].filter(
    (root) => root && mayHave(root),
  );
  const found = vacating
    ? { file: diagnosis.pathFor(route.region, expected), root: expected, certain: false }
    : search.find(route, names);
  if (!found && (!match || (isTaken && listing?.root === route.root))) return;
  const witnesses = { route, listing, found };

  // 3. The vote, and the edits that bring the losers round.
  const winner = vote(diagnosis, witnesses, mayHave);
  const repair = winner && stepsTo(diagnosis, witnesses, winner.root);
  if (!winner || !repair) return;
  const [{ root }, { steps, to, moves, newName }] = [winner, repair];

  // 4. The fix is safe if the vote is clear, the witnesses surely speak of this route, and no name changes.
  const sameRoute = found?.certain === true && (match?.clear ?? listing !== undefined);
  const sameRow = !listing || listing.root === root || (!isTaken && designation(listing.owner) === designation(route));
  const safe = winner.clear && sameRoute && sameRow && !newName && (!moves || found?.root === root);
  const advice = listed([...steps.map(({ told }) => told), ...(found ? [] : [`add the missing file ${quote(to)}`])]);
  const problem = disagreement(diagnosis, witnesses);
  const doubt =
    found && !found.certain && !isTaken && !match
      ? `If that is this route, ${advice}. If not, add the missing file.`
      : `To put it right, ${advice}.`;
  const other = otherReading(diagnosis, witnesses, root, newName !== undefined, mayHave);
  const ifRight = (rowsAreRight: boolean) => `If ${rowsAreRight ? 'the rows are' : "the file's name is"} right`;
  const says = other?.isOpen ? `${ifRight(root === route.root)}, ${advice}.` : doubt;
  const rival = other?.repair?.steps;

  diagnosis.claim({ root, files: [found?.file, to], listName: newName });
  diagnosis.explain([route, match?.listing], {
    at: steps[0].at,
    message: problem,
    advice: 'The chopped row, the connected row and the name of the file all need the same root.',
    offers: [
      saying(`${says}${vacating ? ' The rows before it hold the wrong roots too.' : ''}`, {
        grade: other?.isOpen ? 'choice' : safeIf(safe),
        edits: [...editsOf(steps), ...(root === expected ? (vacating ?? []) : [])],
      }),
      rival && otherwise('other-side', `${ifRight(root !== route.root)}, ${inWords(rival)}.`, editsOf(rival)),
    ],
    related: [
      { ...route.at(CHOPPED.root), note: 'its chopped row' },
      ...(listing ? [{ ...listing.at(), note: 'its connected row' }] : []),
      ...(found ? [{ file: found.file, note: 'its .wpt file' }] : []),
    ],
    group: `${diagnosis.system.code} ${steps.map(({ edit }) => edit.kind + (edit.kind === 'move' ? '' : edit.file)).join()} ${other?.isOpen}`,
    explains: LINK_SYMPTOMS.filter((rule) => newName || rule !== 'duplicate-list-name'),
  });
}

/** A root that is mistyped or stale in the chopped row, the connected row or the name of the .wpt file. */
export function wrongRoot(diagnosis: Diagnosis): void {
  const suspects = diagnosis.routesWith('empty-root', 'duplicate-root', 'unconnected-route', 'missing-wpt');
  if (!suspects.length) return;
  const matches = matchListings(
    diagnosis,
    suspects.filter((route) => !diagnosis.listingOf(route)),
  );
  const search = new FileSearch(diagnosis);
  // Rows that the connected file or the formula vouches for choose their files first.
  const vouched = (route: Route) =>
    +matches.has(route) + +diagnosis.spareFiles.has(diagnosis.pathFor(route.region, diagnosis.formula.rootOf(route)));
  for (const route of suspects.toSorted((a, b) => vouched(b) - vouched(a)))
    settle(diagnosis, search, route, matches.get(route));
}
