import { CannotRun } from '../common/failure.js';
import { fileTreeOf } from '../model/file-tree.js';
import { Model } from '../model/model.js';
import { RouteNames } from '../model/route-names.js';
import type { Declaration, Route, System } from '../model/system.js';
import { PointPacker, Track } from '../model/track.js';
import type { Schema } from '../parse/schema.js';
import { parseTable } from '../parse/table.js';
import type { ParsedWaypoints } from '../parse/waypoint-file.js';
import { parseWaypointFile } from '../parse/waypoint-file.js';
import { RULES } from '../rules/index.js';
import { Runner } from '../rules/runner.js';
import { testFor } from '../settings/filter.js';
import type { Snapshot } from '../snapshot/snapshot.js';
import { contentOf } from '../snapshot/snapshot.js';
import type { Memo } from './memo.js';
import type { Options } from './options.js';
import type { Scope } from './scope.js';

const packer = new PointPacker();

/** One side of a change, or the data of an audit. It builds the model from files in memory, and reads nothing itself. */
export class Side {
  readonly model: Model;
  readonly tracks: Map<Route, Track>;
  readonly runner: Runner;
  /** Whether rows and findings go into the memo. Those of an audit of everything would take too much memory. */
  keepsAll = true;

  /** `holderOf` tells which snapshot has a file's content in memory. */
  constructor(
    readonly snapshot: Snapshot,
    { today = new Date().toISOString().slice(0, 10), rules = RULES, dormant }: Options,
    readonly memo: Memo,
    private readonly holderOf: (file: string) => Snapshot = () => snapshot,
  ) {
    this.tracks = memo.traced;
    const bytes = (file: string) => contentOf(holderOf(file), file);
    const table = (file: string, schema: Schema) => {
      const content = bytes(file);
      const parse = () => parseTable(file, content as Buffer, schema);
      return content && memo.tables.get(this.keyOf(file), parse, () => this.keepsAll);
    };
    // A slash in a root leads out of the system's folders, to a file that its key does not cover.
    const staysInside = ({ routes }: System) =>
      !routes.some(({ root, region }) => root.includes('/') || region.includes('/'));
    const system = (declaration: Declaration, build: () => System) =>
      memo.systems.get(this.keyOfSystem(declaration), build, staysInside);
    this.model = new Model(
      fileTreeOf(snapshot.files),
      { bytes, table, system, tracks: this.tracks, trackIn: (file) => this.trackIn(file) },
      today,
      dormant,
    );
    this.runner = new Runner(rules);
  }

  /** It is the same wherever a file has the same name and content. */
  keyOf(file: string): string {
    return `${this.holderOf(file).files.get(file)} ${file}`;
  }

  /** It is the same wherever a system has the same line, rows and .wpt files. */
  private keyOfSystem({ code }: Declaration): string {
    const { tree } = this.model;
    const files = ['systems.csv', 'regions.csv', tree.choppedFile(code), tree.connectedFile(code)];
    const folders = tree.systemFolders.get(code) ?? [];
    return [
      ...files.map((file) => this.keyOf(file)),
      ...folders.map((folder) => this.snapshot.files.versionOf(folder)),
    ].join('\n');
  }

  waypointsIn(file: string): ParsedWaypoints {
    return parseWaypointFile(file, this.model.source.bytes(file) as Buffer);
  }

  trackIn(file: string): Track {
    const parse = () => {
      const parsed = this.waypointsIn(file);
      packer.add(parsed);
      return new Track(packer.finish(), 0, parsed.points.length);
    };
    return this.memo.tracks.get(this.keyOf(file), parse);
  }

  /** Gives routes their points. */
  trace(routes: Iterable<Route>): void {
    for (const route of routes) if (!route.track && route.hasFile) this.tracks.set(route, this.trackIn(route.file));
  }

  namesIn({ indexed, prefixes }: Scope): RouteNames {
    const names = new RouteNames(prefixes);
    for (const system of this.model.systems(indexed)) names.add(system);
    return names;
  }
}

export const noData = (): CannotRun =>
  new CannotRun(
    'There is no Travel Mapping data here. Name the folder that holds systems.csv, such as a clone of HighwayData.',
  );

export function requireData({ filter = {} }: Options, head: Model, base = head): void {
  if (![head, base].some(({ tree }) => tree.has('systems.csv') || tree.folders.includes(tree.csvFolder)))
    throw noData();
  // A slip in a code is better told before the check than after it.
  testFor(filter, head);
}
