import type { Change } from '../../change/change.js';
import { groupBy } from '../../common/collections.js';
import { count, listed, quote } from '../../common/words.js';
import { draftOfSystem, newRows, offerOf, rowsOfEdits } from '../../drafts/new-routes.js';
import { saying } from '../../findings/edit.js';
import type { Finding } from '../../findings/finding.js';
import { wholeMessage } from '../../findings/finding.js';
import type { Part } from '../../model/model.js';
import type { System } from '../../model/system.js';
import { isRowless, unlistedFiles } from '../../model/system.js';
import { chopped, connected } from '../../parse/schema.js';
import { likely } from '../subjects.js';

/* Gives the findings about .wpt files without rows their drafts. */

/** More new files than this in one folder are one upload, and share a draft unless each needs its City. */
const MAX_APART = 5;

function withOwnRows(finding: Finding, system: System, part: Part, change: Change): Finding {
  const all = newRows(system, part, change);
  const rows = all.get(finding.file);
  const offer = offerOf(rows);
  if (!rows || !offer.advice) return finding;
  const isLong =
    rows.route && [...all.values()].some((other) => other !== rows && other.route && other.first === rows.first);
  const isOneOfMany = rows.route && !rows.lacksCity && all.size > MAX_APART;
  const group = isOneOfMany ? `${system.code} drafted` : isLong ? rows.first.root : undefined;
  return { ...finding, ...offer, message: wholeMessage(finding), group };
}

/** Nothing reads a system that is not switched on, so there its missing rows are only a notice. */
function withBothFiles(lacks: readonly Finding[], system: System, part: Part, change?: Change): readonly Finding[] {
  const [first] = lacks;
  const { code, declaration, tree } = system;
  const files = unlistedFiles(system).filter((file) => file.endsWith('.wpt'));
  const draft = draftOfSystem(system, part, change);
  if (!first || lacks.some(({ fix }) => fix) || !(draft || (declaration.isDormant && files.length))) return lacks;
  const drafted = [...newRows(system, part, change).values()].filter((rows) => rows.route);
  const [unread, nameless] = [
    files.length - drafted.length,
    drafted.filter((rows) => rows.route && rows.lacksCity).length,
  ];
  const left = [
    unread && `add the rows of ${count(unread, 'file')} whose name is not clear`,
    nameless && `enter the City of ${count(nameless, 'route')}`,
    draft?.edits[2] && 'fill in its line in systems.csv',
  ];
  const todo = left.filter((task) => typeof task === 'string');
  const sentence = `routecheck has drafted both CSV files from their names${todo.length ? `, and leaves it to you to ${listed(todo)}` : ''}.`;
  const whole = {
    ...first,
    keys: lacks.flatMap(({ keys }) => keys),
    message: `${quote(code)} has ${count(files.length, '.wpt file')}, but no rows that list them.`,
    advice: draft ? sentence : `Write ${quote(`${code}.csv`)} when it is ready.`,
    related: [tree.choppedFile(code), tree.connectedFile(code)].map((file) => ({ file })),
    group: undefined,
    draft,
    rows: draft && rowsOfEdits(draft.edits).filter(({ text }) => ![chopped.header, connected.header].includes(text)),
  };
  if (!declaration.isDormant) return [{ ...whole, fix: draft && saying(sentence, likely(...draft.edits)) }];
  return [{ ...whole, file: files[0] as string, line: undefined, severity: 'notice', minor: true }];
}

export function withNewRows(findings: readonly Finding[], part: Part, change?: Change): Finding[] {
  const systemOf = ({ system = '' }: Finding) => part.model.system(system) as System;
  const lacksRows = (finding: Finding) =>
    (finding.rule === 'missing-file' || finding.rule === 'no-rows') && finding.system && isRowless(systemOf(finding));
  const others = findings
    .filter((finding) => !lacksRows(finding))
    .map((finding) =>
      change && finding.rule === 'unlisted-wpt' && finding.system && !finding.older
        ? withOwnRows(finding, systemOf(finding), part, change)
        : finding,
    );
  const rowless = [...groupBy(findings.filter(lacksRows), systemOf)];
  return [...others, ...rowless.flatMap(([system, lacks]) => withBothFiles(lacks, system, part, change))];
}
