import { expect, it } from 'vitest';
import { claimsOf, compatible } from '../../src/findings/edit.js';
import { applyLineEdits } from '../../src/parse/apply-edits.js';
import { workingTree } from '../../src/snapshot/working-tree.js';
import { EditedSnapshot } from '../../src/trial/edited-snapshot.js';
import { lay } from '../support/repository.js';

const lines = (line, removed, added, file = 'a') => ({ kind: 'lines', file, line, removed, added });
const move = (file, to) => ({ kind: 'move', file, to });
const MARK = '\xef\xbb\xbf';

it.each([
  ['no final line end', 'A\r\nB', lines(3, [], ['C']), 'A\r\nB\r\nC'],
  ['a byte order mark', `${MARK}A\n`, lines(1, ['A'], ['B']), `${MARK}B\n`],
  ['a byte order mark that the edit removes', `${MARK}A\n`, lines(1, ['\ufeffA'], ['A']), 'A\n'],
  ['a second mark that the edit removes', `${MARK}A\n${MARK}B\n`, lines(2, ['\ufeffB'], ['B']), `${MARK}A\nB\n`],
  ['a letter in an old code page', 'K\xf6ln\n', lines(1, ['K\xf6ln'], ['K\xf6ln;']), 'K\xf6ln;\n'],
])('an edit keeps the other bytes of a file with %s', (_, before, edit, after) => {
  expect(applyLineEdits(Buffer.from(before, 'latin1'), [edit]).toString('latin1')).toBe(after);
});

it.each([
  ['edit different lines', lines(1, ['A'], []), lines(2, ['B'], []), 2],
  ['insert at one line', lines(1, [], ['A']), lines(1, [], ['B']), 2],
  ['edit one line', lines(1, ['A', 'B'], []), lines(2, ['B'], []), 1],
  ['move and edit one file', move('a', 'b'), lines(1, ['A'], []), 1],
  ['move two files to one place', move('a', 'c'), move('b', 'c'), 1],
  ['write two files', { kind: 'write', file: 'a' }, { kind: 'write', file: 'b' }, 2],
])('of two fixes that %s', (_, first, second, together) => {
  expect(compatible([first, second], (edit) => claimsOf([edit]))).toHaveLength(together);
});

it.each([
  ['edit a file that is there', lines(1, [], ['A'], 'systems.csv'), true],
  ['edit one that is not', lines(1, [], ['A'], 'updates.csv'), false],
  ['create one that is there', { ...lines(1, [], ['A'], 'systems.csv'), creates: true }, false],
  ['move a file to a free place', move('systems.csv', 'updates.csv'), true],
  ['move it over another', move('systems.csv', 'regions.csv'), false],
  ['move it over the one that it replaces', { ...move('systems.csv', 'regions.csv'), replaces: true }, true],
])('whether a fix may %s', (_, edit, allowed) => {
  expect(new EditedSnapshot(workingTree(lay({ 'systems.csv': '', 'regions.csv': '' }))).allows(edit)).toBe(allowed);
});
