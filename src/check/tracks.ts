import { posix } from 'node:path';
import { groupBy } from '../collections.js';
import { type Declaration, type Route, routesOfFiles, type System } from '../model/system.js';
import { PointPool, Track } from '../model/track.js';
import type { BatchResult, Parcel } from './batch.js';
import type { Side } from './side.js';
import { startWork } from './threads.js';

const BATCH_FILES = { disk: 500, git: 4000 };

/** Some .wpt files of one folder, and the system whose rules apply to them, if any are to run. */
interface Order {
  folder: string;
  names: string[];
  declaration?: Declaration;
  /** The route that lists each file. It is not asked until the reading is being finished. */
  routes(): readonly (Route | undefined)[];
}

/** The part of an order that falls into one batch. */
interface Share {
  order: Order;
  from: number;
  to: number;
}

function inBatches(orders: readonly Order[], size: number): Share[][] {
  const batches: Share[][] = [];
  let room = 0;
  for (const order of orders) {
    for (let from = 0; from < order.names.length; from += size) {
      if (room <= 0) {
        batches.push([]);
        room = size;
      }
      const to = Math.min(from + size, order.names.length);
      batches.at(-1)?.push({ order, from, to });
      room -= to - from;
    }
  }
  return batches;
}

type OnRead = (route: Route) => void;

/** Gives each route of a batch its track, and drops the findings in files that no row lists. */
function takeIn(shares: readonly Share[], result: BatchResult, onRead?: OnRead): void {
  const pool = new PointPool(result.points);
  const unlisted = new Set<string>();
  let [file, start] = [0, 0];
  for (const { order, from, to } of shares) {
    const routes = order.routes();
    for (let at = from; at < to; at++) {
      const route = routes[at];
      const length = result.counts[file++] as number;
      if (route) {
        route.track = new Track(pool, start, length);
        onRead?.(route);
      } else unlisted.add(`${order.folder}/${order.names[at]}`);
      start += length;
    }
  }
  if (unlisted.size) result.findings = result.findings.filter((finding) => !unlisted.has(finding.file));
}

/** Finishes reading: gives each route its track, in no fixed order, and adds the findings to the side's. */
type Finish = (onRead?: OnRead) => Promise<void>;

function startReading({ snapshot, runner, options }: Side, orders: readonly Order[]): Finish {
  const shares = inBatches(orders, BATCH_FILES[snapshot.store.kind]);

  const parcel = ({ order, from, to }: Share): Parcel => {
    const { folder, declaration } = order;
    const names = order.names.slice(from, to);
    const owner = declaration && { system: declaration.code, level: declaration.level, country: declaration.country };
    return { folder, names: names.join('\0'), ids: snapshot.files.idsIn(folder, names).join('\0'), owner };
  };
  snapshot.download?.(orders.flatMap(({ folder, names }) => snapshot.files.idsIn(folder, names)));
  const batches = shares.map((batch) => batch.map(parcel));
  const files = orders.reduce((sum, { names }) => sum + names.length, 0);
  const next = new Int32Array(new SharedArrayBuffer(4));
  const finish = startWork({ store: snapshot.store, batches, next }, files, options);

  return async (onRead) => {
    const results = await finish((result) => takeIn(shares[result.index] as Share[], result, onRead));
    for (const { findings, crashes } of results) {
      for (const finding of findings) runner.findings.push(finding);
      for (const { rule, decisive, reason } of crashes) runner.crashed(rule, decisive, reason);
    }
  };
}

/** Reads those of the routes' files that exist and have not been read, with or without running the rules on them. */
export function readRoutes(side: Side, routes: readonly Route[], withRules: boolean, onRead?: OnRead): Promise<void> {
  const unread = routes.filter((route) => !route.track && route.hasFile);
  const orders = [...groupBy(unread, ({ file }) => posix.dirname(file))].map(([folder, inFolder]) => {
    const byName = new Map(inFolder.map((route) => [posix.basename(route.file), route]));
    const declaration = withRules ? inFolder[0]?.system.declaration : undefined;
    return { folder, names: [...byName.keys()], declaration, routes: () => [...byName.values()] };
  });
  return startReading(side, orders)(onRead);
}

/** Starts on every .wpt file in the folders of the systems that are switched on, before their rows have been read. */
export function startReadingAll(side: Side): Finish {
  const { model } = side;
  const orders = [...model.declared.values()].flatMap((declaration) =>
    (model.tree.systemFolders.get(declaration.code) ?? []).map((folder) => ({
      folder,
      names: model.tree.namesIn(folder).filter((name) => name.endsWith('.wpt')),
      declaration,
      routes: () => routesOfFiles(model.system(declaration.code) as System, folder),
    })),
  );
  return startReading(side, orders);
}
