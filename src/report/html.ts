import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { PACKAGE_FOLDER } from '../common/package.js';
import type { Result } from '../findings/result.js';
import { type Subject, writeBlocks } from './page/blocks.js';
import { counted } from './wording.js';

/** With room for a whole block, it is packed in one go on another thread while the next is made. */
const PACKING = { chunkSize: 1 << 18 };

const template = () => readFileSync(join(PACKAGE_FOLDER, 'dist', 'page', 'page.html'), 'utf8');

/** The audit page, in parts. Its data is packed JSON in base64, in which nothing can be taken for markup. */
export async function html(result: Result, subject: Subject): Promise<string[]> {
  const blocks: Promise<string>[] = [];
  await writeBlocks(result, subject, (name, block) => {
    const packed = promisify(gzip)(JSON.stringify(block), PACKING);
    blocks.push(
      packed.then((bytes) => `<script type="text/plain" id="${name}">${bytes.toString('base64')}</script>\n`),
    );
  });
  const tally = `<noscript><p>routecheck found ${counted(result) || 'no problems'}.</p></noscript>\n`;
  const [opening = '', closing = ''] = template().split('<!-- data -->');
  return [opening, tally, ...(await Promise.all(blocks)), closing];
}
