import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The same as in package.json, which a test makes sure of. */
export const VERSION = '1.1.0';

/** The folder with package.json lies two folders up, from the source and from a bundle alike. */
export const PACKAGE_FOLDER = join(dirname(fileURLToPath(import.meta.url)), '..', '..');
