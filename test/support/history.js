import { git, gitScript, lay, scratch } from './repository.js';

/** Commits files at a moment, such as "2025-03-01" or "2025-03-01T15:00". */
export function commitAt(dir, moment, files, subject = 'Edit') {
  const date = `${moment.includes('T') ? moment : `${moment}T12:00`}:00Z`;
  const env = { ...process.env, GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date, SUBJECT: subject };
  lay(files, dir);
  return gitScript(dir, 'git add -A; git commit -q --allow-empty -m "$SUBJECT"; git rev-parse HEAD', env);
}

/** A repository with one commit for each [moment, files, subject]. */
export function history(...commits) {
  const dir = scratch();
  git(dir, 'init', '-q', '-b', 'main');
  for (const commit of commits) commitAt(dir, ...commit);
  return dir;
}
