import type { Location } from '../findings/finding.js';
import type { Links } from '../report/markdown-finding.js';
import { urlPath } from '../report/markdown-text.js';
import type { Pull } from './pulls.js';

/** Links to files as they are in a commit and, for a pull request, to the editor on its branch. */
export function linksTo(
  serverUrl: string,
  repository: string,
  commitOf: (place: Location) => string,
  pull?: Pick<Pull, 'headRepository' | 'headBranch'>,
): Links {
  const url = (name: string, verb: string, ref: string, { file, line }: Location, query = '') =>
    `${serverUrl}/${urlPath(`${name}/${verb}/${ref}/${file}`)}${query}${line ? `#L${line}` : ''}`;
  const source = pull?.headRepository;
  return {
    // GitHub shows a CSV file as a table, without line anchors, unless it is asked for the plain text.
    view: (place) => url(repository, 'blob', commitOf(place), place, place.file.endsWith('.csv') ? '?plain=1' : ''),
    edit: source && pull.headBranch ? (place) => url(source, 'edit', pull.headBranch, place) : undefined,
  };
}
