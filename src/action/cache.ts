import { join } from 'node:path';
import * as core from '@actions/core';
import { once } from '../common/collections.js';
import { reasonOf } from '../common/failure.js';
import { count, logLine } from '../common/words.js';
import { readIndex, writeIndex } from '../read/index-file.js';
import { LabelIndex } from '../read/label-index.js';
import { PointIndex } from '../read/point-index.js';

const KEY = 'routecheck-indexes-2-';
/** The cache is a few MiB, which takes a second or two. */
const PATIENCE = 20_000;

const FILES = ['points.gz', 'labels.gz'];

/** Where the action keeps its indexes between runs: in `cache-dir`, or else in GitHub's cache. No failure stops a check. */
export class IndexCache {
  private readonly files: string[];
  private hasFailed = false;

  constructor(
    private readonly folder: string | undefined,
    scratch: string,
  ) {
    this.files = FILES.map((name) => join(folder ?? join(scratch, 'routecheck-cache'), name));
  }

  private readonly restore = once(async () => {
    await this.withService((cache) => cache.restoreCache(this.files, `${KEY}latest`, [KEY]));
    const saved = this.files.map(readIndex);
    const size = saved.reduce((sum, bytes) => sum + (bytes?.length ?? 0), 0);
    core.info(
      size
        ? `Found an index of ${count(Math.ceil(size / 1024), 'KiB', 'KiB')}.`
        : 'Found no index. A run on the default branch makes one, and later checks are then several times quicker.',
    );
    return saved;
  });

  readonly points = once(async () => new PointIndex((await this.restore())[0]));
  readonly labels = once(async () => new LabelIndex((await this.restore())[1]));

  async save(commit: string): Promise<void> {
    for (const [at, index] of [await this.points(), await this.labels()].entries())
      writeIndex(this.files[at] as string, index.toBytes());
    await this.withService((cache) => cache.saveCache(this.files, KEY + commit));
  }

  private async withService(work: (cache: typeof import('@actions/cache')) => Promise<unknown>): Promise<void> {
    if (this.folder || this.hasFailed || !(process.env.ACTIONS_RESULTS_URL || process.env.ACTIONS_CACHE_URL)) return;
    try {
      const late = new Promise((_, reject) => setTimeout(() => reject(new Error('no answer')), PATIENCE).unref());
      await Promise.race([work(await import('@actions/cache')), late]);
    } catch (error) {
      this.hasFailed = true;
      core.info(logLine(`GitHub's cache could not be used: ${reasonOf(error)}`));
    }
  }
}
