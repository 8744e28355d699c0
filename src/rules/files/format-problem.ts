import { listed, quote } from '../../common/words.js';
import { advising } from '../../findings/offer.js';
import type { FormatProblem } from '../../parse/recovery.js';
import type { Report, Rule } from '../rule.js';

/** The hooks that report a file's format: those that abort the site update, or those that do not. */
export function formatHooks(aborts: boolean, outcome: string): Pick<Rule, 'table' | 'waypoints'> {
  const describe = (
    file: string,
    format: FormatProblem | undefined,
    report: Report,
    system?: string,
    root?: string,
  ) => {
    if (format?.aborts !== aborts) return;
    const name = file.slice(file.lastIndexOf('/') + 1);
    const [line = 1, ...more] = format.lines;
    report({
      file,
      line,
      system,
      root,
      subject: `${system ?? ''} ${name}`,
      message: `${quote(name)} ${listed(format.causes)}, ${outcome}.`,
      related: more.length ? more.map((other) => ({ file, line: other })) : undefined,
      ...advising(`${format.remedies.join('. ')}.`, format.fix),
    });
  };
  return {
    table: ({ file, format, system }, report) => describe(file, format, report, system),
    waypoints: ({ file, format, system, root }, report) => describe(file, format, report, system, root),
  };
}
