import { count, quote } from '../../common/words.js';
import { advising, safe } from '../../findings/offer.js';
import { displayLines, fromUtf16 } from '../../parse/encoding.js';
import { isNearMissEntry, NEAR_MISS_FILE, nearMissEntries } from '../../parse/near-misses.js';
import type { Rule } from '../rule.js';

const file = NEAR_MISS_FILE;
const ENTRY = 'nt.h001 MainSt (40.01,-100) NMP nt.h002 MainSt (40.0101,-100)';
const MARKER = /^(<{7}|>{7}|={7})( |$)/;
/** A clean-up takes out some entries. An old or cut copy loses most. */
const FEW = 100;

export const damagedNearMisses: Rule = {
  id: 'damaged-nmpfps',
  offers: ['safe'],
  severity: 'warning',
  summary: 'A change damages nmpfps.log.',
  explanation:
    'The site update passes over any line that is not exactly one of nearmisspoints.log, so the near-miss points that it was meant to accept come back. Merge conflict markers, lines that run together or are cut off, UTF-16, and the loss of most entries all count.',
  example: {
    before: { [file]: '' },
    bad: { [file]: `<<<<<<< HEAD\n${ENTRY}\n=======\n>>>>>>> master\n` },
    good: { [file]: `${ENTRY}\n` },
  },
  change({ base, head, files }, report) {
    if (!files.has(file)) return;
    const bytes = head.model.source.bytes(file) ?? Buffer.alloc(0);
    const [before, after, typed] = [
      new Set(nearMissEntries(base.model.source.bytes(file))),
      nearMissEntries(bytes),
      displayLines(bytes),
    ];
    if (fromUtf16(bytes) !== undefined)
      return report({
        file,
        subject: 'utf-16',
        message: `${file} is saved as UTF-16, so none of its entries match. Save it as UTF-8.`,
      });
    if (before.size > FEW && after.length * 2 < before.size)
      report({
        file,
        subject: 'cut',
        message: `${file} loses ${count(before.size - after.length, 'entry', 'entries')} of its ${before.size}. Unless you mean that, start again from the present file.`,
      });
    for (const [at, entry] of after.entries()) {
      if (!entry || before.has(entry) || isNearMissEntry(entry)) continue;
      const isMarker = MARKER.test(entry);
      const parts = entry
        .replace(/ \[MARKED FP\]$/, '')
        .split(/(?<=\))\s*(?=\S+ \S+ \S+ NMP )/)
        .map((part) => part.trim());
      const added = isMarker ? [] : parts.every(isNearMissEntry) ? parts : undefined;
      report({
        file,
        line: at + 1,
        subject: entry,
        message: isMarker
          ? `${file} still holds the markers of a merge conflict.`
          : `${quote(entry)} is not one line of nearmisspoints.log, so it accepts nothing.`,
        ...advising(
          isMarker ? 'Delete the <<<<<<<, ======= and >>>>>>> lines.' : 'Copy it again from there.',
          added && safe({ kind: 'lines', file, line: at + 1, removed: typed.slice(at, at + 1), added }),
        ),
        group: String(isMarker),
      });
    }
  },
};
