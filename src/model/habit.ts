/** So many rows make a habit. Fewer do only when no row of theirs differs, and one or two follow the manual. */
export const HABIT_ROWS = 5;
/** The share of the rows concerned that makes a departure from the manual the system's own way. */
const HABIT_SHARE = 0.2;

export const UNANIMOUS_ROWS = 3;

export const isHabit = (departing: number, concerned: number): boolean =>
  departing >= HABIT_ROWS
    ? departing >= concerned * HABIT_SHARE
    : departing >= UNANIMOUS_ROWS && departing === concerned;

/** Those of the rows that depart from the manual, unless so many do that it is the system's habit. */
export function exceptions<T>(concerned: readonly T[], departs: (item: T) => boolean): T[] {
  const departing = concerned.filter(departs);
  return isHabit(departing.length, concerned.length) ? [] : departing;
}
