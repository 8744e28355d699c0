/** The same as in package.json, which a test makes sure of. */
export const VERSION = '1.0.0';
