import { posix } from 'node:path';
import { groupBy } from '../collections.js';
import type { Declaration, Route } from '../model/system.js';
import { PointPool, Track } from '../model/track.js';
import type { BatchResult, Parcel } from './batch.js';
import type { Side } from './side.js';
import { Crew } from './threads.js';

const BATCH_FILES = { disk: 500, git: 4000 };

/** Some .wpt files of one folder, and the system whose rules apply to them, if any are to run. */
export interface Order {
  folder: string;
  names: string[];
  declaration?: Declaration;
}

function inBatches({ snapshot }: Side, orders: readonly Order[]): Parcel[][] {
  const size = BATCH_FILES[snapshot.store.kind];
  const batches: Parcel[][] = [];
  let room = 0;
  for (const { folder, names, declaration } of orders) {
    const owner = declaration && { system: declaration.code, level: declaration.level, country: declaration.country };
    for (let from = 0; from < names.length; from += size) {
      if (room <= 0) {
        batches.push([]);
        room = size;
      }
      const part = names.slice(from, from + size);
      batches
        .at(-1)
        ?.push({ folder, names: part.join('\0'), ids: snapshot.files.idsIn(folder, part).join('\0'), owner });
      room -= part.length;
    }
  }
  return batches;
}

/** Reads .wpt files ahead of their use. Each order has to be received in turn, and the reading closed. */
export class Reading {
  readonly files: number;
  private readonly crew: Crew;
  private received = 0;
  /** The batch that is being handed out, with the number of its next file and point. */
  private batch: { result: BatchResult; pool: PointPool; file: number; point: number } | undefined;
  private readonly unlisted = new Set<string>();

  constructor(
    private readonly side: Side,
    orders: readonly Order[],
  ) {
    const { snapshot, options } = side;
    snapshot.download?.(orders.flatMap(({ folder, names }) => snapshot.files.idsIn(folder, names)));
    this.files = orders.reduce((sum, { names }) => sum + names.length, 0);
    const next = new Int32Array(new SharedArrayBuffer(4));
    this.crew = new Crew({ store: snapshot.store, batches: inBatches(side, orders), next }, this.files, options);
  }

  /** Gives the route of each file its track. The findings in files that have a route go to the side. */
  async receive(order: Order, routes: readonly (Route | undefined)[]): Promise<void> {
    for (let at = 0; at < order.names.length; ) {
      if (!this.batch || this.batch.file === this.batch.result.counts.length) {
        const result = await this.crew.resultOf((this.batch?.result.index ?? -1) + 1);
        this.batch = { result, pool: new PointPool(result.points), file: 0, point: 0 };
      }
      at = this.handOut(this.batch, order, routes, at);
    }
  }

  close(): void {
    this.crew.dismiss();
  }

  private handOut(
    batch: NonNullable<Reading['batch']>,
    { folder, names }: Order,
    routes: readonly (Route | undefined)[],
    from: number,
  ): number {
    const { counts } = batch.result;
    let at = from;
    for (; at < names.length && batch.file < counts.length; at++) {
      const route = routes[at];
      const length = counts[batch.file++] as number;
      if (route) route.track = new Track(batch.pool, batch.point, length);
      else this.unlisted.add(`${folder}/${names[at]}`);
      batch.point += length;
    }
    if (batch.file === counts.length) this.report(batch.result);
    return at;
  }

  private report({ findings, crashes, counts }: BatchResult): void {
    const { runner, options } = this.side;
    for (const finding of findings) if (!this.unlisted.has(finding.file)) runner.findings.push(finding);
    for (const { rule, decisive, reason } of crashes) runner.crashed(rule, decisive, reason);
    this.received += counts.length;
    options.progress?.(this.received / this.files, this.files);
  }
}

/** Reads those of the routes' files that exist and have not been read, with or without running the rules on them. */
export async function readRoutes(side: Side, routes: readonly Route[], withRules: boolean): Promise<void> {
  const unread = routes.filter((route) => !route.track && route.hasFile);
  if (!unread.length) return;
  const orders = [...groupBy(unread, ({ file }) => posix.dirname(file))].map(([folder, inFolder]) => {
    const byName = new Map(inFolder.map((route) => [posix.basename(route.file), route]));
    const declaration = withRules ? inFolder[0]?.system.declaration : undefined;
    return { folder, names: [...byName.keys()], declaration, routes: [...byName.values()] };
  });
  const reading = new Reading(side, orders);
  try {
    for (const order of orders) await reading.receive(order, order.routes);
  } finally {
    reading.close();
  }
}
