import { execFileSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { patchOf } from '../../src/page/patch.js';
import { pageFix } from '../../src/report/page/fixes.js';
import { H1, northward } from '../../src/rules/example.js';
import { load } from '../../src/snapshot/snapshot.js';
import { workingTree } from '../../src/snapshot/working-tree.js';
import { EditedSnapshot } from '../../src/trial/edited-snapshot.js';
import { inBrowser, open, pageOf, patchForAll } from '../support/page.js';
import { cli, contents, lay, PROJECT, repository, scratch } from '../support/repository.js';
import { CONNECTED, moved, rows, world } from '../support/world.js';

const apply = (dir, input) => execFileSync('git', ['apply', '--whitespace=nowarn'], { cwd: dir, input, stdio: 'pipe' });

inBrowser('a downloaded patch', () => {
  const awkward = () => {
    const files = world({ 'tach.csv': rows(1, 2), [H1]: northward('ashRd', 'MainSt', 'oakAve') });
    const wpt = `hwy_data/${H1}`;
    return {
      ...moved(files, 'hwy_data/NT/tach/nt.h002.wpt', 'hwy_data/NT/tach/nt.h002 (1).wpt'),
      [wpt]: files[wpt].trimEnd().replaceAll('\n', '\r\n'),
      [CONNECTED]: Buffer.from(`\ufeff${files[CONNECTED]}`, 'utf16le'),
    };
  };
  const example = () => {
    const dir = scratch();
    cpSync(join(PROJECT, 'examples/takoma'), dir, { recursive: true });
    return contents(dir);
  };

  it.for([
    ['the example', example],
    ['a misnamed file, UTF-16 and CRLF without a last line end', awkward],
  ])('applies with git, and does what "fix" does, to %s', async ([, files], context) => {
    const [patched, fixed] = [repository(files()), lay(files())];
    apply(patched, await patchForAll(await open(context, pageOf(patched))));
    expect(cli(['fix', fixed, '--unsafe']).stdout).toContain('No problems found.');
    expect(contents(patched, 'latin1')).toEqual(contents(fixed, 'latin1'));
  });
});

async function withFile(content) {
  const dir = lay({ 'a é.csv': content });
  const snapshot = workingTree(dir);
  await load([snapshot, ['a é.csv']]);
  return { dir, snapshot };
}

const replacing = (line, removed, added) => ({ kind: 'lines', file: 'a é.csv', line, removed, added });

it('puts any fixes together as the command line would apply them', async () => {
  const line = fc.record({
    text: fc.constantFrom('a', 'b', 'é', ''),
    edit: fc.constantFrom('keep', 'keep', 'keep', 'keep', 'keep', 'remove', 'replace', 'insert', 'append'),
  });
  const shape = fc.record({
    lines: fc.array(line, { minLength: 1, maxLength: 24, size: 'max' }),
    end: fc.constantFrom('\n', '\r\n'),
    mark: fc.constantFrom('', '\ufeff'),
    isTerminated: fc.boolean(),
  });
  const property = fc.asyncProperty(shape, async ({ lines, end, mark, isTerminated }) => {
    const edits = lines.flatMap(
      ({ text, edit }, at) =>
        ({
          remove: replacing(at + 1, [text], []),
          replace: replacing(at + 1, [text], ['ö', 'c']),
          insert: replacing(at + 1, [], ['d']),
          append: replacing(at + 2, [], ['e']),
        })[edit] ?? [],
    );
    fc.pre(edits.length > 0);
    const { dir, snapshot } = await withFile(
      mark + lines.map(({ text }) => text).join(end) + (isTerminated ? end : ''),
    );
    apply(dir, patchOf(edits.map((edit) => pageFix({ safe: true, edits: [edit] }, snapshot))).bytes);
    const [change] = new EditedSnapshot(snapshot).with(edits).changes;
    if (change) expect(contents(dir)['a é.csv']).toBe(change.after.toString());
  });
  await fc.assert(property, { seed: 21, numRuns: 150 });
});

it.each([
  ['the same line', replacing(1, ['a'], ['c'])],
  ['the whole file', { kind: 'write', file: 'a é.csv', text: 'c\n' }],
])('leaves out a later fix that edits %s', async (_, later) => {
  const { dir, snapshot } = await withFile('a\n');
  const fixes = [replacing(1, ['a'], ['b']), later].map((edit) => pageFix({ safe: true, edits: [edit] }, snapshot));
  const { bytes, leftOut } = patchOf(fixes);
  apply(dir, bytes);
  expect([leftOut.size, contents(dir)]).toEqual([1, { 'a é.csv': 'b\n' }]);
});
