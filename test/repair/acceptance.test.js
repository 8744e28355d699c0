import { expect, it } from 'vitest';
import { applyLineEdits } from '../../src/parse/apply-edits.js';
import { acceptanceEdits } from '../../src/repair/acceptance.js';
import { load } from '../../src/snapshot/snapshot.js';
import { workingTree } from '../../src/snapshot/working-tree.js';
import { lay } from '../support/repository.js';

const NEW = 'nt.h001;AshRd';
const saved = (lines) => ['route;Waypoint1', ...lines, ''].join('\r\n');

async function editsIn(files) {
  const snapshot = workingTree(lay(files));
  await load([snapshot, Object.keys(files)]);
  return acceptanceEdits([{ falsePositive: NEW }], snapshot);
}

it.each([
  ['in order', ['ct.h001;A', NEW, 'st.h001;A']],
  ['past a line that is out of order', ['ct.h001;A', 'st.h009;A', 'ct.h002;A', 'ct.h003;A', NEW, 'st.h001;A']],
  ['beside those of its route', ['ct.h001;A', 'st.h001;A', 'st.h002;A', 'nt.h001;Abbey', NEW, 'nt.h001;Zoo']],
  ['below the header', [NEW, 'st.h001;A']],
  ['above blank lines at the end', ['ct.h001;A', NEW, '', '']],
])('an accepted line goes %s, with the line ends of the file', async (_, lines) => {
  const before = saved(lines.filter((line) => line !== NEW));
  expect(String(applyLineEdits(Buffer.from(before), await editsIn({ 'datacheckfps.csv': before })))).toBe(saved(lines));
});

it('a file that is empty or missing gets its header, and only the missing one is created', async () => {
  const added = [expect.stringContaining('Waypoint1'), NEW];
  expect(await editsIn({})).toMatchObject([{ added, creates: true }]);
  expect(await editsIn({ 'datacheckfps.csv': '' })).toEqual([
    { kind: 'lines', file: 'datacheckfps.csv', line: 1, removed: [], added },
  ]);
});
