// What the flyer's public calls take and give. Nothing here may lead to Rapier's declarations.

export interface Stick {
  /** From -1, left, to 1. */
  readonly x?: number;
  /** From -1, dive, to 1. */
  readonly y?: number;
  readonly boost?: boolean;
  /** -1 or 1 starts a barrel roll that way. */
  readonly roll?: number;
  /** Holds the trigger, in a sortie. */
  readonly fire?: boolean;
}

/** Metres right of the corridor's middle, and above its floor. */
export interface Place {
  readonly offset: number;
  readonly height: number;
}

export interface FlightSnapshot extends Place {
  readonly outcome: 'flying' | 'crashed' | 'dry' | 'finished';
  readonly seconds: number;
  readonly distance: number;
  readonly score: number;
  /** The share of a full tank. */
  readonly fuel: number;
  /** The id of the world that the plane is in. */
  readonly world: string;
  /** On a journey: the points that are not yet banked, and what a gate would multiply them by. */
  readonly pot?: number;
  readonly multiplier?: number;
  /** In a sortie: the bosses beaten so far, and the share of a full hull. */
  readonly bosses?: number;
  readonly hull?: number;
}

/** Where something is now. `distance` counts from the start of the corridor, and `ahead` from the plane. */
export interface Seen extends Place {
  readonly distance: number;
  readonly ahead: number;
}

/** The box around one piece of an obstacle. It runs from `distance` to `end`, and its middle is its place. */
export interface SeenSolid extends Seen {
  readonly kind: string;
  readonly moving: boolean;
  readonly end: number;
  /** Offsets. */
  readonly left: number;
  readonly right: number;
  /** Heights. */
  readonly bottom: number;
  readonly top: number;
}

/** Each list is nearest first. */
export interface Sight {
  readonly rings: (Seen & { readonly radius: number; readonly kind?: 'gate' | 'gold' })[];
  readonly solids: SeenSolid[];
  readonly pickups: (Seen & { readonly kind: string })[];
  readonly enemies: (Seen & {
    readonly kind: string;
    readonly radius: number;
    /** Only a boss has this: where the plane must be to hurt it. */
    readonly weakPoint?: { readonly offset: number; readonly height: number };
  })[];
}

export interface FlightPlay {
  /** Flies one tick, a sixtieth of a second. */
  step(stick?: Stick): FlightSnapshot;
  /** What lies within this many metres ahead: 100 by default, and up to 5,000. */
  look(metres?: number): Sight;
  /** Where the flyable line passes, at a distance along the corridor. */
  lineAt(distance: number): Place;
  /** The flight so far, as the text of a replay file. */
  replay(): string;
}
