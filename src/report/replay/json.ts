import { CannotRun, reasonOf } from '../../common/failure.js';
import { quote } from '../../common/words.js';
import type { Replayed } from '../../replay/replayer.js';
import { readSavedJson } from '../earlier.js';
import { published } from '../json.js';

export type PublishedChange = ReturnType<typeof publishedChange>;

export const publishedChange = ({ commit, date, number, result, fates, failure, mendedBy }: Replayed) => ({
  commit,
  date,
  number,
  failure,
  mendedBy: mendedBy && { commit: mendedBy.commit, date: mendedBy.date },
  findings: result?.findings.map((finding, at) => ({ ...published(finding), ...fates[at] })) ?? [],
});

/** The changes of a replay that any build has written, by commit. */
export function readEarlierReplay(file: string): Map<string, PublishedChange> {
  try {
    const { version, changes } = readSavedJson(file);
    const isChange = (change?: PublishedChange) => typeof change?.commit === 'string' && Array.isArray(change.findings);
    if (version !== 1 || !Array.isArray(changes) || !changes.every(isChange)) throw new Error('it is some other JSON');
    return new Map(changes.map((change) => [change.commit, change]));
  } catch (error) {
    throw new CannotRun(`${quote(file)} cannot be read as the JSON of an earlier replay: ${reasonOf(error)}`);
  }
}
