/* Drafts both CSV files of a system that has only its .wpt files. */

import type { Change } from '../../change/change.js';
import { groupBy } from '../../common/collections.js';
import { count, listed, quote } from '../../common/words.js';
import { draftOfSystem, newRows } from '../../drafts/new-routes.js';
import { type Finding, fixOf } from '../../findings/finding.js';
import type { Part } from '../../model/model.js';
import { isRowless, type System, unlistedFiles } from '../../model/system.js';
import type { Completion } from '../rule.js';

/** Nothing reads a system that is not switched on, so there its missing rows are only a notice. */
function withBothFiles(lacks: readonly Finding[], system: System, part: Part, change?: Change): readonly Finding[] {
  const [first] = lacks;
  const { code, declaration, tree } = system;
  const files = unlistedFiles(system).filter((file) => file.endsWith('.wpt'));
  const edits = draftOfSystem(system, part, change);
  if (!first || lacks.some(fixOf) || !(edits || (declaration.isDormant && files.length))) return lacks;
  const drafted = [...newRows(system, part, change).values()].filter((rows) => rows.route);
  const [unread, nameless] = [
    files.length - drafted.length,
    drafted.filter((rows) => rows.route && rows.lacksCity).length,
  ];
  const left = [
    unread && `add the rows of ${count(unread, 'file')} whose name is not clear`,
    nameless && `enter the City of ${count(nameless, 'route')}`,
    edits?.[2] && 'fill in its line in systems.csv',
  ];
  const todo = left.filter((task) => typeof task === 'string');
  const says = `routecheck has drafted both CSV files from their names${todo.length ? `, and leaves it to you to ${listed(todo)}` : ''}.`;
  const whole: Finding = {
    ...first,
    keys: lacks.flatMap(({ keys }) => keys),
    message: `${quote(code)} has ${count(files.length, '.wpt file')}, but no rows that list them.`,
    advice: `Write ${quote(`${code}.csv`)} when it is ready.`,
    related: [tree.choppedFile(code), tree.connectedFile(code)].map((file) => ({ file })),
    group: undefined,
    offers: edits ? [{ grade: declaration.isDormant ? 'choice' : 'likely', edits, says, draft: {} }] : [],
  };
  return [
    declaration.isDormant
      ? { ...whole, file: files[0] as string, line: undefined, severity: 'notice', minor: true }
      : whole,
  ];
}

export const withNewSystems: Completion = (findings, part, change) =>
  [...groupBy(findings, ({ system = '' }) => part.model.system(system))].flatMap(([system, lacks]) =>
    system && isRowless(system) ? withBothFiles(lacks, system, part, change) : lacks,
  );
