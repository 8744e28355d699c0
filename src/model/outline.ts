import type { FileTree } from './file-tree.js';
import type { Declaration } from './system.js';
import type { Track } from './track.js';

/** What a route knows of its system, even once the system's rows have been let go. */
export interface Home {
  readonly code: string;
  readonly declaration: Declaration;
  readonly tree: FileTree;
}

/** A route's names and points without its rows. It is all that an audit keeps of a route that has been checked. */
export class Outline {
  /** Its points, if the file has been read. */
  track: Track | undefined = undefined;

  constructor(
    readonly system: Home,
    /** Its position among the system's chopped rows. */
    readonly index: number,
    readonly region: string,
    readonly route: string,
    readonly banner: string,
    readonly abbrev: string,
    /** In lower case, as the site update uses it. */
    readonly root: string,
  ) {}

  /** The path that its .wpt file has to have. */
  get file(): string {
    return this.system.tree.waypointFile(this.region, this.system.code, this.root);
  }

  /** The name that travellers write after the region. */
  get name(): string {
    return this.route + this.banner + this.abbrev;
  }

  get listName(): string {
    return `${this.region} ${this.name}`;
  }

  /** An alternate name with a space brings its own region. */
  listNameOf(altName: string): string {
    return altName.includes(' ') ? altName : `${this.region} ${altName}`;
  }
}
