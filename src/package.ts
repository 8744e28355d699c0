import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The same as in package.json, which a test makes sure of. */
export const VERSION = '1.0.0';

/** The folder with package.json. It lies one folder above the source, and two above a bundle. */
export const PACKAGE_FOLDER = ((here) => join(here, basename(here) === 'src' ? '..' : '../..'))(
  dirname(fileURLToPath(import.meta.url)),
);
