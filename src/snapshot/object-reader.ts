import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { GitFailure, optionsFor, type Repository } from './git.js';

/**
 * One `git cat-file` that stays open. Starting a program from a large process is slow, and slows its threads too, so a
 * replay reads its thousands of batches through this.
 */
export class ObjectReader {
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly chunks: AsyncIterator<Buffer>;
  private latest: Promise<unknown> = Promise.resolve();

  constructor(repository: Repository) {
    this.child = spawn('git', ['cat-file', '--batch'], optionsFor(repository));
    this.chunks = this.child.stdout[Symbol.asyncIterator]();
    // If git ends early, its answer breaks off, and `ask` says so.
    this.child.stdin.on('error', () => {});
    this.child.stderr.resume();
  }

  /** What `git cat-file --batch` prints for these ids. Requests are answered in turn. */
  read(ids: readonly string[]): Promise<Buffer> {
    const answer = this.latest.then(() => this.ask(ids));
    this.latest = answer.catch(() => {});
    return answer;
  }

  private async ask(ids: readonly string[]): Promise<Buffer> {
    // No object has this name, so git's word that it is missing marks the end of the answer.
    const name = `end-${randomUUID()}:`;
    const [end, parts] = [Buffer.from(`${name} missing\n`), [] as Buffer[]];
    this.child.stdin.write(`${[...ids, name].join('\n')}\n`);
    for (let tail = Buffer.alloc(0); !tail.equals(end); ) {
      const { value, done } = await this.chunks.next();
      if (done) throw new GitFailure('git cat-file has stopped answering.');
      parts.push(value);
      tail = Buffer.concat([tail, value.subarray(-end.length)]).subarray(-end.length);
    }
    return Buffer.concat(parts);
  }

  close(): void {
    this.child.stdin.end();
  }
}
