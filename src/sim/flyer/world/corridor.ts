// Track coordinates: `distance` along the corridor, `offset` to the right of its middle, and `height`
// above its floor. The floor climbs and dives above ground that, on a classic course, is flat at y = 0.

export interface TrackPoint {
  distance: number;
  offset: number;
  height: number;
}

export function trackPoint(): TrackPoint {
  return { distance: 0, offset: 0, height: 0 };
}

export const CHUNK_LENGTH = 200;
/** The plane's centre is held within this offset, and below this height. */
export const HALF_WIDTH = 17;
export const CEILING = 20;
export const START_HEIGHT = 11;
/** What lines the corridor stands at least this far out, beyond any wingtip. */
export const LINING_OFFSET = 21;

export function chunkIndexAt(distance: number): number {
  return Math.floor(distance / CHUNK_LENGTH);
}
