/** The check could not be carried out. The message is one line that says why, and what to do. */
export class CannotRun extends Error {}

export const reasonOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** A workflow knows which repository its routecheck comes from. Elsewhere, the volunteers' own forum has to do. */
export function whereToReport(): string {
  const { GITHUB_SERVER_URL: server, GITHUB_ACTION_REPOSITORY: host } = process.env;
  return server && host ? `${server}/${host}/issues` : 'https://forum.travelmapping.net';
}

/** The line to show for anything thrown. */
export const explainFailure = (error: unknown): string =>
  error instanceof CannotRun
    ? error.message
    : `This is a fault in routecheck, not in your data. Please report it at ${whereToReport()} with this: ${reasonOf(error)}`;

/** What was asked for would do harm. Nothing is wrong with routecheck or with the way it is set up. */
export class Refused extends CannotRun {}
