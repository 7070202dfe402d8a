import type { PropKindName } from '#sim/flyer/world/kinds/index.ts';
import type { LandmarkName } from '#sim/flyer/world/kinds/landmarks.ts';
import { PIECES } from '#sim/flyer/world/pieces/index.ts';
import type { SectionBuilder, SetPiece } from '#sim/flyer/world/pieces/piece.ts';
import type { Way } from '#sim/flyer/world/way.ts';
import type { ZoneKind } from '#sim/flyer/world/zones.ts';

export type JourneyWeather = 'clear' | 'overcast' | 'mist' | 'rain' | 'snow' | 'storm';

/** In a piece's own coordinates, with its heights above the ground. */
export interface ZoneSpec {
  readonly kind: ZoneKind;
  /** Its middle, as a leg. */
  readonly leg: number;
  readonly length: number;
  readonly offset: number;
  readonly width: number;
  readonly bottom?: number;
  readonly top: number;
}

export interface JourneyBuilder extends SectionBuilder {
  /** From the middle of the way to its edges, at the least, between rings 1 and 3. */
  readonly halfWidth: number;
  /** What long walls are made of in this world. */
  readonly wallKind: PropKindName;
  zone(spec: ZoneSpec): void;
}

export interface JourneyPiece extends Pick<SetPiece, 'name' | 'line'> {
  /** It must stand in the sea, or it is too wide for one way of a fork. */
  readonly needs?: 'water' | 'width';
  build(builder: JourneyBuilder): void;
}

/** What the generator knows of a world. */
export interface WorldDesign {
  /** The y of its ground. Water is drawn at 0 only. */
  readonly altitude: number;
  readonly surface: Way['surface'];
  /** Each as often as it is listed. */
  readonly weather: readonly JourneyWeather[];
  readonly wallKind: PropKindName;
  /** The set piece that is made of the world's mechanic. Every visit has it. */
  readonly signature: JourneyPiece;
  readonly pieces: readonly JourneyPiece[];
  /** Furnishes a wide valley, whose line keeps to the left at ring 2, where a landmark may stand on the right. */
  valley(builder: JourneyBuilder): void;
  /** A rare one, and a rarer. */
  readonly landmarks: readonly [LandmarkName, LandmarkName];
}

export function classicPiece(name: string): JourneyPiece {
  const piece = PIECES.find((each) => each.name === name);
  if (!piece) throw new Error(`No set piece is called ${name}.`);
  return piece;
}
