/* Prepares a fix for the page, which puts the fixes that a reader ticks together into one patch. */

import { groupBy, memoized } from '../../common/collections.js';
import { printable } from '../../common/words.js';
import { createsFile, type Edit, type LineEdit, pathsOf } from '../../findings/edit.js';
import type { Offer } from '../../findings/offer.js';
import { dropsMark, editableLines, encoderFor } from '../../parse/apply-edits.js';
import { NEAR_MISS_FILE } from '../../parse/near-misses.js';
import { TOP_LEVEL } from '../../parse/schema.js';
import { ACCEPTANCE_FILES } from '../../repair/acceptance.js';
import { contentOf, load, type Snapshot } from '../../snapshot/snapshot.js';
import { EditedSnapshot } from '../../trial/edited-snapshot.js';
import { editHeading, patch } from '../patch.js';
import { fixSteps, titleOfOffer } from '../wording.js';
import { type AcceptanceFile, type AcceptanceFiles, PATCH_CONTEXT, type PageFix, type Splices } from './format.js';

const MAX_STEPS = 12;

const linesOf = memoized(editableLines);
/** UTF-16 holds NUL bytes, and git patches such a file only as a whole. */
const hasPlainLines = memoized((content: Buffer) => !content.includes(0) && linesOf(content).lines.length > 0);

function splicesOf(file: string, edits: readonly LineEdit[], content: Buffer): Splices {
  const { lines, mark, unterminated } = linesOf(content);
  const encode = encoderFor(lines, edits);
  const splices = edits.map((edit) => ({
    at: Math.min(edit.line - 1, lines.length),
    removed: edit.removed.length,
    added: encode(edit),
  }));
  const known = splices.flatMap(({ at, removed }) => {
    const first = Math.max(0, at - PATCH_CONTEXT);
    return lines.slice(first, at + removed + PATCH_CONTEXT).map((line, offset) => [first + offset, line]);
  });
  return {
    file,
    heading: editHeading(file),
    splices,
    lines: Object.fromEntries(known),
    mark,
    unterminated: unterminated ? lines.length - 1 : undefined,
  };
}

/** The files that the fix names have to be loaded. */
export function pageFix(fix: Offer, snapshot: Snapshot): PageFix | undefined {
  const original = new EditedSnapshot(snapshot);
  if (!fix.edits.every((edit) => original.allows(edit))) return undefined;
  const edited: Splices[] = [];
  const whole: Edit[] = [];
  for (const [file, edits] of groupBy(fix.edits, (edit) => edit.file)) {
    const content = contentOf(snapshot, file);
    const areLines = edits.every((edit): edit is LineEdit => edit.kind === 'lines' && !createsFile(edit));
    if (areLines && content && !dropsMark(edits) && hasPlainLines(content))
      edited.push(splicesOf(file, edits, content));
    else whole.push(...edits);
  }
  const { steps, more } = fixSteps(fix, MAX_STEPS);
  return {
    title: titleOfOffer(fix),
    steps: steps.map(({ edit, words, diff }) => ({
      title: words ?? printable(edit.kind === 'lines' ? `In ${edit.file}, at line ${edit.line}:` : edit.file),
      diff: diff.map(printable),
    })),
    moreEdits: more,
    edited,
    whole: {
      files: whole.flatMap(pathsOf),
      patch: whole.length ? patch(original.with(whole).changes).toString('latin1') : '',
    },
  };
}

function acceptanceFile(file: string, header: string[], snapshot: Snapshot): AcceptanceFile | undefined {
  const content = contentOf(snapshot, file);
  if (!content)
    return {
      file,
      header,
      lines: [],
      mark: '',
      heading: `diff --git a/${file} b/${file}\nnew file mode 100644\n--- /dev/null\n+++ b/${file}\n`,
    };
  if (content.includes(0) || snapshot.linked.has(file)) return undefined;
  const { lines, mark, unterminated } = linesOf(content);
  return {
    file,
    header,
    lines,
    mark,
    heading: editHeading(file),
    unterminated: unterminated ? lines.length - 1 : undefined,
  };
}

/** The page holds these two files whole, which takes less room than the surroundings of each line that it may add. */
export async function acceptanceFiles(snapshot: Snapshot): Promise<AcceptanceFiles> {
  await load([snapshot, ACCEPTANCE_FILES]);
  return {
    falsePositives: acceptanceFile('datacheckfps.csv', [TOP_LEVEL['datacheckfps.csv'].header], snapshot),
    nearMisses: acceptanceFile(NEAR_MISS_FILE, [], snapshot),
  };
}
