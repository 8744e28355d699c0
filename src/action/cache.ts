import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import * as core from '@actions/core';
import { reasonOf } from '../failure.js';
import { readIndex, writeIndex } from '../scope/index-file.js';
import type { PointIndex } from '../scope/point-index.js';
import { count, logLine } from '../words.js';

const KEY = 'routecheck-points-1-';
/** The cache is a few MiB, which takes a second or two. */
const PATIENCE = 20_000;

/** Where the action keeps the index between runs: in `cache-dir`, or else in GitHub's cache. No failure stops a check. */
export class IndexCache {
  private readonly file: string;
  private hasFailed = false;

  constructor(
    private readonly folder: string | undefined,
    scratch: string,
  ) {
    this.file = join(folder ?? join(scratch, 'routecheck-cache'), 'points.gz');
  }

  async restore(): Promise<PointIndex> {
    await this.withService((cache) => cache.restoreCache([this.file], `${KEY}latest`, [KEY]));
    const size = existsSync(this.file) && statSync(this.file).size;
    core.info(
      size
        ? `Found an index of ${count(Math.ceil(size / 1024), 'KiB', 'KiB')}.`
        : 'Found no index. A run on the default branch makes one, and later checks are then several times quicker.',
    );
    return readIndex(this.file);
  }

  async save(index: PointIndex, commit: string): Promise<void> {
    writeIndex(this.file, index);
    await this.withService((cache) => cache.saveCache([this.file], KEY + commit));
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
