import { groupBy } from '../common/collections.js';
import type { Contents, Details, Kind } from '../report/page/format.js';
import { FINDINGS_PER_BLOCK, STEPS_PER_DEGREE } from '../report/page/format.js';
import { byId } from './dom.js';

export type Position = [lat: number, lon: number];

export async function unpack<T>(name: string): Promise<T> {
  const text = atob(byId(name).textContent ?? '');
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'))).json();
}

export function positionsIn(path: readonly number[], steps = STEPS_PER_DEGREE): Position[] {
  const positions: Position[] = [];
  for (let [at, lat, lon] = [0, 0, 0]; at < path.length; at += 2) {
    lat += path[at] as number;
    lon += path[at + 1] as number;
    positions.push([lat / steps, lon / steps]);
  }
  return positions;
}

/** The findings, each known by its number. */
export class Audit {
  readonly positions: (Position | undefined)[];
  /** For each finding, the first one of its card. */
  private readonly leads: number[];
  private readonly blocks: Promise<Details[]>[] = [];
  private texts?: Promise<string[]>;

  private constructor(readonly contents: Contents) {
    this.leads = [...contents.kindOf.keys()];
    for (const id of contents.followers) this.leads[id] = this.leads[id - 1] as number;
    const placed = positionsIn(contents.positions).values();
    this.positions = contents.kindOf.map((_, id) => (this.kind(id).isOnMap ? placed.next().value : undefined));
  }

  static async open(): Promise<Audit> {
    return new Audit(await unpack('contents'));
  }

  kind(id: number): Kind {
    return this.contents.kinds[this.contents.kindOf[id] as number] as Kind;
  }

  /** Some findings, as the cards that they are shown on: those of one rule and route share one. */
  inCards(ids: readonly number[]): number[][] {
    return [...groupBy(ids, (id) => this.leads[id]).values()];
  }

  async details(id: number): Promise<Details> {
    const number = Math.floor(id / FINDINGS_PER_BLOCK);
    this.blocks[number] ??= unpack(`findings-${number}`);
    return (await this.blocks[number])[id % FINDINGS_PER_BLOCK] as Details;
  }

  /** What a search looks through, for each finding. One block is unpacked at a time, so that the page goes on answering. */
  searchable(): Promise<string[]> {
    const read = async () => {
      const texts: string[] = [];
      for (let number = 0; texts.length < this.contents.kindOf.length; number++)
        for (const { file, root = '', message } of await unpack<Details[]>(`findings-${number}`))
          texts.push(`${this.kind(texts.length).rule} ${file} ${root} ${message}`.toLowerCase());
      return texts;
    };
    this.texts ??= read();
    return this.texts;
  }
}
