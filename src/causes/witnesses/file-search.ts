import { distance } from 'fastest-levenshtein';
import { only } from '../../common/collections.js';
import { squash } from '../../common/words.js';
import { stemOf } from '../../model/file-tree.js';
import { splitRoute } from '../../model/root-formula.js';
import { bodyOf, isBannered, type Route } from '../../model/system.js';
import type { Diagnosis } from '../diagnosis.js';
import { Nearby } from './alike-names.js';

export interface FoundFile {
  file: string;
  /** The root that its name gives. */
  root: string;
  /** It has one of the names looked for, and is the only such file. */
  certain: boolean;
  /** Its name is better evidence of what the route is than the rows are. */
  leads?: boolean;
}

/** By how many characters a file's name may be off. A file that comes with the change is likelier to be the one meant. */
const SLIP = { oldFile: 1, newFile: 2 };

const numberIn = (root: string) => /[1-9]\d*/.exec(bodyOf(root))?.[0] ?? '';

function abbreviates(short: string, long: string): boolean {
  let at = 0;
  for (const char of long) if (char === short[at]) at++;
  return at === short.length && short.length * 2 >= long.length && short[0] === long[0];
}

/** Looks for the .wpt file that a row means, among the files that no row lists. */
export class FileSearch {
  private readonly nearby: Nearby<string>;

  constructor(private readonly diagnosis: Diagnosis) {
    this.nearby = new Nearby([...diagnosis.spareFiles], stemOf);
  }

  /** `names` are the roots that the witnesses give, the likeliest first. */
  find(route: Route, names: readonly string[]): FoundFile | undefined {
    const { diagnosis } = this;
    const { tree } = diagnosis.system;
    const isOwn = (file: string) => file === route.file && tree.has(file) && !diagnosis.losesRoot(route);
    for (const root of names) {
      const file = diagnosis.pathFor(route.region, root);
      if (isOwn(file) || diagnosis.spareFiles.has(file)) return { file, root, certain: true };
    }
    // Where the change deleted the file, an old one with a like name is not that file.
    const deleted = diagnosis.change?.base.model.tree.has(route.file) && !route.hasFile;
    const mayBeIt = (file: string) => diagnosis.isUnused(file) && (!deleted || diagnosis.isNew(file));
    for (const root of names) {
      const files = tree
        .named(root)
        .filter(
          (file) =>
            (file.startsWith(`${tree.dataDir}/`) || !file.includes('/') || diagnosis.isNew(file)) && mayBeIt(file),
        );
      const file =
        files.find((path) => diagnosis.isNew(path) && diagnosis.spareFiles.has(path)) ??
        files.find((path) => diagnosis.isNew(path)) ??
        files.find((path) => diagnosis.spareFiles.has(path)) ??
        files[0];
      if (file)
        return { file, root, certain: files.length === 1 && (diagnosis.isNew(file) || diagnosis.spareFiles.has(file)) };
    }
    const moved = diagnosis.change?.movedFiles.get(route.file);
    if (moved && diagnosis.isUnused(moved))
      return { file: moved, root: stemOf(moved), certain: false, leads: diagnosis.spareFiles.has(moved) };
    const former = diagnosis.change?.formerly.get(route)?.file;
    if (former && tree.has(former) && diagnosis.isUnused(former))
      return { file: former, root: stemOf(former), certain: false };
    return deleted ? undefined : this.alike(route, names[0] ?? route.root);
  }

  private alike(route: Route, root: string): FoundFile | undefined {
    const { diagnosis } = this;
    const scored = [...new Set(this.nearby.to(root))]
      .filter((file) => diagnosis.spareFiles.has(file) && diagnosis.system.tree.regionOf(file) === route.region)
      .flatMap((file) => this.resemblance(route, root, file) ?? []);
    const fewest = Math.min(...scored.map(({ edits }) => edits));
    return only(scored.filter(({ edits }) => edits === fewest));
  }

  private resemblance(route: Route, root: string, file: string): (FoundFile & { edits: number }) | undefined {
    const { diagnosis } = this;
    const stem = stemOf(file);
    const [ours, theirs] = [bodyOf(root), bodyOf(stem)];
    const fields = diagnosis.formula.fieldsFor(route, stem);
    const spellsCity = (abbrev = '') => abbrev !== '' && squash(route.city).includes(squash(abbrev));
    const edits = distance(ours, theirs);
    const found = (leads: boolean) => ({
      file,
      root: stem,
      certain: false,
      leads,
      edits: edits - +spellsCity(fields?.abbrev),
    });
    const ownNumber =
      Number(splitRoute(fields?.route ?? route.route).number) === Number(splitRoute(route.route).number);

    // A row that is a copy of another stands for a further piece or suffix of its number, if there is such a file.
    if (diagnosis.losesRoot(route) && ownNumber && (fields || [...ours].sort().join() === [...theirs].sort().join()))
      return found(true);
    // Another number is another road: the file cannot be renamed to it, but the rows may have the wrong one.
    if (fields?.route !== undefined && numberIn(stem)) {
      const isAlone = diagnosis.spareFiles.size === 1 && diagnosis.routesWith('missing-wpt').length === 1;
      if (edits !== 1 || !diagnosis.isNew(file) || !(isAlone || this.fitsPlace(route, fields.route))) return undefined;
      // Letters that no route of the system has are a slip in the file's name.
      const { prefix } = splitRoute(fields.route);
      return found(diagnosis.system.routes.some((other) => splitRoute(other.route).prefix === prefix));
    }
    const close =
      edits <= (diagnosis.isNew(file) ? SLIP.newFile : SLIP.oldFile) ||
      abbreviates(ours, theirs) ||
      abbreviates(theirs, ours);
    if (!close || (numberIn(stem) !== numberIn(root) && edits > 1)) return undefined;
    // The only piece of a route goes without an Abbreviation, and an Abbreviation comes from the City.
    const isOnlyPiece =
      fields?.abbrev === '' &&
      !isBannered(route) &&
      diagnosis.isFreeName(`${route.region} ${route.route}${route.banner}`);
    return found(route.abbrev !== '' && (isOnlyPiece || (spellsCity(fields?.abbrev) && !spellsCity(route.abbrev))));
  }

  /** Whether a Route could stand where this row does. */
  private fitsPlace({ system, index }: Route, name: string): boolean {
    const number = (text: string | undefined, otherwise: number) => Number(splitRoute(text ?? '').number || otherwise);
    const own = number(name, 0);
    const [above, below] = [
      number(system.routes[index - 1]?.route, 0),
      number(system.routes[index + 1]?.route, Number.POSITIVE_INFINITY),
    ];
    return above <= own && own <= below;
  }
}
