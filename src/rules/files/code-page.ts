import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import type { Change } from '../../change/change.js';
import { groupBy, only } from '../../common/collections.js';
import { isAscii, quote } from '../../common/words.js';
import type { Finding } from '../../findings/finding.js';
import { likely } from '../../findings/offer.js';
import type { Model, Part } from '../../model/model.js';
import { fromBytes } from '../../parse/encoding.js';

/** The code pages that spreadsheets and editors save in. */
const CODE_PAGES = [
  ...[1252, 1250, 1251, 1253, 1254, 1257].map((number) => `Windows-${number}`),
  ...['Shift-JIS', 'GBK', 'Big5', 'EUC-KR', 'MacRoman', 'CP850', 'CP852', 'CP437', 'ISO-8859-2'],
] as iconv.Encoding[];

const linesOf = (model: Model | undefined, file: string): Buffer[] =>
  (model?.source.bytes(file)?.toString('latin1').split(/\r?\n/) ?? []).map((line) => Buffer.from(line, 'latin1'));

const foreignWords = (line: string) =>
  (line.normalize().match(/[\p{L}\p{M}]+/gu) ?? []).filter((word) => !isAscii(word));

/** The code pages in which most of a file's legacy lines spell words that its system, or the base, has in UTF-8. */
function witnessedCodePages(file: string, model: Model, base?: Model): iconv.Encoding[] {
  const code = model.tree.systemOf(file);
  const files = code ? [model.tree.choppedFile(code), model.tree.connectedFile(code)] : [file];
  const sound = [model, base]
    .flatMap((side) => files.flatMap((other) => linesOf(side, other)))
    .filter((line) => isUtf8(line));
  const known = new Set(sound.flatMap((line) => foreignWords(line.toString())));
  const legacy = linesOf(model, file).filter((line) => !isUtf8(line));
  const scores = CODE_PAGES.map(
    (page) =>
      legacy
        .flatMap((line) => foreignWords(iconv.decode(line, page)))
        .filter((word) => word.length > 1 && known.has(word)).length,
  );
  return CODE_PAGES.filter((_, at) => scores[at] && scores[at] === Math.max(...scores));
}

/** Gives each line that is not UTF-8 its fix, where the code pages that have witnesses all read it the same. */
export function withCodePages(findings: readonly Finding[], { model }: Part, change?: Change): Finding[] {
  const fixed = new Map<Finding, Finding>();
  for (const [file, inFile] of groupBy(findings, (finding) => finding.file)) {
    const lines = linesOf(model, file);
    const pages = witnessedCodePages(file, model, change?.base.model);
    for (const finding of inFile) {
      const { line = 1 } = finding;
      const bytes = lines[line - 1];
      const text = bytes && !isUtf8(bytes) && only([...new Set(pages.map((page) => iconv.decode(bytes, page)))]);
      if (!text || /[\ufffd\x80-\x9f]/.test(text)) continue;
      const edit = {
        kind: 'lines' as const,
        file,
        line,
        removed: [fromBytes(bytes.toString('latin1'))],
        added: [text],
        recode: true,
      };
      const says = `It is in ${pages[0]}, and says ${quote(text.split(';').find((value) => !isAscii(value)) ?? '')}.`;
      fixed.set(finding, { ...finding, offers: [{ ...likely(edit), says }] });
    }
  }
  return findings.map((finding) => fixed.get(finding) ?? finding);
}
