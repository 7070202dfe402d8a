// What golf's public calls take and give. Nothing here may lead to Rapier's declarations.

export type BallPosition = [x: number, y: number, z: number];

export interface Putt {
  /** Metres per second, up to 15. */
  readonly speed: number;
  /** Degrees clockwise from north. */
  readonly heading: number;
  /** The launch angle in degrees above the ground, from 0, the default, to 60. */
  readonly loft?: number;
  /** Its spin as a share of pure rolling, from -2 to 2. 1 is the default, 0 skids, and below 0 is backspin. */
  readonly spin?: number;
  /** Seconds to let the movers run first. */
  readonly wait?: number;
  /** Places the ball first: at `[x, z]` on the highest floor, or at `[x, y, z]` on the floor under that point. */
  readonly from?: readonly number[];
  /** Adds `path` and `events` to the result. */
  readonly trace?: boolean;
}

export interface PuttEvent {
  readonly type:
    | ('strike' | 'rest' | 'holed' | 'out' | 'placed')
    | ('hit' | 'bumper' | 'rattle' | 'land' | 'surface' | 'splash')
    | ('portal' | 'pipe' | 'cannon' | 'jump' | 'boost' | 'key' | 'coin' | 'switch' | 'gate');
  /** Since the strike. */
  readonly seconds: number;
  /** The ball's centre, or else where the switch or gate is. */
  readonly position: BallPosition;
  /** Of a strike or an impact, in metres per second. */
  readonly speed?: number;
  /** What a `hit` met: `rail`, `wood`, `stone`, `metal` or `rubber`. */
  readonly material?: string;
  /** What the ball landed on, or rolled onto. */
  readonly surface?: string;
  /** Which end of a portal, pipe or cannon. */
  readonly stage?: 'in' | 'out';
  /** The piece concerned, as an index into the hole's `tiles`. */
  readonly tile?: number;
  /** The new state of a switch, or of a gate. */
  readonly on?: boolean;
  readonly open?: boolean;
}

export interface PuttTrace {
  /** The ball's centre at the strike, and after each tick. */
  readonly path: [seconds: number, x: number, y: number, z: number][];
  readonly events: PuttEvent[];
}

export interface PuttResult extends Partial<PuttTrace> {
  readonly outcome: 'rest' | 'holed' | 'out';
  readonly seconds: number;
  /** The ball's centre. After `out` it has been put back. */
  readonly position: BallPosition;
  readonly peak: number;
  /** On this hole so far, with penalties. */
  readonly strokes: number;
}

export interface HolePlay {
  /** Plays a whole stroke from where the ball lies. */
  strike(putt: Putt & { readonly trace: true }): PuttResult & PuttTrace;
  strike(putt: Putt): PuttResult;
  /** Back to the tee, with no strokes. */
  reset(): void;
  /** Frees Rapier's memory, which the garbage collector cannot see. */
  dispose(): void;
}

/** Also a line of `birdie solve --json`. */
export interface HoleSolution {
  readonly hole: number;
  readonly name: string;
  readonly par: number;
  readonly solved: boolean;
  /** The fewest found, with penalties. */
  readonly strokes: number | null;
  readonly suggestedPar: number | null;
  /** Each can be given to `strike`, in turn. */
  readonly shots: { speed: number; heading: number; wait: number; from?: [x: number, z: number] }[];
  readonly ace: boolean;
  readonly aceWindow: { readonly degrees: number; readonly milliseconds: number } | null;
  /** A simulated player's mean score, over `rounds`. */
  readonly meanStrokes: number | null;
  readonly rounds: number;
  /** The number of strokes tried. */
  readonly simulated: number;
  /** If it is not solved, where `shots` lead. */
  readonly nearest?: {
    readonly position: BallPosition;
    readonly metresLeft: number;
    readonly wayKnown: boolean;
  };
}
