import { endsOfAlternates, hasAltLabels, usageOf } from '../change/usage.js';
import { CannotRun } from '../common/failure.js';
import type { Part } from '../model/model.js';
import type { Route } from '../model/system.js';
import type { Options } from '../read/options.js';
import type { Side } from '../read/side.js';
import { regionsIn, rulesIn } from '../settings/filter.js';
import { load } from '../snapshot/snapshot.js';

/** Runs the rules that need every traveller's list, if the audit asks for one of them. `routes` have their points. */
export async function checkUsage(
  side: Side,
  part: Part,
  routes: readonly Route[],
  { filter = {}, lists }: Options,
): Promise<void> {
  const { model, runner, snapshot } = side;
  const asked = rulesIn(filter, model);
  const wanted = runner.rules.filter(({ id, usage }) => usage && asked.has(id));
  if (!wanted.length) return;
  const regions = regionsIn(filter, model);
  const concerned = routes.filter(
    (route) => (route.altNames.length > 0 || hasAltLabels(route)) && (!regions.size || regions.has(route.region)),
  );
  const [found] = await Promise.all([
    lists?.(model.tree.isRailway, endsOfAlternates(concerned)),
    load([snapshot, concerned.map(({ file }) => file)]),
  ]);
  if (!found)
    throw new CannotRun(
      `Only the travellers' lists can show what ${wanted[0]?.id} looks for. Name a copy of UserData with --lists, or the action's input lists.`,
    );
  runner.run('usage', usageOf(concerned, found, part), model);
}
