import { posix } from 'node:path';
import { quote, slipFor } from '../../common/words.js';
import { restoreFile } from '../../drafts/take-back.js';
import { fixOf } from '../../findings/finding.js';
import { likely, type Remedy, saying, takingBack } from '../../findings/offer.js';
import { stemOf } from '../../model/file-tree.js';
import type { Model } from '../../model/model.js';
import { locate, setCells, type Table } from '../../model/table.js';
import { cell } from '../../parse/rows.js';
import { H1_ROW } from '../example.js';
import type { Completion, Rule } from '../rule.js';
import { withConnectedFiles } from './connected-file.js';
import { withNewSystems } from './new-system.js';

const REQUIRED = ['systems.csv', 'regions.csv', 'countries.csv', 'continents.csv'] as const;

/** The same file in another folder or case, or a file of no known system whose name is a slip for it. Its rows have to agree. */
function misplaced(file: string, system: string, model: Model): string | undefined {
  const { tree } = model;
  const strays = tree.filesIn(tree.csvFolder).filter((path) => !model.knows(tree.systemOf(path) ?? ''));
  const near = slipFor(
    posix.basename(file),
    strays.map((path) => posix.basename(path)),
  );
  const alike = strays.find((path) => posix.basename(path) === near);
  return tree.named(stemOf(file))[0] ?? (alike && model.systemNamedIn(alike) === system ? alike : undefined);
}

/** A file that the change deletes can be put back. */
const withTakeBack: Completion = (findings, _, change) =>
  findings.map((finding) => {
    const file = finding.related?.[0]?.file ?? finding.file;
    const isDeleted = change?.files.has(file) && !change.head.model.tree.has(file) && !fixOf(finding);
    const offer =
      change && isDeleted
        ? takingBack(`Put ${quote(posix.basename(file))} back.`, restoreFile(change, file))
        : undefined;
    return offer ? { ...finding, offers: [...finding.offers, offer] } : finding;
  });

export const missingFile: Rule = {
  id: 'missing-file',
  offers: ['likely'],
  severity: 'error',
  summary: 'A CSV file that the site update needs is not there.',
  explanation:
    'Every system that systems.csv switches on needs CODE.csv and CODE_con.csv in the _systems folder. The top of the repository needs systems.csv, regions.csv, countries.csv and continents.csv.',
  example: { bad: { 'tach.csv': [H1_ROW], 'tach_con.csv': null }, good: { 'tach_con.csv': ['tach;H1;;;nt.h001'] } },
  completions: [withNewSystems, withConnectedFiles, withTakeBack],
  repository({ model }, report) {
    for (const file of REQUIRED.filter((name) => !model.table(name))) {
      report({ file, subject: file, message: `${quote(file)} is missing, and the site update needs it. Put it back.` });
    }
  },
  system({ code, tree, declaration }, report, model) {
    const [table, typed] = [model.table('systems.csv') as Table, cell(declaration.row, 0)];
    if (typed !== code)
      report({
        ...locate(table, declaration.row, 0),
        system: code,
        subject: `${typed}.csv`,
        message: `The system ${quote(typed)} has no files, but ${quote(code)} has files and no line here.`,
        offers: [
          saying(
            `If that is the one you mean, write ${quote(code)}.`,
            likely(setCells(table, declaration.row, { 0: code })),
          ),
        ],
      });
    const [files, { isDormant }] = [[tree.choppedFile(code), tree.connectedFile(code)], declaration];
    for (const file of files.filter((own) => !tree.has(own))) {
      const found = /^[\w-]+$/.test(code) ? misplaced(file, code, model) : undefined;
      const fix: Remedy | undefined = found ? likely({ kind: 'move', file: found, to: file }) : undefined;
      report({
        ...(isDormant
          ? { file: files.find((own) => own !== file) as string, line: 1 }
          : locate(table, declaration.row, 0)),
        system: code,
        subject: posix.basename(file),
        message: `${isDormant ? '' : `The system ${quote(code)} is switched on, but `}${quote(file)} does not exist.`,
        related: [{ file, note: 'the missing file' }],
        group: fix ? undefined : code,
        advice: `Add the file${isDormant ? '' : ', or put a # at the start of this line until the system is ready'}.`,
        offers: [saying(`${quote(found ?? '')} looks like it: give it that name.`, fix)],
      });
    }
  },
};
