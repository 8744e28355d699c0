/* Deals the changes of a replay out to threads, and gives them back in order. */
import { once as nextEvent } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parentPort, Worker, workerData } from 'node:worker_threads';
import type { PointIndex } from '../read/point-index.js';
import { updateIndex } from '../read/read.js';
import { noData } from '../read/side.js';
import { commitSnapshot } from '../snapshot/commit.js';
import { withDownloads, withObjectsIn } from '../snapshot/download.js';
import { gitOrNothing } from '../snapshot/git.js';
import { listsInFolder } from '../snapshot/lists.js';
import { isShallow, openRepository } from '../snapshot/refs.js';
import { historyOf, positionsIn, type Span } from './history.js';
import { type ListsPlace, placeInHistory } from './past-lists.js';
import { type Replayed, Replayer, type ReplayPlan } from './replayer.js';

export interface ReplayOptions extends Span {
  /** A repository or a folder with travellers' lists. */
  lists?: string;
  index: PointIndex;
  threads: number;
  /** The bundle in which a thread finds `serveReplay`. Without it all is done in the calling thread. */
  workerFile?: string;
  progress?(done: number, total: number): void;
}

/** A thread takes about as long to get going as so many changes take to check. */
const CHANGES_PER_THREAD = 5;
/** A thread waits once it is so many changes ahead of a slow one, so that few results are ever held. */
const MAX_AHEAD = 16;

/** A folder counts as a repository only if it is the top of one, and that has its history. */
function placeOfLists(dir: string, scratch: string): ListsPlace {
  const isTop = existsSync(join(dir, '.git')) || existsSync(join(dir, 'HEAD'));
  const repository = isTop ? openRepository(dir) : undefined;
  if (repository && !isShallow(repository) && gitOrNothing(repository, 'rev-parse', '--verify', '--quiet', 'HEAD'))
    return placeInHistory(withObjectsIn(repository, join(scratch, 'lists')));
  listsInFolder(dir);
  return { folder: dir };
}

/** The work of a thread: it answers each position that it is sent with that change, replayed. */
export function serveReplay(): void {
  const replayer = new Replayer(workerData);
  parentPort?.on('message', async (position: number) => parentPort?.postMessage(await replayer.replay(position)));
}

type Lane = (position: number) => Promise<Replayed>;

/** Gives each position to the first lane that is free. */
async function* inOrder(positions: readonly number[], lanes: readonly Lane[]): AsyncGenerator<Replayed> {
  const [free, running] = [[...lanes], [] as Promise<Replayed>[]];
  let next = 0;
  const start = () => {
    while (free.length && next < positions.length && running.length < MAX_AHEAD) {
      const lane = free.pop() as Lane;
      const work = lane(positions[next++] as number);
      running.push(work);
      // A failure is met where the work is awaited.
      work.then(
        () => free.push(lane) && start(),
        () => {},
      );
    }
  };
  for (start(); running[0]; start()) {
    const replayed = await running[0];
    running.shift();
    yield replayed;
  }
}

/** Replays the chosen changes of the branch that is checked out, the oldest first. It writes nothing in the repository. */
export async function* replayChanges(dir: string, options: ReplayOptions): AsyncGenerator<Replayed> {
  const clone = openRepository(dir, 'A replay needs a clone with its history.');
  const history = historyOf(clone);
  const positions = positionsIn(history, options);
  if (gitOrNothing(clone, 'ls-tree', '--name-only', 'HEAD', 'systems.csv') === '') throw noData();
  const scratch = mkdtempSync(join(tmpdir(), 'routecheck-replay-'));
  const workers: Worker[] = [];
  let here: Replayer | undefined;
  try {
    const repository = withObjectsIn(clone, join(scratch, 'data'));
    const lists = options.lists === undefined ? undefined : placeOfLists(options.lists, scratch);
    const { parent } = history[positions[0] ?? -1] ?? {};
    if (!parent) return;
    options.progress?.(0, positions.length);
    await updateIndex(options.index, await commitSnapshot(withDownloads(repository, [parent]), parent));
    const plan: ReplayPlan = { repository, lists, history, index: options.index.toBytes(), now: Date.now() };
    const threads = Math.min(options.threads, Math.floor(positions.length / CHANGES_PER_THREAD));
    while (options.workerFile && threads > 1 && workers.length < threads)
      workers.push(new Worker(options.workerFile, { workerData: plan }));
    const onThread =
      (worker: Worker): Lane =>
      async (position) => {
        worker.postMessage(position);
        return (await nextEvent(worker, 'message'))[0];
      };
    const own = workers.length ? undefined : new Replayer(plan);
    here = own;
    let done = 0;
    for await (const replayed of inOrder(
      positions,
      own ? [(position) => own.replay(position)] : workers.map(onThread),
    )) {
      options.progress?.(++done, positions.length);
      yield replayed;
    }
  } finally {
    here?.close();
    await Promise.all(workers.map((worker) => worker.terminate()));
    rmSync(scratch, { recursive: true, force: true });
  }
}
