/* Compares a replay with that of another build, to show what a change to routecheck gains and loses. */

import { posix } from 'node:path';
import { byText, groupBy } from '../../common/collections.js';
import { count, quote, shorten } from '../../common/words.js';
import type { Edit } from '../../findings/edit.js';
import type { Published } from '../json.js';
import type { PublishedChange } from './json.js';
import { type Section, titleOf } from './summary.js';

const KINDS = ['gained', 'lost', 'regraded', 'reworded'] as const;

/** How the findings, or the fixes, of one rule differ in one way. */
export interface Difference {
  rule: string;
  of: 'findings' | 'fixes';
  kind: (typeof KINDS)[number];
  count: number;
  examples: { commit: string; date: string; number?: number; file: string; before?: string; after?: string }[];
}

const MAX_EXAMPLES = 3;

/** What shows that two findings of one rule and file are the same, the surest first. */
const LIKENESSES: ((finding: Published) => unknown)[] = [
  ({ line, message }) => [line, message],
  ({ line, root }) => [line, root],
  ({ message }) => message,
];

/** Each finding of either build, with its like in the other if there is one. */
function paired(
  earlier: readonly Published[],
  present: readonly Published[],
): [Published | undefined, Published | undefined][] {
  const pairs: [Published, Published][] = [];
  const [old, fresh] = [new Set(earlier), new Set(present)];
  for (const likeness of LIKENESSES) {
    const keyOf = (finding: Published) => JSON.stringify([finding.rule, finding.file, likeness(finding)]);
    const candidates = groupBy(old, keyOf);
    for (const finding of fresh) {
      const like = candidates.get(keyOf(finding))?.shift();
      if (like && old.delete(like) && fresh.delete(finding)) pairs.push([like, finding]);
    }
  }
  return [
    ...pairs,
    ...[...old].map((lost): [Published, undefined] => [lost, undefined]),
    ...[...fresh].map((gained): [undefined, Published] => [undefined, gained]),
  ];
}

/** One side of a comparison: how grave or sure it is, all that it says, and that in a line for a reader. */
interface Side {
  grade: string;
  content: string;
  text: string;
}

function findingOf({ severity, message, related, breaks, entries, rows, relabels }: Published): Side {
  return {
    grade: severity,
    content: JSON.stringify([message, related, breaks, entries, rows, relabels]),
    text: `${severity}: ${message}`,
  };
}

const editInWords = (edit: Edit) =>
  edit.kind === 'lines'
    ? [...edit.removed.map((line) => `-${line}`), ...edit.added.map((line) => `+${line}`)]
    : `${edit.kind} ${edit.file}`;

/** A finding's fix or, if it has none, its first choice. */
function fixOf({ fix: own, choices }: Published): Side | undefined {
  const fix = own ?? choices?.[0];
  if (!fix) return undefined;
  const grade = own ? (own.safe ? 'safe' : 'likely') : 'choice';
  return {
    grade,
    content: JSON.stringify(fix.edits),
    text: `${grade}: ${quote(fix.edits.flatMap(editInWords).join(' '))}`,
  };
}

function kindOf(before: Side | undefined, after: Side | undefined): Difference['kind'] | undefined {
  if (!before || !after) return (before && 'lost') || (after && 'gained');
  if (before.grade !== after.grade) return 'regraded';
  return before.content === after.content ? undefined : 'reworded';
}

export class Differences {
  private readonly found = new Map<string, Difference>();
  /** How many changes both builds have checked, and how many only one of them. */
  private compared = 0;
  private unmatched = 0;

  constructor(private readonly earlier: ReadonlyMap<string, PublishedChange>) {}

  add({ commit, date, number, failure, findings }: PublishedChange): void {
    const old = this.earlier.get(commit);
    if (!old || old.failure || failure) {
      this.unmatched++;
      return;
    }
    this.compared++;
    for (const pair of paired(old.findings, findings)) {
      const { rule, file } = (pair[1] ?? pair[0]) as Published;
      for (const [of, sideOf] of [
        ['findings', findingOf],
        ['fixes', fixOf],
      ] as const) {
        const [before, after] = pair.map((finding) => finding && sideOf(finding));
        const kind = kindOf(before, after);
        if (!kind) continue;
        const difference = this.found.get(`${rule} ${of} ${kind}`) ?? { rule, of, kind, count: 0, examples: [] };
        this.found.set(`${rule} ${of} ${kind}`, difference);
        if (difference.count++ < MAX_EXAMPLES)
          difference.examples.push({ commit, date, number, file, before: before?.text, after: after?.text });
      }
    }
  }

  get all(): Difference[] {
    return [...this.found].sort(([a], [b]) => byText(a, b)).map(([, difference]) => difference);
  }

  get sections(): Section[] {
    const scope = `in the ${count(this.compared, 'change')} that both have checked`;
    const rest = this.unmatched ? ` ${count(this.unmatched, 'other')} could not be compared.` : '';
    const exampleOf = (example: Difference['examples'][number]) => [
      `${titleOf(example)}, ${quote(posix.basename(example.file))}`,
      ...(example.before ? [`  was ${shorten(example.before, 400)}`] : []),
      ...(example.after ? [`  now ${shorten(example.after, 400)}`] : []),
    ];
    return [
      {
        text: `${this.found.size ? 'This build differs' : 'Nothing differs'} from the earlier replay ${scope}.${rest}`,
      },
      ...this.all.map(({ rule, of, kind, count: n, examples }) => ({
        text: `${rule}: ${of === 'fixes' ? count(n, 'fix', 'fixes') : count(n, 'finding')} ${kind}`,
        items: examples.flatMap(exampleOf),
      })),
    ];
  }
}
