import type { Change } from '../../change/change.js';
import { hasTravellers, inner, type Judged, judgedPartings, type PartingRule } from '../../change/parting-verdicts.js';
import { groupBy, memoized } from '../../common/collections.js';
import { listed, quote } from '../../common/words.js';
import { carry } from '../../drafts/shared-points.js';
import { restorePoints } from '../../drafts/take-back.js';
import { placeOf } from '../../findings/finding.js';
import { likely, type Offer, saying, takingBack } from '../../findings/offer.js';
import { distanceInWords, miles } from '../../model/geometry.js';
import { wayIn } from '../../model/model.js';
import type { Point } from '../../model/point.js';
import { onPoint, pointName } from '../places/points.js';
import type { Hooks } from '../rule.js';

/** Partings belong together if they are at one place, or follow one another along a shared stretch. */
function together(partings: readonly Judged[]): Judged[][] {
  const parents = new Map<string, string>();
  const rootOf = (key: string): string => {
    let root = key;
    while (parents.has(root)) root = parents.get(root) as string;
    if (root !== key) parents.set(key, root);
    return root;
  };
  const keysOf = ({ kind, before, shared, left }: Judged) => [
    `${kind} ${before.map(({ place }) => place).sort()}`,
    ...shared.map((segment) => `${left[0]?.route.root} ${segment.map(({ place }) => place).sort()}`),
  ];
  for (const parting of partings) {
    const [first, ...others] = keysOf(parting).map(rootOf) as [string, ...string[]];
    for (const other of others) if (other !== first) parents.set(other, first);
  }
  return [...groupBy(partings, (parting) => rootOf(keysOf(parting)[0] as string)).values()];
}

const groupsOf = memoized((change: Change) => {
  // A stretch that is lost is mended as a whole, with the points that were moved along it.
  const groups = together(judgedPartings(change));
  const hasLostStretch = (group: Judged[]) => group.some(({ rule, sure }) => rule === 'stretch' && sure);
  const all = groups.flatMap((group) =>
    hasLostStretch(group) ? group.map((parting) => ({ ...parting, sure: hasTravellers(parting) })) : group,
  );
  return [...together(all.filter(({ sure }) => sure)), ...together(all.filter(({ sure }) => !sure))];
});

const labelsTaken = memoized((_: Change) => new Set<string>());

const edited = ({ kind, after }: Judged) => ((kind !== 'moved' && inner(after)[0]) || after[0]) as Point;
const distinct = <T>(items: readonly T[], keyOf: (item: T) => string) => [
  ...new Map(items.map((item) => [keyOf(item), item])).values(),
];
const namesOf = (points: readonly Point[], most: number) =>
  listed([...new Set(points.map(({ route }) => quote(route.listName)))], most);

function deed(group: readonly Judged[]): string {
  const labels = (points: Point[]) =>
    listed([...new Set(distinct(points, ({ place }) => place).map(({ label }) => quote(label)))], 3);
  const [moves, stretches] = (['moved', 'reshaped'] as const).map((kind) =>
    group.filter((parting) => parting.kind === kind),
  ) as [Judged[], Judged[]];
  const [move] = moves;
  const isOne = move && moves.every(({ after }) => after[0]?.meets(move.after[0] as Point));
  const distance = isOne ? ` by ${distanceInWords(move.left[0] as Point, move.after[0] as Point)}` : '';
  const [added, gone] = [
    stretches.flatMap(({ after }) => inner(after)),
    stretches.flatMap(({ before }) => inner(before)),
  ];
  const parts = [
    move && `moves ${labels(moves.map(edited))}${distance}`,
    added.length && `adds ${labels(added)}`,
    gone.length && `removes ${labels(gone)}`,
  ];
  return listed(parts.filter((part) => typeof part === 'string'));
}

function divergence({ after, left }: Judged): string {
  const at = after.findIndex((point, index) => index > 0 && !point.meets(left[index] as Point));
  const [ours, theirs] = [after[at], left[at]] as [Point, Point];
  return `adds ${pointName(ours)} and ${pointName(theirs)}, which are ${distanceInWords(ours, theirs)} apart`;
}

function cost(group: readonly Judged[], { head }: Change): string {
  const segments = distinct(
    group.flatMap(({ shared }) => shared),
    (segment) =>
      segment
        .map(({ place }) => place)
        .sort()
        .join(),
  );
  const length = segments.reduce((sum, [from, to]) => sum + miles(from, to), 0);
  if (!segments.length)
    return group[0]?.rule === 'border' ? 'They no longer meet at the border.' : 'They no longer meet there.';
  return `The routes no longer count as one ${wayIn(head.model)} for ${length < 0.1 ? 'a short way' : `${length.toFixed(1)} miles`}.`;
}

/** Where both routes were edited, nothing shows which edit is the right one. */
const isTwoSided = ({ kind, before, left }: Judged) =>
  kind === 'diverged' || (kind === 'moved' && !before[0]?.meets(left[0] as Point));

const canBeCopied = (parting: Judged) => !isTwoSided(parting) && !parting.linesLost;

const CANNOT_BE_COPIED =
  'If they are still one there, give them the same points. The edit cannot just be copied, as that would bring another problem.';

function remedyFor(group: readonly Judged[]): string {
  if (!group[0]?.sure) return 'That is fine if they really part there.';
  if (group.some(isTwoSided)) return 'Give them the same coordinates.';
  if (group.some(({ linesLost }) => linesLost))
    return 'Nothing new is drawn there. If these lines were lost by accident, put them back.';
  const files = new Set(group.map(({ left }) => left[0]?.route)).size;
  return `Make the same edit in the ${files === 1 ? 'other file' : `${files} other files`}, or take it back.`;
}

function takeBackOf(group: readonly Judged[], change: Change): Offer | undefined {
  if (!group[0]?.sure || group.some(isTwoSided)) return undefined;
  const says = group.some(({ linesLost }) => linesLost)
    ? 'Put the lines back.'
    : `Take the edit back in ${namesOf(group.map(edited), 3)}.`;
  return takingBack(says, restorePoints(group, change));
}

/** The hook of the rule for one kind of parting. A place with several kinds goes by its first. */
export const reportPartings =
  (kind: PartingRule): Hooks['change'] =>
  (change, report, { lists }) => {
    for (const group of groupsOf(change)) {
      const [first] = group;
      if (first?.rule !== kind) continue;
      const [movers, left] = [group.map(edited), group.map((parting) => parting.left[0] as Point)];
      const edits =
        first.sure && group.every(canBeCopied)
          ? carry(group, change.head.model, labelsTaken(change), lists !== undefined)
          : undefined;
      const problem = `This change ${first.kind === 'diverged' ? divergence(first) : `${deed(group)} in ${namesOf(movers, 3)}, but not in ${namesOf(left, 12)}`}. ${cost(group, change)}`;
      const places = [
        ...left.map((point) => ({ ...point.at(), note: 'left behind' })),
        ...movers.map((point) => ({ ...point.at(), note: 'edited too' })),
      ];
      report({
        ...onPoint(edited(first)),
        subject: `${first.sure} ${first.before.map(({ place }) => place)}`,
        message: problem,
        advice: edits ? CANNOT_BE_COPIED : remedyFor(group),
        related: distinct(places, placeOf).filter((place) => placeOf(place) !== placeOf(edited(first).at())),
        offers: [edits && saying(remedyFor(group), likely(...edits)), takeBackOf(group, change)],
        minor: !first.sure,
      });
    }
  };
