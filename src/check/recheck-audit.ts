/* Checks an audit's data again with some edits, rerunning only what they touch. */
import { append, groupBy, memoized, once } from '../common/collections.js';
import { lower } from '../common/words.js';
import { type Edit, pathsOf } from '../findings/edit.js';
import { type Finding, isError } from '../findings/finding.js';
import type { Model, Part } from '../model/model.js';
import type { PlaceIndex, Spot } from '../model/places.js';
import type { Point } from '../model/point.js';
import { CHOPPED, CONNECTED } from '../parse/schema.js';
import { Memo } from '../read/memo.js';
import type { Options } from '../read/options.js';
import { Side } from '../read/side.js';
import { applySettings } from '../settings/settings.js';
import type { State } from '../snapshot/comparison.js';
import type { Snapshot } from '../snapshot/snapshot.js';
import { EditedSnapshot } from '../trial/edited-snapshot.js';
import type { Checked } from '../trial/judge.js';
import type { Recheck } from '../trial/trial.js';
import { compareSides } from './change.js';
import type { Examination } from './examination.js';
import type { RuleFindings } from './false-positives.js';
import { checkSystem } from './run-rules.js';
import type { Check } from './stages.js';

const nearMissesIn = memoized((places: PlaceIndex) => {
  const partners = new Map<string, Point[]>();
  for (const [[a], [b]] of places.nearMisses()) {
    if (!a || !b) continue;
    append(partners, a.place, b);
    append(partners, b.place, a);
  }
  return partners;
});

/** The files with a point at one of these, at a near miss of one, or at a near miss of that. nmpfps.log names them all. */
function filesNear(points: readonly Spot[], places: PlaceIndex): string[] {
  const widened = (some: readonly Spot[]) =>
    some.concat(some.flatMap(({ place }) => nearMissesIn(places).get(place) ?? []));
  const routes = new Set(
    widened(widened(points))
      .flatMap((point) => places.at(point) ?? [])
      .map(({ route }) => route),
  );
  return [...routes].map(({ file }) => file);
}

/** All that other files know of a row: a route's names and root, or the roots of a connected route. */
function identityOf(file: string, row: string): string {
  const cells = row.trimEnd().split(';');
  if (file.endsWith('_con.csv')) return `${cells.length} ${lower(cells[CONNECTED.roots] ?? '')}`;
  return cells.map((value, at) => (at === CHOPPED.city ? '' : at === CHOPPED.root ? lower(value) : value)).join(';');
}

/** Whether the edits to a system's CSV file leave it with the same routes, in whatever order and with whatever Names. */
function keepsRoutes(file: string, edits: readonly Edit[]): boolean {
  const identities = (side: 'removed' | 'added') =>
    edits
      .flatMap((edit) => (edit.kind === 'lines' ? edit[side].map((row) => identityOf(file, row)) : []))
      .sort()
      .join('\n');
  return edits.every((edit) => edit.kind === 'lines' && edit.line > 1) && identities('removed') === identities('added');
}

/** The systems whose rows are edited in a way that can concern no other system and no .wpt file. */
function selfContained(edits: readonly Edit[], { tree }: Model): Set<string> {
  const inRows = groupBy(
    edits.filter(({ file }) => file.startsWith(`${tree.csvFolder}/`)),
    ({ file }) => tree.systemOf(file) ?? '',
  );
  const isPlain = (own: Edit[]) =>
    [...groupBy(own, ({ file }) => file)].every(([file, same]) => keepsRoutes(file, same));
  return new Set([...inRows].flatMap(([code, own]) => (code && isPlain(own) ? code : [])));
}

/** Runs the rules of these systems alone. Their routes keep the points that the audit has read. */
function checkSystems(codes: ReadonlySet<string>, edited: Snapshot, { model }: Part, options: Options): Side {
  const side = new Side(edited, options, new Memo());
  side.keepsAll = false;
  for (const system of side.model.systems(codes)) {
    const before = model.system(system.code)?.byRoot;
    for (const route of system.routes) {
      const track = before?.get(route.root)?.track;
      if (track) side.tracks.set(route, track);
    }
    checkSystem(side, system);
    system.unload();
  }
  return side;
}

/** `whole` is what the rules found, if the audit covers all the data. */
export function recheckOfAudit(
  { head }: State,
  { part, settings }: Check,
  audited: Examination,
  options: Options,
  whole?: RuleFindings,
): Recheck {
  const known = once(() => new Set(audited.findings.flatMap(({ keys }) => keys)));
  const accepted = once(() => new Set(part.model.rowsOf('datacheckfps.csv').map(({ cells }) => cells.join(';'))));
  const inRows = async (codes: ReadonlySet<string>, edits: readonly Edit[]): Promise<Checked> => {
    const { runner } = checkSystems(codes, (await new EditedSnapshot(head).loadAndMake(edits)).snapshot, part, options);
    const open = runner.findings.filter(({ falsePositive }) => !falsePositive || !accepted().has(falsePositive));
    const sides = groupBy(applySettings(open, settings, 'audit', part.model), ({ keys }) =>
      keys.every((key) => known().has(key)),
    );
    return { findings: sides.get(false) ?? [], older: sides.get(true) ?? [], crashes: [...runner.crashes.values()] };
  };
  const asChange = async (edits: readonly Edit[]): Promise<Checked> => {
    const { snapshot } = await new EditedSnapshot(head).loadAndMake(edits);
    const comparison = { base: head, head: snapshot, changed: new Set(edits.flatMap(pathsOf)) };
    const checked = await compareSides(
      comparison,
      { ...options, lists: undefined },
      { filesNear: (points) => filesNear(points, part.places), whole },
    );
    // The guard on what is written compares two audits, and to it an old error under a new root is a new one.
    const newRoots = new Set([...(checked.change?.formerly.keys() ?? [])].map(({ root }) => root));
    const isRenamedError = (finding: Finding) => isError(finding) && newRoots.has(finding.root ?? '');
    return {
      ...checked,
      findings: [...checked.findings, ...checked.older.filter(isRenamedError)],
      older: checked.older.filter((finding) => !isRenamedError(finding)),
    };
  };
  return async (edits) => {
    const codes = selfContained(edits, part.model);
    const isInRows = ({ file }: Edit) => file.endsWith('.csv') && codes.has(part.model.tree.systemOf(file) ?? '');
    const wider = edits.filter((edit) => !isInRows(edit));
    const rows = await inRows(codes, edits.filter(isInRows));
    if (!wider.length) return rows;
    const rest = await asChange(wider);
    // The comparison has seen those systems' rows without their edits.
    const isStale = ({ file }: Finding) => file.endsWith('.csv') && codes.has(part.model.tree.systemOf(file) ?? '');
    return {
      ...rest,
      findings: [...rest.findings, ...rows.findings],
      older: [...rest.older.filter((finding) => !isStale(finding)), ...rows.older],
      crashes: [...new Map([...rest.crashes, ...rows.crashes].map((crash) => [crash.rule, crash])).values()],
    };
  };
}
