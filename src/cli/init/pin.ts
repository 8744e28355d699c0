import { CannotRun, reasonOf } from '../../common/failure.js';
import { quote } from '../../common/words.js';
import { gitOnline } from '../../snapshot/git.js';
import { isCommitId } from '../../snapshot/remote.js';

/** An action with its commit in place of its ref, and the version as a comment, which is how Dependabot keeps it up to date. */
export async function pinned(action: string, dir: string): Promise<string> {
  const [, name = '', repository = '', ref = ''] = /^(([^/]+\/[^/@]+)[^@]*)@(\S+)/.exec(action) ?? [];
  const url = `${process.env.GITHUB_SERVER_URL || 'https://github.com'}/${repository}`;
  const listing = await gitOnline({ dir }, ['ls-remote', '--heads', '--tags', '--', url]).catch((error) => {
    throw new CannotRun(
      `Nothing was written, because ${quote(url)} could not be asked for its commits: ${reasonOf(error)}`,
    );
  });
  // An annotated tag is listed twice, the second time with its commit.
  const commits = new Map(
    [...listing.matchAll(/^(\w+)\trefs\/(\S+?)(?:\^\{\})?$/gm)].map(([, id = '', own = '']) => [own, id]),
  );
  const commit = isCommitId(ref) ? ref : (commits.get(`tags/${ref}`) ?? commits.get(`heads/${ref}`));
  if (!commit)
    throw new CannotRun(`Nothing was written, because ${quote(repository)} has no tag or branch ${quote(ref)}.`);
  const versions = [...commits].flatMap(([own, id]) =>
    id === commit && /^tags\/v\d+\.\d+\.\d+$/.test(own) ? own.slice('tags/'.length) : [],
  );
  const version = versions.at(-1) ?? (commit === ref ? undefined : ref);
  return version ? `${name}@${commit} # ${version}` : action;
}
