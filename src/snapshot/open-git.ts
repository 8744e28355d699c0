import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { GitFailure, optionsFor, type Repository } from './git.js';

/** One git command that reads questions from its standard input, and stays open for more. */
class Conversation {
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly chunks: AsyncIterator<Buffer>;
  private latest: Promise<unknown> = Promise.resolve();

  constructor(
    repository: Repository,
    private readonly args: readonly string[],
  ) {
    this.child = spawn('git', args, optionsFor(repository));
    this.chunks = this.child.stdout[Symbol.asyncIterator]();
    // If git ends early, its answer breaks off, and `answerTo` says so.
    this.child.stdin.on('error', () => {});
    this.child.stderr.resume();
  }

  /** Questions are answered in turn. */
  ask(lines: readonly string[]): Promise<Buffer> {
    const answer = this.latest.then(() => this.answerTo(lines));
    this.latest = answer.catch(() => {});
    return answer;
  }

  private async answerTo(lines: readonly string[]): Promise<Buffer> {
    // No object has this name. cat-file says that it is missing, and diff-tree repeats it, which marks the end.
    const name = `end-${randomUUID()}:`;
    const end = Buffer.from(this.args[0] === 'cat-file' ? `${name} missing\n` : `${name}\n`);
    const parts: Buffer[] = [];
    this.child.stdin.write(`${[...lines, name].join('\n')}\n`);
    for (let tail = Buffer.alloc(0); !tail.equals(end); ) {
      const { value, done } = await this.chunks.next();
      if (done) throw new GitFailure(`git ${this.args[0]} has stopped answering.`);
      parts.push(value);
      tail = Buffer.concat([tail, value.subarray(-end.length)]).subarray(-end.length);
    }
    return Buffer.concat(parts).subarray(0, -end.length);
  }

  close(): void {
    this.child.stdin.end();
  }
}

/**
 * The same repository, with its git commands kept open until `close`. Starting a program from a large process is slow,
 * and slows all its threads too, so a replay asks its thousands of questions in this way.
 */
export function keptOpen(repository: Repository): Repository & { close(): void } {
  const open = new Map<string, Conversation>();
  return {
    ...repository,
    async ask(args, lines) {
      const key = args.join(' ');
      const conversation = open.get(key) ?? new Conversation(repository, args);
      open.set(key, conversation);
      try {
        return await conversation.ask(lines);
      } catch (error) {
        // One question that git dies of must not cost all later ones their answers.
        if (open.get(key) === conversation) open.delete(key);
        throw error;
      }
    },
    close() {
      for (const conversation of open.values()) conversation.close();
    },
  };
}
