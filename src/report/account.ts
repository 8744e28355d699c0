/* Arranges what a change does into lines, for the comment and the text alike. */

import { groupBy } from '../common/collections.js';
import { count, figure, listed, quote } from '../common/words.js';
import type { Deed } from '../findings/account.js';
import type { Result, SystemSummary } from '../findings/result.js';
import { deedsInWords, totalsOf } from './deeds.js';

const MAX_ROUTES = 6;

/** The lines about one system, or about the files that belong to none. */
export interface Section {
  title: string;
  lines: string[];
}

function statusOf({ kind, level = '', joins }: NonNullable<SystemSummary['status']>): string {
  if (joins) return `makes the system part of ${quote(joins)}`;
  if (kind === 'new-level') return level === 'active' ? 'activates the system' : `puts the system in ${quote(level)}`;
  const words = {
    added: 'adds the system',
    removed: 'removes the system',
    'switched-on': 'switches the system on',
    'switched-off': 'switches the system off',
  };
  return words[kind] + (level ? `, as ${quote(level)}` : '');
}

const subjectOf = ({ routes, files: [file = ''] }: Deed) =>
  routes.length
    ? listed(routes.map(quote), MAX_ROUTES)
    : quote(file.includes('/') && !file.startsWith('.') ? file.replace(/^(hwy_)?data\/(_systems\/)?/, '') : file);

/** One line for each route, set of routes or file. Past `most` deeds in a line, the rest is counted. */
function linesOf(deeds: readonly Deed[], most: number): string[] {
  // An entry is a sentence of its own.
  const bySubject = groupBy(deeds, (deed) => (deed.files[0]?.endsWith('updates.csv') ? deed : subjectOf(deed)));
  const subjects = [...bySubject.values()].map((own) => {
    const subject = subjectOf(own[0] as Deed);
    const rest = totalsOf(own.slice(most));
    const told = deedsInWords(own.slice(0, most)).join('; ');
    return {
      subject,
      isFile: !own[0]?.routes.length,
      told: rest.length ? `${told}; and further ${listed(rest, 20)}` : told,
    };
  });
  // Files to which the same is done share a line.
  return [...groupBy(subjects, (line) => (line.isFile ? line.told : line)).values()].map(
    (same) =>
      `${listed(
        same.map(({ subject }) => subject),
        MAX_ROUTES,
      )}: ${same[0]?.told}`,
  );
}

const isOutside = ({ kind }: Deed) => kind === 'settings' || kind === 'workflow' || kind === 'no-data';

/** What a change does to the data, by system and the weightiest first. */
export function sectionsOf({ changes, otherChanges = [] }: Result, most = Number.POSITIVE_INFINITY): Section[] {
  const ofSystems = changes
    .toSorted((a, b) => a.rank - b.rank)
    .map(({ system, level, deeds }) => ({
      title: `${quote(system)}${level && level !== 'active' ? ` (${quote(level)})` : ''}`,
      lines: linesOf(deeds, most),
    }));
  const others = {
    title: 'Other files',
    lines: linesOf(
      otherChanges.filter((deed) => !isOutside(deed)),
      most,
    ),
  };
  return [...ofSystems, others].filter(({ lines }) => lines.length);
}

/** What a reviewer has to see however large the change is: whole systems, workflows and our settings. */
export function headlinesOf({ changes, otherChanges = [] }: Result): string[] {
  const statuses = groupBy(
    changes.filter(({ status }) => status),
    ({ status }) => statusOf(status as NonNullable<typeof status>),
  );
  const unread = otherChanges.filter(({ kind }) => kind === 'no-data').length;
  return [
    ...[...statuses].map(
      ([words, same]) =>
        `${listed(
          same.map(({ system }) => quote(system)),
          MAX_ROUTES,
        )}: ${words}`,
    ),
    ...linesOf(
      otherChanges.filter((deed) => isOutside(deed) && deed.kind !== 'no-data'),
      1,
    ),
    ...(unread ? [`Changes ${count(unread, 'file')} that ${unread === 1 ? 'is' : 'are'} no data`] : []),
  ];
}

/** A large change in one sentence. */
export function totalInWords({ changes, otherChanges = [] }: Result): string {
  const deeds = [...changes.flatMap((system) => system.deeds), ...otherChanges];
  const where = changes.length ? `In ${count(changes.length, 'system')} it` : 'It';
  return `${where} ${listed(totalsOf(deeds), 40) || 'edits the data'}.`;
}

export function checklistInWords({ checklist = {} }: Result): string[] {
  const { entries, listsHold, unusedAlternates, concurrentAlike, mends } = checklist;
  const answers = [
    entries &&
      `${entries === 1 ? 'the route that needs an entry has' : `all ${entries} routes that need an entry have`} one`,
    listsHold && "no traveller's line breaks",
    unusedAlternates &&
      `no list uses the ${unusedAlternates === 1 ? 'alternate that goes' : `${figure(unusedAlternates)} alternates that go`}`,
    concurrentAlike && 'the concurrent routes get the same edit',
    mends && `it mends ${count(mends, 'older finding')}`,
  ].filter((answer) => typeof answer === 'string');
  return answers.length ? [`Checked: ${answers.join('; ')}.`] : [];
}
