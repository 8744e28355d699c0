import type { Edit } from '../findings/edit.js';
import { type Remedy, safeIf } from '../findings/offer.js';
import { withoutCr } from './rows.js';

/** A file that was saved in a form that the site update does not read as meant. */
export interface FormatProblem {
  /** Each a clause such as "separates its fields with commas". */
  causes: string[];
  remedies: string[];
  /** The lines concerned; none when it is the whole file. */
  lines: number[];
  aborts: boolean;
  fix?: Remedy;
}

/** A file on its way back to plain form. A line keeps its number; a dropped line is undefined. */
export class Recovery {
  readonly original: string[];
  readonly lines: (string | undefined)[];
  private readonly remedies = new Map<string, string>();
  private certainty: 'safe' | 'likely' | 'none' = 'safe';
  /** The line end to write when the whole file has to be written again. */
  private rewriteWith?: string;

  constructor(lines: readonly string[]) {
    this.original = lines.map(withoutCr);
    this.lines = [...this.original];
  }

  get found(): boolean {
    return this.remedies.size > 0;
  }

  note(cause: string, remedy: string): void {
    this.remedies.set(cause, remedy);
  }

  rewrite(cause: string, remedy: string, lineEnd = '\n'): void {
    this.note(cause, remedy);
    this.rewriteWith = lineEnd;
  }

  doubt(certainty: 'likely' | 'none' = 'likely'): void {
    if (this.certainty !== 'none') this.certainty = certainty;
  }

  /** Line edits keep bytes that are not UTF-8 as they are, but writing the whole file would have to guess their meaning. */
  doubtCodePage(): void {
    this.doubt(this.rewriteWith ? 'none' : 'likely');
  }

  /** Offers each remaining line to `repair`, and notes the cause if any line changes. */
  mend(cause: string, remedy: string, repair: (line: string, index: number) => string | undefined): void {
    this.lines.forEach((line, index) => {
      if (line === undefined) return;
      this.lines[index] = repair(line, index);
      if (this.lines[index] !== line) this.note(cause, remedy);
    });
  }

  /** Keeps the lines of both sides. Where the sides disagree about one entry, only a person can choose. */
  resolveConflicts(identify: (line: string) => string, orderMatters: boolean): void {
    const isMarker = (line: string) => /^(<{7}|>{7}|\|{7})( |$)|^={7}\s*$/.test(line);
    const ours = new Map<string, string>();
    let side = '';
    this.mend(
      'still holds the markers of a merge conflict',
      'Keep the lines you want and delete the <<<<<<<, ======= and >>>>>>> lines',
      (line) => {
        if (isMarker(line)) {
          side = line.charAt(0);
          if (side === '<') ours.clear();
          this.doubt();
          return undefined;
        }
        if (side === '<') ours.set(identify(line), line);
        if (side === '|') return undefined;
        if (side !== '=' || !ours.size) return line;
        const rival = ours.get(identify(line));
        if (rival !== line && (rival !== undefined || orderMatters)) this.doubt('none');
        return rival === undefined ? line : undefined;
      },
    );
  }

  problem(file: string, aborts: boolean): FormatProblem {
    const changed = this.lines.flatMap((line, index) => (line === this.original[index] ? [] : [index + 1]));
    const edits: Edit[] = this.rewriteWith
      ? [
          {
            kind: 'write',
            file,
            text: this.lines.map((line) => (line === undefined ? '' : line + this.rewriteWith)).join(''),
          },
        ]
      : changed.map((line) => ({
          kind: 'lines',
          file,
          line,
          removed: this.original.slice(line - 1, line),
          added: this.lines.slice(line - 1, line).filter((text) => text !== undefined),
        }));
    return {
      causes: [...this.remedies.keys()],
      remedies: [...new Set(this.remedies.values())],
      lines: this.rewriteWith ? [] : changed,
      aborts,
      fix: this.certainty === 'none' ? undefined : { grade: safeIf(this.certainty === 'safe'), edits },
    };
  }
}

export function fromUtf16Text(text: string, remedy: string): Recovery {
  const recovery = new Recovery(text.replace(/\r?\n$|\r$/, '').split(/\r?\n|\r/));
  recovery.rewrite(
    'is saved as UTF-16 ("Unicode" in Notepad and Excel)',
    remedy,
    text.includes('\r\n') ? '\r\n' : '\n',
  );
  return recovery;
}

export const notPlainText = (kind: string, remedy: string, aborts: boolean): FormatProblem => ({
  causes: [`is really ${kind}`],
  remedies: [remedy],
  lines: [],
  aborts,
});
