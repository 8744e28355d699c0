import { createsFile, type Edit } from '../findings/edit.js';
import { type Location, offersOf, type Reported } from '../findings/finding.js';
import type { Offer } from '../findings/offer.js';
import type { ShownFile } from '../github/suggestions.js';
import { linesWithEnds } from '../parse/encoding.js';
import type { Comparison } from '../snapshot/comparison.js';
import type { Repository } from '../snapshot/git.js';
import { followLine, type Hunk, hunksBetween } from '../snapshot/line-map.js';
import { contentOf, load, type Snapshot } from '../snapshot/snapshot.js';

const CONTEXT = 3;
/** GitHub shows no diff for a file past these sizes, and takes no comment on it. */
const MAX_DIFF = { lines: 20_000, bytes: 500_000 };

/** Findings are made on the merge result. This tells them in the lines of the pull request's own head. */
export class HeadView {
  private readonly shifts = new Map<string, Hunk[] | undefined>();
  private readonly shown = new Map<string, ShownFile | undefined>();

  constructor(
    private readonly repository: Repository,
    private readonly checked: Comparison,
    readonly head: Snapshot,
  ) {}

  private shiftsIn(file: string): Hunk[] | undefined {
    if (!this.shifts.has(file))
      this.shifts.set(file, hunksBetween(this.repository, this.checked.head, this.head, file));
    return this.shifts.get(file);
  }

  /** A line that only the base branch has is no line of the head: the place is then its file as a whole. */
  private place<T extends Location>(place: T): T {
    if (!place.line) return place;
    const shifts = this.shiftsIn(place.file);
    const moved = shifts && followLine(shifts, place.line);
    return moved?.kept
      ? { ...place, line: moved.line }
      : { ...place, line: undefined, column: undefined, endColumn: undefined };
  }

  private edit(edit: Edit): Edit | undefined {
    if (createsFile(edit)) return edit;
    if (edit.kind !== 'lines') return this.shiftsIn(edit.file) && edit;
    const shifts = this.shiftsIn(edit.file);
    const moved = shifts && followLine(shifts, edit.line);
    return moved && (moved.kept || !edit.removed.length) ? { ...edit, line: moved.line } : undefined;
  }

  private offer(offer: Offer): Offer | undefined {
    const edits = offer.edits.map((edit) => this.edit(edit));
    return edits.every((edit) => edit !== undefined) ? { ...offer, edits } : undefined;
  }

  private finding(finding: Reported): Reported {
    const { related, fix, choices, parts } = finding;
    const placed = this.place(finding);
    const lost = finding.line !== placed.line && !placed.line;
    return {
      ...placed,
      message: lost
        ? `${finding.message} That line is in the base branch and not yet in this one: update the branch to see it.`
        : finding.message,
      related: related?.map((place) => this.place(place)),
      fix: fix && this.offer(fix),
      // A draft adds whole rows, which a person can place even where the head lacks their neighbours.
      choices: choices.flatMap((offer) => this.offer(offer) ?? (offer.draft ? offer : [])),
      parts: parts?.map((part) => this.finding(part)),
    };
  }

  /** This has to come first, since it loads every version of the files that the findings name. */
  async relocate(findings: readonly Reported[]): Promise<Reported[]> {
    const edited = findings
      .flatMap(offersOf)
      .flatMap(({ edits }) => edits)
      .map(({ file }) => file);
    const named = findings.flatMap((finding) => [finding, ...(finding.related ?? [])]).map(({ file }) => file);
    const { base, head, changed } = this.checked;
    const differing = [...new Set([...edited, ...named])].filter(
      (file) => changed.has(file) || head.files.get(file) !== this.head.files.get(file),
    );
    await load([this.head, differing], [head, differing], [base, differing]);
    return findings.map((finding) => this.finding(finding));
  }

  /** Whether the head has a file, so that a link can go there. */
  has(file: string): boolean {
    return this.head.files.has(file);
  }

  /** What GitHub's diff shows of a file: the lines that the pull request changes, and three on either side. */
  readonly shownFile = (file: string): ShownFile | undefined => {
    if (!this.shown.has(file))
      this.shown.set(
        file,
        this.checked.changed.has(file) && !this.head.linked.has(file) ? this.diffOf(file) : undefined,
      );
    return this.shown.get(file);
  };

  private diffOf(file: string): ShownFile | undefined {
    const { base, head, changed } = this.checked;
    const content = contentOf(this.head, file);
    const shifts = this.shiftsIn(file);
    if (!content || !shifts) return undefined;
    const length = linesWithEnds(content.toString('latin1')).length;
    // GitHub may take a new file for a deleted one renamed, and then shows only the lines that differ.
    const isPlainlyNew = () => !base.files.has(file) && [...changed].every((path) => head.files.has(path));
    const changes =
      hunksBetween(this.repository, base, head, file) ??
      (isPlainlyNew() ? [{ from: 1, removed: 0, to: 1, added: length }] : []);
    const size = changes.reduce((sum, { added, removed }) => sum + added + removed, 0);
    if (size > MAX_DIFF.lines || (size * content.length) / length > MAX_DIFF.bytes) return undefined;

    const hunks: ShownFile['hunks'] = [];
    for (const { to, added } of changes) {
      const start = followLine(shifts, to).line;
      const [first, last] = [Math.max(1, start - CONTEXT), Math.min(length, start + added - 1 + CONTEXT)];
      const previous = hunks.at(-1);
      if (previous && first <= previous[1] + 1) previous[1] = last;
      else hunks.push([first, last]);
    }
    return { content, hunks };
  }
}
