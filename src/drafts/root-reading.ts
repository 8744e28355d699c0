import { namesRoute } from '../change/entries.js';
import { groupBy } from '../common/collections.js';
import { capitalised, lower, squash, upper } from '../common/words.js';
import type { RootParts } from '../model/root-formula.js';
import { spelledName, splitRoute, withoutPadding } from '../model/root-formula.js';
import type { Route, System } from '../model/system.js';
import { bodyOf, isBannered, perSystem, signedName } from '../model/system.js';
import { usual } from '../model/updates.js';
import { BANNERS } from './house-style.js';

/* Reads the Route, Banner and Abbreviation out of a root: the manual's formula in reverse, weighed by the evidence. */

export type Reading = Omit<RootParts, 'region'>;

/** What is known of a file besides its name. */
export interface Evidence {
  region: string;
  /** The names that other routes have for it, at the points that they share. */
  labels: readonly string[];
  /** The route field of its entry in updates.csv. */
  title?: string;
}

/** How likely each part is in a system that shows no habit, from how often it occurs in the data as a whole. */
const USUALLY = { bannered: 0.02, abbreviated: { plain: 0.1, bannered: 0.7 }, suffix: [1, 0.1, 0.003, 0.0005] };
/** So many times likelier is a reading that a label or an entry bears out, or a second piece of a route that exists. */
const BORNE_OUT = 30;
const SECOND_PIECE = 5;
/** So many times less likely is an Abbreviation that happens to spell a Banner. */
const COINCIDENCE = 1000;
/** A row in the same region counts for so many elsewhere. */
const AT_HOME = 10;
/** A reading has to be so many times likelier than the next, or both are given. */
const CLEAR = 2;
const COMMON_BANNERS = [...Object.keys(BANNERS), 'Lp', 'His', 'Sce', 'Fut', 'BL', 'BS'];

/** A stem with its digits and its suffix's letters made alike: `d0012a` becomes `d0099a`. */
const shapeOf = (stem: string) => stem.replace(/(?<=\d.*)[a-z]/g, 'a').replace(/(?<=[1-9].*)\d|[1-9]/g, '9');
const looseShapeOf = (stem: string) => shapeOf(stem).replaceAll('0', '9');

/** What a root has between its region and its Banner. */
function stemIn({ root, banner, abbrev }: Route): string {
  const [body, ending] = [bodyOf(root), squash(banner + abbrev)];
  return body.endsWith(ending) ? body.slice(0, body.length - ending.length) : '';
}

const habitsOf = perSystem(({ routes }) => ({
  byShape: groupBy(routes, (route) => looseShapeOf(stemIn(route))),
  byLetters: groupBy(routes, (route) => splitRoute(stemIn(route)).prefix),
  byBanner: groupBy(routes, ({ banner }) => banner),
}));

/** The Route for a stem, spelt as another's is whose stem has the same shape. */
function spelledLike(stem: string, { route }: Route): string {
  const { prefix, number, suffix } = splitRoute(route);
  const end = stem.length - squash(suffix).length;
  const rest = [...stem.slice(end)];
  const own = suffix.replace(/[A-Za-z\d]/g, (char) => (/[A-Z]/.test(char) ? upper : lower)(rest.shift() ?? ''));
  const digits = withoutPadding(splitRoute(stem.slice(0, end)).number);
  return prefix + digits.padStart(number.startsWith('0') ? number.length : 0, '0') + own;
}

/** The start of a label that spells a name, whatever its capitals, its hyphens and the zeros before its number. */
function spellingIn(label: string, name: string): string | undefined {
  const starts = [...label].map((_, at) => label.slice(0, at + 1));
  return starts.find((start) => withoutPadding(squash(start)) === withoutPadding(name));
}

class Reader {
  private readonly habits: ReturnType<typeof habitsOf>;

  constructor(
    private readonly system: System,
    private readonly evidence: Evidence,
  ) {
    this.habits = habitsOf(system);
  }

  private weightOf(routes: readonly Route[] = []): number {
    return routes.reduce((sum, { region }) => sum + (region === this.evidence.region ? AT_HOME : 1), 0);
  }

  /** The share of some rows that a part of them makes up. With few rows it stays near what is usual. */
  private share(part: readonly Route[] | undefined, whole: readonly Route[] | undefined, usually: number): number {
    return (this.weightOf(part) + usually) / (this.weightOf(whole) + 1);
  }

