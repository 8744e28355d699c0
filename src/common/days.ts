/** In milliseconds. */
export const DAY = 24 * 60 * 60 * 1000;

export const daysBetween = (earlier: string, later: string): number => (Date.parse(later) - Date.parse(earlier)) / DAY;
