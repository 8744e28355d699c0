/** The columns of updates.csv. */
export const UPDATE = { date: 0, region: 1, route: 2, root: 3, description: 4 } as const;
