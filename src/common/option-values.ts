import { CannotRun } from './failure.js';
import { listed, quote } from './words.js';

/** An option's value, which has to be one of the choices. The first is the default. */
export function oneOf<T extends string>(what: string, value: string | undefined, choices: readonly T[]): T {
  const chosen = value === undefined ? choices[0] : choices.find((known) => known === value);
  if (chosen !== undefined) return chosen;
  throw new CannotRun(`${what} is ${quote(value ?? '')}, but has to be ${listed(choices, 8, 'or')}.`);
}

/** The codes in a text, with commas or spaces between them. */
export const codesOf = (text = ''): string[] => text.split(/[\s,]+/).filter(Boolean);