  /** The ways to spell a stem as a Route, each with how likely it is. */
  private routesFor(stem: string, ending: string): Map<string, number> {
    const { prefix, number, suffix } = splitRoute(stem);
    const { routes } = this.system;
    const named = this.evidence.labels.flatMap((label) => {
      const spelling = spellingIn(label, stem);
      return spelling && ending.startsWith(squash(label.slice(spelling.length))) ? spelling : [];
    });
    const ways = new Map<string, number>();
    const add = (route: string, weight: number) =>
      ways.set(route, (ways.get(route) ?? 0) + weight / (this.weightOf(routes) + 1));
    const alike = number ? (this.habits.byShape.get(looseShapeOf(stem)) ?? []) : [];
    const twins = alike.filter((other) => shapeOf(stemIn(other)) === shapeOf(stem));
    for (const other of twins.length ? twins : alike) add(spelledLike(stem, other), this.weightOf([other]));
    const usually = USUALLY.suffix[suffix.length] ?? 0;
    if (!ways.size && number) {
      const kin = this.habits.byLetters.get(prefix)?.map(({ route }) => splitRoute(route).prefix) ?? [];
      const plain = (usual(kin) ?? upper(prefix)) + withoutPadding(number) + upper(suffix);
      add((!kin.length && usual(named)) || plain, usually);
    } else if (!number) {
      const spelling = usual(named) ?? spelledName(stem, this.evidence.title ?? '');
      if (spelling) add(spelling, 1);
    }
    return ways;
  }

  private chanceOfEnding(stemAndBanner: string, banner: string, abbrev: string, isOwnBanner: boolean): number {
    const { routes, tree, code } = this.system;
    const alike = this.habits.byBanner.get(banner);
    const ofBanner = this.share(alike, routes, banner && !isOwnBanner ? USUALLY.bannered : 1);
    const usually = USUALLY.abbreviated[isBannered({ banner }) ? 'bannered' : 'plain'];
    const abbreviated = this.share(
      alike?.filter((route) => route.abbrev),
      alike,
      usually,
    );
    if (!abbrev) return ofBanner * (1 - abbreviated);
    const first = tree.waypointFile(this.evidence.region, code, `${squash(this.evidence.region)}.${stemAndBanner}`);
    const isBanner = [...COMMON_BANNERS, ...this.habits.byBanner.keys()].some((known) => squash(known) === abbrev);
    return (ofBanner * abbreviated * (tree.has(first) ? SECOND_PIECE : 1)) / (isBanner ? COINCIDENCE : 1);
  }

  private isBorneOut(reading: Reading): boolean {
    const { labels, title } = this.evidence;
    const names = [signedName(reading), signedName(reading) + reading.abbrev].map(squash);
    const fitsTitle = title !== undefined && namesRoute(title, { ...reading, city: '' });
    return fitsTitle || labels.some((label) => names.includes(squash(label)));
  }

  /** Every way to cut the root, with how likely it is. */
  weighed(body: string): { reading: Reading; chance: number }[] {
    // A system for one department has its number at the end of its code, and as the Banner of its routes.
    const department = /\d+[a-z]*$/.exec(this.system.code)?.[0];
    const ownBanner = department && !this.system.routes.length ? `-${upper(department)}` : '';
    const banners = new Set(['', ownBanner, ...this.habits.byBanner.keys(), ...COMMON_BANNERS]);
    const abbrevs = ['', ...(/[a-z][a-z\d]{2}$/.exec(body) ?? [])];
    return abbrevs.flatMap((abbrev) =>
      [...banners].flatMap((banner) => {
        const ending = squash(banner) + abbrev;
        const stem = body.slice(0, body.length - ending.length);
        if (!body.endsWith(ending) || !stem) return [];
        const ofEnding =
          this.chanceOfEnding(stem + squash(banner), banner, abbrev, banner === ownBanner) *
          (banner && banner === ownBanner ? BORNE_OUT : 1);
        return [...this.routesFor(stem, ending)].map(([route, ofRoute]) => {
          const reading = { route, banner, abbrev: capitalised(abbrev) };
          return { reading, chance: ofRoute * ofEnding * (this.isBorneOut(reading) ? BORNE_OUT : 1) };
        });
      }),
    );
  }
}

/** The one reading of a root that the evidence favours, or the few between which it cannot choose. */
export function readingsOf(root: string, system: System, evidence: Evidence): Reading[] {
  const all = new Reader(system, evidence).weighed(bodyOf(root)).sort((a, b) => b.chance - a.chance);
  return all.filter(({ chance }) => chance * CLEAR > (all[0]?.chance ?? 0)).map(({ reading }) => reading);
}
